import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { PlanBin } from '@shared/model/plan'
import { quantityOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { numbered, whole } from './draws'
import { inOneOrder, legalLoad } from './rule-oracle'

const LANES = ['North', 'South', 'West']
const CLASSES = ['food', 'acid', 'soap', 'fuel']
const NEEDS = ['chilled', 'tail lift']

export function blank(name: string, dimensions: Shipment['dimensions'], binTypes: BinType[], items: Item[]): Shipment {
  return { format: 'loadfront-shipment', version: 2, name, dimensions, binTypes, items }
}

/** Axles that often bind, for a floor that carries about `payload`. */
function axlesFor(random: Random, length: number, payload: number): Pick<BinType, 'axles' | 'kingpin'> {
  const share = (amount: number, least: number, most: number): number =>
    Number((amount * random.between(least, most)).toPrecision(2))
  const axle = (id: string, position: number, limit: number, minShare?: number) => {
    const empty = share(payload, 0.1, 0.3)
    const max = random.chance(0.85)
      ? { max: Number((empty + share(payload, 0.7 * limit, 1.3 * limit)).toFixed(3)) }
      : {}
    return { id, position, empty, ...max, ...(minShare && random.chance(0.5) ? { minShare } : {}) }
  }
  const kind = random.pick(['container', 'rigid', 'rigid', 'trailer', 'trailer'])
  if (kind === 'container') {
    const minShare = random.pick([0.3, 0.4, 0.45])
    return { axles: [0, length].map((position, end) => ({ id: `end ${end + 1}`, position, minShare })) }
  }
  const [steer, rear] = [-share(length, 0.1, 0.2), share(length, 0.6, 0.8)]
  if (kind === 'rigid') return { axles: [axle('front', steer, 0.3, 0.2), axle('rear', rear, 0.75)] }
  const axles = [
    axle('steer', steer, 0.15),
    axle('drive', share(length, 0.15, 0.18), 0.35, 0.25),
    axle('rear', rear, 0.7),
  ]
  return { axles, kingpin: share(length, 0.1, 0.13) }
}

/** Gives a shipment times, optional items, a dock and each rule with this chance. */
function addRules(random: Random, shipment: Shipment, chance: number, payloadOf: (type: BinType) => number): void {
  const { items, binTypes } = shipment
  const some = <Row>(rows: Row[], share: number): Row[] => rows.filter(() => random.chance(share))
  const others = (share: number): BinType[] => some(binTypes.slice(1), share)
  const uses = (): boolean => random.chance(chance)

  if (random.chance(0.6)) {
    // The dearest type is mostly the first to arrive, which makes for a front of several plans.
    const arrivals = binTypes.map(() => whole(random, 0, 6)).sort()
    const types = random.chance(0.8) ? binTypes.toSorted((a, b) => b.cost - a.cost) : binTypes
    types.forEach((type, rank) => (type.arrival = arrivals[rank]))
    for (const item of some(items, 0.8)) item.due = whole(random, 0, 7)
    if (random.chance(0.3)) shipment.loadingTime = random.pick([0.5, 1])
  }
  for (const item of some(items, random.pick([0, 0.2, 0.5])))
    Object.assign(item, { optional: true, profit: 5 * whole(random, 1, 50) })
  if (uses()) {
    const lanes = LANES.slice(0, whole(random, 1, 3))
    for (const item of some(items, random.pick([0.5, 1, 1]))) item.lane = random.pick(lanes)
    for (const type of others(0.4)) type.lane = random.pick(LANES)
  }
  if (uses()) {
    for (const item of some(items, 0.7)) item.class = random.pick(CLASSES)
    const known = [...new Set(items.flatMap((item) => item.class ?? []))]
    const pairs = known.flatMap((one, at) => known.slice(0, at).map((other): [string, string] => [one, other]))
    shipment.apart = some(pairs, 0.55)
  }
  if (uses()) {
    for (const item of some(items, 0.3)) item.needs = some(NEEDS, 0.6)
    for (const type of binTypes) type.offers = some(NEEDS, 0.4)
    random.pick(binTypes).offers = NEEDS
  }
  if (uses()) {
    for (const type of some(binTypes, 0.5)) type.departure = whole(random, 0, Number(type.arrival ?? 0))
    const last = Math.max(...binTypes.map(({ departure, arrival }) => Number(departure ?? arrival ?? 0)))
    for (const item of some(items, 0.3)) item.ready = whole(random, 0, last)
  }
  if (uses() || uses()) {
    for (const item of some(items, 0.85)) item.stop = whole(random, 1, 4)
    if (uses()) for (const type of some(binTypes, 0.7)) type.maxStops = whole(random, 1, 3)
  }
  if (shipment.dimensions > 1 && uses())
    for (const type of some(binTypes, 0.8)) Object.assign(type, axlesFor(random, type.length!, payloadOf(type)))
  if (uses() || uses()) {
    const together = uses() ? 0.3 : 0
    for (const item of some(items, 0.8)) item.order = `O${random.below(Math.ceil(items.length / 2))}`
    for (const item of some(items, together)) item.together = true
    // Most orders agree with themselves, or few shipments would have a plan.
    for (const item of items.length > 12 ? items : some(items, 0.85)) {
      const first = items.find((other) => inOneOrder(item, other))!
      for (const field of ['lane', 'class', 'needs', 'ready'] as const)
        if (item[field] !== undefined) Object.assign(item, { [field]: first[field] })
    }
  }
}

export function smallFleet(random: Random, make: () => Partial<BinType>): BinType[] {
  const counted = random.pick([0, 0.4, 1])
  return numbered('B', random.pick([1, 2, 2, 3, 3]), () => ({
    ...make(),
    cost: random.chance(0.1) ? 0 : 50 * whole(random, 2, 9),
    ...(random.chance(counted) && { count: whole(random, 1, 4) }),
  }))
}

/** Items with so many pieces in all. One may have none. */
export function itemsOf(random: Random, pieces: number, make: () => Partial<Item>): Item[] {
  const items: Item[] = []
  for (let left = pieces; left > 0; left -= quantityOf(items.at(-1)!)) {
    const quantity = random.chance(0.03) ? 0 : Math.min(left, random.pick([1, 1, 1, 2, 2, 3]))
    items.push({ id: `I${items.length + 1}`, quantity, ...make() })
  }
  return items
}

function smallLoads(random: Random, pieces: number): Shipment {
  const spaced = random.chance(0.3)
  const binTypes = smallFleet(random, () => ({
    capacity: whole(random, 9, 20),
    ...(spaced && { spaceCapacity: whole(random, 6, 12) }),
  }))
  const items = itemsOf(random, pieces, () => ({
    weight: whole(random, 1, 8),
    space: spaced ? whole(random, 0, 5) : 0,
  }))
  return blank('rules', 1, binTypes, items)
}

function smallFloors(random: Random, pieces: number): Shipment {
  const binTypes = smallFleet(random, () => ({
    width: whole(random, 2, 3),
    length: whole(random, 3, 6),
    capacity: whole(random, 12, 24),
  }))
  const footprint = (): Partial<Item> => ({
    width: whole(random, 1, 2),
    length: whole(random, 1, 3),
    rotatable: random.chance(0.7),
  })
  const pallet = random.chance(0.35) ? footprint() : undefined
  const items = itemsOf(random, pieces, () => ({ ...(pallet ?? footprint()), weight: whole(random, 0, 8) }))
  return blank('rules on floors', 2, binTypes, items)
}

/** Gives every order a lane and takes away what lanes would compete for, so that they can be searched apart. */
function makeParts(random: Random, shipment: Shipment): void {
  delete shipment.loadingTime
  for (const type of shipment.binTypes) if (type.lane === undefined) delete type.count
  for (const item of shipment.items) {
    const first = shipment.items.find((other) => inOneOrder(item, other))!
    item.lane = first === item ? random.pick(LANES) : first.lane
  }
}

/** One legal bin of a few pieces and the rest of their orders, if the draw gives one. */
export function lockedBin(random: Random, shipment: Shipment): PlanBin | undefined {
  const all = shipment.items.flatMap((item) => Array<Item>(quantityOf(item)).fill(item))
  const type = random.pick(shipment.binTypes)
  const drawn = random.shuffle([...all]).slice(0, whole(random, 1, 2))
  for (const pieces of [drawn, all.filter((piece) => inOneOrder(piece, drawn[0]))]) {
    if (sumOf(pieces, ({ weight = 0 }) => weight) > type.capacity!) continue
    if (sumOf(pieces, ({ space = 0 }) => space) > (type.spaceCapacity ?? Infinity)) continue
    const items = legalLoad(shipment, pieces, type)
    if (items) return { type: type.id, items }
  }
  return undefined
}

/** A shipment with loading rules that is small enough for the oracles. Brute force takes up to five pieces. */
export function ruledShipment(
  seed: number,
  dimensions: 1 | 2,
  mostPieces: number = dimensions === 1 ? 10 : 5,
): Shipment {
  const random = new Random(seed)
  const pieces = whole(random, Math.ceil(0.6 * mostPieces), mostPieces)
  const shipment = (dimensions === 1 ? smallLoads : smallFloors)(random, pieces)
  return withRules(random, shipment, random.pick([0.25, 0.5, 0.8]))
}

/** Adds each rule with this chance, and sometimes parts, a limit on bins or a lock. */
export function withRules(random: Random, shipment: Shipment, chance: number): Shipment {
  addRules(random, shipment, chance, ({ capacity = 0 }) => 0.8 * capacity)
  if (random.chance(0.2)) makeParts(random, shipment)
  else if (random.next() < 0.2) shipment.maxBins = whole(random, 1, 4)
  const locked = random.chance(0.25) && lockedBin(random, shipment)
  return locked ? { ...shipment, locked: [locked] } : shipment
}

const FOOTPRINTS = [
  [800, 1200],
  [1000, 1200],
  [600, 800],
  [1140, 1140],
  [1150.5, 2210],
]

/** A day of some dozens to hundreds of pieces in real sizes, with nearly all rules at once. */
export function ruledDay(seed: number, dimensions: 1 | 2): Shipment {
  const random = new Random(seed)
  const binTypes = numbered('B', whole(random, 2, 4), (): Omit<BinType, 'id'> => {
    const length = random.pick([6200, 7450, 13_600])
    const room = dimensions === 2 ? { width: random.pick([2350, 2440]), length } : { spaceCapacity: length / 400 }
    return { ...room, capacity: 1.75 * length, cost: Math.round(length * random.between(0.06, 0.12)) }
  })
  for (const type of binTypes.slice(1)) if (random.chance(0.3)) type.count = whole(random, 5, 30)
  const sides = random.shuffle([...FOOTPRINTS]).slice(0, random.pick([1, 2, 5]))
  const heaviest = random.pick([400, 900, 1500])
  const items = numbered('I', whole(random, 13, 50), () => {
    const isCrate = sides.length > 2 && random.chance(0.3)
    const [width, length] = isCrate ? [whole(random, 300, 1600), whole(random, 300, 1600)] : random.pick(sides)
    return {
      ...(dimensions === 2 ? { width, length, rotatable: !isCrate || random.chance(0.7) } : { space: width / 800 }),
      weight: random.chance(0.05) ? 0 : whole(random, 200, 10 * heaviest) / 10,
      quantity: whole(random, 1, 4),
    }
  })
  const shipment = blank('a day with rules', dimensions, binTypes, items)
  addRules(random, shipment, 0.85, ({ capacity = 0 }) => capacity)
  if (random.chance(0.3)) makeParts(random, shipment)
  // One type takes nearly anything, at a price, so that most days have a plan.
  const floor = dimensions === 2 ? { width: 2440, length: 13_600 } : {}
  binTypes.push({ id: 'Hired', ...floor, capacity: 24_000, cost: 4000, offers: NEEDS, arrival: 6 })
  return shipment
}
