import { treeBound } from '../bounds/branch-and-price'
import { horizonFor, isLongDock, isShortDock } from '../bounds/dock-blocks'
import { dockSequence } from '../bounds/dock-sequence'
import { portion } from '../model/budget'
import { justCheaper } from '../model/problem'
import { DockLine } from '../search/dock-line'
import { OverloadSearch, suitsOverloads } from '../search/overload-search'
import { TUNING } from '../tuning'
import type { LevelMethod } from './method'

interface Proposal {
  bound: number
  /** The bins' types in dock order, and the pieces that they are to carry. */
  fleet?: { sequence: number[]; pieces: number[] }
}

/**
 * A plan and a bound at a long dock. A relaxed model says well which types to use where, though it mixes due times too
 * freely to give the loads. Every other task goes on from the level's plan instead.
 */
export const overload: LevelMethod = {
  appliesTo: (problem) =>
    problem.dockTime > 0 && problem.pieceCount <= TUNING.mostOverloadPieces && suitsOverloads(problem),
  opens: true,
  isReady: (problem, { level, start }) =>
    level < Infinity && isLongDock(problem, start) && !isShortDock(problem, horizonFor(problem, start)),
  sketch: (_problem, _job, early) => !early && 1,
  duration: ({ pieceCount }, usual) =>
    usual + Math.min(TUNING.overloadTimePerPiece * pieceCount, TUNING.longestTask / 3),
  async run(toolkit, job, budget) {
    const { problem, random, patterns } = toolkit
    const { level, knownCost, costBound, start, round = 0 } = job
    const search = toolkit.search(job)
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
      const full = await toolkit.estimate(job, budget, { effort: 0.3 })
      const fleet =
        (await toolkit.estimate(job, budget, { usable: 1 - TUNING.spareRoom, effort: 0.2 })).fleet ?? full.fleet
      const left = new Set(fleet?.left)
      const pieces = [...problem.profit.keys()].filter((piece) => !left.has(piece))
      return { bound: full.bound, fleet: fleet && { sequence: fleet.inDockOrder, pieces } }
    }

    const own = round % 2 && start && start.lateness <= level && new DockLine(problem, level, start.types).copy(start)
    const { bound, fleet }: Proposal = own ? { bound: costBound } : (byPatterns() ?? (await byFleetModel()))
    const line = own || (fleet?.sequence.length && new DockLine(problem, level, fleet.sequence).deal(fleet.pieces))
    if (line && bound <= justCheaper(problem, knownCost)) {
      const bins = new OverloadSearch(line, random).run(portion(budget, Math.max(0.5, 0.95 - budget.used())))
      search.adopt(bins, portion(budget, 0.05))
    }
    return { bound, packing: search.best() }
  },
}
