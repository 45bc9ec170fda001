import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import { Bin } from '../packing/bin'
import type { Filler } from '../packing/filler'
import { PieceList } from '../packing/piece-list'
import type { Gate } from './gate'

const WAS_ON_BOARD = 1
const HAS_JOINED = 2

/** Offers a packer only pieces that may travel together, and has the gate mend what comes back. It may load nothing. */
export class RuledFiller implements Filler {
  private readonly problem: Problem
  private readonly chosen: PieceList
  private readonly state: Uint8Array
  private readonly before: Bin
  private readonly reserved: Bin
  /** The round in which each order was last weighed up. */
  private readonly seen: Float64Array
  private round = 0

  constructor(
    private readonly gate: Gate,
    private readonly packer: Filler,
  ) {
    const problem = (this.problem = gate.problem)
    this.chosen = new PieceList(problem.pieceCount)
    this.state = new Uint8Array(problem.pieceCount)
    this.before = new Bin(problem)
    this.reserved = new Bin(problem)
    this.seen = new Float64Array(problem.orders.length)
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { gate, state, before, problem } = this
    before.copy(bin)
    for (let entry = 0; entry < bin.size; entry++) state[bin.pieces[entry]] = WAS_ON_BOARD
    const first = candidates.pieces[0]
    this.offer(bin, candidates, value, () => true)
    let refusedSome = this.chosen.size < candidates.size
    if (!before.size && problem.together[first] && !bin.pieces.subarray(0, bin.size).includes(first)) {
      this.offer(bin.reset(bin.type), candidates, value, (piece) => problem.order[piece] === problem.order[first])
      refusedSome = true
    }
    // Pieces that were chosen and found no place may have kept others out.
    if (refusedSome || gate.together) {
      for (let entry = 0; entry < bin.size; entry++) state[bin.pieces[entry]] ||= HAS_JOINED
      this.offer(bin, candidates, value, (piece) => !state[piece] && bin.hasRoomFor(piece))
    }
    const isNew = (piece: number): boolean => state[piece] !== WAS_ON_BOARD && (before.size > 0 || piece !== first)
    // A packer may have set a piece that was on board upon a new one, and it must not go with that.
    const keepsAll = (): boolean =>
      sumOf(bin.pieces.subarray(0, bin.size), (piece) => Number(state[piece] === WAS_ON_BOARD)) === before.size
    if (!gate.mend(bin, undefined, isNew) || !keepsAll()) bin.copy(before)
    for (let entry = 0; entry < before.size; entry++) state[before.pieces[entry]] = 0
    for (let rank = 0; rank < candidates.size; rank++) state[candidates.pieces[rank]] = 0
  }

  private offer(bin: Bin, candidates: PieceList, value: Float64Array, isOffered: (piece: number) => boolean): void {
    const { gate, chosen } = this
    chosen.size = 0
    for (const rule of gate.companyRules) {
      rule.clear(bin.type)
      for (let entry = 0; entry < bin.size; entry++) rule.join(bin.pieces[entry])
    }
    if (gate.together)
      gate.together.among(candidates, (isWhole) =>
        this.chooseOrders(bin, candidates, (piece) => isOffered(piece) && isWhole(piece)),
      )
    else {
      for (let rank = 0; rank < candidates.size; rank++) {
        const piece = candidates.pieces[rank]
        if (isOffered(piece) && this.joins(piece)) chosen.push(piece)
      }
    }
    if (!chosen.size) return
    this.packer.fill(bin, chosen, value)
    gate.together?.sweep(bin)
  }

  /** Chooses no more than the totals have room for, so that the packer need not break an order. */
  private chooseOrders(bin: Bin, candidates: PieceList, isOffered: (piece: number) => boolean): void {
    const { chosen, reserved, seen } = this
    const round = ++this.round
    const { together, order, orders } = this.problem
    const places = this.gate.places.count(bin.type)
    reserved.copy(bin)
    for (let rank = 0; rank < candidates.size; rank++) {
      const piece = candidates.pieces[rank]
      if (!isOffered(piece) || (together[piece] && seen[order[piece]] === round)) continue
      const members = together[piece] ? orders[order[piece]] : [piece]
      if (together[piece]) seen[order[piece]] = round
      const { size } = reserved
      if (size + members.length > places) continue
      const hasRoom = members.every((member) => reserved.hasRoomFor(member) && (reserved.add(member), true))
      if (hasRoom && members.every((member) => this.joins(member))) for (const member of members) chosen.push(member)
      else if (reserved.size > size) {
        reserved.size = size
        reserved.recount()
      }
    }
  }

  private joins(piece: number): boolean {
    const { companyRules } = this.gate
    for (const rule of companyRules) if (!rule.admits(piece)) return false
    for (const rule of companyRules) rule.join(piece)
    return true
  }
}
