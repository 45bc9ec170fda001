import { groupBy } from '../basics/group-by'
import { maxOf, sumOf } from '../basics/numbers'
import { isRecord } from '../basics/records'
import { asLoadedIn, sizedPalletTypes } from '../model/cartons'
import type { ShipmentDraft } from '../model/shipment'
import type { Tariff } from '../model/tariff'
import { unitSize } from '../model/unit-sizes'
import { cardFaults } from './card-faults'
import type { Card, Zone } from './card'
import { isPrefix, zoneFinder } from './lanes'
import { measureFor } from './measure'
import { arrivalAfter } from './transit'

type Vehicle = ShipmentDraft['binTypes'][number]

/** In mm and kg. No consignment is larger than a trailer. */
const TRAILER = { length: 13_600, width: 2450, height: 2700, capacity: 24_000 }

/** A vehicle's card, if it has one without mistakes. */
export function soundCardOf({ tariff }: Vehicle): Card | undefined {
  return tariff !== undefined && !cardFaults(tariff).length ? (tariff as Card) : undefined
}

/** A vehicle with a card and no size of its own. */
export function isService({ tariff, length, width, capacity, spaceCapacity }: Vehicle): boolean {
  return tariff !== undefined && [length, width, capacity, spaceCapacity].every((size) => size === undefined)
}

export function lanesIn({ items, binTypes }: Pick<ShipmentDraft, 'items' | 'binTypes'>): string[] {
  return [...new Set([...items, ...binTypes].flatMap(({ lane }) => (typeof lane === 'string' ? lane : [])))]
}

/** The card with the measure, lanes and arrivals that it has for one vehicle in one shipment. */
export function tariffOf(card: Card, vehicle: Vehicle, draft: ShipmentDraft, lanes: string[] = lanesIn(draft)): Tariff {
  const isOpen = ({ lanes, lanePatterns }: Zone): boolean => !lanes && lanePatterns !== undefined
  const find = card.rates.some(isOpen) ? zoneFinder(card.rates) : undefined
  const found = groupBy(find ? lanes : [], (lane) => find?.(lane))
  const rates = card.rates.map((zone, index) => {
    const { lanePatterns = [], transitDays } = zone
    const named = lanePatterns.filter((pattern) => !isPrefix(pattern))
    const listed = isOpen(zone) ? { ...zone, lanes: [...new Set([...named, ...(found.get(index) ?? [])])] } : zone
    if (transitDays === undefined || zone.arrival !== undefined) return listed
    return { ...listed, arrival: arrivalAfter(transitDays, vehicle, card) }
  })
  if (card.measure && rates.every((rate, index) => rate === card.rates[index])) return card as Tariff
  return { ...card, measure: card.measure ?? (card.billing ? measureFor(card.billing, draft) : {}), rates }
}

/** What a carrier's service need not state. Where the units are not known, it has room for the largest pieces. */
function serviceDefaults(card: Card, vehicle: Vehicle, draft: ShipmentDraft): Vehicle {
  const { dimensions, units, items } = draft
  const numberOf = (value: unknown): number => (typeof value === 'number' && value > 0 ? value : 0)
  const inUnit = (size: number, unit: number | undefined): number | undefined =>
    unit && Number((size / unit).toPrecision(6))
  const defaults: Vehicle = {}
  const isSized = !isService(vehicle)
  if (dimensions > 1) {
    const side =
      maxOf(items.map(asLoadedIn(draft)), ({ length, width, height }) => maxOf([length, width, height], numberOf), 0) ||
      1
    for (const [key, sides] of [
      ['length', 12],
      ['width', 2],
      ['height', 2],
    ] as const)
      if (key !== 'height' || dimensions === 3)
        defaults[key] = inUnit(TRAILER[key], unitSize(units, 'length')) ?? sides * side
  }
  if (!isSized || (dimensions === 1 && vehicle.spaceCapacity === undefined)) {
    const types = sizedPalletTypes(draft)
    // At worst, each carton has a pallet to itself.
    const all = sumOf(
      items,
      ({ weight, pallet, quantity = 1 }) =>
        (numberOf(weight) + numberOf(types.get(pallet)?.weight)) * numberOf(quantity),
    )
    defaults.capacity = inUnit(TRAILER.capacity, unitSize(units, 'weight')) ?? Math.ceil(all + 1)
  }
  const isConsignment = !isSized && card.per !== 'piece' && card.billing?.unit !== 'load' && !vehicle.stopCost
  if (isConsignment && items.some(({ stop }) => stop !== undefined)) defaults.maxStops = 1
  if (card.rates.every(({ transitDays }) => transitDays !== undefined)) defaults.arrival = vehicle.departure
  return Object.fromEntries(
    Object.entries(defaults).filter(
      ([key, value]) => value !== undefined && vehicle[key as keyof Vehicle] === undefined,
    ),
  )
}

/** The draft in which each card without mistakes has the file format's own fields. It keeps those that gave them. */
export function withCardsResolved<Draft extends ShipmentDraft>(draft: Draft): Draft {
  const isTable = (rows: unknown): boolean => Array.isArray(rows) && rows.every(isRecord)
  if (draft.version !== 3 || !isTable(draft.binTypes) || !draft.binTypes.some(soundCardOf) || !isTable(draft.items))
    return draft
  const lanes = lanesIn(draft)
  const binTypes = draft.binTypes.map((vehicle) => {
    const card = soundCardOf(vehicle)
    if (!card) return vehicle
    const tariff = tariffOf(card, vehicle, draft, lanes)
    return tariff === card
      ? vehicle
      : { ...vehicle, ...(!card.measure && serviceDefaults(card, vehicle, draft)), tariff }
  })
  return { ...draft, binTypes }
}

/** Of a field and the one that gives it, the first is dropped where they agree. Elsewhere the file was edited, and it stays alone. */
function keepingOne<Part extends object>(part: Part, field: keyof Part, source: keyof Part, derived: Part): Part {
  if (part[field] === undefined || part[source] === undefined) return part
  const kept = { ...part }
  delete kept[JSON.stringify(part[field]) === JSON.stringify(derived[field]) ? field : source]
  return kept
}

/** The reverse of `withCardsResolved`, so that the cards of a saved file follow new lanes and dates again. */
export function withCardsAsEntered(draft: ShipmentDraft): ShipmentDraft {
  if (draft.version !== 3) return draft
  const binTypes = draft.binTypes.map((vehicle) => {
    const card = soundCardOf(vehicle)
    if (!card) return vehicle
    const open = card.rates.map((zone) => ({
      ...zone,
      arrival: undefined,
      ...(zone.lanePatterns && { lanes: undefined }),
    }))
    const derived: Card = tariffOf({ ...card, measure: undefined, rates: open }, vehicle, draft)
    const rates = card.rates.map((zone, at) =>
      keepingOne(
        keepingOne(zone, 'lanes', 'lanePatterns', derived.rates[at]),
        'arrival',
        'transitDays',
        derived.rates[at],
      ),
    )
    return { ...vehicle, tariff: { ...keepingOne(card, 'measure', 'billing', derived), rates } as Tariff }
  })
  return { ...draft, binTypes }
}
