import { splitAxles } from '@shared/cells/axles'
import { readFlag } from '@shared/cells/flags'
import { readLoneNumber, splitAmount } from '@shared/cells/numbers'
import { readSides } from '@shared/cells/sides'
import { splitTime } from '@shared/cells/times'
import { convert, unitNamed } from '@shared/cells/units'
import type { ColumnField } from './fields'
import { splitHeader } from './headers'
import { cellText, type Cell } from './sheet'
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

const FITS: Partial<Record<ColumnField['kind'], (text: string) => unknown>> = {
  number: (text) => isAmount(text) || /^(unlimited|no limit)$/i.test(text),
  time: (text) => splitTime(text) ?? readLoneNumber(text, 'point') !== undefined,
  flag: (text) => readFlag(text) !== undefined,
  sides: readSides,
  axles: splitAxles,
  size: (text) => SEVERAL_SIZES.test(text),
}

/** The share of a column's values that the field could have. 0 for an empty column. */
export function shareFitting(table: Table, column: number, { kind }: ColumnField): number {
  const values = valuesOf(table, column)
  return values.filter(FITS[kind] ?? Boolean).length / (values.length || 1)
}

export function holdsDates(table: Table, column: number): boolean {
  return valuesOf(table, column).some((text) => splitTime(text))
}

export function isUnique(table: Table, column: number): boolean {
  const values = table.rows.map(({ cells }) => cellText(cells[column])).filter(Boolean)
  return 2 * values.length > table.rows.length && new Set(values).size === values.length
}

export function countsRows(table: Table, column: number): boolean {
  return valuesOf(table, column).every((text, at) => Number(text) === at + 1)
}

/** Whether the other column adds nothing to this one: it has the same values, or the same amounts in another unit. */
export function covers({ headers, rows }: Table, column: number, other: number): boolean {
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
