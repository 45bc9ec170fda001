import type { Complaint } from '../basics/errors'
import { exceeds, sumOf } from '../basics/numbers'
import * as check from '../fields/checks'
import { PALLET_TYPE_FIELDS } from '../fields/pallet-fields'
import { SWITCHED_OFF } from '../fields/pallet-switch'
import { SHIPMENT_FIELDS } from '../fields/shipment-fields'
import { TABLE_FIELDS } from '../fields/table-fields'
import { isStacking, type Field } from '../fields/field'
import { buildsPallets, isCartonIn } from '../model/cartons'
import { measureOf, type Axle, type ShipmentDraft } from '../model/shipment'
import { dormantFields } from '../fields/versions'
import { unknownCardFields } from '../rate-cards/card-faults'
import { soundCardOf } from '../rate-cards/resolve'
import { cardNotes } from './card-problems'
import { looksLike } from './field-names'
import { palletNotes } from './pallet-problems'
import { findingAt, placesOf, shown, type Place } from './places'
import { axleProblems } from './rule-problems'

const wordsIn = (value: unknown): string[] => (check.words(value) ? [] : (value as string[]))

function textsOf(places: Place[], key: string): Set<string> {
  return new Set(places.flatMap(({ row }) => (typeof row[key] === 'string' ? row[key] : [])))
}

/** Words must match exactly, so a near miss is worth naming. */
function suggestion(word: string, known: Set<string>): string {
  for (const key of known) if (looksLike(word, { key })) return `. Did you mean ${shown(key)}?`
  return ''
}

/** A note for each later version whose fields the draft holds. */
export function dormantNotes(draft: ShipmentDraft): Complaint[] {
  const dormant = dormantFields(draft).filter((field) => !isStacking(field))
  return [2, 3].flatMap((version) => {
    const keys = [...new Set(dormant.flatMap(({ key, since }) => (since === version ? key : [])))]
    const subject = version === 2 ? 'Loading rules' : 'These fields'
    const lacksDue = keys.includes('deadline') && draft.items.every(({ due }) => due === undefined)
    const advice = lacksDue ? ' No item has a due time: if "deadline" means that, name it "due".' : ''
    const message = `${subject} have no effect in a version ${draft.version} shipment: ${keys.join(', ')}. To turn them on, set "version" to ${version}.${advice}`
    return keys.length ? { message, path: ['version'] } : []
  })
}

function idlePenaltyNotes(draft: ShipmentDraft): Complaint[] {
  const first = draft.items.findIndex(({ penalty = 1 }) => penalty !== 1)
  if (draft.version < 3 || first < 0 || measureOf(draft) !== 'worst') return []
  const message = 'Penalties have no effect while lateness is the worst delay. They weigh late orders or total delay.'
  return [{ message, path: ['items', first, 'penalty'] }]
}

function classNotes({ apart = [] }: ShipmentDraft, items: Place[]): Complaint[] {
  if (check.pairs(apart)) return []
  const classes = textsOf(items, 'class')
  if (!apart.length && classes.size > 1)
    return [
      {
        message: 'Items have classes, but no pair of classes is kept apart, so all may share a vehicle.',
        path: ['apart'],
      },
    ]
  return apart.flatMap((pair, index) =>
    pair.flatMap((name, side) => {
      if (classes.has(name)) return []
      const effect = `so keeping ${pair.join(' and ')} apart has no effect`
      return {
        message: `No item has the class ${shown(name)}, ${effect}${suggestion(name, classes) || '.'}`,
        path: ['apart', index, side],
      }
    }),
  )
}

function needNotes(items: Place[], binTypes: Place[]): Complaint[] {
  const offers = binTypes.map(({ row }) => wordsIn(row.offers))
  const offered = new Set(offers.flat())
  return items.flatMap((place) => {
    const needs = wordsIn(place.row.needs)
    if (!needs.length || offers.some((words) => needs.every((need) => words.includes(need)))) return []
    const unmet = needs.filter((need) => !offered.has(need))
    const lack = unmet.length
      ? `${unmet.map(shown).join(' and ')}, which no vehicle offers`
      : `${needs.map(shown).join(' and ')}, which no vehicle offers together`
    const fate = place.row.optional === true ? 'it stays behind' : 'it cannot go'
    return findingAt(place, 'needs', `${lack}, so ${fate}${unmet.length ? suggestion(unmet[0], offered) : ''}`)
  })
}

/** "Food" would slip past a rule about "food". */
function spellingNotes(places: Place[], key: string): Complaint[] {
  const spellings = new Map<string, string>()
  return places.flatMap((place) => {
    const written = place.row[key]
    if (typeof written !== 'string') return []
    const plain = written
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '')
    const first = spellings.get(plain) ?? written
    spellings.set(plain, first)
    if (first === written) return []
    return findingAt(
      place,
      key,
      `${shown(written)} is not the same as ${shown(first)}, since spelling and capitals count`,
    )
  })
}

