import { Levels } from '../model/levels'
import type { Aim } from '../search/level-search'
import { TUNING } from '../tuning'
import { gainsByFilling, type LevelJob, type LevelMethod } from './method'
import type { Toolkit } from './toolkit'

/** Mostly the level's own plan. A later one may leap some way down the step, and not work its way down a piece at a time. */
export function drawAim({ problem, random }: Toolkit, job: LevelJob): Aim {
  const { level, start, later } = job
  if (!start || !later || start === later || !random.chance(TUNING.laterStartChance)) return job
  const leap = random.chance(TUNING.leapChance) ? (level - start.lateness) * random.next() ** 2 : 0
  return { ...job, start: later, level: leap ? new Levels(problem).atMost(Math.floor(level - leap)) : level }
}

/** Builds a plan, or takes one, and lowers its cost while it stays feasible. */
export const anneal: LevelMethod = {
  appliesTo: () => true,
  isReady: (problem, { knownCost }) => knownCost === Infinity || gainsByFilling(problem),
  sketch: (_problem, _job, early) => (early ? 0.15 : 0.4),
  run(toolkit, job, budget) {
    const { problem, random } = toolkit
    if (toolkit.needsBeam && !job.isSketch) toolkit.useBeam(job.milliseconds)
    const aim = drawAim(toolkit, job)
    const search = toolkit.search(aim)
    // A large plan is built anew sooner than it is brought to another level.
    const sketchesAnew = !job.isSketch ? 0 : problem.pieceCount > 1000 ? 1 : 0.2
    const anew = sketchesAnew || (job.knownCost < Infinity ? TUNING.freshStartChance : 0.5)
    search.anneal(random.chance(anew) ? undefined : aim.start, budget)
    return search.findings()
  },
}
