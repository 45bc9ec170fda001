import { isDateTime } from '@shared/basics/time'
import { holdsDates, isBlank } from './column-fit'
import { quietCopy } from './column-values'
import { FIELDS } from './fields'
import { readTimes, type TimesByField } from './moments'
import type { RecordOfCells } from './records'
import type { Table } from './table'

const timeFields = ({ kind, columns }: Table): [key: string, column: number][] =>
  FIELDS[kind].flatMap(({ key, kind: fieldKind }) => {
    const column = columns.get(key)
    return fieldKind === 'time' && column !== undefined ? [[key, column]] : []
  })

function hasNoTimes(fleet: Table): boolean {
  return timeFields(fleet).every(([, column]) => fleet.rows.every(({ cells }) => isBlank(cells[column])))
}

/** The times of both tables. The items' dates are idle if no vehicle has a time, and then nothing is asked about them. */
export function readTimesOfPair(tables: Table[]): { times: Map<Table, TimesByField>; areIdle: boolean } {
  const [items, fleet] = ['items', 'binTypes'].map((wanted) => tables.find(({ kind }) => kind === wanted))
  if (!items || !fleet || !hasNoTimes(fleet)) return { times: readTimes(tables), areIdle: false }
  const hasDates =
    items.choices.times !== 'numbers' && timeFields(items).some(([, column]) => holdsDates(items, column))
  const read = hasDates ? quietCopy(items) : items
  const all = readTimes([read, fleet])
  const own = all.get(read) ?? {}
  const isDate = (time: unknown): boolean => typeof time === 'string' && isDateTime(time)
  return { times: all.set(items, own), areIdle: hasDates || Object.values(own).some((times) => times.some(isDate)) }
}

/** Keeps the times as `x-due` and so on, which have no effect, since nothing can be late without an arrival. */
export function setTimesAside(table: Table, items: RecordOfCells[]): void {
  const fields = timeFields(table)
  for (const item of items)
    for (const key of ['due', 'ready', 'deadline']) {
      if (item[key] === undefined) continue
      item[`x-${key}`] = item[key]
      delete item[key]
    }
  const named = fields.map(([, column]) => `"${table.headers[column]}"`).join(' and ')
  table.warnings.add(
    `The fleet has no arrival times, so plans are made for cost, and nothing counts as late. The dates in ${named} ` +
      'are kept without effect. To plan for lateness too, give the fleet a column "Arrives" and import again.',
  )
}
