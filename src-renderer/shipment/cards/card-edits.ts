import { tidy } from '@shared/basics/numbers'
import { isRecord } from '@shared/basics/records'
import type { ShipmentDraft } from '@shared/model/shipment'
import type { Band } from '@shared/model/tariff'
import { isWeight, type Billing, type BillingUnit, type Card, type Zone } from '@shared/rate-cards/card'
import type { CardFault } from '@shared/rate-cards/card-faults'
import { billingOf } from '@shared/rate-cards/measure'
import { soundCardOf } from '@shared/rate-cards/resolve'
import { describeCard } from '@shared/rate-cards/summary'
import { withField, type Row } from '../../tables/table-edits'

const FIELD_NAMES: Record<string, string> = {
  upTo: '“Up to”',
  price: 'The price',
  each: 'The rate',
  lanes: 'The list',
  lanePatterns: 'The list',
  measure: 'The card',
  rates: 'The card',
}

export function emptyCard({ units }: ShipmentDraft): Card {
  return { billing: { unit: units?.weight === 'lb' ? 'lb' : 'kg' }, rates: [{ bands: [{}] }] }
}

/** A vehicle's card, with the trade's words in place of a file's factors where they say the same. */
export function editableCard(vehicle: Row, draft: ShipmentDraft): Card | undefined {
  const card = soundCardOf(vehicle)
  const billing = card?.measure && billingOf(card.measure, draft)
  return card && billing ? withBilling(card, billing) : card
}

/** What a card's bands count. A file's factors may still bill plain kilograms or pounds. */
export function unitOf({ measure, billing }: Card, draft: ShipmentDraft): BillingUnit | undefined {
  if (!measure) return billing?.unit
  return measure.weight ? billingOf({ weight: measure.weight }, draft)?.unit : undefined
}

export function withBilling(card: Card, billing: Billing): Card {
  return {
    ...withField(card, 'measure', undefined),
    billing: isWeight(billing.unit) ? billing : { unit: billing.unit },
  }
}

/** New prices keep the terms that were typed for the old ones, unless they bring their own. */
export function withImported(old: Card | undefined, imported: Card): Card {
  if (!old) return imported
  const { surcharge, transitCalendar, dayLength, billing } = old
  const isAlike = billing && billing.unit === imported.billing?.unit
  return {
    surcharge,
    transitCalendar,
    dayLength,
    ...imported,
    ...(isAlike && { billing: { ...billing, ...imported.billing } }),
  }
}

/** A card's zones mostly have the same bands, so a new one starts with the limits of the last. */
export function nextZone(zones: Zone[]): Zone {
  const bands = zones.at(-1)?.bands.map(({ upTo }) => (upTo === undefined ? {} : { upTo }))
  return { lanePatterns: [], bands: bands ?? [{}] }
}

/** The band after the last, one step further on. */
export function nextBand(bands: Band[]): Band {
  const [before = 0, last] = [bands.at(-2)?.upTo, bands.at(-1)?.upTo]
  return typeof last === 'number' && last > before ? { upTo: tidy(2 * last - before) } : {}
}

/** A band that was left empty would carry its loads for nothing. */
export function unpricedBands(zones: Zone[]): CardFault[] {
  return zones.flatMap(({ bands, minimum }, zone) => {
    const band = minimum ? -1 : bands.findIndex(({ price, each }) => price === undefined && each === undefined)
    return band < 0 ? [] : { zone, band, field: 'price', fault: 'is missing. Type 0 if it is free' }
  })
}

/** A fault as it reads beside its field. */
export function sentenceOf({ field, fault }: CardFault): string {
  const subject = FIELD_NAMES[field]
  return subject
    ? `${subject} ${fault}.`
    : `${fault[0].toUpperCase()}${fault.slice(1)}.`.replace(/^Is missing: (.)/, (_, letter: string) =>
        letter.toUpperCase(),
      )
}

export function faultOf(faults: CardFault[], ...fields: string[]): string | undefined {
  const found = faults.find(({ field }) => fields.includes(field))
  return found && sentenceOf(found)
}

/** What the card's cell shows. */
export function cardSummary(row: Row): string {
  const card = soundCardOf(row)
  return card ? describeCard(card) : isRecord(row.tariff) ? 'has mistakes' : String(row.tariff ?? 'add…')
}
