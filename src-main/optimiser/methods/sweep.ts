import { treeBound } from '../bounds/branch-and-price'
import { portion } from '../model/budget'
import { Levels } from '../model/levels'
import { justCheaper } from '../model/problem'
import { TUNING } from '../tuning'
import type { LevelJob, Method, Visit } from './method'
import type { SpanningMaster } from './pattern-search'

/** Levels from `top` down to `bottom`, on which one cost is the best known. */
export interface Stretch {
  top: number
  bottom: number
  knownCost: number
  costBound: number
}

/**
 * Walks down the staircase with one pattern programme: each level starts from the basis, the plan and the bound of the
 * one before. Where time is short for every step, it takes longer strides, so that it always gets to the bottom.
 */
export const sweep: Method<LevelJob & { stretches: Stretch[]; effort: number }> = {
  run(toolkit, { stretches, start, effort, milliseconds }, budget) {
    const { problem, patterns } = toolkit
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
        const search = toolkit.search({ level, knownCost: stretch.knownCost, costBound: bound })
        const share = (effort * TUNING.visitTimePerGroup * (10 + master.grouping.groups.length)) / milliseconds
        // A cold programme is no guide to the time that the next levels take, and gets its own.
        if (level === spanning.top) {
          master.optimise(
            master.fullDemands(),
            justCheaper(problem, stretch.knownCost),
            budget,
            () => budget.used() < 2,
          )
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
  },
}
