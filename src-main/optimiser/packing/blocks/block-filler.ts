import type { Random } from '@shared/basics/random'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Bin } from '../bin'
import type { Filler } from '../filler'
import { PieceList } from '../piece-list'
import { StackCheck } from '../stack-check'
import { BlockChooser } from './block-chooser'
import { BlockLoad, MOVE } from './block-load'
import { BlockOrder } from './block-order'
import { Stock } from './stock'
import { usualTaste } from './taste'

/** For cartons: fills a bin with blocks of like pieces, each with full support. */
export class BlockFiller implements Filler {
  readonly stock: Stock
  readonly chooser: BlockChooser
  readonly order: BlockOrder
  readonly load: BlockLoad
  private readonly check: StackCheck
  private readonly chosen: PieceList
  private readonly onBoard: Uint8Array

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    const stock = (this.stock = new Stock(problem, stacking))
    this.chooser = new BlockChooser(stock)
    this.order = new BlockOrder(stock)
    this.load = new BlockLoad(stock)
    this.check = new StackCheck(problem, stacking)
    this.chosen = new PieceList(problem.pieceCount)
    this.onBoard = new Uint8Array(problem.pieceCount)
  }

  takeWork(): number {
    const { work } = this.chooser
    this.chooser.work = 0
    return work
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    if (!bin.size && !this.problem.hasStops) return this.fillFrom(bin, candidates, value, candidates.pieces[0])
    if (!bin.size) this.startStops(bin, candidates, value)
    this.topUp(bin, candidates, value)
  }

  /** Adds the candidates that are not yet on board, a stop at a time. */
  topUp(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { chosen, onBoard } = this
    const { stop } = this.problem
    const byStop = new Map<number, number[]>()
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 1
    for (const piece of candidates.pieces.subarray(0, candidates.size)) {
      if (!onBoard[piece] && !byStop.get(stop[piece])?.push(piece)) byStop.set(stop[piece], [piece])
    }
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 0
    for (const [, pieces] of [...byStop].sort(([a], [b]) => b - a)) {
      chosen.size = 0
      for (const piece of pieces) if (bin.hasRoomFor(piece)) chosen.push(piece)
      if (chosen.size) this.fillFrom(bin, chosen, value, -1)
    }
  }

  /** The most wanted candidates, up to a share of the bin's volume. The last stops go in first, and would take all the room. */
  mostWanted(type: number, candidates: PieceList, share: number): PieceList {
    const { chosen, problem } = this
    const { bulk, capacity, spaceCapacity } = problem.types[type]
    let [volume, weight, space] = [0, 0, 0]
    chosen.size = 0
    for (let rank = 0; rank < candidates.size && volume <= share * bulk; rank++) {
      const piece = candidates.pieces[rank]
      if (rank && (weight + problem.weight[piece] > capacity || space + problem.space[piece] > spaceCapacity)) continue
      chosen.push(piece)
      volume += problem.bulk[piece]
      weight += problem.weight[piece]
      space += problem.space[piece]
    }
    return chosen
  }

  /** Makes `load` the bin as it stands, with these pieces in stock. */
  prepare(bin: Bin, candidates: PieceList, value: Float64Array): void {
    this.stock.offer(bin.type, candidates, value, bin.weight, bin.space)
    this.load.start(bin, this.check)
    this.chooser.work += 15 + 0.05 * candidates.size + 0.5 * this.stock.kindCount + bin.size
  }

  write(load: BlockLoad, bin: Bin): void {
    this.order.write(load, bin)
    this.chooser.work += 0.1 * bin.size + 0.05 * (load.end - load.fixedEnd)
    // A load that is exactly at a limit may pass it by a rounding error.
    if (this.stacking.hasLimits && load.end > load.fixedEnd) this.check.sweep(bin)
  }

  private fillFrom(bin: Bin, candidates: PieceList, value: Float64Array, seed: number): void {
    const { chooser, load, stock } = this
    this.prepare(bin, candidates, value)
    chooser.adopt(usualTaste(this.problem))
    // The greedy choice alone would give the same load each time.
    const found = chooser.choose(load, 3, seed < 0 ? -1 : stock.kindOf(seed))
    if (found) load.play(chooser.moves, MOVE * Math.floor(found * this.random.next() ** 3))
    if (found) chooser.finish(load)
    this.write(load, bin)
  }

  /** Offers fewer and fewer pieces, until the first is on board. */
  private startStops(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { chosen, problem } = this
    const seed = candidates.pieces[0]
    for (const share of [1, 0.75, 0.5]) {
      this.fillFrom(bin, this.mostWanted(bin.type, candidates, share), value, -1)
      if (bin.pieces.subarray(0, bin.size).includes(seed)) return
      bin.reset(bin.type)
    }
    chosen.size = 0
    for (const piece of candidates.pieces.subarray(0, candidates.size))
      if (problem.stop[piece] === problem.stop[seed]) chosen.push(piece)
    this.fillFrom(bin, chosen, value, seed)
  }
}
