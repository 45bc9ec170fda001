import { withoutLocked } from '@shared/model/locks'
import { minOf, sumOf } from '@shared/basics/numbers'
import { balancePointOf, quantityOf, usesDateTimes, type Item, type Shipment } from '@shared/model/shipment'
import { wallClockMilliseconds, type Time } from '@shared/basics/time'
import { Rulebook } from '@shared/rules/rulebook'
import { lockedPart, type Locked } from './locked'
import { Scale } from './scale'

/** A bin type in the search's whole numbers. A limit that does not apply is Infinity. */
export interface Vehicle {
  cost: number
  count: number
  arrival: number
  capacity: number
  spaceCapacity: number
  width: number
  length: number
  area: number
  balanceX: number
  balanceY: number
}

/** A shipment as flat arrays with one entry for each piece. Sizes and times are whole numbers. */
export interface Problem {
  hasFloor: boolean
  pieceCount: number
  itemOf: Int32Array
  weight: Float64Array
  space: Float64Array
  width: Float64Array
  length: Float64Array
  area: Float64Array
  rotatable: Uint8Array
  /** Infinity for a piece that is never late. */
  due: Float64Array
  /** Infinity for a compulsory piece. */
  profit: Float64Array
  /** Equal for pieces that no bin can tell apart, time aside. */
  shape: Int32Array
  /** All pieces by shape, and within a shape by due time. */
  byShapeAndDue: Int32Array
  /** `fits[fitClass[piece]][type]` is 1 where the piece goes into an empty bin of that type. */
  fitClass: Int32Array
  fits: Uint8Array[]
  types: Vehicle[]
  dockTime: number
  maxBins: number
  worstImbalance: boolean
  /** Every plan's cost is a multiple of this, or it is 0. */
  costStep: number
  /** The cheapest bin that is not free: the yardstick for tolerances and penalties. */
  costUnit: number
  /** No plan costs more. */
  costCeiling: number
  lengthScale: Scale
  /** One unit of the problem's time, in the shipment's. */
  durationUnit: number
  /** By how much two equal latenesses can differ here, where times had to be rounded. */
  timeError: number
  /** Costs here leave the locked bins out. Lateness and imbalance include them. */
  locked: Locked
}

