import * as check from '../fields/checks'
import { asLoadedIn, isCartonIn } from '../model/cartons'
import type { Item, ShipmentDraft } from '../model/shipment'
import type { BillingBasis, Tariff } from '../model/tariff'
import { unitSize } from '../model/unit-sizes'
import { listed, plural } from '../presentation/wording'
import { basesOf, billedSizeOf } from '../pricing/charge'
import { shown } from '../validation/places'
import { isWeight, usesTransitDays, type Card } from './card'
import type { CardFault } from './card-faults'
import { isPrefix, laneKey, zoneFinder } from './lanes'
import { lackedBy, measureFor, someItemHas } from './measure'
import { lanesIn } from './resolve'

const NEEDS: Record<BillingBasis, string> = {
  pieces: '',
  weight: 'a weight',
  space: 'a space',
  floor: 'a length and a width',
  volume: 'a length, a width and a height',
}

/** What kind a shipment's times are. Undefined where no item has one and no vehicle a date, so that none matters. */
export function timeKindOf({ items, binTypes }: ShipmentDraft): 'dates' | 'numbers' | undefined {
  const isDate = (time: unknown): boolean => typeof time === 'string' && !check.time(time)
  const times = items.flatMap(({ due, deadline, ready }) => due ?? deadline ?? ready ?? [])
  if (times.some(isDate) || binTypes.some(({ arrival, departure }) => isDate(arrival) || isDate(departure)))
    return 'dates'
  return times.length ? 'numbers' : undefined
}

/** The time that a new service must still be given. Without one, it would seem to deliver at once. */
export function openTime(
  { rates }: Card,
  { departure, arrival }: ShipmentDraft['binTypes'][number],
  draft: ShipmentDraft,
): 'departure' | 'arrival' | undefined {
  if (!timeKindOf(draft) || arrival !== undefined) return undefined
  if (rates.some(({ transitDays }) => transitDays === undefined)) return 'arrival'
  return departure === undefined ? 'departure' : undefined
}

/** What keeps a sound card from pricing this shipment. */
export function misfits(card: Card, draft: ShipmentDraft): CardFault[] {
  const faults: CardFault[] = []
  const kind = timeKindOf(draft)
  const zone = card.rates.findIndex(({ arrival }) => typeof arrival === (kind === 'dates' ? 'number' : 'string'))
  if (zone >= 0) {
    const fault =
      kind === 'dates'
        ? 'is a plain number, but other times in this shipment are dates'
        : 'is a date, but the other times in this shipment are not'
    faults.push({ zone, field: 'arrival', fault })
  }
  if (usesTransitDays(card) && kind === 'dates' && !card.transitCalendar)
    faults.push({
      field: 'transitCalendar',
      fault: 'is missing: say whether transit days are working days or calendar days',
    })
  if (usesTransitDays(card) && kind === 'numbers' && !card.dayLength)
    faults.push({
      field: 'dayLength',
      fault: 'is missing: times are plain numbers here, so say how long a transit day is',
    })
  if (card.billing && !card.measure && draft.items.length) {
    const lacked = lackedBy({ unit: card.billing.unit }, draft)
    const measure = measureFor(card.billing, draft)
    if (lacked.length && !basesOf({ measure, rates: [] }).some((basis) => someItemHas(draft, basis)))
      faults.push({ field: 'measure', fault: `needs ${lacked[0]}, which no item has` })
  }
  return faults
}

function measureDoubts(card: Card, draft: ShipmentDraft): string[] {
  const items = draft.items.map(asLoadedIn(draft))
  const billing = card.measure ? undefined : card.billing
  const measure: Tariff['measure'] = billing ? measureFor(billing, draft) : (card.measure ?? {})
  const bases = basesOf({ measure, rates: [] }).filter((basis) => measure[basis])
  const lacked = billing
    ? lackedBy(billing, draft)
    : bases.filter((basis) => !someItemHas(draft, basis)).map((basis) => NEEDS[basis])
  const doubts = lacked.map((needs) => `needs ${needs}, which no item has, so prices may be too low`)
  const free = items.filter((item) => !bases.some((basis) => billedSizeOf(item as Item, basis) > 0))
  if (free.length && free.length < items.length)
    doubts.push(
      `needs ${NEEDS[bases[0]]}, so ${plural(free.length, 'item')} without would be billed as nothing: ${listed(free.map(({ id }) => String(id)))}`,
    )
  if (billing && isWeight(billing.unit) && !unitSize(draft.units, 'weight'))
    doubts.push(
      `is in ${billing.unit}, and the shipment names no known unit of weight, so its weights are taken as ${billing.unit}`,
    )
  const loose = { items: draft.items.filter((item) => !isCartonIn(draft, item)) }
  if (billing?.unit === 'pallet' && measure.pieces && !draft.units?.space && someItemHas(loose, 'space'))
    doubts.push('counts each piece as a pallet. If the items’ space is in pallets, name its unit "pallets"')
  return doubts
}

function laneDoubts({ rates }: Card, draft: ShipmentDraft): string[] {
  const lanes = lanesIn(draft)
  const find = zoneFinder(rates)
  const unlisted = lanes.filter((lane) => find(lane) === undefined)
  const spellings = new Map(
    unlisted.length ? rates.flatMap((zone) => (zone.lanes ?? []).map((lane) => [laneKey(lane), lane])) : [],
  )
  const doubts = unlisted
    .filter((lane) => spellings.has(laneKey(lane)))
    .slice(0, 3)
    .map(
      (lane) =>
        `has ${shown(spellings.get(laneKey(lane)))}, which is not the lane ${shown(lane)}, since zeros and capitals count`,
    )
  const codes = lanes.filter((lane) => /^\d+$/.test(lane))
  const short = codes.some(({ length }) => length === 5) ? codes.filter(({ length }) => length === 4) : []
  if (short.length && rates.some(({ lanes, lanePatterns }) => !lanes && lanePatterns?.some(isPrefix)))
    doubts.push(
      `has postcode prefixes, and other postcodes are longer than ${listed(short)}. A lost leading zero would give the wrong zone`,
    )
  if (
    draft.items.every(({ lane }) => lane === undefined) &&
    !lanes.length &&
    rates.every(({ lanes, lanePatterns }) => lanes ?? lanePatterns)
  )
    doubts.push('prices by lane, and no item has a lane, so this carrier can take nothing')
  return doubts
}

/** What a sound card allows in this shipment, but is probably not meant. */
export function cardDoubts(card: Card, draft: ShipmentDraft): CardFault[] {
  const { surcharge = 0 } = card
  const about = (field: string, faults: string[]): CardFault[] => faults.map((fault) => ({ field, fault }))
  return [
    ...about('surcharge', surcharge > 1 ? [`adds ${(100 * surcharge).toLocaleString('en')}% to every price`] : []),
    ...(draft.items.length
      ? [...about('measure', measureDoubts(card, draft)), ...about('rates', laneDoubts(card, draft))]
      : []),
  ]
}
