import { maxOf, minOf, tidy } from '../basics/numbers'
import { axleLimits, valueAt } from '../model/axle-loads'
import type { BinReport } from '../model/reports'

/**
 * The least distance by which to roll a whole load towards the door, or if negative towards the front wall, so that every
 * axle limit holds on every leg. It is undefined where no distance will do.
 */
export function rollForAxles({ type, pieces, legs = [] }: BinReport): number | undefined {
  const { length = 0 } = type
  const footprints = pieces.flatMap(({ footprint }) => footprint ?? [])
  let least = -minOf(footprints, ({ y }) => y)
  let most = length - maxOf(footprints, (footprint) => footprint.y + footprint.length)
  for (const { margin } of axleLimits(type)) {
    for (const { weight, centre = 0 } of legs) {
      const spare = valueAt(margin, weight, weight * centre)
      const rate = margin.perMoment * weight
      if (rate > 0) least = Math.max(least, -spare / rate)
      else if (rate < 0) most = Math.min(most, -spare / rate)
      else if (tidy(spare) < 0) return undefined
    }
  }
  if (tidy(least) > tidy(most)) return undefined
  // Nobody can measure 1,234.5678 mm on a dock.
  const step = 10 ** Math.floor(Math.log10(length / 1000))
  if (least > 0) return tidy(Math.min(most, Math.ceil(tidy(least / step)) * step))
  return most < 0 ? tidy(Math.max(least, Math.floor(tidy(most / step)) * step)) : 0
}
