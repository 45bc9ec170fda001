import { treeBound } from '../bounds/branch-and-price'
import { dockSequence } from '../bounds/dock-sequence'
import type { Estimator } from '../bounds/fleet-model'
import { portion, type Budget } from '../model/budget'
import { justCheaper } from '../model/problem'
import { DockLine } from '../search/dock-line'
import { LevelSearch } from '../search/level-search'
import { OverloadSearch } from '../search/overload-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import type { PatternSearch } from './pattern-search'
import type { Findings, Task } from './tasks'

interface Proposal {
  bound: number
  /** The bins' types in dock order, and the pieces that they are to carry. */
  fleet?: { sequence: number[]; pieces: number[] }
}

/**
 * A plan and a bound at a long dock. A relaxed model says well which types to use where, though it mixes due times too
 * freely to give the loads. A task that `resumes` goes on from the plan that it is given instead.
 */
export async function overload(
  workspace: Workspace,
  recreator: Recreator,
  patterns: PatternSearch,
  estimate: Estimator,
  { level, knownCost, costBound, start, resumes }: Task & { kind: 'overload' },
  budget: Budget,
): Promise<Findings> {
  const { problem, random } = workspace
  const search = new LevelSearch(workspace, recreator, level, knownCost, costBound)

  const byPatterns = (): Proposal | undefined => {
    const master = patterns.atLongDock(level, start)
    if (!master) return undefined
    const { slots } = master
    const { bound, cost } = master.optimise(master.fullDemands(), Infinity, budget, () => budget.used() < 3)
    if (cost === Infinity) return { bound }
    const sequence = dockSequence(slots, master.counterValues.subarray(slots.sets.length), problem.types.length)
    const fleet = { sequence, pieces: master.carried() }
    const nodes = patterns.branch(master, [{ bound, limits: [] }], search, false, portion(budget, 0.1))
    patterns.remember(level, master)
    return { bound: treeBound(nodes, knownCost), fleet }
  }
  const byFleetModel = async (): Promise<Proposal> => {
    const full = await estimate(level, 1, { effort: 0.3 })
    const fleet = (await estimate(level, 1 - TUNING.spareRoom, { effort: 0.2 })).fleet ?? full.fleet
    const left = new Set(fleet?.left)
    const pieces = [...problem.profit.keys()].filter((piece) => !left.has(piece))
    return { bound: full.bound, fleet: fleet && { sequence: fleet.inDockOrder, pieces } }
  }

  const own = resumes && start && start.lateness <= level && new DockLine(problem, level, start.types).copy(start)
  const { bound, fleet }: Proposal = own ? { bound: costBound } : (byPatterns() ?? (await byFleetModel()))
  const line = own || (fleet?.sequence.length && new DockLine(problem, level, fleet.sequence).deal(fleet.pieces))
  if (line && bound <= justCheaper(problem, knownCost)) {
    const bins = new OverloadSearch(line, random).run(portion(budget, Math.max(0.5, 0.95 - budget.used())))
    search.adopt(bins, portion(budget, 0.05))
  }
  return { bound, packing: search.best() }
}
