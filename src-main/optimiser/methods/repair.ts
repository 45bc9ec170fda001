import { portion } from '../model/budget'
import type { Packing } from '../model/packing'
import type { LevelJob, Method, Visit } from './method'

/** Makes whole plans of an earlier front's, each at its old lateness. No bound carries over, since any edit can break it. */
export const repair: Method<LevelJob & { starts: Packing[] }> = {
  keepsTime: true,
  async run(toolkit, { starts, milliseconds }, budget) {
    if (toolkit.needsBeam) toolkit.useBeam(milliseconds / starts.length)
    const { timetables } = toolkit
    const visits: Visit[] = []
    for (const [index, start] of starts.entries()) {
      if (budget.overdue()) break
      const level = start.lateness
      const share = Math.max(0.3 / starts.length, (1 - budget.used()) / (starts.length - index))
      const own = portion(budget, share)
      const { bound } = await toolkit.estimateWithin({ level, start }, budget, { effort: 0.05 })
      const search = toolkit.search({
        level: timetables.follow(level, timetables.of(start, level)),
        knownCost: Infinity,
        costBound: bound,
      })
      if (bound < Infinity) search.repair(start, own)
      visits.push({ level, bound, packing: search.best(), milliseconds: 0 })
    }
    return { visits }
  },
}
