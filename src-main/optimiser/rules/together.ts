import type { Problem } from '../model/problem'
import type { Bin } from '../packing/bin'
import type { PieceList } from '../packing/piece-list'

/** Orders that go whole or not at all. Their pieces leave a bin, and join a move, all at once. */
export class Together {
  private readonly counts: Int32Array

  constructor(private readonly problem: Problem) {
    this.counts = new Int32Array(problem.orders.length)
  }

  /** Calls `work` with a test for whether all of a piece's order is among these pieces, if it must be. */
  among<Answer>({ pieces, size }: Bin | PieceList, work: (isWhole: (piece: number) => boolean) => Answer): Answer {
    const { counts } = this
    const { order, orders, together } = this.problem
    for (let at = 0; at < size; at++) counts[order[pieces[at]]] = 0
    for (let at = 0; at < size; at++) counts[order[pieces[at]]]++
    return work((piece) => !together[piece] || counts[order[piece]] === orders[order[piece]].length)
  }

  holds(bin: Bin): boolean {
    return this.among(bin, (isWhole) => bin.pieces.subarray(0, bin.size).every(isWhole))
  }

  /** Takes out the orders that are not whole. */
  sweep(bin: Bin, into?: PieceList): void {
    const { size } = bin
    this.among(bin, (isWhole) => {
      for (let entry = size - 1; entry >= 0; entry--) {
        if (isWhole(bin.pieces[entry])) continue
        const piece = bin.removeAt(entry)
        into?.push(piece)
      }
    })
    if (bin.size < size) bin.recount()
  }
}
