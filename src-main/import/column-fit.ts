import { splitAxles } from '@shared/cells/axles'
import { readFlag } from '@shared/cells/flags'
import { isNotGiven } from '@shared/cells/not-given'
import { readLoneNumber, splitAmount } from '@shared/cells/numbers'
import { readSides } from '@shared/cells/sides'
import { splitTime, type WrittenTime } from '@shared/cells/times'
import { convert, unitNamed } from '@shared/cells/units'
import { splitWindow } from '@shared/cells/windows'
import type { ColumnField } from './fields'
import { splitHeader } from './headers'
import { readEcho, readOrientations } from './orientations'
import { cellText, type Cell } from './sheet'
import { isPlainLabel } from './sums-labels'
import type { Table } from './table'

/** Enough values to tell what a column holds. */
const SAMPLE = 200
const SEVERAL_SIZES = /\d\D{0,6}[x×*]\s*\d/i

/** Nothing, and the usual ways of writing it. Read as a word, a dash would be a lane or an order. */
export function isBlank(cell: Cell | undefined): boolean {
  return /^([-–—]*|n\/a|#n\/a|none|null)$/i.test(cellText(cell))
}

export function valuesOf({ rows }: Table, column: number): string[] {
  const values: string[] = []
  for (const { cells } of rows) if (!isBlank(cells[column]) && values.push(cellText(cells[column])) === SAMPLE) break
  return values
}

/** Unlike a date, or a reference such as P-10, which could be split into a number and a unit too. */
function isAmount(text: string): boolean {
  const amount = splitAmount(text)
  return amount !== undefined && (!amount.unit || unitNamed(amount.unit) !== undefined || /^\d[\d.,\s]*\D+$/.test(text))
}

const timeIn = (text: string): WrittenTime | undefined => splitWindow(text)?.[1] ?? splitTime(text)

const FITS: Partial<Record<ColumnField['kind'], (text: string) => unknown>> = {
  number: (text) => isAmount(text) || /^(unlimited|no limit)$/i.test(text),
  time: (text) => timeIn(text) ?? readLoneNumber(text, 'point') !== undefined,
  flag: (text) => readFlag(text) !== undefined,
  sides: readSides,
  axles: splitAxles,
  size: (text) => SEVERAL_SIZES.test(text),
}

/** The share of a column's values that the field could have. 0 for an empty column. */
export function shareFitting(table: Table, column: number, { kind, key }: ColumnField): number {
  const values = valuesOf(table, column).filter((text) => kind === 'text' || kind === 'words' || !isNotGiven(text))
  const orientations = key === 'rotatable' || key === 'up' ? readOrientations(values, table.headers[column]) : []
  const fits = (text: string, at: number): unknown =>
    (FITS[kind] ?? Boolean)(text) || orientations[at] || (kind === 'flag' && readEcho(text, key) !== undefined)
  return values.filter(fits).length / (values.length || 1)
}

export function holdsOrientations(table: Table, column: number): boolean {
  return readOrientations(valuesOf(table, column), table.headers[column]).some(Boolean)
}

export function holdsSizes(table: Table, column: number): boolean {
  const values = valuesOf(table, column)
  return 2 * values.filter((text) => SEVERAL_SIZES.test(text)).length > values.length
}

/** Whether a column has only days, or only times of day. */
export function partOfTime(table: Table, column: number): 'day' | 'clock' | undefined {
  const times = valuesOf(table, column).flatMap((text) => timeIn(text) ?? [])
  if (!times.length) return undefined
  // A workbook keeps a time of day as one of 1899 or 1904, and a day as its midnight.
  if (times.every(({ date }) => !date || date[0] <= 1904)) return 'clock'
  return times.every(({ seconds }) => !seconds) ? 'day' : undefined
}

/** Columns are matched before the totals are dropped, and "Total" is no reference. */
const referencesIn = (table: Table, column: number): string[] =>
  valuesOf(table, column).filter((text) => !isPlainLabel(text))

/** References such as INV-901, which mix letters and digits. */
export function holdsCodes(table: Table, column: number): boolean {
  const values = referencesIn(table, column)
  return values.length > 1 && values.every((text) => /^\p{L}+[_/#-]?\d[\p{L}\d_/-]*$/u.test(text))
}

export function holdsDates(table: Table, column: number): boolean {
  return valuesOf(table, column).some(timeIn)
}

/** A row of totals may repeat its label, or the reference that it sums up. */
export function isUnique(table: Table, column: number): boolean {
  const seen = new Set<string>()
  let totals = 0
  for (const { cells } of table.rows) {
    const text = cellText(cells[column])
    if (text && seen.size < seen.add(text).size) continue
    if (cells.some(isPlainLabel)) totals++
    else if (text) return false
  }
  return 2 * seen.size > table.rows.length - totals
}

export function countsRows(table: Table, column: number): boolean {
  return referencesIn(table, column).every((text, at) => Number(text) === at + 1)
}

/** Whether the other column adds nothing to this one: it has the same values, or the same amounts in another unit. */
export function covers({ headers, rows }: Table, column: number, other: number): boolean {
  if (column === other) return true
  const [unit, otherUnit] = [column, other].map((at) => splitHeader(headers[at]).unit)
  const agree = (text: string, otherText: string): boolean => {
    if (!unit || !otherUnit || unit.label === otherUnit.label) return text === otherText
    if (!otherText) return true
    return (['point', 'comma'] as const).some((mark) => {
      const [value = NaN, otherValue = NaN] = [text, otherText].map((one) => readLoneNumber(one, mark))
      // Either may have been rounded from the other.
      const step = (one: string): number => 0.5 * 10 ** -(/[.,](\d+)$/.exec(one)?.[1].length ?? 0)
      const rounding = Math.max(step(text), convert(step(otherText), otherUnit, unit) ?? NaN)
      const slack = Math.max(0.02 * value, Math.min(rounding, 0.1 * value))
      return text === otherText && Number.isNaN(value)
        ? true
        : Math.abs(value - (convert(otherValue, otherUnit, unit) ?? NaN)) <= slack
    })
  }
  return rows.every(({ cells }) => agree(cellText(cells[column]), cellText(cells[other])))
}
