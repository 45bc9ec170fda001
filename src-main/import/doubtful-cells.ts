import { warnOfRows } from './row-notes'
import { NOT_CALCULATED, type Cell, type DataRow } from './sheet'
import type { Table } from './table'

const ERROR_VALUE = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/
/** A character that was lost, or UTF-8 that has been read as Western. */
const GARBLED = /\ufffd|Ã[\u0080-\u00bfŸœ–]|â€/

/** Warns of cells that would pass for ordinary text or for a valid number, or keep their column from being recognised. */
export function warnOfDoubtfulCells(table: Table): void {
  const { rows, columns, sheet } = table
  const read = [...columns.values()]
  const texts = ['id', 'name', 'order', 'lane', 'class', 'stack'].flatMap((key) => columns.get(key) ?? [])
  const matching = (pattern: RegExp, among: number[]): DataRow[] => {
    const matches = (cell: Cell): boolean => typeof cell === 'string' && pattern.test(cell)
    return rows.filter(({ cells }) => among.some((column) => matches(cells[column])))
  }
  warnOfRows(table, 'Error values were read as text', matching(ERROR_VALUE, texts), 'Mend their formulas.')
  warnOfRows(table, 'Some letters look garbled', matching(GARBLED, texts), 'Export the list again as UTF-8.')
  if (!sheet.view) return
  const { struck } = sheet.view
  warnOfRows(
    table,
    'Formulas were never calculated',
    rows.filter(({ cells }) => cells.includes(NOT_CALCULATED)),
    'Open the workbook in a spreadsheet program, let it calculate, and save it.',
  )
  warnOfRows(
    table,
    'Read, though partly struck through',
    rows.filter(({ number }) => struck.get(number - 1)?.some((column) => read.includes(column))),
    'Delete what no longer holds.',
  )
}
