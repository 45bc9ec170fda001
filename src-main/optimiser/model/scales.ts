import { OVERLAP, maxOf, minOf, slackAt, sumOf } from '@shared/basics/numbers'
import { wallClockMilliseconds, type Time } from '@shared/basics/time'
import { nestingOf } from '@shared/model/boxes'
import { SIDES } from '@shared/model/plan'
import { quantityOf, type BinType, type Item, type LatenessMeasure, type Shipment } from '@shared/model/shipment'
import { Scale } from './scale'

export interface Scales {
  weights: Scale
  spaces: Scale
  lengths: Scale
  time: ReturnType<typeof timeScaler>
}

function timeScaler({ binTypes, items, loadingTime = 0 }: Shipment): {
  at: (time: Time) => number
  /** Infinity for none. Where rounding leaves it open whether a piece is late, and that alone counts, it is not. */
  dueAt: (time: Time | undefined, measure: LatenessMeasure) => number
  dockTime: number
  scale: Scale
} {
  const origin = binTypes[0].arrival ?? 0
  const plain = (time: Time): number =>
    typeof time === 'number' ? time : (wallClockMilliseconds(time) - wallClockMilliseconds(String(origin))) / 1000
  const dockTime = typeof origin === 'number' ? loadingTime : Math.round(loadingTime * 3.6e12) / 1e9
  const times = [
    ...binTypes.map(({ arrival = 0 }) => arrival),
    ...items.flatMap(({ due }) => due ?? []),
    ...(loadingTime ? items.flatMap(({ deadline }) => deadline ?? []) : []),
  ]
  const scale = new Scale([dockTime, ...times.map(plain)], { safe: true })
  const at = (time: Time): number => scale.nearest(plain(time))
  const doubt = scale.exact ? 0 : 2 + (dockTime ? sumOf(items, quantityOf) : 0)
  const dueAt = (time: Time | undefined, measure: LatenessMeasure): number =>
    time === undefined ? Infinity : at(time) + (measure === 'orders' ? doubt : 0)
  return { at, dueAt, dockTime: scale.nearest(dockTime), scale }
}

/** The evaluator's tolerance holds at every joint of a row. It is modelled only where that can add up to a whole unit. */
function lengthScale({ items, binTypes, dimensions }: Shipment): Scale {
  const sides = SIDES.filter((side) => side !== 'height' || dimensions === 3)
  const sizesOf = (rows: (Item | BinType)[]): number[] => rows.flatMap((row) => sides.map((side) => row[side] ?? 0))
  const nestings = dimensions === 3 ? items.map(nestingOf) : []
  const values = [...sizesOf(items), ...sizesOf(binTypes), ...nestings]
  const [plain, longest] = [new Scale(values), maxOf(sizesOf(binTypes), Number)]
  const shortest = minOf(items.entries(), ([at, item]) => Math.min(...sizesOf([item])) - (nestings[at] ?? 0))
  const joints = 1 + Math.min(sumOf(items, quantityOf), Math.ceil(longest / Math.max(0, shortest)))
  return joints * slackAt(longest) < plain.restore(1) ? plain : new Scale(values, { overlap: OVERLAP })
}

export function scalesOf(shipment: Shipment): Scales {
  const { items, binTypes, dimensions } = shipment
  const stacked = dimensions === 3 ? items : []
  return {
    weights: new Scale([
      ...items.map(({ weight }) => weight),
      ...binTypes.map(({ capacity }) => capacity),
      ...stacked.map(({ maxLoad }) => maxLoad),
    ]),
    spaces: new Scale([...items.map(({ space }) => space), ...binTypes.map((type) => type.spaceCapacity)]),
    lengths: dimensions > 1 ? lengthScale(shipment) : new Scale([]),
    time: timeScaler(shipment),
  }
}
