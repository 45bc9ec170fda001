import { Random } from '@shared/basics/random'
import { emptyShipment, type BinType, type Item, type Shipment } from '@shared/model/shipment'

export interface DayRecipe {
  seed: number
  /** About how many trailers the day fills. */
  trailers: number
  lanes: number
  /** The most pallets in an order. */
  largestOrder: number
  stacked?: boolean
  /** The share of pieces that are crates of odd sizes. */
  crates?: number
  /** Also a limit on stops, goods kept apart, chilled orders, orders kept whole, optional ones and scarce types. */
  everyRule?: boolean
}

const TRAILER = {
  width: 246,
  length: 1362,
  height: 268,
  capacity: 24_500,
  kingpin: 160,
  axles: [
    { id: 'steer', position: -150, empty: 5300, max: 7500 },
    { id: 'drive', position: 220, empty: 3900, max: 11_500, minShare: 0.2 },
    { id: 'trailer', position: 920, empty: 4900, max: 24_000 },
  ],
}
const RIGID = {
  width: 246,
  length: 820,
  height: 235,
  capacity: 10_000,
  axles: [
    { id: 'front', position: -90, empty: 4700, max: 7500, minShare: 0.2 },
    { id: 'rear', position: 520, empty: 3300, max: 11_500 },
  ],
}
const SERVICES = [
  { name: 'Same day', arrival: 8, rate: 1.65 },
  { name: 'Overnight', arrival: 26, rate: 1.3 },
  { name: 'Two days', arrival: 50, rate: 1 },
]
/** Each as often as it is listed. */
const PALLETS = [...Array(6).fill([80, 120]), [100, 120], [100, 120], [60, 80], [60, 80]] as [number, number][]

function fleetOf({ everyRule, trailers }: DayRecipe): BinType[] {
  return SERVICES.flatMap(({ name, arrival, rate }, rank) => {
    const rules = everyRule ? { maxStops: 5, offers: rank < 2 ? ['chilled'] : [], count: trailers + 2 } : {}
    return [
      { id: `${name} trailer`, ...TRAILER, cost: 10 * Math.round(104 * rate), arrival, ...rules },
      { id: `${name} rigid`, ...RIGID, cost: 10 * Math.round(71 * rate), arrival, ...rules },
    ]
  })
}

function drawPiece({ stacked, crates = 0 }: DayRecipe, random: Random): Omit<Item, 'id'> {
  const [width, length] = random.chance(crates) ? [70 + random.below(80), 90 + random.below(130)] : random.pick(PALLETS)
  const isLow = stacked && random.chance(0.7)
  const height = isLow ? 60 + 5 * random.below(17) : 140 + 5 * random.below(17)
  const weight = Math.round((width * length * height * random.between(110, 400)) / 1e6)
  const maxLoad =
    isLow && random.chance(0.75) ? 50 * Math.ceil(Math.max(3, (weight * random.between(0.5, 1.5)) / 50)) : 0
  return { width, length, height, weight, ...(stacked ? { maxLoad } : {}) }
}

function drawRules(random: Random, size: number): Partial<Item> {
  return {
    ...(random.chance(0.3) ? { class: random.pick(['food', 'food', 'chemicals']) } : {}),
    ...(random.chance(0.1) ? { needs: ['chilled'] } : {}),
    ...(size <= 10 && random.chance(0.3) ? { together: true } : {}),
    ...(random.chance(0.1) ? { optional: true, profit: 20 + random.below(40) } : {}),
  }
}

/** A forwarder's day in centimetres and kilograms: orders of mixed pallets, each for one stop of one lane. */
export function palletDay(recipe: DayRecipe): Shipment {
  const { seed, trailers, lanes, largestOrder, stacked, crates, everyRule } = recipe
  const random = new Random(seed)
  const items: Item[] = []
  const pieces = trailers * (stacked ? 46 : 31) * (1 - (crates ?? 0))
  const stops = Math.ceil((1.6 * pieces) / lanes / largestOrder) + 2
  for (let number = 1; items.length < pieces; number++) {
    const size = 1 + random.below(largestOrder)
    const shared = {
      order: `SO-${number}`,
      stop: 1 + random.below(stops),
      due: 8 + random.below(64),
      ...(lanes > 1 ? { lane: `Lane ${1 + (number % lanes)}` } : {}),
      ...(everyRule ? drawRules(random, size) : {}),
    }
    for (let left = size; left; left--)
      items.push({ id: `P${items.length + 1}`, ...drawPiece(recipe, random), ...shared })
  }
  const traits = [stacked ? 'stacked' : 'on the floor', crates && 'crates', everyRule && 'every rule'].filter(Boolean)
  return {
    ...emptyShipment(`${items.length} pallets, ${traits.join(', ')}`, 2),
    version: 2,
    dimensions: stacked ? 3 : 2,
    units: { length: 'cm', weight: 'kg', currency: 'EUR' },
    ...(everyRule ? { apart: [['food', 'chemicals']] } : {}),
    binTypes: fleetOf(recipe),
    items,
  }
}
