import type { CostJob } from '../methods/methods'
import type { Packing } from '../model/packing'
import { TUNING } from '../tuning'
import type { Staircase } from './staircase'

const MOST_BATCHES = 8

/** The jobs that repair an earlier front's plans, given cheapest first. Each spans the front, so the first report shows all of it. */
export function repairJobs(plans: Packing[], { levels, timed }: Staircase, slice: number): CostJob[] {
  const atLevel = (plan: Packing, lateness: number): Packing => ({ ...plan, lateness })
  const all = [
    ...plans.slice(0, 1).map((plan) => atLevel(plan, Infinity)),
    ...(timed ? plans : []).map((plan) => atLevel(plan, Math.max(levels.tightest, levels.atMost(plan.lateness)))),
  ]
  const each = Math.min(slice, TUNING.repairTime / all.length + 0.1 * slice)
  const count = Math.min(all.length, MOST_BATCHES)
  return Array.from({ length: count }, (_, batch) => {
    const starts = all.filter((_, index) => index % count === batch)
    const aim = { level: Infinity, knownCost: Infinity, costBound: 0 }
    return { method: 'repair', ...aim, starts, milliseconds: each * starts.length }
  })
}
