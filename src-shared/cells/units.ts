import type { Units } from '../model/shipment'

export type Measure = keyof Units

export interface Unit {
  label: string
  measure: Measure
  /** Units convert only within a family: a volume is no area, and a euro no dollar. */
  family: string
  factor: number
}

const UNITS = new Map<string, Unit>()

function define(measure: Measure, family: string, units: Record<string, number>): void {
  for (const [spellings, factor] of Object.entries(units)) {
    const names = spellings.split('|')
    for (const name of names)
      UNITS.set(spelling(name), { label: names[0], measure, family: family || names[0], factor })
  }
}

function spelling(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.^]/g, '')
}

define('length', 'length', {
  'mm|millimetres|millimeters|millimeter': 1,
  'cm|centimetres|centimeters|centimeter': 10,
  dm: 100,
  'm|metre|metres|meter|meters|metros': 1000,
  'in|inch|inches|"|”|zoll': 25.4,
  "ft|foot|feet|'|’": 304.8,
})
define('weight', 'weight', {
  'g|gr|gram|grams|gramm': 0.001,
  'kg|kgs|kilo|kilos|kilogram|kilograms|kilogramm': 1,
  't|to|tonne|tonnes|tonnen|mt': 1000,
  'lb|lbs|pound|pounds': 0.45359237,
  oz: 0.028349523125,
})
define('space', 'volume', {
  'm³|cbm': 1000,
  'l|litre|litres|liter|liters|dm³': 1,
  'cm³|ccm': 0.001,
  'ft³|cu ft|cft|cbf': 28.316846592,
  'in³|cu in': 0.016387064,
})
define('space', 'area', { 'm²|qm|sqm': 1, 'cm²': 1e-4, 'ft²|sq ft': 0.09290304 })
define('space', '', { 'ldm|lm': 1, 'pallets|pallet|pal|plt': 1 })
define('currency', '', {
  '€|EUR|euro|euros': 1,
  '$|USD|US$': 1,
  '£|GBP': 1,
  '¥|JPY|CNY': 1,
  '₹|INR': 1,
  'zł|PLN': 1,
  'Kč|CZK': 1,
  'R|ZAR': 1,
})
define('currency', '', {
  'CHF|Fr': 1,
  'kr|SEK|NOK|DKK': 1,
  'R$|BRL': 1,
  'CAD|C$': 1,
  'AUD|A$': 1,
  MXN: 1,
  '₽|RUB': 1,
  '₺|TRY': 1,
  '₩|KRW': 1,
})

export function unitNamed(text: string | undefined): Unit | undefined {
  return text === undefined ? undefined : UNITS.get(spelling(text))
}

/** Undefined between families. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  if (from.family !== to.family) return undefined
  return from.factor === to.factor ? value : Number(((value * from.factor) / to.factor).toPrecision(12))
}
