import type { Random } from '@shared/basics/random'
import type { Budget } from '../../model/budget'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Bin } from '../../packing/bin'
import type { Filler } from '../../packing/filler'
import { PieceList } from '../../packing/piece-list'
import { StackCheck } from '../../rules/stacking'
import { BeamSearch } from './beam-search'
import { BlockChooser, type Taste } from './block-chooser'
import { BlockLoad, MOVE } from './block-load'
import { BlockOrder } from './block-order'
import { Stock } from './stock'

export const QUICK: Taste = {
  contact: 4,
  usable: 1,
  count: 0.2,
  nearness: 0.04,
  breadth: 3,
  along: 1,
  upward: 1,
  fromBothEnds: false,
}

/** A beam search in place of the greedy choice. The first candidate then has no privilege. */
export interface Effort {
  width: number
  taste: Taste
  budget: Budget
}

/** For cartons: fills a bin with blocks of like pieces, each with full support. */
export class BlockFiller implements Filler {
  effort?: Effort
  readonly stock: Stock
  readonly chooser: BlockChooser
  readonly order: BlockOrder
  readonly beam: BeamSearch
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
    this.beam = new BeamSearch(stock, this.chooser, this.order)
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
    if (!this.problem.hasStops) return this.fillFrom(bin, candidates, value, bin.size ? -1 : candidates.pieces[0])
    if (!bin.size) this.startStops(bin, candidates, value)
    this.topUpStops(bin, candidates, value)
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
    const { chooser, load, beam, effort, stock } = this
    this.prepare(bin, candidates, value)
    chooser.adopt(effort?.taste ?? QUICK)
    if (effort) {
      beam.best.copy(load)
      beam.begin(load, effort.width, -1)
      while (beam.advance()) {
        effort.budget.spend(this.takeWork())
        if (beam.best.value && (effort.budget.used() >= 1 || effort.budget.overdue())) break
      }
      return this.write(beam.best, bin)
    }
    // The greedy choice alone would give the same load each time.
    const found = chooser.choose(load, 3, seed < 0 ? -1 : stock.kindOf(seed))
    if (found) load.play(chooser.moves, MOVE * Math.floor(found * this.random.next() ** 3))
    if (found) chooser.finish(load)
    this.write(load, bin)
  }

  /** The last stops go in first and would take all the room, so only the most wanted pieces are offered, until the first is on board. */
  private startStops(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { chosen, problem } = this
    const { bulk, capacity, spaceCapacity } = problem.types[bin.type]
    const seed = candidates.pieces[0]
    for (const share of [1, 0.75, 0.5]) {
      chosen.size = 0
      let [volume, weight, space] = [0, 0, 0]
      for (let rank = 0; rank < candidates.size && volume <= share * bulk; rank++) {
        const piece = candidates.pieces[rank]
        if (weight + problem.weight[piece] > capacity || space + problem.space[piece] > spaceCapacity) continue
        chosen.push(piece)
        volume += problem.bulk[piece]
        weight += problem.weight[piece]
        space += problem.space[piece]
      }
      if (chosen.size) this.fillFrom(bin, chosen, value, -1)
      if (this.effort || bin.pieces.subarray(0, bin.size).includes(seed)) return
      bin.reset(bin.type)
    }
    chosen.size = 0
    for (const piece of candidates.pieces.subarray(0, candidates.size))
      if (problem.stop[piece] === problem.stop[seed]) chosen.push(piece)
    this.fillFrom(bin, chosen, value, seed)
  }

  private topUpStops(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { chosen, onBoard, effort } = this
    const { stop } = this.problem
    const byStop = new Map<number, number[]>()
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 1
    for (const piece of candidates.pieces.subarray(0, candidates.size)) {
      if (!onBoard[piece] && !byStop.get(stop[piece])?.push(piece)) byStop.set(stop[piece], [piece])
    }
    for (let entry = 0; entry < bin.size; entry++) onBoard[bin.pieces[entry]] = 0
    this.effort = undefined
    for (const [, pieces] of [...byStop].sort(([a], [b]) => b - a)) {
      chosen.size = 0
      for (const piece of pieces) if (bin.hasRoomFor(piece)) chosen.push(piece)
      if (chosen.size) this.fillFrom(bin, chosen, value, -1)
    }
    this.effort = effort
  }
}
