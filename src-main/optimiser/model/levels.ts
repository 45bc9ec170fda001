import { minOf } from '@shared/basics/numbers'
import { isSummed, planLateness } from './lateness'
import type { Problem } from './problem'
import { arrivalAt } from './terms'

/** Whether a bin's place at the dock matters at this level. */
export function isDocked({ dockTime }: Problem, level: number): boolean {
  return dockTime > 0 && level < Infinity
}

/** Fine times by fine penalties make levels so large that adding 1 changes nothing. */
export function stepAt(level: number): number {
  return level < Infinity ? Math.max(1, level * Number.EPSILON) : 1
}

/**
 * A level is a limit on lateness. Only the values `arrival − due` can be a plan's lateness, so only they are levels.
 * A dock makes too many to list, so they are computed on demand. Where lateness adds up, every whole number is a level.
 */
export class Levels {
  /** No plan is less late than this. */
  readonly tightest: number
  private readonly dues: Float64Array
  private readonly known = new Map<number, number>()

  constructor(private readonly problem: Problem) {
    const { ownDue, profit, fits, fitClass, types } = problem
    this.dues = Float64Array.from(new Set(ownDue.filter(Number.isFinite))).sort()
    const earliest = fits.map((row) =>
      minOf(types.keys(), (type) => (row[type] ? arrivalAt(problem, type, 1) : Infinity)),
    )
    this.tightest = planLateness(problem, (piece) =>
      profit[piece] === Infinity ? earliest[fitClass[piece]] : -Infinity,
    )
  }

  /** The loosest level that is at most `limit`, or −1. */
  atMost(limit: number): number {
    if (limit < this.tightest) return -1
    if (isSummed(this.problem)) return Math.floor(limit)
    const level = this.known.get(limit) ?? this.search(limit)
    this.known.set(limit, level)
    return level
  }

  below(level: number): number {
    return this.atMost(level - stepAt(level))
  }

  private search(limit: number): number {
    const { types, dockTime, maxBins } = this.problem
    let best = this.tightest
    for (const { arrival } of types) {
      for (const due of this.dues) {
        const position = dockTime ? Math.min(maxBins, Math.floor((limit + due - arrival) / dockTime)) : 1
        const level = arrival + position * dockTime - due
        if (position >= 1 && level <= limit && level > best) best = level
      }
    }
    return best
  }
}
