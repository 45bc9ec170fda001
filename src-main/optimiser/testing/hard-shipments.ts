import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { numbered, whole } from './draws'

type Parts = Pick<Shipment, 'binTypes' | 'items' | 'loadingTime' | 'maxBins'>

const decimal = (value: number, places: number = 6): number => Number(value.toFixed(places))

function typesOf(random: Random, most: number, capacity: () => number): BinType[] {
  return numbered('B', whole(random, 1, most), () => ({
    capacity: capacity(),
    cost: 10 * whole(random, 10, 90) + random.pick([0, 0, 0, 5, 0.01]),
    ...(random.chance(0.45) && { count: whole(random, 1, 5) }),
  }))
}

/** Makes a few items optional, or most of them where they are few, and may limit the number of bins. */
function withChoices(random: Random, parts: Parts): Parts {
  const share = random.pick([0, 0.15, 0.15, parts.items.length > 9 ? 0.3 : 0.8])
  for (const item of parts.items) {
    if (random.chance(share)) Object.assign(item, { optional: true, profit: 5 * whole(random, 0, 70) })
  }
  const pieces = sumOf(parts.items, ({ quantity = 1 }) => quantity)
  return random.chance(0.2) ? { ...parts, maxBins: whole(random, Math.ceil(pieces / 3), pieces) } : parts
}

function withTimes(random: Random, parts: Parts, latest: number): Parts {
  const step = random.pick([1, 1, 0.1, 0.25])
  const time = (most: number): number => decimal(step * whole(random, 0, most / step))
  const together = random.chance(0.25)
  for (const type of parts.binTypes) type.arrival = together ? 0 : time(6)
  for (const item of parts.items) if (random.chance(0.85)) item.due = time(latest)
  return parts
}

const sometimesTimed = (random: Random, parts: Parts): Parts =>
  withChoices(random, random.chance(0.35) ? withTimes(random, parts, 6) : parts)

/** Some fleet is short of the total, or over it, by nothing or by 1e-9 to 1e-4 of it. */
function nearlyFull(random: Random): Parts {
  const unit = random.pick([1, 1000, 1000, 1000, 1e6])
  const binTypes = typesOf(random, 3, () => unit * whole(random, 10, 26))
  const rooms = Array.from({ length: whole(random, 2, 5) }, () => random.pick(binTypes).capacity! / unit)
  const fleetRoom = sumOf(rooms, Number)
  // Cut from single bins, the pieces fill each exactly. Cut from the whole, they only add up.
  const sizes = random.chance(0.5) ? rooms : [fleetRoom]
  const largest = Math.max(...binTypes.map(({ capacity }) => capacity! / unit))
  for (const pieces = whole(random, 6, 10); sizes.length < pieces;) {
    sizes.sort((a, b) => a - b)
    const size = sizes.pop()!
    const part = whole(random, Math.ceil(size / 4), Math.floor(size / 2))
    sizes.push(part, size - part)
  }
  const weights = sizes.map((size) => unit * Math.min(size, largest))
  const hair = Math.max(1e-6, Number((unit * fleetRoom * 10 ** random.between(-9, -4)).toPrecision(1)))
  const how = random.below(5)
  if (how < 2) weights.push(hair)
  if (how === 2 || how === 3) weights[random.below(weights.length)] -= hair
  if (how === 1 || how === 3) weights[random.below(weights.length)] += hair
  const items: Item[] = weights.map((weight, at) => ({ id: `I${at + 1}`, weight: decimal(Math.max(0, weight)) }))
  if (random.chance(0.5))
    items.push({ id: 'Extra', weight: unit * whole(random, 3, 15), optional: true, profit: 5 * whole(random, 10, 80) })
  return random.chance(0.6) ? { binTypes, items } : sometimesTimed(random, { binTypes, items })
}

/** Tiny and huge sizes, costs and profits side by side. */
function mixedMagnitudes(random: Random): Parts {
  const unit = random.pick([1e-3, 1, 1, 1e4, 1e8])
  const binTypes = typesOf(random, 3, () => decimal(unit * random.pick([1, 1, 1.5, 2])))
  const shares = [0.334, 0.333, 1 / 3, 0.3333334, 0.5, 0.500001, 0.499999, 0.25, 2 / 3, 0.1, 0.7, 1e-4, 1]
  const items = numbered('I', whole(random, 3, 6), () => ({
    weight: Number((unit * random.pick(shares)).toPrecision(15)),
    quantity: random.pick([1, 1, 2, 3]),
  }))
  const parts = sometimesTimed(random, { binTypes, items })
  if (random.chance(0.5)) {
    const capacity = random.pick([1e9, 1e12, 1e15])
    binTypes.push({ id: 'Ship', capacity, cost: 100 * whole(random, 5, 40), arrival: whole(random, 0, 9) })
    if (random.chance(0.3)) parts.items.push({ id: 'Huge', weight: capacity * random.pick([0.5, 0.999, 1]) })
  }
  const usual = random.pick([1, 1, 1e-4, 1e6])
  const rescaled = (amount: number): number =>
    decimal(amount * (random.chance(0.3) ? random.pick([0, 1e-6, 1e-3, 1e3, 1e6, 1e9]) : usual))
  for (const type of binTypes) type.cost = rescaled(type.cost)
  for (const item of parts.items) if (item.profit) item.profit = rescaled(item.profit)
  return parts
}

