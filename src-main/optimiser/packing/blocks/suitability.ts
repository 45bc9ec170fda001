import type { Problem } from '../../model/problem'
import { cartonsOf } from '../cartons'

/** The shipment has one bin at most, so the question is only what goes into it. */
export function hasOneBin({ types }: Problem): boolean {
  return types.reduce((bins, { count }) => bins + count, 0) === 1
}

/** Whether there are cartons, or plain pallets that differ in their bases. */
export function suitsBlocks(problem: Problem): boolean {
  const { stacking, byPlaces } = problem
  if (!stacking || byPlaces) return false
  const bases = new Set(stacking.base.filter((_, piece) => stacking.code[piece] < 0))
  return bases.size > 1 || cartonsOf(problem, stacking).includes(1)
}
