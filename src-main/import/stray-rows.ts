import { PLAIN_FIELDS } from './fields'
import { cellText } from './sheet'
import { findSums, type Sums } from './sums-rows'
import { isFilled, isNumeric, noteRows, type Table } from './table'
import type { DataRow } from './sheet'

/** A rule's column says nothing about a row: stop 3 after stops 1 and 2 is no sum. */
function plainColumns({ kind, columns }: Table): number[] {
  return PLAIN_FIELDS[kind].flatMap(({ key }) => columns.get(key) ?? [])
}

/** Takes out totals, repeated headers and remarks under the table, and says which rows those were. */
export function dropStrayRows(table: Table): Sums['stated'] {
  const { rows, singleRowHeaders } = table
  const read = plainColumns(table)
  const summable = PLAIN_FIELDS[table.kind].filter(({ key, kind }) => kind === 'number' && table.columns.has(key))
  const sums = findSums(
    table,
    summable.map(({ key }) => key),
    read,
  )
  const lastData = rows.findLastIndex(({ cells }) => cells.filter(isFilled).length > 1)
  const isRemark = (index: number): boolean => {
    const text = rows[index].cells.find(isFilled) ?? ''
    const setApart = rows[lastData + 1].number > rows[lastData].number + 1 || cellText(text).split(' ').length > 2
    return !isNumeric(text) && (setApart || sums.rows.has(rows[lastData]))
  }
  const reasonToSkip = (row: DataRow, index: number): string | undefined => {
    if (
      read.length &&
      singleRowHeaders.some((headers) => read.every((column) => cellText(row.cells[column]) === headers[column]))
    )
      return 'Skipped as repeated headers'
    if (sums.rows.has(row)) return 'Skipped as totals'
    if (lastData >= 0 && index > lastData && isRemark(index)) return 'Skipped as remarks'
    if (/^#\s+\p{L}/u.test(cellText(row.cells[0])) && !row.cells.slice(1).some(isFilled)) return 'Skipped as remarks'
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
  return sums.stated
}
