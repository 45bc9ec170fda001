import { isSummed, planLateness } from '../model/lateness'
import type { Problem } from '../model/problem'
import { arrivalAt } from '../model/terms'

/** Whether least slack first can fail to be the best order at the dock, or lateness is more than the least slack. */
export function needsDockOrder(problem: Problem): boolean {
  return isSummed(problem) || problem.deadline.some(Number.isFinite)
}

interface Timing {
  bins: number[]
  lateness: number
  missedDeadlines: number
}

/** Orders the bins at the dock, which the genes leave open, and measures their lateness. */
export class DockOrder {
  private readonly arrivals: Float64Array
  /** The orders that are late whatever is still to be decided. */
  private readonly isLost: Uint8Array
  /** For each order, the last call of `harmAt` that counted it. */
  private readonly countedIn: Float64Array
  private calls = 0

  /** The pieces of a bin are `first[bin]`, then `next[piece]`, until −1. */
  constructor(
    private readonly problem: Problem,
    private readonly binTypes: Int32Array,
    private readonly first: Int32Array,
    private readonly next: Int32Array,
  ) {
    this.arrivals = new Float64Array(problem.pieceCount)
    this.isLost = new Uint8Array(problem.orders.length)
    this.countedIn = new Float64Array(problem.orders.length)
  }

  arrange(bins: number[]): Timing {
    if (!this.problem.dockTime) return this.timingOf([...bins])
    const byHarm = this.timingOf(this.fromTheBack(bins, false))
    if (!isSummed(this.problem)) return byHarm
    const byGain = this.timingOf(this.fromTheBack(bins, true))
    return byGain.lateness < byHarm.lateness ? byGain : byHarm
  }

  /**
   * Lawler's rule: of the bins whose deadlines allow it, the last position goes to the one that it harms least. That meets
   * the deadlines whenever some order does, and is best for the worst delay. For a sum it is a guess, and `byGain` makes
   * another: the bin that would gain least from one position sooner.
   */
  private fromTheBack(bins: number[], byGain: boolean): number[] {
    const { problem, first, next } = this
    const spare = new Map(bins.map((bin) => [bin, this.timeToSpare(bin)]))
    const line = bins.toSorted((a, b) => spare.get(a)! - spare.get(b)! || 0)
    const lose = (bin: number, position: number): void => {
      const arrival = arrivalAt(problem, this.binTypes[bin], position)
      for (let piece = first[bin]; piece >= 0; piece = next[piece])
        if (arrival > problem.ownDue[piece]) this.isLost[problem.order[piece]] = 1
    }
    this.isLost.fill(0)
    for (const bin of bins) lose(bin, 1)
    for (let position = line.length; position > 1; position--) {
      let [chosen, leastKey, leastHarm] = [position - 1, Infinity, Infinity]
      for (let at = position - 1; at >= 0 && leastHarm && spare.get(line[at])! >= position * problem.dockTime; at--) {
        const harm = this.harmAt(line[at], position)
        const key = byGain ? harm - this.harmAt(line[at], position - 1) : harm
        if ((key - leastKey || harm - leastHarm) < 0) [chosen, leastKey, leastHarm] = [at, key, harm]
      }
      const [bin] = line.splice(chosen, 1)
      line.splice(position - 1, 0, bin)
      lose(bin, position)
    }
    return line
  }

  /** How long a bin may spend at the dock before it misses a deadline. */
  private timeToSpare(bin: number): number {
    let earliest = Infinity
    for (let piece = this.first[bin]; piece >= 0; piece = this.next[piece])
      earliest = Math.min(earliest, this.problem.deadline[piece])
    return earliest - arrivalAt(this.problem, this.binTypes[bin], 0)
  }

  private harmAt(bin: number, position: number): number {
    const { measure, ownDue, penalty, order } = this.problem
    const arrival = arrivalAt(this.problem, this.binTypes[bin], position)
    const call = ++this.calls
    let harm = 0
    for (let piece = this.first[bin]; piece >= 0; piece = this.next[piece]) {
      const delay = arrival - ownDue[piece]
      if (delay <= 0) continue
      if (measure === 'worst') harm = Math.max(harm, delay)
      else if (measure === 'total') harm += delay * penalty[piece]
      else if (!this.isLost[order[piece]] && this.countedIn[order[piece]] !== call) harm += penalty[piece]
      this.countedIn[order[piece]] = call
    }
    return harm
  }

  private timingOf(bins: number[]): Timing {
    const { problem, arrivals } = this
    let missedDeadlines = 0
    arrivals.fill(-Infinity)
    bins.forEach((bin, at) => {
      const arrival = arrivalAt(problem, this.binTypes[bin], at + 1)
      for (let piece = this.first[bin]; piece >= 0; piece = this.next[piece]) {
        arrivals[piece] = arrival
        if (arrival > problem.deadline[piece]) missedDeadlines++
      }
    })
    return { bins, missedDeadlines, lateness: planLateness(problem, (piece) => arrivals[piece]) }
  }
}
