import type { Estimator, FleetEstimate, WholeFleet } from '../bounds/fleet-model'
import type { Budget } from '../model/budget'
import { Levels } from '../model/levels'
import { justCheaper } from '../model/problem'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import type { Findings, Task } from './tasks'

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
    const roomy = (await estimate(top, share, { effort: 0.2 })).fleet
    if (!improves(roomy)) continue
    ;[fleet, usable] = [roomy, share]
    break
  }

  const levels = new Levels(problem)
  let level = top
  // Many steps are a single level, so the next is tried before halving.
  for (
    let low = levels.tightest, share = 1;
    level < Infinity && levels.below(level) >= low && !budget.overdue();
    share = 0.5
  ) {
    const middle = Math.ceil(low + share * (levels.below(level) - low))
    const probe = levels.atMost(middle)
    const there: FleetEstimate | false =
      probe >= low && (await estimate(probe, usable, { effort: 0.2, atMost: fleet.cost }))
    if (there && there.fleet) [level, fleet] = [probe, there.fleet]
    else low = middle + 1
  }
  const search = new LevelSearch(workspace, recreator, level, knownCost, full.bound)
  search.fillExactly(start, fleet, budget)
  return { ...findings, packing: search.best() }
}
