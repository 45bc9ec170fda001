import { estimateFleet } from '../bounds/fleet-model'
import type { Resources } from '../bounds/resources'
import { slotsAt } from '../bounds/slots'
import type { Budget } from '../model/budget'
import { bulkPlan } from '../search/bulk-plan'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import type { PatternSearch } from './pattern-search'
import type { Findings, LevelJob } from './tasks'

/** A plan and a bound at one go. Each way to a bound is tried only if those before it leave a wide gap. */
export async function solveInBulk(
  workspace: Workspace,
  recreator: Recreator,
  patterns: PatternSearch,
  { physical, implied }: Resources,
  { level, knownCost, costBound }: LevelJob,
  budget: Budget,
): Promise<Findings> {
  const { problem } = workspace
  const slots = slotsAt(problem, level, 0, 'relaxed')
  const { batches, bound: exactBound } = patterns.inBulk(level, slots, 'restricted', budget)
  const findings: Findings = { packing: batches && bulkPlan(workspace, recreator, level, batches) }
  if (!findings.packing && exactBound < Infinity && (level === Infinity || !budget.overdue())) {
    const search = new LevelSearch(workspace, recreator, level, knownCost, costBound)
    search.anneal(undefined, budget)
    findings.packing = search.best()
    findings.fewestMissing = search.fewestMissing
  }
  let bound = exactBound
  const isWide = (): boolean =>
    bound < (1 - TUNING.wideBulkGap) * Math.min(knownCost, findings.packing?.cost ?? Infinity)
  if (isWide()) bound = Math.max(bound, (await estimateFleet(problem, slots, [...physical, ...implied], budget)).bound)
  if (isWide() && !budget.overdue()) bound = Math.max(bound, patterns.inBulk(level, slots, 'relaxed', budget).bound)
  return { ...findings, bound }
}
