import { treeBound } from '../bounds/branch-and-price'
import { portion, type Budget } from '../model/budget'
import { Levels } from '../model/levels'
import { justCheaper } from '../model/problem'
import { LevelSearch } from '../search/level-search'
import type { Recreator } from '../search/recreate'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import type { PatternSearch, SpanningMaster } from './pattern-search'
import type { Findings, Task, Visit } from './tasks'

/**
 * Walks down the staircase with one pattern programme: each level starts from the basis, the plan and the bound of the
 * one before. Where time is short for every step, it takes longer strides, so that it always gets to the bottom.
 */
export function sweep(
  workspace: Workspace,
  recreator: Recreator,
  patterns: PatternSearch,
  { stretches, start, effort, milliseconds }: Task & { kind: 'sweep' },
  budget: Budget,
): Findings {
  const { problem } = workspace
  const levels = new Levels(problem)
  const { bottom } = stretches[stretches.length - 1]
  const visits: Visit[] = []
  let spanning: SpanningMaster | undefined
  let [level, bound, last] = [Infinity, 0, start]
  let setUp = 0

  for (const stretch of stretches) {
    for (level = Math.min(level, stretch.top); level >= stretch.bottom && (!visits.length || budget.used() < 1);) {
      const before = budget.used()
      if (!spanning || level < spanning.bottom) spanning = patterns.spanning(level, bottom, last)
      else spanning.master.tighten(spanning.top - level)
      if (!spanning) return { visits, exhausted: true }
      const { master } = spanning
      bound = Math.max(bound, stretch.costBound)
      const search = new LevelSearch(workspace, recreator, level, stretch.knownCost, bound)
      const share = (effort * TUNING.visitTimePerGroup * (10 + master.grouping.groups.length)) / milliseconds
      // A cold programme is no guide to the time that the next levels take, and gets its own.
      if (level === spanning.top) {
        master.optimise(master.fullDemands(), justCheaper(problem, stretch.knownCost), budget, () => budget.used() < 2)
        if (!visits.length) setUp = budget.used()
      }
      if (last) search.anneal(last, portion(budget, TUNING.repairShare * share))
      const nodes = patterns.branch(master, [{ bound, limits: [] }], search, true, portion(budget, share))
      bound = treeBound(nodes, search.goal())
      const packing = search.best()
      visits.push({ level, bound, packing, milliseconds: (budget.used() - before) * milliseconds })
      if (level === spanning.bottom || visits.length === 1) patterns.remember(level, master)
      last = packing ?? last

      const improves = packing && packing.cost <= stretch.knownCost
      const next = levels.below(improves ? packing.lateness : stretch.bottom)
      const visitsLeft = ((1 - budget.used()) * visits.length) / (budget.used() - setUp)
      const paced = level - (level - bottom) / (Math.max(0, visitsLeft) + 1)
      level = paced < next ? levels.atMost(Math.ceil(paced)) : next
    }
  }
  return { visits }
}
