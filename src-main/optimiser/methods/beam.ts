import { needsBeam, suitsBeam } from '../packing/beam/suitability'
import { anneal } from './anneal'
import type { LevelMethod } from './method'
import { squeeze } from './squeeze'

/** On floors of few pieces: squeezes, or anneals where there is nothing to squeeze, with the skyline beam as the packer. */
export const beam: LevelMethod = {
  appliesTo: (problem) => suitsBeam(problem) && !needsBeam(problem),
  run(toolkit, job, budget) {
    toolkit.useBeam(job.milliseconds)
    return (squeeze.isReady?.(toolkit.problem, job) ? squeeze : anneal).run(toolkit, job, budget)
  },
}
