import type { TablePreview } from '@shared/api/import'
import { cellText, type Cell } from './sheet'
import { isFilled, type Table } from './table'

const SAMPLES = 3
const FIRST_ROWS = 15

const shortText = (cell: Cell | undefined): string => cellText(cell).slice(0, 80)

/** The first few different values of a column, however far down they stand. */
export function samplesOf({ rows }: Table, column: number): string[] {
  const samples = new Set<string>()
  for (const { cells } of rows)
    if (isFilled(cells[column]) && samples.add(shortText(cells[column])).size === SAMPLES) break
  return [...samples]
}

/** The top of the sheet, and at least a few rows past the headers. */
export function firstRowsOf({ sheet, headerRow }: Table): TablePreview['firstRows'] {
  const shown: TablePreview['firstRows'] = []
  for (const [index, cells] of sheet.rows.entries()) {
    if (shown.length >= FIRST_ROWS && (index > headerRow + SAMPLES || shown.length >= 4 * FIRST_ROWS)) break
    if (cells.some(isFilled)) shown.push({ number: index + 1, cells: cells.slice(0, 50).map(shortText) })
  }
  return shown
}
