import type { Budget } from '../model/budget'
import { hasShapes, justCheaper } from '../model/problem'
import { TUNING } from '../tuning'
import type { Findings, LevelJob, Method } from './method'
import type { Toolkit } from './toolkit'

/**
 * Runs a method that knows only due times. Where lateness adds up, the fleet model gives the bound, and mostly the timetable
 * too: it says which pieces had best be late. The method's own bounds hold only for that timetable, and are dropped.
 */
export async function runByTimetable<Job extends LevelJob & { milliseconds: number }>(
  toolkit: Toolkit,
  method: Method<Job>,
  job: Job,
  budget: Budget,
): Promise<Findings> {
  const { problem, random, timetables } = toolkit
  const { level, start, knownCost, round } = job
  if (timetables.isExact(level))
    return method.run(toolkit, { ...job, level: timetables.follow(level), later: undefined }, budget)

  const { bound, fleet } = await toolkit.estimateWithin(job, budget, {
    effort: job.isSketch ? 0.3 : 1 + Math.min(9, round ?? 0),
  })
  const goal = justCheaper(problem, knownCost)
  if (bound > goal || bound === Infinity) return { bound }
  const usable = 1 - TUNING.greedySpareRoom * random.next() ** 2
  const roomy =
    hasShapes(problem) || round ? (await toolkit.estimateWithin(job, budget, { usable, effort: 0.2 })).fleet : undefined
  const proposed = (roomy && roomy.cost <= goal ? roomy : fleet)?.timetable
  const keepsOwn = start && (!proposed || (start.lateness <= level && random.chance(TUNING.ownTimetableChance)))
  const timetable = keepsOwn ? timetables.of(start, level) : (proposed ?? problem.ownDue)
  const inner = {
    ...job,
    level: timetables.follow(level, timetable),
    costBound: Math.max(bound, job.costBound),
    later: undefined,
    notes: undefined,
  }
  const { packing, exhausted } = await method.run(toolkit, inner, budget)
  return { packing, exhausted, bound }
}
