import type { Unit } from '@shared/cells/units'
import type { ImportDoubt, ImportProblem, ImportQuestion, TableChoices, TableKind } from '@shared/api/import'
import { maxOf } from '@shared/basics/numbers'
import type { ColumnField } from './fields'
import { findLayout } from './layout'
import { listOf, noteRows } from './row-notes'
import { cellText, isFilled, isNumeric, type DataRow, type Sheet } from './sheet'
import { applyView } from './sheet-view'
import { findStatedUnits, type StatedUnits } from './stated-units'

export { isFilled, isNumeric, listOf, noteRows }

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
  /** The texts that each header is made of, where it stands in several rows. */
  headerParts: string[][]
  /** The headers as each of those rows alone gives them. */
  singleRowHeaders: string[][]
  statedUnits: StatedUnits
  rows: DataRow[]
  /** Those that the workbook hides or strikes through. */
  leftOut?: DataRow[]
  /** The hidden columns that were emptied in `rows`, so that a visible one is read in their place. */
  emptied?: number[]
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
  const { headerRows, unitRows, headers, parts, singleRowHeaders } = findLayout(sheet, kind, choices)
  const [headerRow = -1] = headerRows
  const filled = sheet.rows
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter(({ cells }) => cells.some(isFilled))
  const above = filled.filter(({ number }) => number <= headerRow)
  const rows = filled.filter(({ number }) => number > (headerRows.at(-1) ?? -1) + 1)
  const table: Table = {
    kind,
    sheet,
    choices,
    headerRow: headerRow + 1,
    headers,
    headerParts: parts,
    singleRowHeaders,
    statedUnits: {},
    rows,
    columns: new Map(),
    passedOver: [],
    notes: new Set(sheet.notes),
    warnings: new Set(),
    questions: [...sheet.questions],
    doubts: [],
    problems: [],
  }
  applyView(table)
  table.statedUnits = findStatedUnits(
    table,
    above.filter(({ number }) => !sheet.view?.hiddenRows.has(number - 1)),
  )
  const textRows = headerRows.filter((at) => !unitRows.includes(at))
  noteRows(
    table,
    'Skipped above the headers',
    above.map(({ number }) => number),
  )
  if (textRows.length > 1)
    noteRows(
      table,
      'Read together as the headers',
      textRows.map((at) => at + 1),
    )
  noteRows(
    table,
    'Read as units',
    unitRows.map((at) => at + 1),
  )
  if (headerRow < 0) table.notes.add('The file has no header row.')

  // A CSV row with cells to spare has been shifted, as by an unquoted 1,5, unless every row has them.
  const width = maxOf(textRows, (at) => sheet.rows[at].length, 0)
  const overlong =
    sheet.delimiter && headerRow >= 0 ? rows.filter(({ cells }) => cells.findLastIndex(isFilled) >= width) : []
  for (const row of overlong) {
    const spare = row.cells.slice(width).filter(isFilled)
    if (overlong.length === rows.length && !spare.some(isNumeric)) continue
    cellProblem(
      table,
      row,
      undefined,
      `it has ${row.cells.length} cells, but there are ${width} headers. Put quotes around any cell that contains "${sheet.delimiter}"`,
    )
  }
  return table
}
