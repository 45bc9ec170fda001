import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'

/** For each piece, the number of a physical bin, or 0 for left behind. In 2D also whether it is turned. */
export interface Genes {
  bins: Int32Array
  turned: Uint8Array
}

export interface Individual extends Genes {
  violation: number
  cost: number
  lateness: number
  imbalance: number
  /** What selection minimises: the chosen objectives, or their weighted sum. */
  goals: number[]
  rank: number
  crowding: number
}

export const LEFT_BEHIND = 0

/** The type of each physical bin. Entry 0 stands for no bin. An unlimited type gets twice the bins that the whole load needs. */
export function physicalBins(problem: Problem): Int32Array {
  const { types, pieceCount, weight, space, bulk } = problem
  const totals = [weight, space, bulk].map((sizes) => sumOf(sizes, Number))
  const counts = types.map(({ count, capacity, spaceCapacity, bulk: floor }) => {
    const needed = maxOf(
      [capacity, spaceCapacity, floor].entries(),
      ([resource, limit]) => totals[resource] / (limit || 1),
    )
    return count < pieceCount ? count : Math.min(count, 2 * Math.ceil(needed) + 1)
  })
  return Int32Array.from([-1, ...counts.flatMap((count, type) => Array<number>(count).fill(type))])
}