function stopNamesNotes(items: Place[]): Complaint[] {
  if (items.some(({ row }) => row.lane === undefined || row.stop === undefined)) return []
  const visits = new Set(items.map(({ row }) => `${row.stop} ${row.lane}`))
  if (visits.size !== textsOf(items, 'lane').size || new Set(items.map(({ row }) => row.stop)).size < 2) return []
  const message =
    'Each lane has only one stop, and lanes never share a vehicle, so no vehicle serves two stops. If the lanes are just the names of the stops, leave them out.'
  return [{ message, path: ['items', 0, 'lane'] }]
}

function axleNotes(vehicle: Place): Complaint[] {
  const { axles: given, length } = vehicle.row
  if (check.axles(given) || axleProblems(vehicle, 2).length) return []
  const axles = given as Axle[]
  const faults = axles
    .filter(({ empty = 0, max = Infinity }) => empty > max)
    .map(({ id }) => `put more than its limit on ${shown(id)} with no cargo`)
  if (
    exceeds(
      sumOf(axles, ({ minShare = 0 }) => minShare),
      1,
    )
  )
    faults.push('have least shares that add up to more than 100%, so the vehicle can take no load')
  const span = axles[axles.length - 1].position - axles[0].position
  if (typeof length === 'number' && (span < length / 5 || span > 5 * length))
    faults.push(`span ${Number(span.toPrecision(6))} under a floor that is ${length} long. Are both in the same unit?`)
  return faults.map((fault) => findingAt(vehicle, 'axles', fault))
}

function doorNotes(vehicle: Place, dimensions: number): Complaint[] {
  const { row } = vehicle
  return [
    ['doorWidth', 'width'],
    ['doorHeight', 'height'],
  ].flatMap(([key, side]) => {
    const slip = row[key] === undefined && Object.keys(row).find((written) => looksLike(written, { key }))
    if (slip) return findingAt(vehicle, slip, `is not a field, and has no effect. Did you mean ${key}?`)
    if (check.size(row[key])) return []
    if (dimensions === 1) return findingAt(vehicle, key, 'has no effect without floor sizes')
    if (check.size(row[side]) || !exceeds(Number(row[key]), Number(row[side]))) return []
    return findingAt(
      vehicle,
      key,
      `of ${row[key]} is more than the ${side} inside, ${row[side]}. Are both in the same unit?`,
    )
  })
}

function nestingNotes(items: Place[]): Complaint[] {
  return items
    .filter(({ row }) => !check.size(row.nesting) && row.stack === undefined)
    .map((item) => findingAt(item, 'nesting', 'has no effect without a stack code'))
}

/** What is allowed but probably not meant, each with the path of its cell. The draft may have problems. */
export function shipmentNotes(draft: ShipmentDraft): Complaint[] {
  if (draft.version === 1) return dormantNotes(draft)
  const [items, binTypes] = [placesOf(draft, 'items'), placesOf(draft, 'binTypes')]
  const stacked = draft.dimensions === 3 ? items : items.filter(({ row }) => isCartonIn(draft, row))
  return [
    ...dormantNotes(draft),
    ...palletNotes(draft, items),
    ...idlePenaltyNotes(draft),
    ...classNotes(draft, items),
    ...(binTypes.length ? needNotes(items, binTypes) : []),
    ...stopNamesNotes(items),
    ...spellingNotes([...items, ...binTypes], 'lane'),
    ...spellingNotes(items, 'class'),
    ...spellingNotes(items, 'order'),
    ...binTypes.flatMap(axleNotes),
    ...(draft.version > 2
      ? [...binTypes.flatMap((vehicle) => doorNotes(vehicle, draft.dimensions)), ...cardNotes(draft)]
      : []),
    ...spellingNotes(stacked, 'stack'),
    ...nestingNotes(stacked),
  ]
}

/** The fields that no version knows. They are kept, and have no effect. */
export function unknownFields(draft: ShipmentDraft): string[] {
  const unknownIn = (rows: object[], fields: Field[]): string[] => {
    const known = new Set(fields.map(({ key }) => key))
    return rows.flatMap((row) => Object.keys(row).filter((key) => !known.has(key) && !key.startsWith(SWITCHED_OFF)))
  }
  return [
    ...new Set([
      ...unknownIn([draft], SHIPMENT_FIELDS),
      ...unknownIn(draft.binTypes, TABLE_FIELDS.binTypes),
      ...unknownIn(draft.items, TABLE_FIELDS.items),
      ...unknownIn(
        buildsPallets(draft) ? placesOf(draft, 'palletTypes').map(({ row }) => row) : [],
        PALLET_TYPE_FIELDS,
      ),
      ...draft.binTypes.flatMap((vehicle) => soundCardOf(vehicle) ?? []).flatMap(unknownCardFields),
    ]),
  ]
}
