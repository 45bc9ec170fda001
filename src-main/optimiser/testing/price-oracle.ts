import type { BinType, Item } from '@shared/model/shipment'
import type { Rate, Tariff } from '@shared/model/tariff'

const SIZES = {
  pieces: (): number => 1,
  weight: (item: Item): number => item.weight ?? 0,
  space: (item: Item): number => item.space ?? 0,
  floor: (item: Item): number => (item.width ?? 0) * (item.length ?? 0),
  volume: (item: Item): number => (item.width ?? 0) * (item.length ?? 0) * (item.height ?? 0),
}

function charged({ measure }: Tariff, rate: Rate, pieces: Item[]): number {
  let amount = 0
  for (const [basis, factor] of Object.entries(measure)) {
    const size = pieces.reduce((sum, item) => sum + SIZES[basis as keyof typeof SIZES](item), 0)
    amount = Math.max(amount, factor * size)
  }
  let [least, from] = [Infinity, 0]
  for (const { upTo = Infinity, price = 0, each = 0 } of rate.bands) {
    if (amount <= upTo + 1e-9 * upTo) least = Math.min(least, price + each * Math.max(from, amount))
    from = upTo
  }
  return Math.max(least, rate.minimum ?? 0)
}

/** What a load costs and when it arrives, straight from the definitions. The cost is infinite where there is no price. */
export function trueTerms(type: BinType, pieces: Item[]): { cost: number; arrival: number } {
  const { tariff, stopCost = 0, arrival = 0 } = type
  const cost = type.cost + stopCost * (new Set(pieces.map(({ stop }) => stop)).size - 1)
  if (!tariff) return { cost, arrival: Number(arrival) }
  const lane = [type, ...pieces].map((row) => row.lane).find((own) => own !== undefined)
  const listing = tariff.rates.filter(({ lanes }) => lane !== undefined && lanes?.includes(lane))
  const [rate] = [...listing, ...tariff.rates.filter(({ lanes }) => !lanes)]
  if (!rate) return { cost: Infinity, arrival: Infinity }
  const parts = tariff.per === 'piece' ? pieces.map((piece) => [piece]) : [pieces]
  const charge = parts.reduce((sum, part) => sum + charged(tariff, rate, part), 0)
  return { cost: cost + charge * (1 + (tariff.surcharge ?? 0)), arrival: Number(rate.arrival ?? arrival) }
}
