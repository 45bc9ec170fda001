import type { Rate } from '@shared/model/tariff'
import { reachOf } from '@shared/pricing/charge'

/** A band as a kind of bin. For `cost` it bills up to `flat`, and then up to `top` at `each`. */
export interface Segment {
  cost: number
  flat: number
  top: number
  each: number
}

/** The bands that can matter to loads of between `least` and `most`, before the surcharge. */
export function segmentsOf({ bands, minimum = 0 }: Rate, least: number, most: number): Segment[] {
  const all = bands.flatMap((band, at) => {
    const { price = 0, each = 0 } = band
    const from = bands[at - 1]?.upTo ?? 0
    const top = Math.min(reachOf(band), most)
    const flat = Math.min(top, each ? Math.max(from, (minimum - price) / each) : top)
    return top < least ? [] : { cost: Math.max(minimum, price + each * from), flat, top, each }
  })
  const kept: Segment[] = []
  for (const segment of all.sort((a, b) => a.cost - b.cost || b.flat - a.flat))
    if (!kept.some(({ flat }) => flat >= segment.top)) kept.push(segment)
  return kept
}
