import { Random } from '@shared/basics/random'
import { emptyShipment, type BinType, type Item, type LatenessMeasure, type Shipment } from '@shared/model/shipment'
import type { Band, Rate } from '@shared/model/tariff'
import { plural } from '@shared/presentation/wording'
import { whole } from './draws'

export interface RatedDay {
  orders: number
  lanes: number
  dimensions: 1 | 2
  lateness: LatenessMeasure
  /** Each order has a stop of its own. Otherwise a lane is one address, and its orders may share a consignment. */
  hasStops: boolean
}

const WEIGHT_BANDS = [10, 20, 30, 50, 75, 100]
const cents = (price: number): number => Math.round(100 * price) / 100

/** Two hauliers' trucks, a pallet network in two speeds and groupage, at made-up prices that rise with a lane's distance. */
function carriers(distances: number[], { dimensions, orders }: RatedDay): BinType[] {
  const body = (places: number, length: number): Partial<BinType> =>
    dimensions === 1 ? { spaceCapacity: places } : { width: 245, length }
  const byLane = (rateAt: (distance: number) => Rate): Rate[] =>
    distances.map((distance, lane) => ({ lanes: [`L${lane + 1}`], ...rateAt(distance) }))
  const truck = (id: string, arrival: number, rate: number): BinType => ({
    id,
    cost: 120,
    stopCost: 40,
    arrival,
    count: Math.ceil(orders / 28),
    tariff: {
      measure: { pieces: 1 },
      rates: byLane((distance) => ({ bands: [{ price: Math.round(rate * distance) }] })),
    },
  })
  const partLoads = { cost: 0, maxStops: 1, ...body(18, 730) }
  const network = (id: string, arrival: number, rate: number): BinType => ({
    ...partLoads,
    id,
    arrival,
    tariff: {
      measure: { pieces: 1 },
      surcharge: 0.09,
      rates: byLane((distance) => ({
        arrival: arrival + (distance > 1.8 ? 12 : 0),
        bands: [1, 2, 3, 4, 5, 6].map((upTo) => ({
          upTo,
          price: cents(rate * distance * (0.45 + 0.55 * upTo ** 0.85)),
        })),
      })),
    },
  })
  const groupage = (distance: number): Rate => ({
    minimum: 24,
    bands: [
      ...WEIGHT_BANDS.map((upTo) => ({ upTo, price: cents(distance * (17 + 0.33 * upTo)) })),
      ...[500, 1000, 3000].map((upTo, rank) => ({ upTo, each: cents(distance * (48 - 6 * rank)) / 100 })),
    ],
  })
  const measure = dimensions === 1 ? { weight: 1, space: 150 } : { weight: 1, floor: 150 / 9600 }
  return [
    { ...truck('Rigid', 12, 400), ...body(18, 730), capacity: 9500 },
    { ...truck('Trailer', 26, 520), ...body(34, 1360), capacity: 24_000 },
    network('Express pallets', 22, 125),
    network('Economy pallets', 46, 85),
    { ...partLoads, id: 'Groupage', arrival: 70, tariff: { measure, surcharge: 0.11, rates: byLane(groupage) } },
  ]
}

/** A day's orders of Euro pallets, mostly of a few, on lanes of which the first are the busiest. */
export function ratedDay(seed: number, day: RatedDay): Shipment {
  const random = new Random(seed)
  const distances = Array.from({ length: day.lanes }, () => random.between(1, 2.1))
  const stops = distances.map(() => 0)
  const items = Array.from({ length: day.orders }, (_, order): Item => {
    const lane = order < day.lanes ? order : Math.floor(day.lanes * random.next() ** 1.3)
    return {
      id: `P${order + 1}`,
      order: `SO-${order + 1}`,
      lane: `L${lane + 1}`,
      ...(day.hasStops ? { stop: ++stops[lane] } : {}),
      quantity: random.pick([1, 1, 1, 2, 2, 3, 4, 5, 7, 12]),
      weight: 10 * whole(random, 6, 70),
      due: whole(random, 14, 75),
      ...(day.dimensions === 1 ? { space: 1 } : { width: 80, length: 120 }),
    }
  })
  const name = `${day.dimensions}D, ${day.orders} orders on ${plural(day.lanes, 'lane')}${day.hasStops ? '' : ', no stops'}`
  return {
    ...emptyShipment(name, day.dimensions),
    version: 3,
    lateness: day.lateness,
    binTypes: carriers(distances, day),
    items,
  }
}

/** A pallet day whose vehicles charge by lane and by stop, with a pallet network beside them. */
export function withCarriers(shipment: Shipment): Shipment {
  const lanes = [...new Set(shipment.items.map(({ lane }) => lane))]
  const byLane = (bandsAt: (distance: number) => Band[]): Rate[] =>
    lanes.map((lane, at) => ({ lanes: lane === undefined ? undefined : [lane], bands: bandsAt(1 + at / 5) }))
  const trucks = shipment.binTypes.map((type): BinType => ({
    ...type,
    cost: 0,
    stopCost: 40,
    tariff: { measure: { pieces: 1 }, rates: byLane((distance) => [{ price: type.cost * distance }]) },
  }))
  const { width, length, height, arrival } = shipment.binTypes.at(-1)!
  const bands = (distance: number): Band[] =>
    [1, 2, 3, 4, 5, 6].map((upTo) => ({ upTo, price: cents(distance * (40 + 55 * upTo)) }))
  const tariff = { measure: { pieces: 1 }, surcharge: 0.09, rates: byLane(bands) }
  return {
    ...shipment,
    version: 3,
    binTypes: [...trucks, { id: 'Pallet network', cost: 0, width, length, height, arrival, maxStops: 1, tariff }],
  }
}
