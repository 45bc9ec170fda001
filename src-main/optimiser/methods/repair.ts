import type { Estimator } from '../bounds/fleet-model'
import { portion, type Budget } from '../model/budget'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import type { Findings, Task, Visit } from './tasks'

/** Makes whole plans of an earlier front's, each at its old lateness. No bound carries over, since any edit can break it. */
export async function repair(
  workspace: Workspace,
  recreator: Recreator,
  estimate: Estimator,
  { starts }: Task & { kind: 'repair' },
  budget: Budget,
): Promise<Findings> {
  const visits: Visit[] = []
  for (const [index, start] of starts.entries()) {
    if (budget.overdue()) break
    const level = start.lateness
    const share = Math.max(0.3 / starts.length, (1 - budget.used()) / (starts.length - index))
    const own = portion(budget, share)
    const { bound } = await estimate(level, 1, { effort: 0.05 })
    const search = new LevelSearch(workspace, recreator, level, Infinity, bound)
    if (bound < Infinity) search.repair(start, own)
    visits.push({ level, bound, packing: search.best(), milliseconds: 0 })
  }
  return { visits }
}
