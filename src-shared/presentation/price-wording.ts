import { sumOf } from '../basics/numbers'
import type { BinType } from '../model/shipment'
import type { BillingBasis, Tariff } from '../model/tariff'
import { unitSize } from '../model/unit-sizes'
import { basesOf, type Charge } from '../pricing/charge'
import type { Terms } from '../pricing/terms'
import { isWeight, UNIT_NAMES, type Card } from '../rate-cards/card'
import { formatNumber, plural, type Wording } from './wording'

/** A loading metre is one metre of a floor that is 2.4 m wide. */
const SQUARE_METRES_PER_LOADING_METRE = 2.4
const METRES_IN_A_FOOT = 0.3048

/** What the trade counts a basis in. `size` is one of those in the items' own numbers. */
interface TradeUnit {
  size: number
  name: string
  say(count: number): string
}

function tradeUnitOf(basis: BillingBasis, { billing }: Card, { units }: Wording): TradeUnit {
  const metres = (unitSize(units, 'length') ?? 0) / 1000
  const counted = (size: number, name: string): TradeUnit => ({ size, name, say: (count) => plural(count, name) })
  const measured = (size: number, label: string | undefined): TradeUnit => ({
    size,
    name: label ?? `unit of ${basis}`,
    say: (count) => (label ? `${formatNumber(count, 3)} ${label}` : `${basis} ${formatNumber(count, 3)}`),
  })
  if (basis === 'pieces') return counted(1, billing?.perPallet ? 'pallet' : 'piece')
  if (basis === 'weight') return measured(1, units.weight)
  if (basis === 'space') {
    const pallet = /^(pallet(?: place| space)?)s?$/i.exec(units.space ?? '')
    return pallet ? counted(1, pallet[1]) : measured(1, units.space)
  }
  if (!metres) return measured(1, undefined)
  if (basis === 'volume' && billing?.unit === 'lb') return measured((METRES_IN_A_FOOT / metres) ** 3, 'ft³')
  return basis === 'floor'
    ? counted(SQUARE_METRES_PER_LOADING_METRE / metres ** 2, 'loading metre')
    : measured(1 / metres ** 3, 'm³')
}

/** The unit in which a tariff's amounts read, the bases that count in it, and how much of its amount one such unit is. */
function billingUnitOf(tariff: Tariff, words: Wording): { bases: BillingBasis[]; unit: TradeUnit; factor: number } {
  const stated = (tariff as Card).billing?.unit
  if (stated) {
    const [name, names] = UNIT_NAMES[stated]
    const say = (count: number): string => `${formatNumber(count, 3)} ${count === 1 ? name : names}`
    return { bases: isWeight(stated) ? ['weight'] : basesOf(tariff), unit: { size: 1, name, say }, factor: 1 }
  }
  const candidates = basesOf(tariff).map((basis) => {
    const unit = tradeUnitOf(basis, tariff, words)
    return { bases: [basis], unit, factor: (tariff.measure[basis] ?? 0) * unit.size }
  })
  return (
    candidates.find(({ bases, factor }) => bases[0] === 'weight' && factor) ??
    candidates.find(({ factor }) => Math.abs(factor - 1) < 1e-6) ?? {
      bases: [],
      unit: { size: 1, name: 'unit', say: (count) => plural(count, 'unit') },
      factor: 1,
    }
  )
}

/** An amount that a tariff bills, in the carrier's unit: "499 kg", "3 pallets". */
export function describeAmount(tariff: Tariff, amount: number, words: Wording): string {
  const { unit, factor } = billingUnitOf(tariff, words)
  return unit.say(amount / factor)
}

/** "480 kg", or where another basis decides, "1.2 m³ at 333 kg per m³ makes 399.6 kg". */
export function describeChargeable(tariff: Tariff, { basis, amount }: Charge, words: Wording): string {
  const chargeable = describeAmount(tariff, amount, words)
  const unit = tradeUnitOf(basis, tariff, words)
  const factor = (tariff.measure[basis] ?? 0) * unit.size
  if (!factor || billingUnitOf(tariff, words).bases.includes(basis)) return chargeable
  return `${unit.say(amount / factor)} at ${describeAmount(tariff, factor, words)} per ${unit.name} makes ${chargeable}`
}

/** One consignment or parcel, before the surcharge: "480 kg, billed as 499 kg at 0.4377". */
export function describeCharge(tariff: Tariff, charge: Charge, words: Wording): string {
  const { band, amount, billed, isMinimum, price } = charge
  const chargeable = describeChargeable(tariff, charge, words)
  if (!band) return `${chargeable}, which is beyond the last band`
  if (isMinimum) return `${chargeable}, minimum charge ${words.money(price)}`
  if (!band.each) {
    const reach = band.upTo === undefined ? 'flat' : `for up to ${describeAmount(tariff, band.upTo, words)}`
    return `${chargeable}, ${words.money(price)} ${reach}`
  }
  const { factor } = billingUnitOf(tariff, words)
  const per = Math.abs(factor - 1) < 1e-6 ? '' : ` per ${describeAmount(tariff, 1, words)}`
  const raised = billed > amount ? `, billed as ${describeAmount(tariff, billed, words)}` : ''
  const base = band.price ? ` on top of ${words.money(band.price)}` : ''
  return `${chargeable}${raised} at ${formatNumber(band.each, 6)}${per}${base}`
}

function describeFreight(tariff: Tariff, { rate, lane, charges }: Terms, words: Wording): string {
  if (!rate) return lane === undefined ? 'no rate for goods without a lane' : `no rate for lane ${lane}`
  const [first] = charges
  if (tariff.per === 'piece' && charges.length > 1) {
    const parcels = plural(charges.length, 'parcel')
    const unpriced = charges.find(({ band }) => !band)
    if (unpriced) return `${parcels}, one of ${describeCharge(tariff, unpriced, words)}`
    return charges.every(({ amount, basis }) => amount === first.amount && basis === first.basis)
      ? `${parcels}, each ${describeCharge(tariff, first, words)}`
      : `${parcels} for ${words.money(sumOf(charges, ({ price }) => price))}`
  }
  const isFlat = tariff.per !== 'piece' && rate.bands.length === 1 && first.band && !first.band.each
  if (isFlat) return `${words.money(first.price)} ${lane === undefined ? 'flat' : `for lane ${lane}`}`
  return describeCharge(tariff, first, words)
}

/** How a bin's cost comes about: "480 kg, billed as 499 kg at 0.4377, plus 10.5% fuel". It does not give the sum. */
export function describeTerms({ cost, stopCost = 0, tariff }: BinType, terms: Terms, words: Wording): string {
  const freight = tariff && (terms.charges.length || terms.cost === Infinity) && describeFreight(tariff, terms, words)
  if (freight && terms.cost === Infinity) return freight
  return [
    freight,
    freight && tariff.surcharge && `${formatNumber(100 * tariff.surcharge, 3)}% fuel`,
    (cost || !freight) && `${words.money(cost)} fixed`,
    terms.furtherStops && `${plural(terms.furtherStops, 'further stop')} at ${words.money(stopCost)}`,
  ]
    .filter(Boolean)
    .join(', plus ')
}
