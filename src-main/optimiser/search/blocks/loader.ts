import type { Random } from '@shared/basics/random'
import type { Budget } from '../../model/budget'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import { Bin } from '../../packing/bin'
import { BeamFiller } from '../../packing/blocks/beam-filler'
import type { Filler } from '../../packing/filler'
import { PieceList } from '../../packing/piece-list'
import type { Gate } from '../../rules/gate'
import { RuledFiller } from '../../rules/ruled-filler'

export const WIDEST = 2000

/** Makes single loads by beam search, under all the rules. */
export class Loader {
  readonly problem: Problem
  readonly beam: BeamFiller
  /** The caller sets it for the pieces that it offers. */
  readonly value: Float64Array
  private readonly filler: Filler
  private readonly candidates: PieceList
  /** About the work of a search, over the square of its width. */
  private pace = 0

  constructor(
    readonly gate: Gate,
    stacking: Stacking,
    readonly random: Random,
  ) {
    const problem = (this.problem = gate.problem)
    this.beam = new BeamFiller(problem, stacking, random)
    this.filler = gate.hasRules ? new RuledFiller(gate, this.beam) : this.beam
    this.value = new Float64Array(problem.pieceCount)
    this.candidates = new PieceList(problem.pieceCount)
  }

  /** The widest beam that takes about this long. */
  widthFor(milliseconds: number): number {
    return this.pace ? Math.max(1, Math.min(WIDEST, Math.floor(Math.sqrt((1000 * milliseconds) / this.pace)))) : 2
  }

  /** Each piece must suit the type. They come most wanted first. */
  load(type: number, pieces: readonly number[], width: number, budget: Budget, resumes: boolean = false): Bin {
    const { beam, candidates } = this
    const bin = new Bin(this.problem).reset(type)
    const { work } = beam
    beam.width = width
    beam.budget = budget
    beam.isUnfinished &&= resumes
    candidates.size = 0
    for (const piece of pieces) candidates.push(piece)
    if (pieces.length) this.filler.fill(bin, candidates, this.value)
    if (width > 1 && bin.size < pieces.length && !resumes) {
      const pace = (beam.work - work) / width ** 2
      this.pace = beam.isUnfinished ? Math.max(1.2 * this.pace, pace) : 0.7 * (this.pace || pace) + 0.3 * pace
    }
    return bin
  }

  /** The most value for its volume first. Of pieces that are equal, the most urgent. */
  rank(pieces: number[]): number[] {
    const { value } = this
    const { bulk, due } = this.problem
    const density = (piece: number): number => Math.fround(value[piece] / (bulk[piece] || 1))
    return pieces.sort((a, b) => density(b) - density(a) || due[a] - due[b] || 0)
  }

  valueOf(bin: Bin): number {
    return piecesOf(bin).reduce((sum, piece) => sum + this.value[piece], 0)
  }
}

export function piecesOf({ pieces, size }: Bin): Int32Array {
  return pieces.subarray(0, size)
}
