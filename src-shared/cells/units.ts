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
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s.^\p{M}]/gu, '')
}

define('length', 'length', {
  'mm|millimetres|millimeters|millimeter|millimetre|milimetros|millimetri|milimetre|毫米': 1,
  'cm|centimetres|centimeters|centimeter|centimetre|centimetros|centimetri|santimetre|厘米|公分': 10,
  dm: 100,
  'm|metre|metres|meter|meters|metros|metri|metry|米': 1000,
  'in|inch|inches|"|”|zoll|pouces|pulgadas|polegadas|英寸': 25.4,
  "ft|foot|feet|'|’|英尺": 304.8,
})
define('weight', 'weight', {
  'g|gr|gm|gms|grm|gram|grams|gramm|grammes|gramos|gramas|grammi|克': 0.001,
  'kg|kgs|kgm|kilo|kilos|kilogram|kilograms|kilogramm|kilogrammes|kilogramos|quilos|chili|kilogramy|公斤|千克': 1,
  't|to|tonne|tonnes|tonnen|mt|ton|tons|metric tons|metric ton|tonelada|toneladas|tonnellate|tony|吨': 1000,
  'lb|lbs|pound|pounds|libras|磅': 0.45359237,
  'short tons|short ton|US tons': 907.18474,
  oz: 0.028349523125,
})
define('space', 'volume', {
  'm³|cbm|cu m|cubic metres|cubic meters|立方米': 1000,
  'l|litre|litres|liter|liters|litros|litri|dm³|升': 1,
  'cm³|ccm': 0.001,
  'ft³|cu ft|cft|cbf|cubic feet': 28.316846592,
  'in³|cu in': 0.016387064,
})
define('space', 'area', { 'm²|qm|sqm|平方米': 1, 'cm²': 1e-4, 'ft²|sq ft': 0.09290304 })
define('space', '', { 'ldm|lm': 1, 'pallets|pallet|pal|plt': 1 })
define('currency', '', {
  '€|EUR|euro|euros': 1,
  '$|USD|US$': 1,
  '£|GBP': 1,
  '¥|JPY|CNY|RMB|元': 1,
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

/** A column repeats its few spellings in every row. */
const recent = new Map<string, Unit | undefined>()

export function unitNamed(text: string | undefined): Unit | undefined {
  if (text === undefined) return undefined
  if (recent.size > 1000) recent.clear()
  if (!recent.has(text)) recent.set(text, UNITS.get(spelling(text)))
  return recent.get(text)
}

/** Undefined between families. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  if (from.family !== to.family) return undefined
  return from.factor === to.factor ? value : Number(((value * from.factor) / to.factor).toPrecision(12))
}
