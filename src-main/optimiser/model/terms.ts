import { sumOf } from '@shared/basics/numbers'
import type { Packing } from './packing'
import type { Problem } from './problem'

/** With `size`, only so many of the pieces are on board. */
interface Loaded {
  type: number
  pieces: ArrayLike<number>
  size?: number
}

/**
 * What a load costs and when it arrives. The search asks here wherever it has a load. `Vehicle.cost` is the least that
 * any load of the type costs, which is all that the bounds and a choice among empty bins may assume.
 */
export function costOf({ types, prices }: Problem, { type, pieces, size }: Loaded): number {
  return prices ? prices.costOf(type, pieces, size ?? pieces.length) : types[type].cost
}

export function costOfBins(problem: Problem, { types, starts, pieces }: Packing): number {
  if (!problem.prices) return sumOf(types, (type) => problem.types[type].cost)
  return sumOf(types.keys(), (bin) =>
    costOf(problem, { type: types[bin], pieces: pieces.subarray(starts[bin], starts[bin + 1]) }),
  )
}

/** Positions at the dock count from 1. */
export function arrivalAt({ types, dockTime }: Problem, type: number, position: number): number {
  return types[type].arrival + position * dockTime
}

/** The last position at a dock from which a bin is within the level for this due time. */
export function lastPositionFor({ types, dockTime }: Problem, level: number, type: number, due: number): number {
  return Math.floor((due + level - types[type].arrival) / dockTime)
}

/** Whether a piece suits a type, and is within the level in such a bin at this position. */
export function mayCarry(problem: Problem, level: number, type: number, position: number, piece: number): boolean {
  const { fits, fitClass, due } = problem
  return fits[fitClass[piece]][type] === 1 && arrivalAt(problem, type, position) - due[piece] <= level
}
