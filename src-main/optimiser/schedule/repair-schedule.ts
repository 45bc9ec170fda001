import type { CostJob } from '../methods/tasks'
import type { Packing } from '../model/packing'
import { TUNING } from '../tuning'
import type { Methods } from './methods'
import type { Staircase } from './staircase'

const MOST_BATCHES = 8

/** The jobs that repair an earlier front's plans, given cheapest first. Each spans the front, so the first report shows all of it. */
export function repairJobs(plans: Packing[], { levels, timed }: Staircase, methods: Methods): CostJob[] {
  const atLevel = (plan: Packing, lateness: number): Packing => ({ ...plan, lateness })
  const all = [
    ...plans.slice(0, 1).map((plan) => atLevel(plan, Infinity)),
    ...(timed ? plans : []).map((plan) => atLevel(plan, Math.max(levels.tightest, levels.atMost(plan.lateness)))),
  ]
  const each = Math.min(methods.slice, TUNING.repairTime / all.length + 0.1 * methods.slice)
  const count = Math.min(all.length, MOST_BATCHES)
  return Array.from({ length: count }, (_, batch) => {
    const starts = all.filter((_, index) => index % count === batch)
    const aim = { level: Infinity, station: Infinity, knownCost: Infinity, costBound: 0 }
    return {
      kind: 'repair',
      ...aim,
      start: starts[0],
      starts,
      beamWidth: methods.beamWidth(each),
      milliseconds: each * starts.length,
    }
  })
}
