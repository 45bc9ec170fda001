import { readFlag } from '@shared/cells/flags'
import { readSides } from '@shared/cells/sides'
import { plainWord, readWords } from '@shared/cells/words'
import { sumOf } from '@shared/basics/numbers'
import { plural } from '@shared/presentation/wording'
import { idMaker } from '@shared/basics/unique-ids'
import type { AmountReader } from './amounts'
import { FIELDS, type ColumnField } from './fields'
import { plainHeader } from './headers'
import type { TimesByField } from './moments'
import { LINE_MEASURES } from './per-line'
import { settlePerPallet } from './per-pallet'
import { readPriorities } from './priorities'
import { warnOfRows } from './row-notes'
import { isBlank } from './rule-columns'
import { cellText } from './sheet'
import { cellProblem, noteRows, type Table } from './table'

export type RecordOfCells = Record<string, unknown>

function readTexts({ rows }: Table, column: number, { rule }: ColumnField): string[] {
  return rows.map(({ cells }) => (rule && isBlank(cells[column]) ? '' : cellText(cells[column])))
}

function readFlags(table: Table, column: number, field: ColumnField): unknown[] {
  return readTexts(table, column, field).map((text, index) => {
    const row = table.rows[index]
    const flag = readFlag(text)
    if (text && flag === undefined) cellProblem(table, row, column, 'yes or no is expected')
    return flag ?? (text || undefined)
  })
}

/** This side up is what an item is without a word about it. */
function readUprightSides(table: Table, column: number, field: ColumnField): unknown[] {
  return readTexts(table, column, field).map((text, index) => {
    const sides = text ? readSides(text) : ['height']
    if (sides) return String(sides) === 'height' ? undefined : sides
    cellProblem(
      table,
      table.rows[index],
      column,
      'yes, no or the sides that may be vertical are expected, like "height, width"',
    )
    return text
  })
}

/** Where the columns disagree, nothing goes on top. */
function settleStackable(table: Table, records: RecordOfCells[]): void {
  const overruled: number[] = []
  records.forEach((record, index) => {
    const { stackable, unstackable, maxLoad } = record
    const unread = [stackable, unstackable].find((flag) => typeof flag === 'string')
    if (stackable === false || unstackable === true) {
      if (maxLoad) overruled.push(table.rows[index].number)
      record.maxLoad = 0
    } else if (unread) record.maxLoad = unread
    delete record.stackable
    delete record.unstackable
  })
  noteRows(table, 'Not stackable, so nothing goes on top, whatever weight is given', overruled)
}

/** Where the columns disagree, the piece does not turn. */
function settleRotatable(records: RecordOfCells[]): void {
  for (const record of records) {
    const { unrotatable } = record
    if (unrotatable === false) record.rotatable ??= true
    else if (unrotatable !== undefined) record.rotatable = unrotatable === true ? false : unrotatable
    delete record.unrotatable
  }
}

function sizeOrder(table: Table, column: number, { key }: ColumnField): string[] {
  const header = plainHeader(table.headers[column])
  const isDoor = key === 'doorSize'
  const floor = /[wb]xl/.test(header) ? ['width', 'length'] : ['length', 'width']
  const order = isDoor ? (/hx[wbl]/.test(header) ? ['height', 'width'] : ['width', 'height']) : [...floor, 'height']
  table.notes.add(`"${table.headers[column]}" was read as ${order.join(' × ')}.`)
  return isDoor ? order.map((side) => (side === 'width' ? 'doorWidth' : 'doorHeight')) : order
}

/** Rows without an id get one, and repeated ids are kept apart: a row is never dropped. */
function settleIds(table: Table, records: RecordOfCells[]): void {
  const freeId = idMaker(records.map(({ id }) => id))
  const seen = new Set<unknown>()
  const unnamed: number[] = []
  const repeated: number[] = []
  records.forEach((record, index) => {
    const { number } = table.rows[index]
    const { id, name } = record
    if (id === undefined) unnamed.push(number)
    else if (seen.has(id)) repeated.push(number)
    if (id === undefined || seen.has(id)) record.id = freeId(String(id ?? name ?? `Row ${number}`))
    seen.add(id)
  })
  noteRows(table, 'Given a reference, for want of one', unnamed)
  noteRows(table, 'Kept apart under a numbered reference, because theirs repeats', repeated)
}

