import type { BinType, Shipment } from '@shared/model/shipment'
import type { Rate } from '@shared/model/tariff'
import { rateOf } from '@shared/pricing/charge'
import { departureOf } from '@shared/rules/ready'

/**
 * The search knows one arrival for each type. So a type whose rates arrive at different times becomes one variant for each
 * time. Variants keep the type's id, and share its `count`. The evaluator reads any of them as it reads the type itself.
 */
export function withArrivalVariants(shipment: Shipment): Shipment {
  if (!shipment.binTypes.some(({ tariff }) => tariff)) return shipment
  const lanes = [...new Set(shipment.items.map(({ lane }) => lane))]
  const types = new Map(shipment.binTypes.map((type) => [type.id, type]))
  return { ...shipment, binTypes: [...types.values()].flatMap((type) => variantsOf(type, lanes)) }
}

/** The rates that apply to loads for these lanes, in the tariff's order. */
export function ratesInUse({ tariff, lane: own }: BinType, lanes: (string | undefined)[]): Rate[] {
  const used = new Set(tariff && lanes.map((lane) => rateOf(tariff, own ?? lane)))
  return tariff?.rates.filter((rate) => used.has(rate)) ?? []
}

function variantsOf(type: BinType, lanes: (string | undefined)[]): BinType[] {
  const { tariff, arrival: usual = 0 } = type
  if (!tariff) return [type]
  const rates = ratesInUse(type, lanes).map((rate) => ({ ...rate, arrival: rate.arrival ?? usual }))
  const arrivals = rates.length ? [...new Set(rates.map(({ arrival }) => arrival))] : [usual]
  const shared = { ...type, departure: departureOf(type), tariff: { ...tariff, rates } }
  return arrivals.map((arrival) => ({ ...shared, arrival }))
}
