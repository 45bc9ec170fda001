import { sumOf } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import type { BinType, Item, Shipment } from '../model/shipment'
import type { Rate } from '../model/tariff'
import { chargeOf, rateOf, type Charge } from './charge'

/** What a carrier bills for one bin. */
export interface Terms {
  /** Infinite where the tariff has no price for the load. */
  cost: number
  /** Before any time at the dock. */
  arrival: Time
  /** The stops after the first. Pieces without a stop make one. */
  furtherStops: number
  lane?: string
  rate?: Rate
  /** One for a consignment, or one for each parcel in the load's order. */
  charges: Charge[]
}

/** Whether what a bin costs depends on its load. */
export function isPriced({ stopCost, tariff }: BinType): boolean {
  return tariff !== undefined || Boolean(stopCost)
}

export function hasPrices({ binTypes }: Shipment): boolean {
  return binTypes.some(isPriced)
}

/** `pieces` has one entry for each piece on board. */
export function termsOf(type: BinType, pieces: readonly Item[]): Terms {
  const { arrival = 0, stopCost = 0, tariff } = type
  const furtherStops = stopCost ? Math.max(0, new Set(pieces.map(({ stop }) => stop)).size - 1) : 0
  const fixed = type.cost + stopCost * furtherStops
  if (!tariff || !pieces.length) return { cost: fixed, arrival, furtherStops, charges: [] }
  const lane = type.lane ?? pieces.find((item) => item.lane !== undefined)?.lane
  const rate = rateOf(tariff, lane)
  if (!rate) return { cost: Infinity, arrival, furtherStops, lane, charges: [] }
  const billed = tariff.per === 'piece' ? pieces.map((item) => [item]) : [pieces]
  const charges = billed.map((some) => chargeOf(tariff, rate, some))
  const cost = fixed + (1 + (tariff.surcharge ?? 0)) * sumOf(charges, ({ price }) => price)
  return { cost, arrival: rate.arrival ?? arrival, furtherStops, lane, rate, charges }
}

/** The rates that might bill an item. One without a lane takes the lane of whatever it travels with. */
export function ratesFor({ tariff, lane: own }: BinType, item: Item): Rate[] {
  if (!tariff) return []
  const lane = own ?? item.lane
  if (lane === undefined) return tariff.rates
  const rate = rateOf(tariff, lane)
  return rate ? [rate] : []
}

/** The soonest that a bin of this type can deliver an item, before any time at the dock. */
export function earliestArrival(type: BinType, item: Item): Time {
  const { arrival = 0 } = type
  const times = ratesFor(type, item).map((rate) => rate.arrival ?? arrival)
  return times.length ? times.reduce((a, b) => (timeBetween(a, b) < 0 ? b : a)) : arrival
}
