import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import type { Stacking } from '../model/stacking'
import type { Bin } from './bin'
import { BlockFiller } from './blocks/block-filler'
import { cartonsOf } from './cartons'
import type { Filler } from './filler'
import { ColumnFiller } from './pallets/column-filler'
import { PieceList } from './piece-list'
import { PieceFiller } from './pieces/piece-filler'
import { TowerFiller, isParcelRound } from './tower-filler'

/** How often pallets are loaded as blocks: among themselves, where their bases differ, and beside cartons. */
const BLOCK_CHANCE = { pallets: 0.1, mixed: 0.5 }

const FEWEST_FOR_TOWERS = 40

/** Fills a 3D bin: columns for racks and pallets, then blocks for cartons. Its entries stay in loading order, and every piece rests legally. */
export class StackFiller implements Filler {
  private readonly columns: ColumnFiller
  private readonly blocks: BlockFiller
  private readonly pieces: PieceFiller
  private readonly towers?: TowerFiller
  private readonly offered: PieceList
  private readonly isCarton: Uint8Array
  private readonly onBoard: Uint8Array
  private readonly blockChance: number

  constructor(
    problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    this.columns = new ColumnFiller(problem, stacking, random)
    this.blocks = new BlockFiller(problem, stacking, random)
    this.pieces = new PieceFiller(problem, stacking, random)
    this.towers = isParcelRound(problem) ? new TowerFiller(problem, stacking, random) : undefined
    this.offered = new PieceList(problem.pieceCount)
    this.onBoard = new Uint8Array(problem.pieceCount)
    this.isCarton = cartonsOf(problem, stacking)
    const bases = new Set(stacking.base.filter((_, piece) => stacking.code[piece] < 0))
    this.blockChance = this.isCarton.includes(1) ? BLOCK_CHANCE.mixed : bases.size > 1 ? BLOCK_CHANCE.pallets : 0
  }

  takeWork(): number {
    return this.blocks.takeWork() + this.pieces.takeWork() + (this.towers?.takeWork() ?? 0)
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    if (this.towers && candidates.size > FEWEST_FOR_TOWERS) {
      if (!bin.size) this.towers.fill(bin, candidates)
      // The other packers take a stop at a time, and hundreds would take them seconds.
      if (bin.size) return
    }
    if (this.pieces.isDrawn()) return this.pieces.fill(bin, candidates, value)
    const { offered, columns, isCarton, onBoard } = this
    const { code } = this.stacking
    const { size } = bin
    const asBlocks = this.blockChance > 0 && this.random.chance(this.blockChance)
    const isForColumns = (piece: number): boolean =>
      (code[piece] >= 0 || !(asBlocks || isCarton[piece])) && columns.suits(piece, bin.type)
    this.offer(candidates, isForColumns)
    if (!offered.size || !columns.fill(bin, offered, value)) return this.blocks.fill(bin, candidates, value)
    if (offered.size === candidates.size) return
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 1
    this.offer(candidates, (piece) => !onBoard[piece] && bin.hasRoomFor(piece))
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 0
    if (offered.size) this.blocks.fill(bin, offered, value)
    if (!size && !bin.pieces.subarray(0, bin.size).includes(candidates.pieces[0]))
      this.blocks.fill(bin.reset(bin.type), candidates, value)
  }

  private offer(candidates: PieceList, isOffered: (piece: number) => boolean): void {
    const { offered } = this
    offered.size = 0
    for (let rank = 0; rank < candidates.size; rank++) {
      if (isOffered(candidates.pieces[rank])) offered.push(candidates.pieces[rank])
    }
  }
}
