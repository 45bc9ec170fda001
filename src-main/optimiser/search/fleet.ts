import { isDocked } from '../model/levels'
import type { Problem } from '../model/problem'
import { arrivalAt, costOf, lastPositionFor } from '../model/terms'
import type { Bin } from '../packing/bin'

/** Counts the bins in use against supply, a spending limit and the dock. */
export class Fleet {
  cost = 0
  size = 0
  /** The most that bins may cost in all. */
  spendingLimit = Infinity
  readonly supply: Float64Array
  readonly used: Int32Array
  private readonly usedOfSource: Int32Array
  /** How many bins have each dock position as their last that keeps the level. */
  private readonly lastPositions: Int32Array

  constructor(
    private readonly problem: Problem,
    readonly level: number,
  ) {
    this.supply = Float64Array.from(problem.types, ({ count }) => count)
    this.used = new Int32Array(problem.types.length)
    this.usedOfSource = new Int32Array(problem.types.length)
    this.lastPositions = new Int32Array(problem.dockTime ? problem.maxBins + 2 : 0)
  }

  canOpen(type: number): boolean {
    const { maxBins, types } = this.problem
    return this.hasSpare(type) && this.size < maxBins && this.cost + types[type].cost <= this.spendingLimit
  }

  hasSpare(type: number): boolean {
    const { source, count } = this.problem.types[type]
    return this.used[type] < this.supply[type] && this.usedOfSource[source] < count
  }

  claim(bin: Bin): void {
    this.count(bin, 1)
  }

  release(bin: Bin): void {
    this.count(bin, -1)
  }

  /** The first position that one more bin can have, without making a claimed one too late. */
  nextPosition(): number {
    if (!isDocked(this.problem, this.level)) return 0
    let full = 0
    for (let position = 1, bins = 0; position <= this.size; position++) {
      bins += this.lastPositions[position]
      if (bins >= position) full = position
    }
    return full + 1
  }

  /** The earliest due time that a bin of this type can serve within the level. */
  earliestDue(type: number, position: number): number {
    return arrivalAt(this.problem, type, position) - this.level
  }

  private count(bin: Bin, change: number): void {
    const { dockTime, maxBins } = this.problem
    this.used[bin.type] += change
    this.usedOfSource[this.problem.types[bin.type].source] += change
    this.size += change
    this.cost += change * costOf(this.problem, bin)
    if (!dockTime) return
    const last = lastPositionFor(this.problem, this.level, bin.type, bin.due)
    this.lastPositions[Math.min(last, maxBins + 1)] += change
  }
}
