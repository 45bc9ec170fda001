import { maxOf } from '../basics/numbers'
import { unitNamed } from '../cells/units'
import type { PalletType } from './pallet'
import type { ShipmentDraft, Units } from './shipment'
import { unitSize } from './unit-sizes'

export interface PalletPreset {
  label: string
  /** In mm and kg. The height and weight allowed are usual ones, for the planner to change. */
  type: PalletType & Required<Pick<PalletType, 'height' | 'weight' | 'maxWeight'>>
  /** What tables call it, in lower case, without accents and without the word for a pallet. */
  names: RegExp
}

const INCH = 25.4
const POUND = 0.45359237

export const PALLET_PRESETS: PalletPreset[] = [
  {
    label: 'Euro',
    type: { id: 'EUR', length: 1200, width: 800, height: 144, weight: 25, maxHeight: 1800, maxWeight: 1000 },
    names:
      /^((eur|euro|epal|eurepal|euroepal)1?|eu|ep|fp|europe|europa|european|europeo|europeenne|1200?x800?|800?x1200?)$/,
  },
  {
    label: 'Industrial',
    type: { id: 'Industrial', length: 1200, width: 1000, height: 144, weight: 30, maxHeight: 1800, maxWeight: 1000 },
    names:
      /^(industri(al|e|el|elle)?|industry|ind|ip|(eur|euro|epal)[23]|uk|ukstandard|blok|fin|1200?x1000?|1000?x1200?)$/,
  },
  {
    label: 'Half',
    type: { id: 'Half', length: 800, width: 600, height: 144, weight: 10, maxHeight: 1200, maxWeight: 500 },
    names:
      /^((half|halb|halbe|halve|demi|medio|media|12)(eur|euro)?|hp|(eur|euro|epal)[67]|dusseldorfer?|duesseldorfer|800?x600?|600?x800?)$/,
  },
  {
    label: '48 × 40',
    type: {
      id: '48x40',
      length: 48 * INCH,
      width: 40 * INCH,
      height: 5.5 * INCH,
      weight: 45 * POUND,
      maxHeight: 72 * INCH,
      maxWeight: 2200 * POUND,
    },
    names: /^(gma|us|(gma|us)?(48x40|40x48)(gma)?|1219x1016|1016x1219)$/,
  },
]

/** The preset that a table means by "EPAL", "Europalette" or "120 x 80 cm". */
export function presetNamed(name: string): PalletPreset | undefined {
  const plain = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[×*]/g, 'x')
    .replace(/[^a-z\d]/g, '')
    .replace(/pall?et(ten?|s)?|pale$|^pale|(?<=\d)([mc]m|inch|in)/g, '')
  return PALLET_PRESETS.find(({ names }) => names.test(plain))
}

type Scale = Partial<Pick<ShipmentDraft, 'units' | 'binTypes' | 'items'>>

/** In mm. Where it has no name, it is the largest in which vehicles are under 3 m wide, or else items under 1.5 m. */
function lengthUnitOf({ units, binTypes = [], items = [] }: Scale): number {
  const [vehicle, item] = [binTypes, items].map((rows) =>
    maxOf<{ width?: unknown }>(rows, ({ width }) => Number(width) || 0, 0),
  )
  const likely = vehicle ? [10, INCH, 12 * INCH, 1000] : item ? [10, 1000] : [10]
  return unitSize(units, 'length') ?? likely.findLast((unit) => (vehicle || item) * unit < (vehicle ? 3000 : 1500)) ?? 1
}

/** Undefined where space is counted in pallets, of which each is 1. A loading metre is one metre of a floor 2.4 m wide. */
function spaceOf({ length, width, maxHeight }: PalletType, units: Units | undefined): number | undefined {
  const unit = unitNamed(units?.space)
  const squareMetres = (length * width) / 1e6
  if (unit?.family === 'volume') return (squareMetres * maxHeight) / unit.factor
  if (unit?.family === 'area') return squareMetres / unit.factor
  return unit?.label === 'ldm' ? squareMetres / 2.4 : undefined
}

/** A preset in a shipment's units. Without names for them, lengths follow the fleet's, and weights are in kg, or lb beside inches. */
export function palletTypeFrom({ type }: PalletPreset, draft: Scale): PalletType {
  const length = lengthUnitOf(draft)
  const weight = unitSize(draft.units, 'weight') ?? (length === INCH ? POUND : 1)
  const rounded = (value: number): number => Number(value.toPrecision(5))
  const space = spaceOf(type, draft.units)
  return {
    id: type.id,
    length: rounded(type.length / length),
    width: rounded(type.width / length),
    height: rounded(type.height / length),
    weight: rounded(type.weight / weight),
    maxHeight: rounded(type.maxHeight / length),
    maxWeight: rounded(type.maxWeight / weight),
    ...(space !== undefined && { space: rounded(space) }),
  }
}
