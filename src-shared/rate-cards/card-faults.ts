import { sumOf } from '../basics/numbers'
import { isRecord } from '../basics/records'
import * as check from '../fields/checks'
import { LIMITS } from '../model/limits'
import { BILLING_BASES } from '../model/tariff'
import { looksLike } from '../validation/field-names'
import { shown, type Row } from '../validation/places'
import { BILLING_UNITS, lanesOf, TRANSIT_CALENDARS, zoneName, type Zone } from './card'
import { patternKey } from './lanes'

/** What is wrong in a card, and where. Zones and bands count from 0. */
export interface CardFault {
  zone?: number
  band?: number
  field: string
  /** The end of a sentence that starts with the field. */
  fault: string
}

type Checks = Record<string, check.Check>

const MOST_FAULTS = 200

const lanes: check.Check = (value) => check.words(value) && 'must be a list of lanes as text, like ["01", "69"]'
const days: check.Check = (value) => check.count(value) ?? (Number(value) > 365 ? 'must be at most 365' : undefined)

const CARD: Checks = {
  measure: check.object,
  billing: check.object,
  per: check.oneOf('bin', 'piece'),
  surcharge: check.amount,
  transitCalendar: check.oneOf(...TRANSIT_CALENDARS),
  dayLength: check.size,
  rates: check.list,
}
const BILLING: Checks = {
  unit: check.oneOf(...BILLING_UNITS),
  volumetric: check.amount,
  perLoadingMetre: check.amount,
  perPallet: check.amount,
}
const ZONE: Checks = {
  zone: check.text,
  lanes,
  lanePatterns: lanes,
  arrival: check.time,
  transitDays: days,
  minimum: check.amount,
  bands: check.list,
}
const BAND: Checks = { upTo: check.amount, price: check.amount, each: check.amount }

const MISTAKEN_NAMES: Record<string, string[]> = {
  surcharge: ['fuel', 'fuelsurcharge'],
  minimum: ['min', 'mincharge', 'minimumcharge'],
  upTo: ['to', 'max', 'limit'],
  price: ['cost'],
  each: ['rate', 'perunit', 'perkg'],
}

function valueFaults(row: Row, checks: Checks): CardFault[] {
  return Object.entries(row).flatMap(([field, value]) => {
    if (value === undefined) return []
    if (Object.hasOwn(checks, field)) {
      const fault = checks[field](value)
      return fault ? { field, fault: Array.isArray(value) ? fault : `${fault}, not ${shown(value)}` } : []
    }
    // An ignored "surchage" would silently make every price too low.
    const meant = Object.keys(checks).find(
      (key) => row[key] === undefined && looksLike(field, { key, mistakenNames: MISTAKEN_NAMES[key] }),
    )
    return meant ? { field, fault: `is not a field. Did you mean ${meant}?` } : []
  })
}

function measureFaults({ measure, billing }: Row): CardFault[] {
  const bases = BILLING_BASES.join(', ')
  const faults = isRecord(billing) ? valueFaults({ ...billing, unit: billing.unit ?? '' }, BILLING) : []
  if (measure === undefined && billing === undefined)
    return [{ field: 'measure', fault: `is missing: give a factor for one or more of ${bases}` }]
  if (!isRecord(measure)) return faults
  for (const [basis, factor] of Object.entries(measure)) {
    const fault = (BILLING_BASES as readonly string[]).includes(basis)
      ? check.amount(factor) && `${check.amount(factor)}, not ${shown(factor)}`
      : `is not one of ${bases}`
    if (fault) faults.push({ field: 'measure', fault: `has ${shown(basis)}, which ${fault}` })
  }
  if (!faults.length && !Object.values(measure).some(Boolean))
    faults.push({ field: 'measure', fault: `needs a factor above 0 for one or more of ${bases}` })
  return faults
}

function bandFaults(bands: unknown[]): CardFault[] {
  if (!bands.length) return [{ field: 'bands', fault: 'must hold at least one band' }]
  let before: number | undefined
  return bands.flatMap((row, band) => {
    if (!isRecord(row)) return { band, field: 'bands', fault: `must hold objects, not ${shown(row)}` }
    const faults = valueFaults(row, BAND)
    const { upTo } = row
    if (upTo === undefined && band < bands.length - 1 && !faults.length)
      faults.push({ field: 'upTo', fault: 'is missing: only the last band may be without an end' })
    if (typeof upTo === 'number' && before !== undefined && upTo <= before)
      faults.push({ field: 'upTo', fault: `must be more than the ${before} of the band before, not ${upTo}` })
    if (typeof upTo === 'number') before = upTo
    return faults.map((fault) => ({ ...fault, band }))
  })
}

