import type { Rate, Tariff } from '../model/tariff'

/** What a card's bands count. `load` is a haulier's one price for a vehicle. */
export const BILLING_UNITS = ['kg', 'lb', 'pallet', 'm3', 'ldm', 'load'] as const

export type BillingUnit = (typeof BILLING_UNITS)[number]

export const UNIT_NAMES: Record<BillingUnit, [one: string, many: string]> = {
  kg: ['kg', 'kg'],
  lb: ['lb', 'lb'],
  pallet: ['pallet', 'pallets'],
  m3: ['m³', 'm³'],
  ldm: ['loading metre', 'loading metres'],
  load: ['piece', 'pieces'],
}

/** A card's measure in the trade's words, which hold in any units. The least weights go with `kg` and `lb`. */
export interface Billing {
  unit: BillingUnit
  /** Kilograms for each m³, or pounds for each ft³. */
  volumetric?: number
  perLoadingMetre?: number
  perPallet?: number
}

/** A rate as it is entered. `lanes` and `arrival`, where it has them, win over the fields that would give them. */
export interface Zone extends Rate {
  zone?: string
  /** Lanes, and prefixes that end in `*`. */
  lanePatterns?: string[]
  /** From the vehicle's departure. */
  transitDays?: number
}

export const TRANSIT_CALENDARS = ['working', 'calendar'] as const

/** A tariff as it is entered, which holds for any day's shipment. `withCardsResolved` makes a `Tariff` of it. */
export interface Card extends Omit<Tariff, 'measure' | 'rates'> {
  measure?: Tariff['measure']
  billing?: Billing
  /** Which days count in transit, where times are dates. */
  transitCalendar?: (typeof TRANSIT_CALENDARS)[number]
  /** Where times are plain numbers. */
  dayLength?: number
  rates: Zone[]
}

export function isWeight(unit: BillingUnit | undefined): boolean {
  return unit === 'kg' || unit === 'lb'
}

/** Undefined for the zone of all other lanes. */
export function lanesOf({ lanes, lanePatterns }: Zone): string[] | undefined {
  return lanes ?? lanePatterns
}

export function zoneName({ zone }: { zone?: unknown }, index: number): string {
  return typeof zone === 'string' && zone ? zone : `Zone ${index + 1}`
}

export function usesTransitDays({ rates }: Card): boolean {
  return rates.some(({ transitDays, arrival }) => transitDays !== undefined && arrival === undefined)
}
