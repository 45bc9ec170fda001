import { suitsBlocks } from '../packing/blocks/suitability'
import { isParcelRound } from '../packing/tower-filler'
import { BlockSearch } from '../search/blocks/block-search'
import { gainsByFilling, type LevelMethod } from './method'

/** Loads bins of cartons, or of pallets that differ, by beam search over blocks. */
export const blocks: LevelMethod = {
  appliesTo: (problem) => suitsBlocks(problem) && !isParcelRound(problem) && gainsByFilling(problem),
  run(toolkit, job, budget) {
    const { workspace, problem } = toolkit
    const search = toolkit.keep(BlockSearch, () => new BlockSearch(workspace, problem.stacking!))
    return { packing: search.run(job, job.milliseconds, budget) }
  },
}
