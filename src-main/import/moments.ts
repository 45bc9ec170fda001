import { isNotGiven } from '@shared/cells/not-given'
import { readLoneNumber } from '@shared/cells/numbers'
import {
  needsOrder,
  orderShownBy,
  settleTime,
  splitTime,
  zoneOffset,
  type DateOrder,
  type WrittenTime,
} from '@shared/cells/times'
import { endInOffsets, splitWindow } from '@shared/cells/windows'
import type { Time } from '@shared/basics/time'
import { remembering } from './remembering'
import { decimalMarkFor } from './decimal-mark'
import { FIELDS, type ColumnField } from './fields'
import { isBlank } from './rule-columns'
import { cellText, type Cell } from './sheet'
import { ask, cellProblem, isFilled, type Table } from './table'

const DAY = 86_400_000
/** Excel counts days from the end of 1899. These serials are the years 2000 to 2099. */
const SERIAL_ORIGIN = Date.UTC(1899, 11, 30)
const isSerial = (value: number): boolean => value >= 36_526 && value < 73_051

export type TimesByField = Record<string, (Time | undefined)[]>

interface TimeColumn {
  table: Table
  field: ColumnField
  column: number
  /** A written time, a plain number, null for an unreadable cell, and undefined for an empty one. */
  cells: (WrittenTime | number | null | undefined)[]
}

function fromDate(date: Date): WrittenTime {
  const seconds = Math.round((((date.getTime() % DAY) + DAY) % DAY) / 1000)
  return date.getUTCFullYear() <= 1904
    ? { seconds }
    : { date: [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()], seconds }
}

/** A stored date does not say whether it has a time. A column that is all at midnight has none. */
function withoutMidnights(times: TimeColumn['cells'], stored: boolean[]): TimeColumn['cells'] {
  const dateOnly = times.every((time, index) => !stored[index] || !(time as WrittenTime).seconds)
  return dateOnly
    ? times.map((time, index) =>
        stored[index] && (time as WrittenTime).date ? { date: (time as WrittenTime).date } : time,
      )
    : times
}

/** Of a window, the end counts where something must have arrived, and the start where it may leave. */
function writtenTimes(table: Table, { key }: ColumnField, column: number): (WrittenTime | undefined)[] {
  const texts = table.rows.map(({ cells }) => (cells[column] instanceof Date ? '' : cellText(cells[column])))
  const times = texts.map(remembering(splitTime))
  const hasOffsets = endInOffsets(texts, times)
  const windowIn = remembering(splitWindow)
  const windows = times.map((time, at) =>
    !time || (time.zone?.startsWith('-') && !hasOffsets) ? windowIn(texts[at]) : undefined,
  )
  const takesStart = key === 'ready' || key === 'departure'
  if (windows.some(Boolean))
    table.notes.add(
      `"${table.headers[column]}" holds windows, and the ${takesStart ? 'start' : 'end'} of each was read.` +
        (takesStart || key === 'arrival' ? '' : ' Plans do not keep a load from arriving before its window opens.'),
    )
  return times.map((time, at) => windows[at]?.[takesStart ? 0 : 1] ?? time)
}

function openColumn(table: Table, field: ColumnField, column: number): TimeColumn {
  const plain = table.choices.times === 'numbers'
  const cells = table.rows.map(({ cells: row }) => row[column])
  const inText = plain ? [] : writtenTimes(table, field, column)
  const written = cells.map((cell, index) => (cell instanceof Date ? fromDate(cell) : inText[index]))
  const mark = written.some(Boolean) ? undefined : decimalMarkFor(table, column)
  const read = (cell: Cell, index: number): TimeColumn['cells'][number] => {
    if (written[index]) return written[index]
    const text = cellText(cell)
    if (!isFilled(cell) || /^[-–—]$/.test(text) || isNotGiven(text) || (field.rule && isBlank(cell))) return undefined
    return typeof cell === 'number' ? cell : (readLoneNumber(text, mark) ?? null)
  }
  return {
    table,
    field,
    column,
    cells: withoutMidnights(
      cells.map(read),
      cells.map((cell) => cell instanceof Date),
    ),
  }
}

