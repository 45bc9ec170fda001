import { exceeds } from '../basics/numbers'
import { timeBetween, type Time } from '../basics/time'
import * as check from '../fields/checks'
import { fieldsOf, TABLE_KINDS, type TableKind } from '../fields/table-fields'
import type { Scope } from '../fields/field'
import { findingAt, shown, type Finding, type Place } from './places'

/** With more, the arrival of a late bin could lie beyond the last date that can be written. */
const MOST_LOADING_HOURS = 500

export function mixedTimes(tables: Record<TableKind, Place[]>, scope: Scope): Finding[] {
  const columns = TABLE_KINDS.toReversed().flatMap((table) =>
    fieldsOf(table, scope).flatMap(({ kind, key }) => (kind === 'time' ? { places: tables[table], key } : [])),
  )
  const isDate = (value: unknown): boolean => typeof value === 'string' && !check.time(value)
  if (!columns.some(({ places, key }) => places.some(({ row }) => isDate(row[key])))) return []
  const plain = 'is a plain number, but other times in this shipment are dates'
  const missing = 'is missing: when times are dates, every vehicle needs one'
  return [
    ...tables.binTypes
      .filter(({ row }) => row.arrival === undefined)
      .map((place) => findingAt(place, 'arrival', missing)),
    ...columns.flatMap(({ places, key }) =>
      places
        .filter(({ row }) => typeof row[key] === 'number')
        .map((place) => findingAt(place, key, plain, { unread: true })),
    ),
  ]
}

/** Times of two kinds cannot be compared, and are reported as such. */
export function deadlineProblems(item: Place): Finding[] {
  const { ready, deadline } = item.row
  if (check.time(ready) || check.time(deadline) || typeof ready !== typeof deadline) return []
  if (!exceeds(timeBetween(deadline as Time, ready as Time), 0)) return []
  const fault = `is before its ready time, ${String(ready).replace('T', ' ')}, so it could never be met`
  return [findingAt(item, 'deadline', fault)]
}

export function endlessLoading(top: Place, binTypes: Place[]): Finding[] {
  const { loadingTime } = top.row
  const inHours = binTypes.some(({ row }) => typeof row.arrival === 'string')
  if (!inHours || check.amount(loadingTime) || Number(loadingTime) <= MOST_LOADING_HOURS) return []
  const fault = `is in hours and must be at most ${MOST_LOADING_HOURS}`
  return [findingAt(top, 'loadingTime', fault, { found: shown(loadingTime) })]
}
