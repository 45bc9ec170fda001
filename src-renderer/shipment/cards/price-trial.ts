import { emptyShipment, type BinType, type Item, type ShipmentDraft } from '@shared/model/shipment'
import type { BillingBasis, Rate, Tariff } from '@shared/model/tariff'
import { describeTerms } from '@shared/presentation/price-wording'
import { Wording } from '@shared/presentation/wording'
import { basesOf, chargeAt } from '@shared/pricing/charge'
import { termsOf } from '@shared/pricing/terms'
import type { Card, Zone } from '@shared/rate-cards/card'
import { measureFor } from '@shared/rate-cards/measure'

export type Consignment = Partial<Record<BillingBasis, number>>

export interface Trial {
  /** What a consignment must say for this card. */
  fields: { basis: BillingBasis; label: string }[]
  quote(
    zone: Zone,
    fee: number,
    consignment: Consignment,
  ): { amount: number; cost?: number; price?: string; words: string }
}

const SAMPLES = 150
const TRAILER_WIDTH = 2.4
const MOST_PARCELS = 1000

/** A consignment is tried in the card's own units, whatever the shipment's. A file's factors need the shipment's. */
export function trialOf(card: Card, draft: ShipmentDraft): Trial {
  const billing = card.measure ? undefined : card.billing
  const space =
    billing?.unit === 'pallet' || (billing?.perPallet && !billing.volumetric)
      ? 'pallets'
      : billing?.unit === 'lb'
        ? 'ft³'
        : 'm³'
  const units = billing
    ? { length: 'm', weight: billing.unit === 'lb' ? 'lb' : 'kg', space, currency: draft.units?.currency }
    : draft.units
  const measure = billing ? { ...measureFor(billing, { units, items: [] }), volume: undefined } : (card.measure ?? {})
  const words = new Wording({ ...emptyShipment('', 1), units })
  const isParcel = card.per === 'piece'
  const labels: Record<BillingBasis, string> = billing
    ? {
        pieces: billing.perPallet ? 'Pallets' : 'Pieces',
        weight: `Weight (${units?.weight})`,
        space: space === 'pallets' ? 'Pallets' : `Volume (${space})`,
        floor: 'Loading metres',
        volume: '',
      }
    : { pieces: 'Pieces', weight: 'Weight', space: 'Space', floor: 'Floor area', volume: 'Volume' }
  const bases = basesOf({ measure, rates: [] }).filter((basis) => !isParcel || basis !== 'pieces')
  return {
    fields: [
      ...bases.map((basis) => ({ basis, label: labels[basis] })),
      ...(isParcel ? [{ basis: 'pieces' as const, label: 'Such parcels' }] : []),
    ],
    quote({ bands, minimum }, fee, { pieces = 1, weight = 0, space = 0, floor = 0, volume = 0 }) {
      const count = Math.max(1, Math.min(MOST_PARCELS, Math.round(pieces)))
      const share = isParcel ? 1 : 1 / count
      const area = (billing ? TRAILER_WIDTH : 1) * floor || (volume ? 1e-9 : 0)
      const piece: Item = {
        id: '',
        weight: weight * share,
        space: space * share,
        width: 1,
        length: area * share,
        height: area && volume / area,
      }
      const tariff: Tariff = { measure, per: card.per, surcharge: card.surcharge, rates: [{ bands, minimum }] }
      const type: BinType = { id: '', cost: fee, tariff }
      const terms = termsOf(type, Array<Item>(count).fill(piece))
      const isPriced = terms.cost < Infinity
      return {
        amount: terms.charges[0].amount,
        cost: isPriced ? (1 + (card.surcharge ?? 0)) * terms.charges[0].price : undefined,
        price: isPriced ? words.money(terms.cost) : undefined,
        words: describeTerms(type, terms, words),
      }
    },
  }
}

/** Price against amount, with a point on each side of every step. An open last band is drawn as far as `reach`, or a little way. */
export function priceCurve(rate: Rate, surcharge: number, reach: number): [amount: number, price: number][] {
  const limits = rate.bands.flatMap(({ upTo }) => upTo ?? [])
  const last = limits.at(-1) ?? 0
  const end = rate.bands.at(-1)?.upTo ?? (Math.max(1.25 * last, 1.1 * reach) || 10)
  const amounts = [
    ...Array.from({ length: SAMPLES + 1 }, (_, step) => (step * end) / SAMPLES),
    ...limits.flatMap((limit) => [limit, limit * (1 + 1e-6)]),
  ]
  return amounts
    .filter((amount) => amount <= end)
    .sort((a, b) => a - b)
    .map((amount) => [amount, (1 + surcharge) * chargeAt(rate, amount).price])
}
