import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import type { Stacking } from '../model/stacking'
import type { Bin } from '../packing/bin'
import type { Filler } from '../packing/filler'
import { PieceList } from '../packing/piece-list'
import { ColumnFiller } from './column-filler'

/** Fills a 3D bin. Its entries stay in loading order, and every piece rests legally. */
export class StackFiller implements Filler {
  private readonly columns: ColumnFiller
  private readonly offered: PieceList

  constructor(problem: Problem, stacking: Stacking, random: Random) {
    this.columns = new ColumnFiller(problem, stacking, random)
    this.offered = new PieceList(problem.pieceCount)
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { offered, columns } = this
    offered.size = 0
    for (let rank = 0; rank < candidates.size; rank++) {
      if (columns.suits(candidates.pieces[rank], bin.type)) offered.push(candidates.pieces[rank])
    }
    if (offered.size) columns.fill(bin, offered, value)
  }
}
