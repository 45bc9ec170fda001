import { isSummed } from '../model/lateness'
import { hasShapes, type Problem } from '../model/problem'
import { goesInRows } from '../packing/pallets/suitability'
import { TUNING } from '../tuning'
import { sliceOf, type LevelMethod } from './method'
import { Dispatch } from './orders/dispatch'

/** In milliseconds. Every bin must be worked on before any plan comes of it. */
const leastTime = ({ pieceCount }: Problem): number => 0.06 * pieceCount

/**
 * Plans a day of pallets as a dispatcher does, in orders and loading metres. The fleet model proposes a cheaper fleet by
 * estimates of the floor, and regrouping fits the orders into it. That fleet then goes on to the tightest level that it can serve.
 */
export const orders: LevelMethod = {
  appliesTo: (problem) =>
    !problem.prices?.hasTariffs && (goesInRows(problem) || (isSummed(problem) && !hasShapes(problem))),
  keepsTime: true,
  // High columns of racks, and bins of single pieces that all differ, are sooner built a piece at a time.
  sketch(problem) {
    const { pieceCount, stacking, hasFloor, orders } = problem
    const suits = stacking?.code.includes(-1) ?? (hasFloor || 2 * orders.length < pieceCount)
    return suits && pieceCount <= TUNING.mostDispatchedPieces && Math.max(1, leastTime(problem) / sliceOf(problem))
  },
  duration: (problem, usual) => Math.max(usual, leastTime(problem)),
  run: (toolkit, job, budget) => new Dispatch(toolkit, job, budget).run(),
}