/** Turns the fields that only tables have into the shipment file's. */
function toShipmentFields(record: RecordOfCells): RecordOfCells {
  const { compulsory, balanceX, balanceY } = record
  for (const key of ['compulsory', 'balanceX', 'balanceY']) if (key in record) delete record[key]
  const pieces = typeof record.quantity === 'number' ? record.quantity || 1 : 1
  for (const { key, totalKey } of LINE_MEASURES) {
    const total = record[totalKey]
    if (total === undefined) continue
    record[key] ??= typeof total === 'number' ? total / pieces : total
    delete record[totalKey]
  }
  if (compulsory !== undefined) record.optional ??= typeof compulsory === 'boolean' ? !compulsory : compulsory
  if (balanceX !== undefined || balanceY !== undefined) {
    const point = { x: balanceX ?? Number(record.width) / 2, y: balanceY ?? Number(record.length) / 2 }
    record.balancePoint =
      Number.isFinite(point.x) && Number.isFinite(point.y) ? point : `${balanceX ?? ''}; ${balanceY ?? ''}`
  }
  return record
}

/** True if there are pieces that weigh nothing, by an empty cell among filled ones or by a 0. */
function warnOfWeightless(table: Table, records: RecordOfCells[]): boolean {
  if (table.kind !== 'items' || records.every(({ weight, totalWeight }) => (weight ?? totalWeight) === undefined))
    return false
  const isWeightless = ({ weight, totalWeight, quantity }: RecordOfCells): boolean =>
    !(weight ?? totalWeight) && quantity !== 0
  const pieces = sumOf(records.filter(isWeightless), ({ quantity }) => (typeof quantity === 'number' ? quantity : 1))
  const rows = table.rows.filter((_, index) => isWeightless(records[index]))
  warnOfRows(
    table,
    `${plural(pieces, 'piece')} without a weight, and taken to weigh nothing`,
    rows,
    'Plans may overload a vehicle.',
  )
  return rows.length > 0
}

export function readRecords(table: Table, amounts: AmountReader, times: TimesByField = {}): RecordOfCells[] {
  const records: RecordOfCells[] = table.rows.map(() => ({}))
  const store = (key: string, values: unknown[]): void =>
    values.forEach((value, index) => {
      if (value !== undefined) records[index][key] ??= value
    })
  const read = (field: ColumnField, column: number): unknown[] => {
    if (field.kind === 'text')
      return readTexts(table, column, field).map((text) => (field.rule ? plainWord(text) : text) || undefined)
    if (field.kind === 'words')
      return readTexts(table, column, field).map((text) => (text ? readWords(text) : undefined))
    if (field.kind === 'axles') return amounts.axles(table, column)
    if (field.kind === 'sides') return readUprightSides(table, column, field)
    if (field.kind === 'flag') return readFlags(table, column, field)
    return field.kind === 'time' ? times[field.key] : amounts.numbers(table, column, field)
  }
  for (const field of FIELDS[table.kind]) {
    const column = table.columns.get(field.key)
    if (column === undefined) continue
    if (field.kind === 'size') {
      const sizes = amounts.sizes(table, column, field.key === 'doorSize')
      const partOf = (size: (typeof sizes)[number], at: number): unknown =>
        Array.isArray(size) ? size[at] : at < 2 ? size : undefined
      sizeOrder(table, column, field).forEach((key, at) =>
        store(
          key,
          sizes.map((size) => partOf(size, at)),
        ),
      )
    } else if (field.key === 'priority') store('penalty', readPriorities(table, column))
    else store(field.key, read(field, column))
  }
  const rowsWithout = (...keys: string[]): number[] =>
    keys.some((key) => table.columns.has(key))
      ? table.rows
          .filter((_, index) => keys.every((key) => records[index][key] === undefined))
          .map(({ number }) => number)
      : []
  if (!warnOfWeightless(table, records))
    noteRows(table, 'Without a weight, so taken to weigh nothing', rowsWithout('weight', 'totalWeight'))
  noteRows(table, 'Without a space, so taken to need none', rowsWithout('space', 'totalSpace'))
  noteRows(table, 'Without a quantity, so taken as one piece', rowsWithout('quantity'))
  if (table.columns.has('unrotatable')) settleRotatable(records)
  if (table.columns.has('stackable') || table.columns.has('unstackable')) settleStackable(table, records)
  settlePerPallet(table, records)
  settleIds(table, records)
  return records.map(toShipmentFields)
}
