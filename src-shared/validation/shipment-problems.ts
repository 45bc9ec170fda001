import { LoadfrontError, type Complaint } from '../basics/errors'
import { Evaluator } from '../evaluation/evaluate'
import { looksLike } from './field-names'
import { LIMITS } from '../model/limits'
import { sumOf } from '../basics/numbers'
import type { Shipment } from '../model/shipment'
import { BIN_TYPE_FIELDS, ITEM_FIELDS, SHIPMENT_FIELDS, isRecord, type FieldRule } from './shipment-fields'

type Row = Record<string, unknown>
type Path = (string | number)[]

/** One object of the file, with the words and the path that lead the user to it. */
interface Place {
  row: Row
  label: string
  path: Path
}

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 59)}…` : text
}

function problemAt({ label, path }: Place, field: string, fault: string): Complaint {
  return { message: `${label}: ${field} ${fault}${fault.endsWith('?') ? '' : '.'}`, path: [...path, field] }
}

function fieldProblems(place: Place, rules: Record<string, FieldRule>, required: string[]): Complaint[] {
  const problems = required
    .filter((field) => place.row[field] === undefined)
    .map((field) => problemAt(place, field, 'is missing'))
  for (const [field, value] of Object.entries(place.row)) {
    if (value === undefined) continue
    if (!Object.hasOwn(rules, field)) {
      // An ignored "quantitiy" would silently pack one piece instead of forty.
      const meant = Object.keys(rules).find((known) => place.row[known] === undefined && looksLike(field, known))
      if (meant) problems.push(problemAt(place, field, `is not a field. Did you mean ${meant}?`))
      continue
    }
    const fault = rules[field](value)
    if (fault) problems.push(problemAt(place, field, `${fault}, not ${shown(value)}`))
  }
  return problems
}

function placesOf(shipment: Row, table: string, noun: string): Place[] {
  const rows = Array.isArray(shipment[table]) ? (shipment[table] as unknown[]) : []
  return rows.map((entry, index) => {
    const row = isRecord(entry) ? entry : {}
    const name = typeof row.id === 'string' && row.id.trim() ? ` (${shown(row.id)})` : ''
    return { row, label: `${noun} ${index + 1}${name}`, path: [table, index] }
  })
}

function repeatedIds(places: Place[]): Complaint[] {
  const firstRows = new Map<unknown, number>()
  return places.flatMap((place, index) => {
    const first = firstRows.get(place.row.id)
    if (first !== undefined) return [problemAt(place, 'id', `is already used in row ${first + 1}`)]
    if (typeof place.row.id === 'string') firstRows.set(place.row.id, index)
    return []
  })
}

function mixedTimes(binTypes: Place[], items: Place[]): Complaint[] {
  const isDate = (value: unknown): boolean => typeof value === 'string' && !ITEM_FIELDS.due(value)
  if (!binTypes.some(({ row }) => isDate(row.arrival)) && !items.some(({ row }) => isDate(row.due))) return []
  const plain = 'is a plain number, but other times in this shipment are dates'
  const missing = 'is missing: when times are dates, every vehicle needs one'
  return [
    ...binTypes.filter(({ row }) => row.arrival === undefined).map((place) => problemAt(place, 'arrival', missing)),
    ...binTypes.filter(({ row }) => typeof row.arrival === 'number').map((place) => problemAt(place, 'arrival', plain)),
    ...items.filter(({ row }) => typeof row.due === 'number').map((place) => problemAt(place, 'due', plain)),
  ]
}

/** With more, the arrival of a late bin could lie beyond the last date that can be written. */
const MOST_LOADING_HOURS = 500

function endlessLoading(top: Place, binTypes: Place[]): Complaint[] {
  const { loadingTime } = top.row
  const inHours = binTypes.some(({ row }) => typeof row.arrival === 'string')
  if (!inHours || SHIPMENT_FIELDS.loadingTime(loadingTime) || Number(loadingTime) <= MOST_LOADING_HOURS) return []
  return [
    problemAt(top, 'loadingTime', `is in hours and must be at most ${MOST_LOADING_HOURS}, not ${shown(loadingTime)}`),
  ]
}

function missingCapacities(binTypes: Place[]): Complaint[] {
  return binTypes
    .filter(({ row }) => row.capacity === undefined && row.spaceCapacity === undefined)
    .map((place) => problemAt(place, 'capacity', 'is missing: without floor sizes, give capacity or spaceCapacity'))
}

function tooMany(table: string, noun: string, count: number, limit: number): Complaint[] {
  const message = `The shipment has ${count.toLocaleString('en')} ${noun}, and the limit is ${limit.toLocaleString('en')}.`
  return count > limit ? [{ message, path: [table] }] : []
}

export function sizeProblems({ items, binTypes }: { items?: unknown; binTypes?: unknown }): Complaint[] {
  if (!Array.isArray(items) || !Array.isArray(binTypes)) return []
  const pieces = sumOf(items, (item) => (typeof item?.quantity === 'number' ? Math.max(1, item.quantity) : 1))
  return [
    ...tooMany('items', 'pieces (the quantity of all items together)', pieces, LIMITS.pieces),
    ...tooMany('binTypes', 'vehicle types', binTypes.length, LIMITS.binTypes),
  ]
}

function emptyTables({ items, binTypes }: Row): Complaint[] {
  const problems: Complaint[] = []
  if (Array.isArray(items) && !items.length) problems.push({ message: 'The shipment has no items.', path: ['items'] })
  if (Array.isArray(binTypes) && !binTypes.length) {
    problems.push({ message: 'The fleet has no vehicles (binTypes is empty).', path: ['binTypes'] })
  }
  return problems
}

function lockProblems(shipment: Shipment): Complaint[] {
  if (!shipment.locked?.length) return []
  const { conflicts } = new Evaluator(shipment).evaluate(shipment.locked)
  return conflicts.map((conflict) => ({
    message: `A locked vehicle no longer fits the shipment. ${conflict}`,
    path: ['locked'],
  }))
}

/** Everything that keeps a value from being a shipment, each with the path of its cell. */
export function shipmentProblems(value: unknown): Complaint[] {
  if (!isRecord(value)) return [{ message: `A shipment must be a JSON object, not ${shown(value)}.` }]
  const top: Place = { row: value, label: 'Shipment', path: [] }
  if (value.format !== 'loadfront-shipment') {
    return fieldProblems({ ...top, row: { format: value.format } }, SHIPMENT_FIELDS, ['format'])
  }
  const oversize = sizeProblems(value)
  if (oversize.length) return oversize

  const binTypes = placesOf(value, 'binTypes', 'Vehicle')
  const items = placesOf(value, 'items', 'Item')
  const floor = value.dimensions === 2 ? ['width', 'length'] : []
  const problems = [
    ...fieldProblems(top, SHIPMENT_FIELDS, ['version', 'dimensions', 'binTypes', 'items']),
    ...emptyTables(value),
    ...binTypes.flatMap((place) => fieldProblems(place, BIN_TYPE_FIELDS, ['id', 'cost', ...floor])),
    ...(value.dimensions === 1 ? missingCapacities(binTypes) : []),
    ...repeatedIds(binTypes),
    ...items.flatMap((place) => fieldProblems(place, ITEM_FIELDS, ['id', ...floor])),
    ...repeatedIds(items),
    ...mixedTimes(binTypes, items),
    ...endlessLoading(top, binTypes),
  ]
  return problems.length ? problems : lockProblems(value as unknown as Shipment)
}

/** The fields that Loadfront does not know. They are kept, and have no effect. */
export function unknownFields(shipment: Shipment): string[] {
  const unknownIn = (rows: object[], rules: object): string[] =>
    rows.flatMap((row) => Object.keys(row).filter((field) => !Object.hasOwn(rules, field)))
  return [
    ...new Set([
      ...unknownIn([shipment], SHIPMENT_FIELDS),
      ...unknownIn(shipment.binTypes, BIN_TYPE_FIELDS),
      ...unknownIn(shipment.items, ITEM_FIELDS),
    ]),
  ]
}

/** The only way from untrusted data to a `Shipment`. */
export function parseShipment(value: unknown, fallbackName: string = 'Shipment'): Shipment {
  const problems = shipmentProblems(value)
  if (problems.length) {
    const count = problems.length === 1 ? 'a problem' : `${problems.length} problems`
    throw new LoadfrontError('input', `The shipment has ${count}.`, problems)
  }
  const shipment = value as Shipment
  return { ...shipment, name: shipment.name ?? fallbackName }
}
