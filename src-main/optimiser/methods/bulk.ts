import { slotsAt } from '../bounds/slots'
import { goesByTotals, type Problem } from '../model/problem'
import { bulkPlan } from '../search/bulk-plan'
import { TUNING } from '../tuning'
import type { Findings, LevelMethod } from './method'

/** A 1D shipment with so many bins that the pattern programme's solution is nearly a plan. */
export function isBulk(problem: Problem): boolean {
  return goesByTotals(problem) && !problem.dockTime && problem.pieceCount >= TUNING.bulkPieces
}

/** A plan and a bound at one go. Each way to a bound is tried only if those before it leave a wide gap. */
export const bulk: LevelMethod = {
  appliesTo: isBulk,
  opens: true,
  sketch: ({ pieceCount }, _, early) => (early ? pieceCount >= 5 * TUNING.bulkPieces && 0.15 : 0.4),
  async run(toolkit, job, budget) {
    const { problem, workspace, recreator, patterns } = toolkit
    const { level, knownCost } = job
    const slots = slotsAt(problem, level, 0, 'relaxed')
    const { batches, bound: exactBound } = patterns.inBulk(level, slots, 'restricted', budget)
    let findings: Findings = { packing: batches && bulkPlan(workspace, recreator, level, batches) }
    if (!findings.packing && exactBound < Infinity && (level === Infinity || !budget.overdue())) {
      const search = toolkit.search(job)
      search.anneal(undefined, budget)
      findings = search.findings()
    }
    let bound = exactBound
    const isWide = (): boolean =>
      bound < (1 - TUNING.wideBulkGap) * Math.min(knownCost, findings.packing?.cost ?? Infinity)
    if (isWide()) bound = Math.max(bound, (await toolkit.estimate(job, budget)).bound)
    if (isWide() && !budget.overdue()) bound = Math.max(bound, patterns.inBulk(level, slots, 'relaxed', budget).bound)
    return { ...findings, bound, exhausted: true }
  },
}