const writtenIn = ({ cells }: TimeColumn): WrittenTime[] =>
  cells.filter((cell): cell is WrittenTime => typeof cell === 'object' && cell !== null)

function convertSerials(columns: TimeColumn[]): void {
  const numbers = columns.flatMap(({ cells }) => cells.filter((cell) => typeof cell === 'number'))
  const chosen = columns.map(({ table }) => table.choices.times).find(Boolean)
  if (!numbers.some(isSerial) || chosen === 'numbers') return
  if (!chosen && !columns.some((column) => writtenIn(column).length)) {
    if (!numbers.every(isSerial)) return
    const asked = columns.find(({ cells }) => cells.includes(numbers[0])) ?? columns[0]
    const answers = [
      { value: 'dates', label: 'An Excel date' },
      { value: 'numbers', label: 'A plain number' },
    ]
    const message = `Column "${asked.table.headers[asked.column]}": what is ${numbers[0]}?`
    if (numbers.every(Number.isInteger)) return ask(asked.table, { choice: 'times', message, answers })
  }
  for (const column of columns) {
    const serial = column.cells.map((cell) => typeof cell === 'number' && isSerial(cell))
    // Serials are often written with five decimals, which is not exact to the second.
    const dateOf = (days: number): WrittenTime => fromDate(new Date(SERIAL_ORIGIN + Math.round(days * 1440) * 60_000))
    column.cells = withoutMidnights(
      column.cells.map((cell, index) => (serial[index] ? dateOf(cell as number) : cell)),
      serial,
    )
    if (serial.includes(true))
      column.table.notes.add(`The numbers in "${column.table.headers[column.column]}" were read as Excel dates.`)
  }
}

/** Gives each due date the time of day that stands beside it. Returns the columns that are left to read. */
function joinWindows(columns: TimeColumn[]): TimeColumn[] {
  const [due, window] = ['due', 'window'].map((key) => columns.find(({ field }) => field.key === key))
  if (!window) return columns
  const { table } = window
  if (!due)
    return columns.map((column) => (column === window ? { ...window, field: { ...window.field, key: 'due' } } : column))
  due.cells = due.cells.map((day, at) => {
    const clock = window.cells[at]
    if (clock === undefined) return day
    if (clock && typeof clock === 'object' && day === undefined) return clock
    if (clock && typeof clock === 'object' && day && typeof day === 'object')
      return { ...day, seconds: clock.seconds, zone: clock.zone }
    if (!clock || typeof clock === 'number')
      table.warnings.add(
        `Some cells of "${table.headers[window.column]}" are no time of day, so their due date alone counts.`,
      )
    return day
  })
  table.notes.add(
    `The due times are the dates in "${table.headers[due.column]}" with the times in "${table.headers[window.column]}".`,
  )
  return columns.filter((column) => column !== window)
}

/** Brings times that all name their zone to the fleet's clock. Returns false where only some of the times name one. */
function joinZones(columns: TimeColumn[]): boolean {
  const clocked = columns
    .toReversed()
    .flatMap(writtenIn)
    .filter(({ seconds }) => seconds !== undefined)
  const zone = clocked.find((time) => time.zone)?.zone
  if (!zone) return true
  if (clocked.some((time) => !time.zone)) return false
  const shiftOf = (time: WrittenTime): number => zoneOffset(zone) - zoneOffset(time.zone ?? zone)
  const name = `UTC${zone.replace(/^(z|utc|gmt)/, '')}`
  const note = clocked.some(shiftOf)
    ? `The times are in several zones, and were all converted to ${name}.`
    : 'All times are in one zone, and were read as they stand.'
  for (const column of columns) {
    if (writtenIn(column).some((time) => time.zone)) column.table.notes.add(note)
    column.cells = column.cells.map((cell) =>
      cell && typeof cell === 'object' && cell.zone ? { ...cell, seconds: (cell.seconds ?? 0) + shiftOf(cell) } : cell,
    )
  }
  return true
}

