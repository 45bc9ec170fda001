import { isLongDock } from '../bounds/dock-blocks'
import { TUNING } from '../tuning'
import { sliceOf, type LevelMethod } from './method'

/** Branch and price on the pattern programme, for bounds, with dives for plans. */
export const patterns: LevelMethod = {
  appliesTo: () => true,
  isSerial: true,
  // Pricing each type at each place of a long dock is slow, so the search has a head start there.
  // Without any plan it has one too, and then the patterns may prove that there is none.
  isReady: (problem, { level, start, spent = 0 }) =>
    isLongDock(problem, start) && level < Infinity
      ? spent >= TUNING.longestTask
      : start !== undefined || spent >= TUNING.headStart * sliceOf(problem),
  duration: ({ stacking, byPlaces }, usual) =>
    Math.min(2 * usual, stacking && !byPlaces ? TUNING.longestStackedPatterns : Infinity),
  run(toolkit, job, budget) {
    const search = toolkit.search(job)
    return { ...toolkit.patterns.search(job, search, budget), ...search.findings() }
  },
}
