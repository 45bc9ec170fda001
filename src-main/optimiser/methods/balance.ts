import { rebalance } from '../balance/balancer'
import type { Packing } from '../model/packing'
import type { Method } from './method'

/** A better balanced plan, which may cost up to `costLimit` and be as late as the level. */
export const balance: Method<{ level: number; start: Packing; costLimit: number }> = {
  run({ workspace, recreator, timetables }, { level, start, costLimit }, budget) {
    const own = timetables.follow(level, timetables.of(start, level))
    return { packing: rebalance(workspace, recreator, start, own, costLimit, budget) }
  },
}
