import { tidy } from '../basics/numbers'
import type { LatenessFigures, PlanCounts, Tidiness } from '../model/reports'
import { penaltyOf, type Item } from '../model/shipment'

/** What is looked up for every piece of every plan. */
export interface Entry {
  item: Item
  /** Its place among the items, and that of its order's first item. */
  index: number
  order: number
  /** As a duration since the evaluator's origin. */
  due: number
  /** The largest penalty in its order. */
  orderPenalty: number
}

/** Counts one plan's pieces, bin by bin. */
export class PieceCount {
  private readonly tidiness: Tidiness = { latePieces: 0, splits: 0, splitOrders: 0 }
  private readonly lateness: LatenessFigures = {
    latenessBy: { worst: 0, orders: 0, total: 0 },
    lateOrders: 0,
    loadedOrders: 0,
  }
  /** For each item. */
  readonly loaded: Int32Array
  private readonly lastBin: Int32Array
  private readonly carriers: Int32Array
  private readonly isLate: Uint8Array

  constructor(itemCount: number) {
    this.loaded = new Int32Array(itemCount)
    this.lastBin = new Int32Array(itemCount)
    this.carriers = new Int32Array(itemCount)
    this.isLate = new Uint8Array(itemCount)
  }

  add(entry: Entry, binNumber: number, lateness: number, arrives: number): void {
    const { index, order } = entry
    const { tidiness, lastBin, carriers } = this
    this.loaded[index]++
    if (lateness) this.addLate(entry, lateness, arrives)
    if (lastBin[order] === binNumber) return
    lastBin[order] = binNumber
    if (++carriers[order] > 1) tidiness.splits++
    if (carriers[order] === 2) tidiness.splitOrders++
    if (carriers[order] === 1) this.lateness.loadedOrders++
  }

  get counts(): PlanCounts {
    const { worst, orders, total } = this.lateness.latenessBy
    return { ...this.tidiness, ...this.lateness, latenessBy: { worst, orders: tidy(orders), total: tidy(total) } }
  }

  private addLate({ item, order, orderPenalty, due }: Entry, delay: number, arrives: number): void {
    const { latenessBy } = this.lateness
    this.tidiness.latePieces++
    latenessBy.worst = Math.max(latenessBy.worst, delay)
    // A fine would magnify the rounding of the delay.
    latenessBy.total += (arrives - due) * penaltyOf(item)
    if (this.isLate[order]) return
    this.isLate[order] = 1
    this.lateness.lateOrders++
    latenessBy.orders += orderPenalty
  }
}

export function latenessOf({ due }: Entry, arrives: number): number {
  return arrives > due ? tidy(arrives - due) : 0
}
