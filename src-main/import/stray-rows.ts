import { readLoneNumber } from '@shared/cells/numbers'
import { sumOf } from '@shared/basics/numbers'
import { PLAIN_FIELDS } from './fields'
import { plainHeader } from './headers'
import { cellText } from './sheet'
import { isFilled, isNumeric, noteRows, type DataRow, type Table } from './table'

const TOTAL =
  /^(grand|sub|sous|zwischen|eind)?(totals?|totale?s|totaux|totaal|sum|summe|somme|suma|som|gesamt|gesamtsumme|insgesamt)(general|weight|gewicht)?$/

/** A rule's column says nothing about a row: stop 3 after stops 1 and 2 is no sum. */
function plainColumns({ kind, columns }: Table): number[] {
  return PLAIN_FIELDS[kind].flatMap(({ key }) => columns.get(key) ?? [])
}

function isTotalsRow({ rows, columns }: Table, read: number[], row: DataRow, isLast: boolean): boolean {
  const id = row.cells[columns.get('id') ?? -1]
  const isLabel = (cell: unknown): boolean =>
    typeof cell === 'string' && cell.length < 30 && TOTAL.test(plainHeader(cell))
  const labelled = isLabel(row.cells.find(isFilled)) && (!isFilled(id) || isLabel(id))
  if (!labelled && !(isLast && columns.has('id') && !isFilled(id) && rows.length > 2)) return false
  const valueAt = ({ cells }: DataRow, column: number): number =>
    readLoneNumber(cellText(cells[column]), 'point') ?? NaN
  const addsUp = (column: number): boolean =>
    Math.abs(sumOf(rows, (other) => valueAt(other, column) || 0) / valueAt(row, column) - 2) < 1e-3
  // "Total" is also a name, so a labelled row in the middle counts as data if it is as complete as the first.
  const hasGaps = read.some((column) => !isFilled(row.cells[column]) && isFilled(rows[0].cells[column]))
  return labelled ? isLast || hasGaps : read.some(addsUp)
}

/** Takes out totals, repeated headers and remarks under the table, and says which rows those were. */
export function dropStrayRows(table: Table): void {
  const { rows, headers } = table
  const read = plainColumns(table)
  const lastData = rows.findLastIndex(({ cells }) => cells.filter(isFilled).length > 1)
  const isRemark = (index: number): boolean => {
    const text = rows[index].cells.find(isFilled) ?? ''
    const setApart = rows[lastData + 1].number > rows[lastData].number + 1 || cellText(text).split(' ').length > 2
    return !isNumeric(text) && setApart
  }
  const reasonToSkip = (row: DataRow, index: number): string | undefined => {
    if (read.length && read.every((column) => cellText(row.cells[column]) === headers[column]))
      return 'Skipped as repeated headers'
    if (isTotalsRow(table, read, row, index >= lastData && index > 0)) return 'Skipped as totals'
    if (lastData >= 0 && index > lastData && isRemark(index)) return 'Skipped as remarks'
    if (read.length && !read.some((column) => isFilled(row.cells[column])))
      return 'Skipped as empty in every column that is used'
    return undefined
  }
  const reasons = rows.map(reasonToSkip)
  for (const reason of new Set(reasons)) {
    if (reason)
      noteRows(
        table,
        reason,
        rows.filter((_, index) => reasons[index] === reason).map(({ number }) => number),
      )
  }
  table.rows = rows.filter((_, index) => !reasons[index])
}
