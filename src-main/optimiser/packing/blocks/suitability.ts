import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { cartonsOf } from '../cartons'

/** The shipment has one bin at most, so the question is only what goes into it. */
export function hasOneBin({ types }: Problem): boolean {
  return types.reduce((bins, { count }) => bins + count, 0) === 1
}

/** The share of the search's tasks that go to the beam search over blocks. */
export function blockShareOf(problem: Problem): number {
  const { stacking, bulk, byPlaces, hasStops } = problem
  if (!stacking || byPlaces) return 0
  const isCarton = cartonsOf(problem, stacking)
  const cartons = sumOf(bulk.keys(), (piece) => isCarton[piece] * bulk[piece]) / (sumOf(bulk, Number) || 1)
  const bases = new Set(stacking.base.filter((_, piece) => stacking.code[piece] < 0))
  if (!cartons && bases.size < 2) return 0
  if (hasOneBin(problem) && !hasStops) return cartons ? 0.97 : 0.6
  return (cartons ? 0.4 + 0.4 * cartons : 0.2) * (hasStops ? 0.5 : 1)
}
