import { isLongDock } from '../bounds/dock-blocks'
import { portion } from '../model/budget'
import type { Packing, ProposedBin } from '../model/packing'
import { TUNING } from '../tuning'
import { runByTimetable } from './by-timetable'
import { sliceOf, type LevelJob, type LevelMethod, type Method } from './method'
import { isByAreaAlone } from './pattern-search'

const byDueTimes: Method<LevelJob> = {
  run(toolkit, job, budget) {
    const search = toolkit.search(job)
    return { ...toolkit.patterns.search(job, search, budget), ...search.findings() }
  },
}

/** Branch and price on the pattern programme, for bounds, with dives for plans. */
export const patterns: LevelMethod = {
  appliesTo: ({ prices }) => !prices,
  isSerial: true,
  // Pricing each type at each place of a long dock is slow, so the search has a head start there.
  // Without any plan it has one too, and then the patterns may prove that there is none.
  isReady: (problem, { level, start, spent = 0 }) =>
    isLongDock(problem, start) && level < Infinity
      ? spent >= TUNING.longestTask
      : start !== undefined || spent >= TUNING.headStart * sliceOf(problem),
  duration: ({ stacking, byPlaces }, usual) =>
    Math.min(2 * usual, stacking && !byPlaces ? TUNING.longestStackedPatterns : Infinity),
  keepsTime: true,
  run(toolkit, job, budget) {
    const { problem, timetables } = toolkit
    if (!timetables.areNeeded) return byDueTimes.run(toolkit, job, budget)
    const adopt = (bins: ProposedBin[]): Packing | undefined => {
      const search = toolkit.search({ ...job, level: timetables.follow(job.level, timetables.of(bins, job.level)) })
      search.adopt(bins, portion(budget, 0.05))
      return search.best()
    }
    timetables.follow(job.level)
    const suits = !timetables.isExact(job.level) && !isByAreaAlone(problem, job.start, problem.shipment.items.length)
    return (
      (suits && toolkit.patterns.searchWithin(job, adopt, budget)) || runByTimetable(toolkit, byDueTimes, job, budget)
    )
  },
}
