import { portion } from '../model/budget'
import { hasOneBin, suitsBlocks } from '../packing/blocks/suitability'
import { isParcelRound } from '../packing/tower-filler'
import { BlockSearch } from '../search/blocks/block-search'
import type { LevelMethod } from './method'

/** Loads bins of cartons, or of pallets that differ, by beam search over blocks. */
export const blocks: LevelMethod = {
  appliesTo: (problem) => suitsBlocks(problem) && !isParcelRound(problem),
  async run(toolkit, job, budget) {
    const { workspace, problem } = toolkit
    const search = toolkit.keep(BlockSearch, () => new BlockSearch(workspace, problem.stacking!))
    const share = hasOneBin(problem) ? 1 : 0.75
    const packing = await search.run(job, share * job.milliseconds, portion(budget, share))
    if (!packing || share === 1) return { packing }
    // The beam may leave a bin nearly empty, and small moves are better at working in its last few pieces.
    const squeezing = toolkit.search(job)
    squeezing.squeeze(packing, portion(budget, 1 - share))
    const squeezed = squeezing.best()
    return { packing: squeezed && squeezed.cost < packing.cost ? squeezed : packing }
  },
}
