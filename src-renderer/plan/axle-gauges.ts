import { sumOf } from '@shared/basics/numbers'
import type { BinReport, Leg } from '@shared/model/reports'
import type { Axle } from '@shared/model/shipment'
import { formatNumber, formatPercent, type Wording } from '@shared/presentation/wording'
import { brokenLimit } from '@shared/rules/axles'

/** One axle on one leg. `fill` and `least` are shares of the gauge, which ends at the axle's limit or else at the whole weight. */
export interface Gauge {
  axle: Axle
  fill: number
  least?: number
  isBroken: boolean
  /** How far it is from its nearer limit, as a share of the gauge. */
  margin: number
  /** "10,400 of 11,500 kg". */
  reading: string
  /** "31% of the weight, at least 25%". */
  share?: string
  /** "90%". */
  brief: string
}

function gaugeOf(axle: Axle, load: number, leg: Leg, words: Wording): Gauge {
  const { max, minShare } = axle
  const gross = sumOf(leg.loads, Number)
  const scale = (max ?? gross) || 1
  const least = (minShare ?? 0) * gross
  const broken = brokenLimit(axle, load, leg)
  // A share under its limit must never read as enough.
  const round = broken === 'minShare' ? Math.floor : Math.round
  const percent = `${formatNumber(gross ? round((1000 * load) / gross) / 10 : 0)}%`
  const rounded = Number(load.toFixed(gross >= 1000 ? 0 : 2))
  return {
    axle,
    fill: Math.max(0, Math.min(1, load / scale)),
    least: minShare ? Math.min(1, least / scale) : undefined,
    isBroken: broken !== undefined,
    margin: Math.min(max === undefined ? 1 : 1 - load / scale, minShare || load < 0 ? (load - least) / scale : 1),
    reading: max === undefined ? words.weight(rounded) : `${formatNumber(rounded)} of ${words.weight(max)}`,
    share: minShare ? `${percent} of the weight, at least ${formatNumber(100 * minShare)}%` : undefined,
    brief: max === undefined ? (minShare ? `${percent} share` : words.weight(rounded)) : formatPercent(load / scale),
  }
}

/** For each leg, a gauge for each axle. */
export function gaugesOf({ type: { axles = [] }, legs = [] }: BinReport, words: Wording): Gauge[][] {
  return legs.map((leg) => axles.map((axle, index) => gaugeOf(axle, leg.loads[index], leg, words)))
}

/** Each axle on the leg on which it comes nearest to a limit. */
export function tightestGauges(bin: BinReport, words: Wording): Gauge[] {
  const [first = [], ...later] = gaugesOf(bin, words)
  return first.map((gauge, index) =>
    later.reduce((tightest, leg) => (leg[index].margin < tightest.margin ? leg[index] : tightest), gauge),
  )
}
