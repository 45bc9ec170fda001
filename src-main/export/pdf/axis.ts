import { tidy } from '@shared/basics/numbers'

export interface Axis {
  low: number
  high: number
  ticks: number[]
}

/** Round ticks that enclose the values. No objective is negative, so no tick is. */
export function axisFor(least: number, most: number, intervals: number): Axis {
  const spread = most - least > 1e-6 * most ? most - least : most / 5 || 1
  const magnitude = 10 ** Math.floor(Math.log10(spread / intervals))
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * intervals >= spread) ?? 10)
  const first = Math.max(0, Math.floor((least - 0.03 * spread) / step))
  const last = Math.ceil((most + 0.03 * spread) / step)
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => tidy((first + index) * step))
  return { low: first * step, high: last * step, ticks }
}
