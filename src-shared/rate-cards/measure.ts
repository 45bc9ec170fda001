import { unitNamed } from '../cells/units'
import { asLoadedIn, type Palletising } from '../model/cartons'
import type { Item, ShipmentDraft } from '../model/shipment'
import { BILLING_BASES, type Tariff } from '../model/tariff'
import { unitSize } from '../model/unit-sizes'
import { billedSizeOf } from '../pricing/charge'
import { isWeight, type Billing } from './card'

type Measure = Tariff['measure']
type Cargo = Pick<ShipmentDraft, 'units' | 'items'> & Palletising

const KG_IN_A_POUND = 0.45359237
const CUBIC_FEET_IN_A_CUBIC_METRE = 35.3146667215
/** A loading metre is one metre of a floor this wide, in metres. */
const TRAILER_WIDTH = 2.4

const rounded = (value: number): number => Number(value.toPrecision(12))

/** Cartons are billed as the pallets that they become. */
export function someItemHas(cargo: Cargo, basis: keyof Measure): boolean {
  const asLoaded = asLoadedIn(cargo)
  return cargo.items.some((item) => billedSizeOf(asLoaded(item) as Item, basis) > 0)
}

/** The factors that give each of the trade's quantities. One is empty where the units or the items do not give it. */
function quantitiesIn(cargo: Cargo): Record<'cubicMetres' | 'loadingMetres' | 'pallets', Measure> {
  const metres = (unitSize(cargo.units, 'length') ?? 0) / 1000
  const label = cargo.units?.space?.replace(/^(pallet) (place|space|spot)s?$/i, '$1')
  const space = someItemHas(cargo, 'space') || !cargo.items.length ? unitNamed(label) : undefined
  const bySize = (basis: 'floor' | 'volume', factor: number): Measure =>
    metres && (someItemHas(cargo, basis) || !cargo.items.length) ? { [basis]: factor } : {}
  const floor = bySize('floor', metres ** 2 / TRAILER_WIDTH)
  return {
    cubicMetres: {
      ...bySize('volume', metres ** 3),
      ...(space?.family === 'volume' && { space: space.factor / 1000 }),
    },
    loadingMetres:
      space?.label === 'ldm'
        ? { space: 1 }
        : { ...floor, ...(space?.family === 'area' && { space: space.factor / TRAILER_WIDTH }) },
    pallets: space?.label === 'pallets' ? { space: 1 } : { pieces: 1 },
  }
}

/** A weight without a known unit is taken to be in the card's. */
function weightFactor(unit: Billing['unit'], { units }: Cargo): number {
  const own = unit === 'lb' ? KG_IN_A_POUND : 1
  return (unitSize(units, 'weight') ?? own) / own
}

interface Term {
  /** What the items must have, as a message names it. */
  needs: string
  factors: Measure
  times: number
}

function termsOf({ unit, volumetric, perLoadingMetre, perPallet }: Billing, cargo: Cargo): Term[] {
  const { cubicMetres, loadingMetres, pallets } = quantitiesIn(cargo)
  const volume = { needs: 'a volume or three sizes, in known units', factors: cubicMetres }
  const floor = { needs: 'a length and a width, in known units', factors: loadingMetres }
  if (unit === 'm3') return [{ ...volume, times: 1 }]
  if (unit === 'ldm') return [{ ...floor, times: 1 }]
  if (!isWeight(unit)) return [{ needs: '', factors: unit === 'load' ? { pieces: 1 } : pallets, times: 1 }]
  return [
    { needs: 'a weight', factors: { weight: weightFactor(unit, cargo) }, times: 1 },
    { ...volume, times: (volumetric ?? 0) * (unit === 'lb' ? CUBIC_FEET_IN_A_CUBIC_METRE : 1) },
    { ...floor, times: perLoadingMetre ?? 0 },
    { needs: '', factors: pallets, times: perPallet ?? 0 },
  ].filter(({ times }) => times > 0)
}

/** The file's factors for a shipment's own units. */
export function measureFor(billing: Billing, cargo: Cargo): Measure {
  const measure: Measure = {}
  for (const { factors, times } of termsOf(billing, cargo))
    for (const basis of BILLING_BASES)
      if (factors[basis]) measure[basis] = Math.max(measure[basis] ?? 0, rounded(factors[basis] * times))
  return measure
}

/** What a card bills by and no item has. */
export function lackedBy(billing: Billing, cargo: Cargo): string[] {
  return termsOf(billing, cargo)
    .filter(({ factors }) => !BILLING_BASES.some((basis) => factors[basis] && someItemHas(cargo, basis)))
    .map(({ needs }) => needs)
}

/** The trade's words for a file's factors, where some give exactly these. */
export function billingOf(measure: Measure, cargo: Cargo): Billing | undefined {
  const { cubicMetres, loadingMetres, pallets } = quantitiesIn(cargo)
  const ratio = (factors: Measure, scale: number = 1): number | undefined => {
    const basis = BILLING_BASES.find((key) => factors[key] && measure[key])
    return basis && Number((Number(measure[basis]) / Number(factors[basis]) / scale).toPrecision(9))
  }
  const candidates: Billing[] = [
    ...(['pallet', 'm3', 'ldm'] as const).map((unit) => ({ unit })),
    ...(['kg', 'lb'] as const).map((unit) => ({
      unit,
      volumetric: ratio(cubicMetres, unit === 'lb' ? CUBIC_FEET_IN_A_CUBIC_METRE : 1),
      perLoadingMetre: ratio(loadingMetres),
      perPallet: ratio(pallets),
    })),
  ]
  return candidates.find((billing) => {
    const given = measureFor(billing, cargo)
    return BILLING_BASES.every(
      (basis) => Math.abs((given[basis] ?? 0) - (measure[basis] ?? 0)) <= 1e-9 * (measure[basis] ?? 0),
    )
  })
}
