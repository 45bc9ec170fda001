import { minOf, sumOf } from '@shared/basics/numbers'
import { NO_LANE } from '../model/prices'
import type { Problem } from '../model/problem'

/**
 * What stops add to any plan, at least. Each stop of a lane that must be served takes some bin's visit, and a bin's first
 * visit is free. So a plan costs `inAll` plus, for each bin, its type's cost less `each`.
 */
export function stopCharges({ prices, types, stop, profit }: Problem): { each: number; inAll: number } {
  // A bin's cost in a model must not fall below nothing.
  const each = prices
    ? minOf(types.keys(), (type) => (types[type].count ? Math.min(prices.stopCosts[type], types[type].cost) : Infinity))
    : 0
  if (!prices || !each || each === Infinity) return { each: 0, inAll: 0 }
  const lanesAt = new Map<number, Set<number>>()
  for (let piece = 0; piece < stop.length; piece++)
    if (profit[piece] === Infinity)
      lanesAt.set(stop[piece], (lanesAt.get(stop[piece]) ?? new Set<number>()).add(prices.lane[piece]))
  const visits = sumOf(lanesAt.values(), (lanes) => Math.max(1, lanes.size - Number(lanes.has(NO_LANE))))
  return { each, inAll: each * visits }
}
