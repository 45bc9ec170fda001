import type { Estimator, FleetEstimate, WholeFleet } from '../bounds/fleet-model'
import type { Budget } from '../model/budget'
import { Levels } from '../model/levels'
import { justCheaper, type Problem } from '../model/problem'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import type { Findings, Task } from './tasks'

/** Bisects for the tightest level at which some fleet costs no more than this one. */
async function lowestLevelFor(
  problem: Problem,
  top: number,
  first: WholeFleet,
  estimate: (level: number, atMost: number) => Promise<FleetEstimate>,
  budget: Budget,
): Promise<{ level: number; fleet: WholeFleet }> {
  const levels = new Levels(problem)
  let best = { level: top, fleet: first }
  let low = levels.tightest
  while (best.level < Infinity && levels.below(best.level) >= low && !budget.overdue()) {
    const next = levels.below(best.level)
    // Many steps are a single level, so the next is tried before halving.
    const middle = best.level === top ? next : Math.ceil((low + next) / 2)
    const level = levels.atMost(middle)
    const fleet = level >= low ? (await estimate(level, best.fleet.cost)).fleet : undefined
    if (fleet) best = { level, fleet }
    else low = middle + 1
  }
  return best
}

/**
 * Takes the fleet that the model proposes at a level, and fills it at the tightest level where it still has room. One
 * plan then serves a whole step, which would otherwise work its way down a piece at a time.
 */
export async function descend(
  workspace: Workspace,
  recreator: Recreator,
  estimate: Estimator,
  { level: top, usable: wanted, knownCost, start }: Task & { kind: 'descend' },
  budget: Budget,
): Promise<Findings> {
  const { problem } = workspace
  const improves = (fleet?: WholeFleet): fleet is WholeFleet =>
    fleet !== undefined && fleet.cost <= justCheaper(problem, knownCost)
  const full = await estimate(top, 1)
  const findings = { bound: full.bound, exhausted: !full.cutShort }
  if (!improves(full.fleet)) return findings
  let [fleet, usable] = [full.fleet, 1]
  for (const share of [wanted, (1 + wanted) / 2]) {
    const roomy = usable < 1 ? undefined : (await estimate(top, share, { effort: 0.2 })).fleet
    if (improves(roomy)) [fleet, usable] = [roomy, share]
  }
  const { level, fleet: tightest } = await lowestLevelFor(
    problem,
    top,
    fleet,
    (probe, atMost) => estimate(probe, usable, { effort: 0.2, atMost }),
    budget,
  )
  const search = new LevelSearch(workspace, recreator, level, knownCost, full.bound)
  search.fillExactly(start, tightest, budget)
  return { ...findings, packing: search.best() }
}