/** By the column, else by the table's other columns. Undefined while the user must say. */
function dateOrderOf(timeColumn: TimeColumn): DateOrder | undefined {
  const { table, column, cells } = timeColumn
  const unclear = writtenIn(timeColumn).find(needsOrder)
  if (table.choices.dateOrder || !unclear) return table.choices.dateOrder ?? 'day-first'
  const elsewhere = (): ReturnType<typeof orderShownBy> =>
    orderShownBy(
      table.rows
        .slice(0, 2000)
        .flatMap((row) => row.cells.map((cell) => (typeof cell === 'string' ? splitTime(cell) : undefined))),
    )
  const shown = orderShownBy(writtenIn(timeColumn)) ?? (unclear.dotted ? 'day-first' : elsewhere())
  const header = table.headers[column]
  if (shown && shown !== 'both') {
    table.notes.add(`The dates in "${header}" were read ${shown.replace('-', ' ')}.`)
    return shown
  }
  const row = table.rows[cells.indexOf(unclear)]
  const cause = shown ? 'The column has dates in both orders. ' : ''
  ask(table, {
    choice: 'dateOrder',
    message: `Row ${row.number}, column "${header}": ${cause}Does the day or the month come first in ${cellText(row.cells[column])}?`,
    answers: [
      { value: 'day-first', label: 'Day first' },
      { value: 'month-first', label: 'Month first' },
    ],
  })
  return undefined
}

/** The day for times that have none: the only one that the files name, else today. */
function dayFor({ table, column }: TimeColumn, days: string[]): string | undefined {
  const now = new Date()
  const today = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10)
  const day = table.choices.day ?? (days.length > 1 ? undefined : (days[0] ?? today))
  const header = table.headers[column]
  if (day) table.notes.add(`The times without a date in "${header}" were put on ${day}.`)
  else
    ask(table, {
      choice: 'day',
      message: `"${header}" has times without a date. Which day is meant?`,
      answers: days.slice(0, 5).map((value) => ({ value, label: value })),
    })
  return day
}

/** Reads all columns of times together, since each tells how to read the other. Unreadable cells keep their text. */
export function readTimes(tables: Table[]): Map<Table, TimesByField> {
  const opened = tables.flatMap((table) =>
    FIELDS[table.kind].flatMap((field) => {
      const column = table.columns.get(field.key)
      return field.kind !== 'time' || column === undefined ? [] : [openColumn(table, field, column)]
    }),
  )
  convertSerials(opened)
  const columns = joinWindows(opened)
  const isOneClock = joinZones(columns)
  const orders = columns.map(dateOrderOf)
  const daysNamed = (): string[] => {
    const named = columns.flatMap((column, at) =>
      writtenIn(column).flatMap(
        ({ date, swappable }) => settleTime({ date, swappable }, orders[at] ?? 'day-first', false)?.slice(0, 10) ?? [],
      ),
    )
    return [...new Set(named)].sort()
  }

  const times = new Map<Table, TimesByField>()
  for (const [at, timeColumn] of columns.entries()) {
    const { table, field, column, cells } = timeColumn
    const isDue = Boolean(field.endOfDay)
    const written = writtenIn(timeColumn)
    const day = written.some(({ date }) => !date) ? dayFor(timeColumn, daysNamed()) : undefined
    if (isDue && written.some(({ seconds }) => seconds === undefined))
      table.notes.add(`A ${field.key === 'due' ? 'due date' : field.key} without a time means the end of that day.`)
    const settled = remembering((time: WrittenTime) =>
      settleTime(time.date ? time : { ...time, date: splitTime(day ?? '')?.date }, orders[at] ?? 'day-first', isDue),
    )
    const read = (cell: TimeColumn['cells'][number], index: number): Time | undefined => {
      if (cell === undefined || typeof cell === 'number') return cell
      const row = table.rows[index]
      const refuse = (fault: string): string => {
        cellProblem(table, row, column, fault)
        return cellText(row.cells[column])
      }
      if (cell === null) return refuse('this is not a date, a time or a number')
      if (cell.zone && !isOneClock)
        return refuse('it has a time zone that other times lack. Give every time its zone, or none')
      if (!orders[at] || (!cell.date && !day)) return cellText(row.cells[column])
      return settled(cell) ?? refuse('the calendar has no such day')
    }
    times.set(table, { window: [], ...times.get(table), [field.key]: cells.map(read) })
  }
  return times
}