/** Thirds, sixths and sevenths of a bin as typed, so that a full load is a hair within the tolerance or beyond it. */
function typedFractions(random: Random): Parts {
  const room = random.pick([1, 2, 100, 200, 1000, 24_000, 100_000])
  const parts = random.pick([3, 6, 7, 12])
  const typed = (): number => {
    const [share, digits] = [(room * random.pick([1, 1, 2])) / parts, whole(random, 8, 15)]
    if (random.chance(0.4)) return Number(share.toPrecision(digits))
    const places = random.pick([8, 8, 8, 9])
    return decimal(decimal(share, places) + random.pick([0, 0, 1, 2]) * 10 ** -places, places)
  }
  const binTypes = typesOf(random, 2, () => room * random.pick([1, 1, 2]))
  const items: Item[] = numbered('I', whole(random, 1, 3), () => ({
    weight: typed(),
    quantity: random.pick([1, 2, 3, parts]),
  }))
  if (random.chance(0.3)) {
    for (const type of binTypes) type.spaceCapacity = room
    for (const item of items) item.space = typed()
  }
  return sometimesTimed(random, { binTypes, items })
}

function distinctSizes(random: Random, pieces: number = whole(random, 9, 12)): Parts {
  const places = random.pick([0, 0, 1, 3])
  const [least, most] = random.pick([
    [10, 70],
    [24, 52],
    [30, 90],
  ])
  return {
    binTypes: typesOf(random, 3, () => random.pick([100, 120, 150, whole(random, 80, 140)])),
    items: numbered('I', pieces, () => ({ weight: decimal(random.between(least, most), places) })),
  }
}

function weightAndSpace(random: Random): Parts {
  const parts = distinctSizes(random, whole(random, 8, 12))
  for (const type of parts.binTypes) if (random.chance(0.85)) type.spaceCapacity = whole(random, 20, 33) / 10
  for (const item of parts.items) item.space = whole(random, 0, 16) / 10
  return sometimesTimed(random, parts)
}

function dock(random: Random): Parts {
  const parts = distinctSizes(random, whole(random, 5, 8))
  for (const item of parts.items.slice(0, 2)) item.quantity = whole(random, 1, 3)
  return withChoices(random, { ...withTimes(random, parts, 10), loadingTime: random.pick([0.5, 1, 1, 1.3, 2]) })
}

/** So many bins that the dock is cut into stretches under the usual thresholds too. */
function longDock(random: Random): Parts {
  const binTypes = typesOf(random, 2, () => whole(random, 10, 14))
  delete binTypes[0].count
  const quantities = [whole(random, 34, 44), whole(random, 3, 7), whole(random, 0, 1)]
  const items = numbered('I', 3, () => ({ weight: whole(random, 4, 10), quantity: quantities.shift() }))
  return withChoices(random, { ...withTimes(random, { binTypes, items }, 20), loadingTime: random.pick([0.25, 0.5]) })
}

const FAMILIES = {
  'nearly full': nearlyFull,
  'mixed magnitudes': mixedMagnitudes,
  'distinct sizes': (random: Random) => sometimesTimed(random, distinctSizes(random)),
  'weight and space': weightAndSpace,
  dock,
  'long dock': longDock,
  'typed fractions': typedFractions,
}
const SHARES: Partial<Record<keyof typeof FAMILIES, number>> = {
  'nearly full': 12,
  'mixed magnitudes': 8,
  'distinct sizes': 4,
  'weight and space': 3,
  dock: 4,
  'long dock': 1,
}
const DRAW = Object.entries(SHARES).flatMap(([name, share]) => Array<string>(share).fill(name))

/** A 1D shipment that is small enough for the oracle, and built to strain a bound. Its name is its family's. */
export function hardShipment(seed: number): Shipment {
  const random = new Random(seed)
  // By the seed and not by a draw, so that the other seeds keep their shipments.
  const name = seed % 7 === 3 ? 'typed fractions' : (random.pick(DRAW) as keyof typeof FAMILIES)
  return { format: 'loadfront-shipment', version: 1, name, dimensions: 1, ...FAMILIES[name](random) }
}
