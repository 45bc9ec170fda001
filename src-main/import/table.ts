import { splitAmount } from '@shared/cells/numbers'
import { unitNamed, type Unit } from '@shared/cells/units'
import type { ImportDoubt, ImportProblem, ImportQuestion, TableChoices, TableKind } from '@shared/api/import'
import { maxOf } from '@shared/basics/numbers'
import type { ColumnField } from './fields'
import { headerScore, plainHeader, splitHeader } from './headers'
import { cellText, columnLetters, type Cell, type Sheet } from './sheet'

const HEADER_WITHIN = 40

export interface DataRow {
  /** From 1, as a spreadsheet shows it. */
  number: number
  cells: Cell[]
}

/** A column whose header names a field. Lower ranks are surer. */
export interface HeaderMatch {
  field: ColumnField
  column: number
  rank: number
}

/** One table on its way from a sheet to a shipment, with all that there is to tell the user about it. */
export interface Table {
  kind: TableKind
  sheet: Sheet
  choices: TableChoices
  /** From 1, or 0 if there is none. */
  headerRow: number
  headers: string[]
  rows: DataRow[]
  /** The column of each field that is read. */
  columns: Map<string, number>
  /** The columns of loading rules that are not read. */
  passedOver: HeaderMatch[]
  notes: Set<string>
  warnings: Set<string>
  questions: ImportQuestion[]
  doubts: ImportDoubt[]
  /** The mapping that was accepted for these headers the last time, with the answers to its doubts. */
  remembered?: TableChoices['mapping']
  /** The units that the values show, for columns that name none. */
  shownUnits?: Map<number, Unit>
  problems: ImportProblem[]
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== ''

export function isNumeric(cell: Cell): boolean {
  return typeof cell === 'string' ? splitAmount(cell) !== undefined : typeof cell !== 'boolean'
}

/** The row that names most fields, else the first of the widest. −1 when that row is data. */
export function findHeaderRow({ rows }: Sheet, kind: TableKind, { mapping = {}, headerRow }: TableChoices): number {
  if (headerRow !== undefined) return headerRow - 1
  const first = Math.max(
    0,
    rows.findIndex((row) => row.some(isFilled)),
  )
  const head = rows.slice(first, first + HEADER_WITHIN)
  const named = new Set(
    Object.values(mapping).flatMap((header) => (typeof header === 'string' ? plainHeader(header) : [])),
  )
  const scores = head.map((row) => {
    const recognised =
      headerScore(kind, row) + row.filter((cell) => isFilled(cell) && named.has(plainHeader(cellText(cell)))).length
    return 2 * recognised - row.filter(isNumeric).length
  })
  if (maxOf(scores, Number) > 2) return first + scores.indexOf(maxOf(scores, Number))
  const widths = head.map((row) => row.filter(isFilled).length)
  const widest = widths.findIndex((width) => width >= 0.6 * maxOf(widths, Number))
  return head[widest]?.some(isNumeric) ? -1 : first + widest
}

export function listOf(values: readonly (string | number)[]): string {
  return values.length > 12 ? `${values.slice(0, 12).join(', ')} and ${values.length - 12} more` : values.join(', ')
}

export function noteRows(table: Table, what: string, numbers: readonly number[]): void {
  if (numbers.length) table.notes.add(`${what}: ${numbers.length > 1 ? 'rows' : 'row'} ${listOf(numbers)}.`)
}

export function cellProblem(table: Table, row: DataRow, column: number | undefined, fault: string): void {
  const value = column === undefined ? undefined : cellText(row.cells[column]).slice(0, 80)
  const header = column === undefined ? undefined : table.headers[column]
  const place = header === undefined ? '' : `, column "${header}"${value ? `, value "${value}"` : ''}`
  table.problems.push({ row: row.number, column: header, value, message: `Row ${row.number}${place}: ${fault}.` })
}

export function ask(table: Table, question: ImportQuestion): void {
  if (!table.questions.some(({ choice }) => choice === question.choice)) table.questions.push(question)
}

export function openTable(sheet: Sheet, kind: TableKind, choices: TableChoices): Table {
  const headerRow = findHeaderRow(sheet, kind, choices)
  const header = sheet.rows[headerRow] ?? []
  const filled = sheet.rows.flatMap((cells, index) => (cells.some(isFilled) ? [{ number: index + 1, cells }] : []))
  const width = maxOf(filled, ({ number, cells }) => (number > headerRow ? cells.findLastIndex(isFilled) + 1 : 0), 0)
  const headers = Array.from(
    { length: width },
    (_, column) => cellText(header[column]).replace(/\s+/g, ' ').slice(0, 200) || `Column ${columnLetters(column)}`,
  )
  const rows = filled.filter(({ number }) => number > headerRow + 1)
  const unitIn = (cell: Cell | undefined): string | undefined =>
    unitNamed(cellText(cell).replace(/^[([]|[)\]]$/g, ''))?.label
  const first = rows.length > 1 ? rows[0].cells : []
  const unitCount = first.filter(unitIn).length
  const unitsRow =
    unitCount && !first.some(isNumeric) && 2 * unitCount >= first.filter(isFilled).length ? rows.shift() : undefined
  unitsRow?.cells.forEach((cell, column) => {
    const unit = unitIn(cell)
    if (unit && splitHeader(headers[column]).unit?.label !== unit) headers[column] += ` (${unit})`
  })
  const table: Table = {
    kind,
    sheet,
    choices,
    headerRow: headerRow + 1,
    headers,
    rows,
    columns: new Map(),
    passedOver: [],
    notes: new Set(sheet.notes),
    warnings: new Set(),
    questions: [...sheet.questions],
    doubts: [],
    problems: [],
  }
  noteRows(
    table,
    'Skipped above the headers',
    filled.filter(({ number }) => number <= headerRow).map(({ number }) => number),
  )
  noteRows(table, 'Read as units', unitsRow ? [unitsRow.number] : [])
  if (headerRow < 0) table.notes.add('The file has no header row.')

  // A CSV row with cells to spare has been shifted, as by an unquoted 1,5, unless every row has them.
  const overlong =
    sheet.delimiter && headerRow >= 0 ? rows.filter(({ cells }) => cells.findLastIndex(isFilled) >= header.length) : []
  for (const row of overlong) {
    const spare = row.cells.slice(header.length).filter(isFilled)
    if (overlong.length === rows.length && !spare.some(isNumeric)) continue
    cellProblem(
      table,
      row,
      undefined,
      `it has ${row.cells.length} cells, but there are ${header.length} headers. Put quotes around any cell that contains "${sheet.delimiter}"`,
    )
  }
  return table
}
