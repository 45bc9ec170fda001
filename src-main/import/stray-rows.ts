import { quietCopy } from './column-values'
import { dropContents } from './contents-rows'
import { warnOfDoubtfulCells } from './doubtful-cells'
import { PLAIN_FIELDS } from './fields'
import { findFooter } from './footer-rows'
import { findMergesDown, spreadMergesDown } from './merged-down'
import { cellText } from './sheet'
import { settleHiddenColumns } from './sheet-view'
import { findSums, type Sums } from './sums-rows'
import { isFilled, isNumeric, noteRows, type Table } from './table'
import type { DataRow } from './sheet'

/** A rule's column says nothing about a row: stop 3 after stops 1 and 2 is no sum. */
function plainColumns({ kind, columns }: Table): number[] {
  return PLAIN_FIELDS[kind].flatMap(({ key }) => columns.get(key) ?? [])
}

/** A total without a label may add up the hidden rows too. */
function sumsOverHiddenRows(table: Table, fields: string[], read: number[]): Set<DataRow> {
  if (!table.leftOut?.length) return new Set()
  const rows = [...table.rows, ...table.leftOut].sort((a, b) => a.number - b.number)
  return findSums({ ...quietCopy(table), doubts: [], rows }, fields, read).rows
}

/** Leaves the rows that are cargo or vehicles, each with the merged cells that reach it, and says which were taken out. */
export function dropStrayRows(table: Table): Sums['stated'] {
  settleHiddenColumns(table)
  const { singleRowHeaders } = table
  const read = plainColumns(table)
  const summable = PLAIN_FIELDS[table.kind].flatMap(({ key, kind }) =>
    kind === 'number' && table.columns.has(key) ? key : [],
  )
  const merges = findMergesDown(table)
  const sumsOfAll = sumsOverHiddenRows(table, summable, read)
  const sums = findSums(table, summable, read, (row) =>
    merges.reached.has(row.number) ? false : sumsOfAll.has(row) || undefined,
  )
  const { rows } = table
  const footer = findFooter(table, sums.rows, merges.reached)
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
    if (merges.reached.has(row.number) && read.some((column) => isFilled(row.cells[column]))) return undefined
    if (lastData >= 0 && index > lastData && isRemark(index)) return 'Skipped as remarks'
    if (footer.has(row)) return 'Skipped as text under the table'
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
  // The same list keeps the numbers that have been read from it.
  if (reasons.some(Boolean)) table.rows = rows.filter((_, index) => !reasons[index])
  spreadMergesDown(table, merges)
  dropContents(table)
  warnOfDoubtfulCells(table)
  return sums.stated
}