function numbering<Key>(): (key: Key) => number {
  const numbers = new Map<Key, number>()
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1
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

function costStepOf({ binTypes, items }: Shipment): number {
  const profits = items.filter(({ optional }) => optional).map(({ profit }) => profit)
  const scale = new Scale([...binTypes.map(({ cost }) => cost), ...profits], { safe: true })
  return scale.exact ? scale.restore(1) : 0
}

export function compileProblem(whole: Shipment): Problem {
  const shipment = withoutLocked(whole)
  const { items, binTypes } = shipment
  const hasFloor = shipment.dimensions === 2
  const weights = new Scale([...items.map(({ weight }) => weight), ...binTypes.map(({ capacity }) => capacity)])
  const spaces = new Scale([...items.map(({ space }) => space), ...binTypes.map((type) => type.spaceCapacity)])
  const lengths = new Scale(hasFloor ? [...items, ...binTypes].flatMap(({ width, length }) => [width, length]) : [])
  const time = timeScaler(shipment)
  const locked = lockedPart(whole, time.at, time.dockTime, lengths.restore(1))
  const pieceCount = sumOf(items, quantityOf)
  const maxBins = Math.min(shipment.maxBins ?? Infinity, pieceCount)

  const types = binTypes.map((type): Vehicle => {
    const [width, length] = [type.width, type.length].map((side) => lengths.limit(hasFloor ? side : undefined))
    const balance = balancePointOf(type)
    return {
      cost: type.cost,
      count: Math.min(type.count ?? Infinity, maxBins),
      arrival: time.at(type.arrival ?? 0) + locked.bins * time.dockTime,
      capacity: weights.limit(type.capacity),
      spaceCapacity: spaces.limit(type.spaceCapacity),
      width,
      length,
      area: width * length,
      balanceX: balance.x / lengths.restore(1),
      balanceY: balance.y / lengths.restore(1),
    }
  })

  const itemOf = new Int32Array(pieceCount)
  let filled = 0
  items.forEach((item, index) => itemOf.fill(index, filled, (filled += quantityOf(item))))
  const perPiece = (valueOf: (item: Item) => number): Float64Array => {
    // An item with no pieces must not take a number: shapes and classes index arrays that are as long as the pieces.
    const values = items.map((item) => (quantityOf(item) ? valueOf(item) : 0))
    return new Float64Array(pieceCount).map((_, piece) => values[itemOf[piece]])
  }
  const side = (value: number = 0): number => (hasFloor ? Math.max(1, lengths.size(value)) : 0)

  const rules = new Rulebook(shipment)
  const fits: Uint8Array[] = []
  const classNumber = numbering<string>()
  const classOf = (item: Item): number => {
    const [width, length] = [side(item.width), side(item.length)]
    const row = types.map(
      (type, index) =>
        type.count > 0 &&
        weights.size(item.weight ?? 0) <= type.capacity &&
        spaces.size(item.space ?? 0) <= type.spaceCapacity &&
        !rules.obstacle(item, binTypes[index]) &&
        ((width <= type.width && length <= type.length) ||
          (item.rotatable !== false && length <= type.width && width <= type.length)),
    )
    const number = classNumber(row.join())
    fits[number] ??= Uint8Array.from(row, Number)
    return number
  }
  const fitClass = new Int32Array(perPiece(classOf))
  const shapeNumber = numbering<string>()
  const shape = new Int32Array(
    perPiece(({ weight, space, width, length, height, rotatable }) =>
      shapeNumber([weight, space, width, length, height, rotatable].join()),
    ),
  )
  const due = perPiece((item) => (item.due === undefined ? Infinity : time.at(item.due)))
  const profit = perPiece((item) => (item.optional ? (item.profit ?? 0) : Infinity))
  const costUnit = minOf(types, ({ cost }) => cost || Infinity)

  return {
    hasFloor,
    pieceCount,
    itemOf,
    weight: perPiece((item) => weights.size(item.weight ?? 0)),
    space: perPiece((item) => spaces.size(item.space ?? 0)),
    width: perPiece((item) => side(item.width)),
    length: perPiece((item) => side(item.length)),
    area: perPiece((item) => side(item.width) * side(item.length)),
    rotatable: new Uint8Array(perPiece((item) => Number(item.rotatable !== false))),
    due,
    profit,
    shape,
    byShapeAndDue: itemOf.map((_, piece) => piece).sort((a, b) => shape[a] - shape[b] || due[a] - due[b] || a - b),
    fitClass,
    fits,
    types,
    dockTime: time.dockTime,
    maxBins,
    worstImbalance: shipment.imbalance === 'worst',
    costStep: costStepOf(shipment),
    costUnit: Number.isFinite(costUnit) ? costUnit : 1,
    costCeiling: sumOf(types, ({ cost, count }) => cost * count) + sumOf(profit, (p) => (p < Infinity ? p : 0)),
    lengthScale: lengths,
    durationUnit: time.scale.restore(1) / (usesDateTimes(shipment) ? 3600 : 1),
    timeError: time.scale.exact ? 0 : 2 + (time.dockTime ? maxBins + locked.bins : 0),
    locked,
  }
}

/** The dearest cost that still improves on `cost`. */
export function justCheaper({ costStep, costUnit }: Problem, cost: number): number {
  if (cost === Infinity) return cost
  return (
    cost -
    (costStep ? Math.max(0.5 * costStep, 4e-16 * cost) : Math.max(1e-11 * cost, 1e-13 * Math.min(costUnit, 1000)))
  )
}
