import { groupBy } from '@shared/basics/group-by'
import { maxOf, minOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Problem, Vehicle } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Bin } from '../bin'
import { PieceList } from '../piece-list'
import { BlockFiller } from './block-filler'

/** Loads a given list of pieces in blocks under a lowered roof, so that they use the floor before a tier, and slender ones lie flat. */
export class LowPacker {
  private readonly types: Vehicle[]
  private readonly blocks: BlockFiller
  private readonly offered: PieceList
  /** Each piece's height when it lies as flat as it may. */
  private readonly flat: Float64Array

  constructor(
    private readonly problem: Problem,
    stacking: Stacking,
    random: Random,
  ) {
    this.types = problem.types.map((type) => ({ ...type }))
    this.blocks = new BlockFiller({ ...problem, types: this.types }, stacking, random)
    this.offered = new PieceList(problem.pieceCount)
    this.flat = Float64Array.from(problem.itemOf, (item) => minOf(stacking.ways[item], ({ height }) => height))
  }

  takeWork(): number {
    return this.blocks.takeWork()
  }

  /** Says whether all went in. Pieces that are higher than the roof go first, and then, `byWeight`, none before one that would crush it. */
  lay(bin: Bin, pieces: readonly number[], roof: number, byWeight: boolean): boolean {
    const { offered, flat } = this
    const { weight, bulk, types } = this.problem
    const heaviest = maxOf(pieces, (piece) => weight[piece])
    const turnOf = (piece: number): number =>
      flat[piece] > roof
        ? -1
        : byWeight && heaviest
          ? Math.min(5, Math.floor(Math.log(heaviest / weight[piece]) / Math.log(CRUSHING_RATIO)))
          : 0
    bin.reset(bin.type)
    return [...groupBy(pieces, turnOf)]
      .sort(([a], [b]) => a - b)
      .every(([, batch]) => {
        const { size } = bin
        this.types[bin.type].height = Math.min(
          types[bin.type].height,
          maxOf(batch, (piece) => flat[piece], roof),
        )
        offered.size = 0
        for (const piece of batch) offered.push(piece)
        this.blocks.topUp(bin, offered, bulk)
        return bin.size === size + batch.length
      })
  }
}
