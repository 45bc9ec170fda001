import type { Random } from '@shared/basics/random'
import type { Budget } from '../../model/budget'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Bin } from '../bin'
import type { Filler } from '../filler'
import type { PieceList } from '../piece-list'
import { BeamSearch } from './beam-search'
import { BlockFiller } from './block-filler'
import { drawTaste } from './taste'

/** Fills an empty bin by beam search, where the first candidate has no privilege. Any other bin it tops up greedily. */
export class BeamFiller implements Filler {
  width = 1
  budget!: Budget
  /** The budget ended the last search. While this stays set, a call with the same pieces takes it up again. */
  isUnfinished = false
  /** The work of all searches so far. */
  work = 0
  private readonly beam: BeamSearch
  private readonly deep: BlockFiller
  private readonly quick: BlockFiller
  private signature = 0

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    const deep = (this.deep = new BlockFiller(problem, stacking, random))
    this.quick = new BlockFiller(problem, stacking, random)
    this.beam = new BeamSearch(deep.stock, deep.chooser, deep.order)
  }

  get frailty(): Float64Array {
    return this.deep.stock.frailty
  }

  /** Whether a wider beam would have seen more than the last one. */
  wasNarrow(): boolean {
    return this.beam.wasNarrow
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { size } = bin
    if (!size) this.search(bin, candidates, value)
    // Pressure understates what a top can bear, and the weights on board are now known.
    if (size || this.problem.hasStops || this.stacking.hasLimits) this.quick.topUp(bin, candidates, value)
    this.spend()
  }

  private search(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { beam, deep, budget, random, problem } = this
    let [signature, volume] = [bin.type, 0]
    for (const piece of candidates.pieces.subarray(0, candidates.size)) {
      signature = (signature * 1_000_003 + piece + 1) % 4_294_967_291
      volume += problem.bulk[piece]
    }
    if (!this.isUnfinished || signature !== this.signature) {
      const offered = problem.hasStops ? deep.mostWanted(bin.type, candidates, 0.85 + 0.6 * random.next()) : candidates
      deep.prepare(bin, offered, value)
      const isCrowded = !problem.hasStops && !deep.stock.isLimited && volume > 0.92 * problem.types[bin.type].bulk
      deep.chooser.adopt(drawTaste(problem, random, isCrowded))
      beam.begin(deep.load, this.width)
    }
    this.signature = signature
    while ((this.isUnfinished = beam.advance())) {
      this.spend()
      if (beam.best.value && (budget.used() >= 1 || budget.overdue())) break
    }
    deep.write(beam.best, bin)
  }

  private spend(): void {
    const work = this.deep.takeWork() + this.quick.takeWork()
    this.work += work
    this.budget.spend(work)
  }
}
