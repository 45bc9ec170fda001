import { tidy } from '../basics/numbers'
import type { Tidiness } from '../model/reports'
import type { Item } from '../model/shipment'

/** What is looked up for every piece of every plan. */
export interface Entry {
  item: Item
  /** Its place among the items, and that of its order's first item. */
  index: number
  order: number
  /** As a duration since the evaluator's origin. */
  due: number
}

/** Counts one plan's pieces, bin by bin. */
export class PieceCount {
  readonly tidiness: Tidiness = { latePieces: 0, splits: 0, splitOrders: 0 }
  /** For each item. */
  readonly loaded: Int32Array
  private readonly lastBin: Int32Array
  private readonly carriers: Int32Array

  constructor(itemCount: number) {
    this.loaded = new Int32Array(itemCount)
    this.lastBin = new Int32Array(itemCount)
    this.carriers = new Int32Array(itemCount)
  }

  add({ index, order }: Entry, binNumber: number, lateness: number): void {
    const { tidiness, lastBin, carriers } = this
    this.loaded[index]++
    if (lateness) tidiness.latePieces++
    if (lastBin[order] === binNumber) return
    lastBin[order] = binNumber
    if (++carriers[order] > 1) tidiness.splits++
    if (carriers[order] === 2) tidiness.splitOrders++
  }
}

export function latenessOf({ due }: Entry, arrives: number): number {
  return arrives > due ? tidy(arrives - due) : 0
}
