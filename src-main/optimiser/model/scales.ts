import { wallClockMilliseconds, type Time } from '@shared/basics/time'
import { nestingOf } from '@shared/model/boxes'
import type { Shipment } from '@shared/model/shipment'
import { Scale } from './scale'

export interface Scales {
  weights: Scale
  spaces: Scale
  lengths: Scale
  time: ReturnType<typeof timeScaler>
}

function timeScaler({ binTypes, items, loadingTime = 0 }: Shipment): {
  at: (time: Time) => number
  dockTime: number
  scale: Scale
} {
  const origin = binTypes[0].arrival ?? 0
  const plain = (time: Time): number =>
    typeof time === 'number' ? time : (wallClockMilliseconds(time) - wallClockMilliseconds(String(origin))) / 1000
  const dockTime = typeof origin === 'number' ? loadingTime : Math.round(loadingTime * 3.6e12) / 1e9
  const times = [...binTypes.map(({ arrival = 0 }) => arrival), ...items.flatMap(({ due }) => due ?? [])]
  const scale = new Scale([dockTime, ...times.map(plain)], { safe: true })
  return { at: (time) => scale.nearest(plain(time)), dockTime: scale.nearest(dockTime), scale }
}

export function scalesOf(shipment: Shipment): Scales {
  const { items, binTypes, dimensions } = shipment
  const stacked = dimensions === 3 ? items : []
  const heights =
    dimensions === 3 ? [...items, ...binTypes].map(({ height }) => height).concat(items.map(nestingOf)) : []
  return {
    weights: new Scale([
      ...items.map(({ weight }) => weight),
      ...binTypes.map(({ capacity }) => capacity),
      ...stacked.map(({ maxLoad }) => maxLoad),
    ]),
    spaces: new Scale([...items.map(({ space }) => space), ...binTypes.map((type) => type.spaceCapacity)]),
    lengths: new Scale(
      dimensions > 1 ? [...items, ...binTypes].flatMap(({ width, length }) => [width, length]).concat(heights) : [],
    ),
    time: timeScaler(shipment),
  }
}
