import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Shipment } from '@shared/model/shipment'
import type { Rate } from '@shared/model/tariff'
import { basesOf, billedSizeOf, rateOf, reachOf } from '@shared/pricing/charge'

export const NO_LANE = -1

/** A bin type's tariff, for the lanes of one shipment. */
export interface Card {
  /** For each basis that it bills by, each piece's size times the factor. */
  amounts: Float64Array[]
  perPiece: boolean
  /** 1 plus the surcharge. */
  uplift: number
  /** By lane, from `NO_LANE`. */
  rates: (Rate | undefined)[]
}

/** What loads cost, where that depends on what they carry. Sizes and money are in the shipment's own units. */
export class Prices {
  readonly lane: Int32Array
  readonly cards: (Card | undefined)[]
  readonly stopCosts: number[]
  readonly hasTariffs: boolean
  /** The pieces' stops, numbered from 0. Having none is one of them. */
  private readonly stop: Int32Array
  private readonly seenStops: Float64Array
  private visit = 0

  constructor(
    private readonly shipment: Shipment,
    itemOf: Int32Array,
  ) {
    const { items, binTypes } = shipment
    const lanes = [undefined, ...new Set(items.flatMap(({ lane }) => lane ?? []))]
    const laneNumbers = new Map(lanes.map((lane, at) => [lane, at + NO_LANE]))
    const stops = new Map([...new Set(items.map(({ stop }) => stop))].map((stop, at) => [stop, at]))
    this.lane = itemOf.map((item) => laneNumbers.get(items[item].lane)!)
    this.stop = itemOf.map((item) => stops.get(items[item].stop)!)
    this.seenStops = new Float64Array(stops.size)
    this.stopCosts = binTypes.map(({ stopCost = 0 }) => stopCost)
    this.cards = binTypes.map(
      ({ tariff, lane: own, arrival }) =>
        tariff && {
          amounts: basesOf(tariff).map((basis) =>
            Float64Array.from(itemOf, (item) => tariff.measure[basis]! * billedSizeOf(items[item], basis)),
          ),
          perPiece: tariff.per === 'piece',
          uplift: 1 + (tariff.surcharge ?? 0),
          rates: lanes
            .map((lane) => rateOf(tariff, own ?? lane))
            .map((rate) => (rate?.arrival === arrival ? rate : undefined)),
        },
    )
    this.hasTariffs = this.cards.some(Boolean)
  }

  rateFor(type: number, lane: number): Rate | undefined {
    return this.cards[type]?.rates[lane - NO_LANE]
  }

  /** The rates that might bill a piece. One without a lane takes the lane of whatever it travels with. */
  ratesFor(type: number, piece: number): Rate[] {
    const lane = this.lane[piece]
    return (lane === NO_LANE ? this.cards[type]!.rates : [this.rateFor(type, lane)]).flatMap((rate) => rate ?? [])
  }

  /** Whether a lane's price is the same for any load, stops aside. */
  isFlat(type: number): boolean {
    const card = this.cards[type]
    return (
      !card || (!card.perPiece && card.rates.every((rate) => !rate || (rate.bands.length === 1 && !rate.bands[0].each)))
    )
  }

  /** Infinity where the tariff has no price for the load. */
  costOf(type: number, pieces: ArrayLike<number>, size: number): number {
    const card = this.cards[type]
    let cost = this.shipment.binTypes[type].cost
    if (!size) return cost
    if (this.stopCosts[type]) cost += this.stopCosts[type] * (this.stopsOf(pieces, size) - 1)
    if (!card) return cost
    let lane = NO_LANE
    for (let at = 0; at < size && lane === NO_LANE; at++) lane = this.lane[pieces[at]]
    const rate = this.rateFor(type, lane)
    if (!rate) return Infinity
    let charge = 0
    if (card.perPiece) for (let at = 0; at < size; at++) charge += priceAt(rate, amountOf(card, pieces[at]))
    else {
      let amount = 0
      for (const amounts of card.amounts) {
        let sum = 0
        for (let at = 0; at < size; at++) sum += amounts[pieces[at]]
        if (sum > amount) amount = sum
      }
      charge = priceAt(rate, amount)
    }
    return cost + card.uplift * charge
  }

  /** No load with this piece is charged less by the type's tariff. */
  leastCharge(type: number, piece: number): number {
    const card = this.cards[type]
    return card ? card.uplift * minOf(this.ratesFor(type, piece), (rate) => priceAt(rate, amountOf(card, piece))) : 0
  }

  /** No load costs more than this beyond its type's `cost`. */
  mostExtra(type: number): number {
    const card = this.cards[type]
    const stops = this.stopCosts[type] * this.seenStops.length
    if (!card) return stops
    const amount = sumOf(card.amounts, (amounts) => sumOf(amounts, Number))
    const dearest = ({ bands, minimum = 0 }: Rate): number =>
      maxOf(bands, ({ price = 0, each = 0 }) => price + each * Math.max(amount, bands.at(-2)?.upTo ?? 0), minimum)
    const charge = maxOf(card.rates, (rate) => (rate ? dearest(rate) : 0), 0)
    return stops + card.uplift * charge * (card.perPiece ? this.lane.length : 1)
  }

  private stopsOf(pieces: ArrayLike<number>, size: number): number {
    const { stop, seenStops } = this
    const visit = ++this.visit
    let stops = 0
    for (let at = 0; at < size; at++) {
      if (seenStops[stop[pieces[at]]] !== visit) stops++
      seenStops[stop[pieces[at]]] = visit
    }
    return stops
  }
}

/** What one piece alone is billed as. */
export function amountOf({ amounts }: Card, piece: number): number {
  let amount = 0
  for (const own of amounts) if (own[piece] > amount) amount = own[piece]
  return amount
}

/** The price alone, which the search asks for millions of times. */
export function priceAt({ bands, minimum = 0 }: Rate, amount: number): number {
  let least = Infinity
  for (let at = bands.length - 1; at >= 0 && amount <= reachOf(bands[at]); at--) {
    const { price = 0, each = 0 } = bands[at]
    const offer = price + each * Math.max(amount, at ? bands[at - 1].upTo! : 0)
    if (offer < least) least = offer
  }
  return Math.max(minimum, least)
}
