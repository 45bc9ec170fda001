import { maxOf } from '@shared/numbers'

export function greatestCommonDivisor(a: number, b: number): number {
  while (b) [a, b] = [b, a % b]
  return a
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= 4e-16 * Math.abs(value)
}

/** Turns decimals into whole numbers once, so that the search adds and compares exactly. */
export class Scale {
  private readonly factor: number
  private readonly divisor: number
  /** False when some value has more decimals than a double can hold as a whole number. */
  readonly exact: boolean

  constructor(values: readonly (number | undefined)[]) {
    const distinct = [...new Set(values)].filter((value): value is number => Number.isFinite(value))
    const largest = maxOf(distinct, Math.abs, 1)
    const fitsAll = (factor: number): boolean => distinct.every((value) => isWhole(value * factor))
    let factor = 1
    while (!fitsAll(factor) && factor < 1e12 && largest * factor < 1e14) factor *= 10
    this.factor = factor
    this.exact = fitsAll(factor)
    const wholes = this.exact ? distinct.map((value) => Math.abs(Math.round(value * factor))) : []
    this.divisor = wholes.reduce(greatestCommonDivisor, 0) || 1
  }

  /** Rounds an inexact size down, so that three thirds still fit and bounds stay valid. */
  size(value: number): number {
    return this.exact ? this.nearest(value) : Math.floor(value * this.factor)
  }

  limit(value: number | undefined): number {
    if (value === undefined) return Infinity
    return this.exact ? this.nearest(value) : Math.ceil(value * this.factor)
  }

  nearest(value: number): number {
    return Math.round(value * this.factor) / this.divisor
  }

  restore(scaled: number): number {
    return (scaled * this.divisor) / this.factor
  }
}
