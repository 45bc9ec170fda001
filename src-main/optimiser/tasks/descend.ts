import type { FleetEstimate, WholeFleet } from '../bounds/fleet-model'
import type { Budget } from '../model/budget'
import { Levels } from '../model/levels'
import { justCheaper } from '../model/problem'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import type { Findings, Task } from './tasks'

/** The fleet model at a level, for bins that fill no further than `usable`. */
type Estimator = (level: number, usable: number, atMost?: number) => Promise<FleetEstimate>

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
  const improves = ({ fleet }: FleetEstimate): boolean => fleet !== undefined && fleet.cost <= justCheaper(problem, knownCost)
  const full = await estimate(top, 1)
  const findings = { bound: full.bound, exhausted: !full.cutShort }
  if (!improves(full)) return findings
  const roomy = await estimate(top, wanted)
  const usable = improves(roomy) ? wanted : 1
  let { fleet } = improves(roomy) ? roomy : full
  if (!fleet) return findings

  const levels = new Levels(problem)
  let level = top
  for (let low = levels.tightest; level < Infinity && !budget.overdue();) {
    const next = levels.below(level)
    if (next < low) break
    const middle = Math.ceil((low + next) / 2)
    const probe = Math.max(levels.atMost(middle), levels.tightest)
    const there: WholeFleet | undefined = probe >= low ? (await estimate(probe, usable, fleet.cost)).fleet : undefined
    if (there) [level, fleet] = [probe, there]
    else low = middle + 1
  }
  const search = new LevelSearch(workspace, recreator, level, knownCost, full.bound)
  search.fillExactly(start, fleet, budget)
  return { ...findings, packing: search.best() }
}
