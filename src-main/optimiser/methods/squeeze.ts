import { TUNING } from '../tuning'
import { drawAim } from './anneal'
import { gainsByFilling, type LevelMethod } from './method'

/** Drops bins until they cost less than the best plan, and then works the pieces back in. */
export const squeeze: LevelMethod = {
  appliesTo: (problem) => !problem.prices?.hasTariffs && gainsByFilling(problem),
  // A plan of many bins is improved in many places at once, which only annealing does. A dock ties them all together.
  isReady: ({ dockTime }, { start, knownCost }) =>
    start !== undefined && knownCost < Infinity && (dockTime > 0 || start.types.length <= TUNING.manyBins),
  run(toolkit, job, budget) {
    if (toolkit.needsBeam) toolkit.useBeam(job.milliseconds)
    const aim = drawAim(toolkit, job)
    const search = toolkit.search(aim)
    search.squeeze(aim.start, budget)
    return search.findings()
  },
}
