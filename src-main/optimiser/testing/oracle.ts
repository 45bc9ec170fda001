import type { BinType, Item, Shipment } from '@shared/model/shipment'
import fc from 'fast-check'
import { shipmentOf } from './in-process'

export interface Point {
  cost: number
  lateness: number
}

const round = (value: number) => Math.round(value * 1e6) / 1e6
const total = (items: Item[], field: 'weight' | 'space') =>
  round(items.reduce((sum, item) => sum + (item[field] ?? 0), 0))

/** Tries every whole position and both orientations of every piece. */
function liesFlat(items: Item[], type: BinType, placed: number[][] = []): boolean {
  if (placed.length === items.length) return true
  const { width = 0, length = 0, rotatable = true } = items[placed.length]
  for (const [w, l] of rotatable
    ? [
        [width, length],
        [length, width],
      ]
    : [[width, length]]) {
    for (let x = 0; x + w <= type.width!; x++) {
      for (let y = 0; y + l <= type.length!; y++) {
        const clear = placed.every(([px, py, pw, pl]) => x >= px + pw || px >= x + w || y >= py + pl || py >= y + l)
        if (clear && liesFlat(items, type, [...placed, [x, y, w, l]])) return true
      }
    }
  }
  return false
}

function holds(items: Item[], type: BinType, dimensions: number): boolean {
  if (total(items, 'weight') > (type.capacity ?? Infinity) || total(items, 'space') > (type.spaceCapacity ?? Infinity))
    return false
  return (
    dimensions === 1 || (items.every(({ height = 0 }) => height <= (type.height ?? Infinity)) && liesFlat(items, type))
  )
}

/** The true front, from every ordered sequence of bins. It shares no code with the product. */
export function bruteForceFront({
  items,
  binTypes,
  dimensions,
  loadingTime = 0,
  maxBins = Infinity,
  locked = [],
}: Shipment): Point[] {
  const pieces = items.flatMap((item) => Array<Item>(item.quantity ?? 1).fill(item))
  const subset = (mask: number) => pieces.filter((_, piece) => mask & (1 << piece))
  const masks = [...Array(1 << pieces.length).keys()]
  const fits = binTypes.map((type) => masks.map((mask) => holds(subset(mask), type, dimensions)))
  const dues = masks.map((mask) => Math.min(...subset(mask).map(({ due = Infinity }) => due as number)))
  const forgone = masks.map((mask) =>
    subset(mask).reduce((sum, item) => sum + (item.optional ? (item.profit ?? 0) : Infinity), 0),
  )
  const cheapest = new Map<number, number>()
  const used = binTypes.map(() => 0)

  function extend(left: number, bins: number, cost: number, lateness: number) {
    cheapest.set(lateness, Math.min(cheapest.get(lateness) ?? Infinity, round(cost + forgone[left])))
    for (let mask = left; mask && bins < maxBins; mask = (mask - 1) & left) {
      binTypes.forEach((type, at) => {
        if (!fits[at][mask] || used[at] >= (type.count ?? Infinity)) return
        used[at]++
        const late = round(((type.arrival as number) ?? 0) + (bins + 1) * loadingTime - dues[mask])
        extend(left & ~mask, bins + 1, cost + type.cost, Math.max(lateness, late))
        used[at]--
      })
    }
  }
  let [left, cost, lateness] = [masks.length - 1, 0, 0]
  locked.forEach((bin, position) => {
    const at = binTypes.findIndex(({ id }) => id === bin.type)
    used[at]++
    cost += binTypes[at].cost
    for (const { id } of bin.items) {
      const bit = 1 << pieces.findIndex((piece, index) => piece.id === id && left & (1 << index))
      left &= ~bit
      lateness = Math.max(lateness, round((binTypes[at].arrival as number) + (position + 1) * loadingTime - dues[bit]))
    }
  })
  extend(left, locked.length, cost, lateness)

  const front: Point[] = []
  for (const [lateness, cost] of [...cheapest].sort(([a], [b]) => a - b)) {
    if (cost < (front[0]?.cost ?? Infinity)) front.unshift({ cost, lateness })
  }
  return front
}

const whole = (min: number, max: number) => fc.integer({ min, max })
const tenths = (min: number, max: number) => whole(min, max).map((value) => value / 10)
const maybe = <T>(arbitrary: fc.Arbitrary<T>, freq = 2) => fc.option(arbitrary, { nil: undefined, freq })
const none = fc.constant(undefined)

/** At most five pieces, with every feature of the model switched on or off at random. */
export function tinyShipments(dimensions: 1 | 2): fc.Arbitrary<Shipment> {
  const side = (min: number, max: number) => (dimensions === 2 ? whole(min, max) : none)
  const item = fc.record({
    quantity: fc.constantFrom(1, 1, 1, 1, 1, 2, 2, 0),
    weight: tenths(0, 9),
    space: maybe(tenths(1, 8)),
    width: side(1, 3),
    length: side(1, 4),
    height: side(1, 2),
    rotatable: fc.boolean(),
    due: maybe(tenths(0, 90), 8),
    optional: fc.constantFrom(false, false, true),
    profit: tenths(0, 120),
  })
  const type = fc.record({
    capacity: dimensions === 2 ? maybe(tenths(7, 25)) : tenths(6, 20),
    spaceCapacity: maybe(tenths(6, 16)),
    width: side(3, 4),
    length: side(3, 5),
    height: dimensions === 2 ? fc.constantFrom(undefined, 2, 1) : none,
    cost: tenths(0, 150),
    count: maybe(whole(1, 3)),
    arrival: tenths(0, 100),
  })
  return fc
    .record({
      items: fc
        .array(item, { minLength: 3, maxLength: 5 })
        .filter((items) => items.reduce((sum, { quantity }) => sum + quantity, 0) <= 5),
      binTypes: fc.array(type, { minLength: 2, maxLength: 3 }),
      loadingTime: maybe(tenths(1, 30)),
      maxBins: maybe(whole(1, 4)),
    })
    .map(({ items, binTypes, ...rest }) =>
      shipmentOf({
        ...rest,
        dimensions,
        items: items.map((fields, at) => ({ id: `I${at}`, ...fields })),
        binTypes: binTypes.map((fields, at) => ({ id: `B${at}`, ...fields })),
      }),
    )
}

/** The same number of cases in CI as anywhere. LOADFRONT_PROPERTY_RUNS multiplies it for a longer hunt. */
export const propertyRuns = (runs: number) => ({
  seed: 20261218,
  numRuns: runs * Number(process.env.LOADFRONT_PROPERTY_RUNS ?? 1),
  unbiased: true,
  endOnFailure: true,
})
