import { exceeds } from '@shared/basics/numbers'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import fc from 'fast-check'
import { shipmentOf } from './in-process'
import { inOneOrder, legalLoad } from './rule-oracle'
import { inHours, latenessOf } from './time-oracle'

export interface Point {
  cost: number
  lateness: number
}

const round = (value: number) => Math.round(value * 1e6) / 1e6
const total = (items: Item[], field: 'weight' | 'space') => items.reduce((sum, item) => sum + (item[field] ?? 0), 0)

function holds(shipment: Shipment, items: Item[], type: BinType): boolean {
  if (exceeds(total(items, 'weight'), type.capacity) || exceeds(total(items, 'space'), type.spaceCapacity)) return false
  return items.length > 0 && legalLoad(shipment, items, type) !== undefined
}

/** What tells apart plans that are equally late. Less is better, and the first difference decides. */
export type Marks = [cost: number, latePieces: number, bins: number, splits: number]

export function compareMarks(a: Marks, b: Marks): number {
  return a.map((mark, at) => mark - b[at]).find(Boolean) ?? 0
}

/** For each lateness that a plan can have, the best marks, from every ordered sequence of bins. It shares only its tolerance with the product. */
export function bruteForce(given: Shipment): Map<number, Marks> {
  const shipment = inHours(given)
  const { items, binTypes, loadingTime = 0, maxBins = Infinity, locked = [] } = shipment
  const pieces = items.flatMap((item) => Array<Item>(item.quantity ?? 1).fill(item))
  const subset = (mask: number) => pieces.filter((_, piece) => mask & (1 << piece))
  const masks = [...Array(1 << pieces.length).keys()]
  const fits = binTypes.map((type) => masks.map((mask) => holds(shipment, subset(mask), type)))
  const dues = masks.map((mask) => Math.min(...subset(mask).map(({ due = Infinity }) => due as number)))
  const forgone = masks.map((mask) =>
    subset(mask).reduce((sum, item) => sum + (item.optional ? (item.profit ?? 0) : Infinity), 0),
  )
  const orders = masks.map(
    (mask) => new Set(subset(mask).map((piece) => items.find((item) => inOneOrder(item, piece)))).size,
  )
  const best = new Map<number, Marks>()
  const used = binTypes.map(() => 0)

  /** `lots` counts each order once for every bin that carries some of it. */
  type State = {
    left: number
    bins: number
    cost: number
    arrivals: [Item, number][]
    latePieces: number
    lots: number
  }
  function withBin(state: State, mask: number, at: number): State {
    const arrival = Number(binTypes[at].arrival ?? 0) + (state.bins + 1) * loadingTime
    const late = round(arrival - dues[mask])
    const latePieces = late > 0 ? subset(mask).filter(({ due = Infinity }) => round(arrival - Number(due)) > 0) : []
    return {
      left: state.left & ~mask,
      bins: state.bins + 1,
      cost: state.cost + binTypes[at].cost,
      arrivals: [...state.arrivals, ...subset(mask).map((piece): [Item, number] => [piece, arrival])],
      latePieces: state.latePieces + latePieces.length,
      lots: state.lots + orders[mask],
    }
  }
  function extend(state: State) {
    const { left, bins, cost, arrivals, latePieces, lots } = state
    const marks: Marks = [round(cost + forgone[left]), latePieces, bins, lots - orders[masks.length - 1 - left]]
    const lateness = marks[0] < Infinity ? round(latenessOf(shipment, arrivals)) : Infinity
    const rival = best.get(lateness)
    if (lateness < Infinity && (!rival || compareMarks(marks, rival) < 0)) best.set(lateness, marks)
    for (let mask = left; mask && bins < maxBins; mask = (mask - 1) & left) {
      binTypes.forEach((type, at) => {
        if (!fits[at][mask] || used[at] >= (type.count ?? Infinity)) return
        used[at]++
        extend(withBin(state, mask, at))
        used[at]--
      })
    }
  }
  let start: State = { left: masks.length - 1, bins: 0, cost: 0, arrivals: [], latePieces: 0, lots: 0 }
  for (const bin of locked) {
    const at = binTypes.findIndex(({ id }) => id === bin.type)
    used[at]++
    let mask = 0
    for (const { id } of bin.items)
      mask |= 1 << pieces.findIndex((piece, index) => piece.id === id && start.left & ~mask & (1 << index))
    start = withBin(start, mask, at)
  }
  extend(start)
  return best
}

/** The true front, cheapest first. */
export function bruteForceFront(shipment: Shipment): Point[] {
  const front: Point[] = []
  for (const [lateness, [cost]] of [...bruteForce(shipment)].sort(([a], [b]) => a - b)) {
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
