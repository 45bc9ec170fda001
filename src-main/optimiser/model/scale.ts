import { maxOf, slackAt } from '@shared/basics/numbers'

export function greatestCommonDivisor(a: number, b: number): number {
  while (b) [a, b] = [b, a % b]
  return a
}

/** The least power of ten that makes a value whole, or Infinity where it has more decimals than a double tells from noise. */
function factorFor(value: number): number {
  if (Number.isInteger(value)) return 1
  for (let factor = 10; factor <= 1e12 && Math.abs(value) * factor < 2e14; factor *= 10) {
    if (Math.abs(value * factor - Math.round(value * factor)) <= 4e-16 * Math.abs(value * factor)) return factor
  }
  return Infinity
}

/** The greatest power of ten, up to 1e12, under which sums of a few values like this one are still exact. */
function safeFactor(largest: number): number {
  return 10 ** Math.max(0, Math.min(12, Math.floor(15 - Math.log10(largest))))
}

type ScaleOptions = { safe?: boolean; overlap?: number }

/** Turns decimals into whole numbers once, so that the search adds and compares exactly. */
export class Scale {
  private readonly factor: number
  private readonly divisor: number
  /** False when some value is rounded. */
  readonly exact: boolean
  /** Each size is shorter by this and each limit longer, so that pieces which touch here overlap by as much. */
  readonly overlap: number

  /**
   * A large value never makes the scale coarse for the small ones, and may become too large for exact sums instead.
   * With `safe` it is the other way round, for those who count in steps of 1.
   */
  constructor(values: readonly (number | undefined)[], { safe = false, overlap = 0 }: ScaleOptions = {}) {
    const distinct = [...new Set(values).add(overlap)].filter((value): value is number => Number.isFinite(value))
    const needed = maxOf(distinct, factorFor, 1)
    const most = safeFactor(maxOf(distinct, Math.abs, 1))
    this.exact = needed <= (safe ? most : 1e12)
    this.factor = this.exact ? needed : safe ? most : Math.max(most, 1e10)
    const wholes = this.exact ? distinct.map((value) => Math.abs(Math.round(value * this.factor))) : []
    this.divisor = (wholes.every(Number.isSafeInteger) && wholes.reduce(greatestCommonDivisor, 0)) || 1
    this.overlap = this.nearest(overlap)
  }

  /** Rounds an inexact size down, so that three thirds still fit and bounds stay valid. */
  size(value: number): number {
    return (this.exact ? this.nearest(value) : Math.floor(value * this.factor)) - this.overlap
  }

  /** The most that the evaluator lets sizes add up to. */
  limit(value: number | undefined): number {
    if (value === undefined) return Infinity
    const slack = this.overlap || (slackAt(value) * this.factor) / this.divisor + 1e-6
    const scaled = this.exact ? this.nearest(value) + Math.floor(slack) : Math.floor(value * this.factor + slack)
    // Sums this large are rounded, and an exact fit must still fit.
    return Number.isSafeInteger(scaled) ? scaled : scaled * (1 + 2e-15)
  }

  nearest(value: number): number {
    return Math.round(value * this.factor) / this.divisor
  }

  restore(scaled: number): number {
    return (scaled * this.divisor) / this.factor
  }
}
