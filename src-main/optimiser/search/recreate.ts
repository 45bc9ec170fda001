import { costOf, mayCarry } from '../model/terms'
import type { Bin } from '../packing/bin'
import { PieceList } from '../packing/piece-list'
import { TUNING } from '../tuning'
import type { Workspace } from './workspace'

/** Ends a move: puts its loose pieces into the bins that it touched and into new ones, a bin at a time. */
export class Recreator {
  /** How much each loose piece is wanted in a bin. The caller sets it. */
  readonly value: Float64Array
  private readonly candidates: PieceList
  private readonly placed: Uint8Array

  constructor(private readonly workspace: Workspace) {
    const { pieceCount } = workspace.problem
    this.value = new Float64Array(pieceCount)
    this.candidates = new PieceList(pieceCount)
    this.placed = new Uint8Array(pieceCount)
  }

  /** With `freeBins`, a bin within the spending limit is opened even for pieces that do not pay for it. */
  recreate(freeBins: boolean): void {
    const { loose, made, random, problem } = this.workspace
    loose.sortBy(this.value)
    const kept = made.length
    if (kept && loose.size && random.chance(TUNING.openFirstChance) && this.workspace.taken.length > kept) {
      this.openFor(0, freeBins)
    }
    for (let index = kept - 1; index >= 0; index--) this.topUp(made[index])
    // Once a bin of optional pieces has failed to pay, the less valuable ones are not tried.
    let optionalPays = true
    for (let rank = 0; rank < loose.size;) {
      const optional = problem.profit[loose.pieces[rank]] < Infinity
      if ((optionalPays || !optional) && this.openFor(rank, freeBins)) continue
      if (optional) optionalPays = false
      rank++
    }
    for (const bin of made) this.downsize(bin)
  }

  /**
   * A new bin of this type with the loose piece at `rank` and whatever else fits. It is not yet part of the move.
   * Pieces that are `pressing` go first, whatever their value or shape.
   */
  trial(type: number, rank: number, pressing?: (piece: number) => boolean): Bin {
    const { placed, workspace } = this
    const bin = workspace.newBin(type)
    const seed = workspace.loose.pieces[rank]
    this.fill(bin, seed, pressing)
    if (!pressing || !bin.size) return bin
    const first = bin.pieces.slice(0, bin.size)
    for (const piece of first) placed[piece] = 1
    this.fill(bin, -1, (piece) => !placed[piece])
    for (const piece of first) placed[piece] = 0
    return bin
  }

  /** The rules may have left a trial empty. */
  adopt(bin: Bin): void {
    if (!bin.size) return this.workspace.recycle(bin)
    this.workspace.keep(bin)
    this.strikeOff(bin)
  }

  /** What the bin's pieces would forgo if they stayed behind: Infinity with a compulsory one among them. */
  earnings(bin: Bin): number {
    const { profit } = this.workspace.problem
    let sum = 0
    for (let entry = 0; entry < bin.size; entry++) sum += profit[bin.pieces[entry]]
    return sum
  }

  accepts(type: number, piece: number, position: number): boolean {
    const { fleet, problem } = this.workspace
    return mayCarry(problem, fleet.level, type, position, piece) && fleet.canOpen(type)
  }

  topUp(bin: Bin): void {
    const { fleet } = this.workspace
    const before = bin.size
    fleet.release(bin)
    this.fill(bin, -1)
    fleet.claim(bin)
    if (bin.size > before) this.strikeOff(bin)
  }

  /** Gives a bin the cheapest type that holds its load as it stands. */
  downsize(bin: Bin): void {
    const { fleet, problem, gate } = this.workspace
    const { types } = problem
    for (let type = 0; type < types.length; type++) {
      const other = types[type]
      if (other.cost >= costOf(problem, bin) || !fleet.hasSpare(type)) continue
      if (problem.prices && costOf(problem, { type, pieces: bin.pieces, size: bin.size }) >= costOf(problem, bin))
        continue
      if (bin.weight > other.capacity || bin.space > other.spaceCapacity || bin.due < fleet.earliestDue(type, 0))
        continue
      fleet.release(bin)
      if (bin.due >= fleet.earliestDue(type, fleet.nextPosition())) gate.retype(bin, type)
      fleet.claim(bin)
    }
  }

  /** Opens a bin of a random type for the loose piece at `rank`, and says whether it did. */
  openFor(rank: number, freeBins: boolean): boolean {
    const { workspace } = this
    const type = this.drawType(workspace.loose.pieces[rank])
    if (type < 0) return false
    const bin = this.trial(type, rank)
    const pays = bin.size > 0 && (freeBins || this.earnings(bin) > 0.9 * costOf(workspace.problem, bin))
    if (pays) this.adopt(bin)
    else workspace.recycle(bin)
    return pays
  }

  /** Often the type of a bin that the move emptied, else any that can take the piece, else −1. */
  private drawType(piece: number): number {
    const { fleet, random, taken, problem } = this.workspace
    const position = fleet.nextPosition()
    if (taken.length && random.chance(TUNING.sameTypeChance)) {
      const { type } = random.pick(taken)
      if (this.accepts(type, piece, position)) return type
    }
    let drawn = -1
    for (let type = 0, options = 0; type < problem.types.length; type++) {
      if (this.accepts(type, piece, position) && random.below(++options) === 0) drawn = type
    }
    return drawn
  }

  private fill(bin: Bin, seed: number, admits?: (piece: number) => boolean): void {
    const { fleet, loose, problem, filler } = this.workspace
    const { candidates } = this
    const { due, fits, fitClass } = problem
    const earliestDue = fleet.earliestDue(bin.type, fleet.nextPosition())
    candidates.size = 0
    if (seed >= 0) candidates.push(seed)
    for (let rank = 0; rank < loose.size; rank++) {
      const piece = loose.pieces[rank]
      if (piece === seed || due[piece] < earliestDue || !fits[fitClass[piece]][bin.type]) continue
      if (bin.hasRoomFor(piece) && (!admits || admits(piece))) candidates.push(piece)
    }
    if (candidates.size) filler.fill(bin, candidates, this.value)
  }

  private strikeOff(bin: Bin): void {
    const { loose } = this.workspace
    const { placed } = this
    for (let entry = 0; entry < bin.size; entry++) placed[bin.pieces[entry]] = 1
    let kept = 0
    for (let rank = 0; rank < loose.size; rank++) {
      const piece = loose.pieces[rank]
      if (!placed[piece]) loose.pieces[kept++] = piece
    }
    for (let entry = 0; entry < bin.size; entry++) placed[bin.pieces[entry]] = 0
    loose.size = kept
  }
}
