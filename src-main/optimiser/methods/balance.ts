import { rebalance } from '../balance/balancer'
import type { Packing } from '../model/packing'
import type { Method } from './method'

/** A better balanced plan, which may cost up to `costLimit` and be as late as the level. */
export const balance: Method<{ level: number; start: Packing; costLimit: number }> = {
  run: ({ workspace, recreator }, { level, start, costLimit }, budget) => ({
    packing: rebalance(workspace, recreator, start, level, costLimit, budget),
  }),
}
