import { pieceShareOf } from '../packing/pieces/suitability'
import { ReloadSearch } from '../search/reload-search'
import { gainsByFilling, type LevelMethod } from './method'

/** Loads one or two bins anew, a piece at a time, with a wide beam. */
export const reload: LevelMethod = {
  appliesTo: (problem) => pieceShareOf(problem) > 0 && gainsByFilling(problem),
  run(toolkit, job, budget) {
    const { workspace, recreator, problem } = toolkit
    const search = toolkit.keep(ReloadSearch, () => new ReloadSearch(workspace, recreator, problem.stacking!))
    return { packing: search.run(job, job.milliseconds, budget) }
  },
}
