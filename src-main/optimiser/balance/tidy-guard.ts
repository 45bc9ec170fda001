import { sumOf } from '@shared/basics/numbers'
import { arrivalAt } from '../model/terms'
import type { Bin } from '../packing/bin'
import type { Workspace } from '../search/workspace'

/** Judges the move under way: above 0 if it makes the plan less tidy, and below 0 if it makes it tidier. */
export function tidyGuard({ problem, made, taken, loose, borrowed }: Workspace): () => number {
  const { ownDue, order, dockTime } = problem
  const seen = new Float64Array(problem.orders.length)
  let visit = 0
  const lateIn = ({ pieces, size, type }: Bin): number => {
    let late = 0
    for (let entry = 0; entry < size; entry++) if (arrivalAt(problem, type, 0) > ownDue[pieces[entry]]) late++
    return late
  }
  const ordersIn = ({ pieces, size }: Bin): number => {
    let count = 0
    visit++
    for (let entry = 0; entry < size; entry++) {
      if (seen[order[pieces[entry]]] !== visit) count++
      seen[order[pieces[entry]]] = visit
    }
    return count
  }
  const untidiness = (bin: Bin): number => bin.untidiness
  const change = (measure: (bin: Bin) => number): number => sumOf(made, measure) - sumOf(taken, measure)

  return () => {
    // What stays behind was settled when the orders were regrouped.
    if (loose.size || borrowed.size) return 1
    if (!dockTime) return change(lateIn) || made.length - taken.length || change(ordersIn) || change(untidiness)
    // At a dock each bin has its own time, so a move must stay within one.
    if (made.length !== 1 || taken.length !== 1 || made[0].type !== taken[0].type) return 1
    made[0].position = taken[0].position
    return change(untidiness)
  }
}
