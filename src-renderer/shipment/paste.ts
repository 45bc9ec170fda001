import { markShownBy, readLoneNumber, splitAmount } from '@shared/cells/numbers'
import { orderShownBy, readLoneTime, splitTime } from '@shared/cells/times'
import Papa from 'papaparse'
import { readCell, readLayers } from '../tables/cell-text'
import type { TableColumn } from '../tables/columns'
import { withCell, type Row } from '../tables/table-edits'

/** What a spreadsheet put on the clipboard. */
export function clipboardCells(text: string): string[][] {
  return Papa.parse<string[]>(text.replace(/\r\n?/g, '\n').replace(/\n+$/, ''), { delimiter: '\t', newline: '\n' }).data
}

/** Words above numbers are headers. The columns of a rule hold words too, so there a header must name a column. */
export function hasHeaders(cells: string[][], columns: TableColumn[], from: number): boolean {
  if (cells.length < 2 || cells[0].length < 2) return false
  const names = columns.flatMap(({ field, title }) => [field.toLowerCase(), title.toLowerCase()])
  if (columns[from].rule) return cells[0].some((text) => names.includes(text.trim().toLowerCase()))
  return !/\d/.test(cells[0].join('').replace(/m[23]/g, '')) && /\d/.test(cells[1].join(''))
}

/** The pasted block decides what 1.200 and 03/04 mean. Where it does not, they stay text and show as errors. */
function blockReader(cells: string[][], columns: TableColumn[]): (column: TableColumn, text: string) => unknown {
  const textsOf = (...kinds: string[]): string[] =>
    cells.flatMap((row) => row.filter((_, at) => kinds.includes(columns[at]?.kind)))
  const mark = markShownBy(textsOf('number').flatMap((text) => splitAmount(text.trim())?.digits ?? []))
  const order = orderShownBy(textsOf('time').map((text) => splitTime(text.trim())))
  return (column, pasted) => {
    const { kind, endOfDay = false } = column
    const text = pasted.trim()
    if (!text || (kind !== 'number' && kind !== 'time')) return readCell(column, text)
    const time = kind === 'number' ? undefined : readLoneTime(text, endOfDay, order === 'both' ? undefined : order)
    return (
      time ??
      readLoneNumber(text, mark === 'both' ? undefined : mark) ??
      (column.field === 'perPallet' ? readLayers(text) : undefined) ??
      text
    )
  }
}

/** Writes a block of cells into `columns` of the rows at `targets`, and into new rows once those run out. */
export function pasteCells(rows: readonly Row[], cells: string[][], columns: TableColumn[], targets: number[]): Row[] {
  const read = blockReader(cells, columns)
  const changed = [...rows]
  cells.forEach((texts, offset) => {
    const index = targets[offset] ?? changed.length
    const values = texts
      .slice(0, columns.length)
      .map((text, at) => ({ ...columns[at], value: read(columns[at], text) }))
      .filter(({ kind }) => kind !== 'structure')
    // An empty "Most weight on top" must not undo the "no" beside it.
    const unstackable = values.filter(({ field, value }) => field === 'stackable' && value !== undefined)
    changed[index] = [...values, ...unstackable].reduce(
      (row, { field, value }) => withCell(row, field, value),
      changed[index] ?? {},
    )
  })
  return changed
}
