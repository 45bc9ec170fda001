import type { Random } from '@shared/basics/random'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { costOf } from '../model/terms'
import { Bin } from '../packing/bin'
import type { Filler } from '../packing/filler'
import { FloorFiller } from '../packing/floor-filler'
import { KnapsackFiller } from '../packing/knapsack-filler'
import { PieceList, PieceSet } from '../packing/piece-list'
import { StackFiller } from '../packing/stack-filler'
import { Gate } from '../rules/gate'
import { RuledFiller } from '../rules/ruled-filler'
import { Fleet } from './fleet'

function packerFor(problem: Problem, random: Random, { places }: Gate): Filler {
  if (problem.stacking && !problem.byPlaces) return new StackFiller(problem, problem.stacking, random)
  return problem.hasFloor ? new FloorFiller(problem, random, places) : new KnapsackFiller(problem)
}

/** A packing's loads as they stand, in dock order. */
export function binsOf(workspace: Workspace, packing: Packing): Bin[] {
  return Array.from(packing.types, (type, index) => {
    const bin = workspace.newBin(type)
    for (let entry = packing.starts[index]; entry < packing.starts[index + 1]; entry++) bin.placeAs(packing, entry)
    return Object.assign(bin, { position: index, untidiness: workspace.problem.hasFloor ? Infinity : 0 })
  })
}

/**
 * The plan under search, and one tentative move on it. A move takes bins out, works on copies of them, and ends with
 * `commit` or `rollBack`, so its cost is that of the bins it touches and not of the whole plan.
 */
export class Workspace {
  readonly gate: Gate
  /** Places pieces by their sizes and stops. The `filler` adds the other rules. */
  readonly packer: Filler
  readonly filler: Filler
  fleet: Fleet
  bins: Bin[] = []
  /** Compulsory pieces with no bin. The plan is feasible when there are none. */
  readonly missing: PieceSet
  readonly leftBehind: PieceSet
  forgone = 0

  readonly taken: Bin[] = []
  readonly made: Bin[] = []
  /** Pieces that had no bin before the move and take part in it. */
  readonly borrowed: PieceList
  /** Pieces of the move that have no bin yet. */
  readonly loose: PieceList
  private readonly spare: Bin[] = []

  constructor(
    readonly problem: Problem,
    readonly random: Random,
  ) {
    const { pieceCount } = problem
    this.gate = new Gate(problem)
    this.packer = packerFor(problem, random, this.gate)
    this.filler = this.gate.hasRules ? new RuledFiller(this.gate, this.packer) : this.packer
    this.fleet = new Fleet(problem, Infinity)
    this.missing = new PieceSet(pieceCount)
    this.leftBehind = new PieceSet(pieceCount)
    this.borrowed = new PieceList(pieceCount)
    this.loose = new PieceList(pieceCount)
  }

  cost(): number {
    return this.missing.size ? Infinity : this.fleet.cost + this.forgone
  }

  /**
   * Starts afresh from a packing, without the pieces and bins that the fleet's level and supply do not allow.
   * The pieces that are marked as `packed` take no part.
   */
  load(fleet: Fleet, packing?: Packing, packed: Uint8Array = new Uint8Array(this.problem.pieceCount)): void {
    const { problem } = this
    for (const bin of this.bins) this.recycle(bin)
    this.bins = []
    this.fleet = fleet
    packing?.types.forEach((type, index) => {
      if (!fleet.canOpen(type)) return
      const { starts, pieces } = packing
      const earliestDue = fleet.earliestDue(type, this.bins.length + 1)
      const bin = this.newBin(type)
      for (let entry = starts[index]; entry < starts[index + 1]; entry++) {
        if (problem.due[pieces[entry]] >= earliestDue && !packed[pieces[entry]]) bin.placeAs(packing, entry)
      }
      if (bin.size < starts[index + 1] - starts[index] || costOf(problem, bin) === Infinity) this.gate.mend(bin)
      if (!bin.size) return this.recycle(bin)
      for (let entry = 0; entry < bin.size; entry++) packed[bin.pieces[entry]] = 1
      bin.position = index
      fleet.claim(bin)
      this.bins.push(bin)
    })
    this.missing.size = this.leftBehind.size = this.forgone = 0
    for (let piece = 0; piece < problem.pieceCount; piece++) if (!packed[piece]) this.setAside(piece)
  }

  newBin(type: number): Bin {
    return (this.spare.pop() ?? new Bin(this.problem)).reset(type)
  }

  recycle(bin: Bin): void {
    this.spare.push(bin)
  }

  /** Takes a bin out of the plan and returns a copy, to be kept or recycled. */
  take(index: number): Bin {
    const { bins } = this
    const bin = bins[index]
    bins[index] = bins[bins.length - 1]
    bins.pop()
    this.taken.push(bin)
    this.fleet.release(bin)
    return this.newBin(bin.type).copy(bin)
  }

  keep(bin: Bin): void {
    this.fleet.claim(bin)
    this.made.push(bin)
  }

  /** Keeps a bin that has lost pieces. Those that cannot stay without them come loose too. */
  keepWhatHolds(bin: Bin): void {
    bin.recount()
    this.gate.mend(bin, this.loose)
    if (bin.size) this.keep(bin)
    else this.recycle(bin)
  }

  /** Brings up to `most` random pieces of `missing` or `leftBehind` into the move. */
  borrow(from: PieceSet, most: number): void {
    for (let count = most; (count = Math.min(count, from.size)) > 0; count--) {
      this.borrowPiece(from.pieces[count === from.size ? count - 1 : this.random.below(from.size)])
    }
  }

  /** Brings a piece into the move, with its order if that is kept together. It does nothing if the piece is not waiting. */
  borrowPiece(piece: number): void {
    const { together, orders, order } = this.problem
    if (!this.missing.has(piece) && !this.leftBehind.has(piece)) return
    if (together[piece]) for (const member of orders[order[piece]]) this.enlist(member)
    else this.enlist(piece)
  }

  private enlist(piece: number): void {
    const profit = this.problem.profit[piece]
    if (profit === Infinity) this.missing.remove(piece)
    else {
      this.leftBehind.remove(piece)
      this.forgone -= profit
    }
    this.borrowed.push(piece)
    this.loose.push(piece)
  }

  commit(): void {
    this.endMove(this.made, this.taken, this.loose)
  }

  rollBack(): void {
    for (const bin of this.made) this.fleet.release(bin)
    for (const bin of this.taken) this.fleet.claim(bin)
    this.endMove(this.taken, this.made, this.borrowed)
  }

  private endMove(staying: Bin[], going: Bin[], unpacked: PieceList): void {
    for (let bin = staying.pop(); bin; bin = staying.pop()) this.bins.push(bin)
    for (let bin = going.pop(); bin; bin = going.pop()) this.spare.push(bin)
    for (let rank = 0; rank < unpacked.size; rank++) this.setAside(unpacked.pieces[rank])
    this.loose.size = this.borrowed.size = 0
  }

  private setAside(piece: number): void {
    const profit = this.problem.profit[piece]
    if (profit === Infinity) this.missing.push(piece)
    else {
      this.leftBehind.push(piece)
      this.forgone += profit
    }
  }
}
