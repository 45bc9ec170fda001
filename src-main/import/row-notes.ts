import type { DataRow } from './sheet'

/** Where a table collects what there is to tell. */
interface Remarks {
  notes: Set<string>
  warnings: Set<string>
}

export function listOf(values: readonly (string | number)[]): string {
  return values.length > 12 ? `${values.slice(0, 12).join(', ')} and ${values.length - 12} more` : values.join(', ')
}

export function rowList(numbers: readonly number[]): string {
  return `${numbers.length > 1 ? 'rows' : 'row'} ${listOf(numbers)}`
}

export function noteRows(table: Remarks, what: string, numbers: readonly number[]): void {
  if (numbers.length) table.notes.add(`${what}: ${rowList(numbers)}.`)
}

export function warnOfRows(table: Remarks, what: string, rows: readonly DataRow[], advice: string): void {
  if (rows.length) table.warnings.add(`${what}: ${rowList(rows.map(({ number }) => number))}. ${advice}`)
}