/** Drafts are never changed in place, so a card or a zone is checked once however often its shipment is edited. */
function remembered(find: (row: Row) => CardFault[]): (row: Row) => CardFault[] {
  const known = new WeakMap<Row, CardFault[]>()
  return (row) => {
    if (!known.has(row)) known.set(row, find(row))
    return known.get(row) ?? []
  }
}

const zoneFaults = remembered((row) => {
  const faults = valueFaults(row, ZONE)
  if (row.bands === undefined) faults.push({ field: 'bands', fault: 'is missing' })
  return Array.isArray(row.bands) ? [...faults, ...bandFaults(row.bands)] : faults
})

const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0)

export function priceCount(card: unknown): number {
  return isRecord(card) && Array.isArray(card.rates) ? sumOf(card.rates, (zone) => lengthOf(zone?.bands)) : 0
}

function sizeFaults(rates: Row[]): CardFault[] {
  const counts: [count: number, limit: number, noun: string][] = [
    [rates.length, LIMITS.zones, 'zones'],
    [lengthOf(rates.find((zone) => lengthOf(zone?.bands) > LIMITS.bands)?.bands), LIMITS.bands, 'bands in one zone'],
    [priceCount({ rates }), LIMITS.prices, 'bands in all'],
    [sumOf(rates, (zone) => lengthOf(zone?.lanePatterns ?? zone?.lanes)), LIMITS.cardLanes, 'lanes'],
  ]
  return counts
    .filter(([count, limit]) => count > limit)
    .map(([count, limit, noun]) => ({
      field: 'rates',
      fault: `has ${count.toLocaleString('en')} ${noun}, and the limit is ${limit.toLocaleString('en')}`,
    }))
}

const faultsOfCard = remembered((card) => {
  const faults = [...valueFaults(card, CARD), ...measureFaults(card)]
  const { rates } = card
  if (rates === undefined || (Array.isArray(rates) && !rates.length))
    faults.push({ field: 'rates', fault: 'must hold at least one zone' })
  if (!Array.isArray(rates)) return faults
  const oversize = sizeFaults(rates)
  if (oversize.length) return oversize
  for (let zone = 0; zone < rates.length && faults.length < MOST_FAULTS; zone++) {
    const row = rates[zone]
    const own = isRecord(row) ? zoneFaults(row) : [{ field: 'rates', fault: `must hold objects, not ${shown(row)}` }]
    faults.push(...own.map((fault) => ({ ...fault, zone })))
  }
  return faults
})

/** Everything that keeps a value from being a card, whatever the shipment. */
export function cardFaults(card: unknown): CardFault[] {
  return isRecord(card) ? faultsOfCard(card) : [{ field: 'tariff', fault: `must be an object, not ${shown(card)}` }]
}

/** The lanes that an earlier zone has too. A file may hold them, and the first zone then applies. */
export function repeatedLanes(zones: Zone[], inBoth: boolean = false): CardFault[] {
  const firstZones = new Map<string | undefined, number>()
  const faults: CardFault[] = []
  zones.forEach((row, zone) => {
    const listed = lanesOf(row)
    for (const lane of listed && !check.words(listed) ? listed : listed ? [] : [undefined]) {
      const key = lane === undefined || row.lanes ? lane : patternKey(lane)
      const first = firstZones.get(key) ?? zone
      firstZones.set(key, first)
      if (first === zone || faults.length >= MOST_FAULTS) continue
      const other = zoneName(zones[first], first)
      const fault =
        lane === undefined
          ? `is empty, but ${other} already serves all other lanes`
          : `has ${shown(lane)}, which is already in ${other}`
      faults.push({ zone, field: 'lanes', fault })
      if (inBoth && lane !== undefined)
        faults.push({
          zone: first,
          field: 'lanes',
          fault: `has ${shown(lane)}, which is in ${zoneName(row, zone)} too`,
        })
    }
  })
  return faults
}

/** The keys of a sound card that mean nothing. */
export function unknownCardFields(card: { rates: Zone[] }): string[] {
  const unknown = new Set<string>()
  const add = (row: object, checks: Checks): void => {
    for (const key in row) if (!Object.hasOwn(checks, key)) unknown.add(key)
  }
  add(card, CARD)
  for (const zone of card.rates) {
    add(zone, ZONE)
    for (const band of zone.bands) add(band, BAND)
  }
  return [...unknown]
}
