import { sumOf } from '../basics/numbers'
import type { Item } from '../model/shipment'
import { BILLING_BASES, type Band, type BillingBasis, type Rate, type Tariff } from '../model/tariff'

/** What a rate charges for one consignment or parcel, before the surcharge. */
export interface Charge {
  /** The basis whose product is the largest, and that product. */
  basis: BillingBasis
  amount: number
  /** The band that bills it. Absent where none reaches that far, and then the price is infinite. */
  band?: Band
  /** More than `amount` where a higher band is cheaper. */
  billed: number
  /** The rate's minimum is more than the band would charge. */
  isMinimum: boolean
  price: number
}

const SIZES: Record<BillingBasis, (item: Item) => number> = {
  pieces: () => 1,
  weight: ({ weight = 0 }) => weight,
  space: ({ space = 0 }) => space,
  floor: ({ width = 0, length = 0 }) => width * length,
  volume: ({ width = 0, length = 0, height = 0 }) => width * length * height,
}

/** How much of a basis one piece has. */
export function billedSizeOf(item: Item, basis: BillingBasis): number {
  return SIZES[basis](item)
}

export function basesOf({ measure }: Tariff): BillingBasis[] {
  return BILLING_BASES.filter((basis) => measure[basis] !== undefined)
}

/** The most that a band bills. A sum of decimals that should meet its end exactly is still within it. */
export function reachOf({ upTo = Infinity }: Band): number {
  return upTo * (1 + 1e-9)
}

const ratesByLane = new WeakMap<Rate[], Map<string | undefined, Rate>>()

/** The first rate that lists the lane, or else the first that lists none. */
export function rateOf({ rates }: Tariff, lane: string | undefined): Rate | undefined {
  let byLane = ratesByLane.get(rates)
  if (!byLane) {
    byLane = new Map()
    for (const rate of rates) for (const key of rate.lanes ?? [undefined]) if (!byLane.has(key)) byLane.set(key, rate)
    ratesByLane.set(rates, byLane)
  }
  return byLane.get(lane) ?? byLane.get(undefined)
}

/** The cheapest band that reaches an amount. A higher one bills it as if it were where the band before ends. */
export function chargeAt({ bands, minimum = 0 }: Rate, amount: number): Omit<Charge, 'basis'> {
  let best: Pick<Charge, 'band' | 'billed' | 'price'> = { billed: amount, price: Infinity }
  bands.forEach((band, index) => {
    if (amount > reachOf(band)) return
    const billed = Math.max(amount, bands[index - 1]?.upTo ?? 0)
    const price = (band.price ?? 0) + (band.each ?? 0) * billed
    if (price < best.price) best = { band, billed, price }
  })
  return { ...best, amount, isMinimum: minimum > best.price, price: Math.max(minimum, best.price) }
}

/** `pieces` has one entry for each piece. */
export function chargeOf(tariff: Tariff, rate: Rate, pieces: readonly Item[]): Charge {
  let basis: BillingBasis = 'pieces'
  let amount = -Infinity
  for (const candidate of basesOf(tariff)) {
    const product = (tariff.measure[candidate] ?? 0) * sumOf(pieces, SIZES[candidate])
    if (product > amount) [basis, amount] = [candidate, product]
  }
  return { basis, ...chargeAt(rate, Math.max(0, amount)) }
}
