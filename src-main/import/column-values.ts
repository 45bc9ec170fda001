import { markOf, readDigits, splitAmount } from '@shared/cells/numbers'
import { convert, unitNamed, type Unit } from '@shared/cells/units'
import { decimalMarkFor } from './decimal-mark'
import { splitHeader } from './headers'
import { remembering } from './remembering'
import type { Cell } from './sheet'
import { statedUnitIn } from './stated-units'
import { isFilled, isNumeric, type Table } from './table'
import type { DataRow } from './sheet'

/** A number, and how far it may be from the one that it was rounded from. */
export interface Figure {
  value: number
  slack: number
}

export interface ColumnValues {
  /** One for each row, all in `unit`. */
  figures: (Figure | undefined)[]
  unit?: Unit
}

/** The table with nobody listening, for reading a column only to see what it holds. */
export function quietCopy(table: Table): Table {
  return { ...table, notes: new Set(), warnings: new Set(), questions: [], problems: [] }
}

function figureOf(value: number): Figure {
  const decimals = Number.isInteger(value) ? 0 : (/\.(\d+)$/.exec(String(value))?.[1].length ?? 0)
  return { value, slack: 0.5 * 10 ** -decimals }
}

const known = new WeakMap<DataRow[], Map<number, ColumnValues>>()

/** A column's numbers as evidence. It reports nothing, and takes an undecided 1,200 for thousands. */
export function valuesOf(table: Table, column: number): ColumnValues {
  const byColumn = known.get(table.rows) ?? new Map<number, ColumnValues>()
  const values = byColumn.get(column) ?? readValues(table, column)
  known.set(table.rows, byColumn.set(column, values))
  return values
}

function readValues(table: Table, column: number): ColumnValues {
  const mark = decimalMarkFor(quietCopy(table), column)
  let { unit } = splitHeader(table.headers[column])
  const inUnit = (value: number, written: Unit | undefined): Figure => {
    unit ??= written
    return times(figureOf(value), (written && unit && convert(1, written, unit)) ?? 1)
  }
  const read = (cell: Cell | undefined, stated: Unit | undefined): Figure | undefined => {
    if (typeof cell === 'number') return inUnit(cell, stated)
    const amount = typeof cell === 'string' ? splitAmount(cell) : undefined
    // "P-10" is a reference, though it could be minus ten of something.
    if (!amount || /^\p{L}/u.test(String(cell))) return undefined
    const own = markOf(amount.digits)
    const grouping = amount.digits.includes(',') ? 'point' : 'comma'
    const value = readDigits(amount.digits, own === 'unclear' ? (mark ?? grouping) : own === 'either' ? 'point' : own)
    if (value === undefined) return undefined
    return inUnit(value, unitNamed(amount.unit) ?? stated)
  }
  const readerFor = remembering((stated: Unit | undefined) => remembering((cell: Cell) => read(cell, stated)))
  const hasStated = Object.keys(table.statedUnits).length > 0
  const figures = table.rows.map((row) =>
    readerFor(hasStated ? statedUnitIn(table, column, row) : undefined)(row.cells[column]),
  )
  return { figures, unit }
}

/** Equal but for rounding. A coarse figure is not allowed to agree with everything. */
export function agree(a: Figure, b: Figure): boolean {
  const size = Math.max(Math.abs(a.value), Math.abs(b.value))
  return Math.abs(a.value - b.value) <= Math.max(0.002 * size, Math.min(a.slack + b.slack, 0.1 * size))
}

export function times({ value, slack }: Figure, factor: number): Figure {
  return { value: value * factor, slack: slack * factor }
}

/** The columns that no field is read from, and that mostly hold numbers. */
export function spareNumberColumns({ headers, columns, rows }: Table): number[] {
  const read = new Set(columns.values())
  return [...headers.keys()].filter((column) => {
    const cells = rows.slice(0, 50).flatMap(({ cells }) => (isFilled(cells[column]) ? [cells[column]] : []))
    const numbers = cells.filter((cell) => !(cell instanceof Date) && isNumeric(cell) && !/^\p{L}/u.test(String(cell)))
    return !read.has(column) && 2 * numbers.length > cells.length
  })
}
