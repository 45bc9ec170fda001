import { splitHeader } from './header-text'
import { headerRanks, LOOSE_MATCH } from './headers'
import { unmistakable } from './number-formats'
import { warnOfRows } from './row-notes'
import { isFilled, type Cell, type DataRow, type SheetView } from './sheet'
import type { Table } from './table'

/** Changes a row's cell, and not the sheet's. A number with a unit is written out with it. */
export function setCell(row: DataRow, column: number, value: Cell, unit?: string): void {
  const hasUnit = typeof value === 'number' && unit !== undefined
  row.cells = row.cells.with(column, hasUnit ? `${unmistakable(value)} ${unit}` : value)
  if (hasUnit) (row.numbers ??= {})[column] = value
  else delete row.numbers?.[column]
}

function applyFormats({ rows, headers, warnings }: Table, { formats }: SheetView, column: number): void {
  const ofRow = formats.get(column)
  if (!ofRow) return
  const labels = new Set<string>()
  const formatted = rows.filter(({ number, cells }) => ofRow.has(number - 1) && typeof cells[column] === 'number')
  const mixesUnits = new Set(formatted.flatMap(({ number }) => ofRow.get(number - 1)?.unit?.label ?? [])).size > 1
  const header = headers[column]
  const declared = splitHeader(header).unit
  for (const row of formatted) {
    const { unit, divisor = 1 } = ofRow.get(row.number - 1) ?? {}
    // A currency's sign is often only the default of the computer, and "pallets" may be a count.
    const counts = unit && unit.label !== 'pallets' && (unit.measure !== 'currency' || mixesUnits)
    setCell(row, column, Number(row.cells[column]) / divisor, counts ? unit.label : undefined)
    if (counts && declared?.measure === unit.measure && declared.label !== unit.label) labels.add(unit.label)
    if (divisor > 1 && !unit)
      warnings.add(`The number format of "${header}" shows thousands or millions. It was read as it is shown.`)
  }
  if (labels.size)
    warnings.add(
      `The number format of "${header}" shows ${[...labels].join(' and ')}. That was used, and not the header's unit.`,
    )
}

/** A merged cell is still seen beside its first visible row, which may be all that there is to know its column by. */
function showMergedCells({ sheet, rows, leftOut = [] }: Table): void {
  if (!leftOut.length) return
  const [shown, gone] = [rows, leftOut].map((some) => new Map(some.map((row) => [row.number - 1, row])))
  for (const { top, bottom, left } of sheet.merged ?? []) {
    const value = gone.get(top)?.cells[left] ?? ''
    if (!isFilled(value)) continue
    const first = shown.get(top + sheet.rows.slice(top, bottom + 1).findIndex((_, down) => shown.has(top + down)))
    if (first && first.number > top) setCell(first, left, value)
  }
}

function leaveOutRows(table: Table, { hiddenRows, foldedRows, struck }: SheetView): void {
  const hidden = table.rows.filter(({ number }) => hiddenRows.has(number - 1))
  const isStruck = ({ number, cells }: DataRow): boolean => {
    const columns = struck.get(number - 1)
    return columns !== undefined && cells.every((cell, column) => !isFilled(cell) || columns.includes(column))
  }
  const cancelled = table.rows.filter((row) => !hiddenRows.has(row.number - 1) && isStruck(row))
  table.leftOut = [...hidden, ...cancelled]
  const leftOut = new Set(table.leftOut)
  table.rows = table.rows.filter((row) => !leftOut.has(row))
  showMergedCells(table)
  const folded = table.rows.filter(({ number }) => foldedRows.has(number - 1))
  warnOfRows(table, 'Left out as hidden or filtered out', hidden, 'To load them, show them and save the workbook.')
  warnOfRows(table, 'Left out as struck through', cancelled, 'To load them, take the line off and save the workbook.')
  warnOfRows(table, 'Read, though hidden in a collapsed group', folded, 'Delete them if they are not to be loaded.')
}

function emptyRivalledColumns(table: Table, { hiddenColumns }: SheetView): void {
  const { kind, headers, rows } = table
  if (!hiddenColumns.size) return
  const filled = [...headers.keys()].filter((column) => rows.some(({ cells }) => isFilled(cells[column])))
  const fieldOf = (column: number): number => {
    const ranks = headerRanks(kind, headers[column])
    return Math.min(...ranks) < LOOSE_MATCH ? ranks.indexOf(Math.min(...ranks)) : -1
  }
  const shown = new Set(filled.filter((column) => !hiddenColumns.has(column)).map(fieldOf))
  shown.delete(-1)
  const emptied = (table.emptied = filled.filter((column) => hiddenColumns.has(column) && shown.has(fieldOf(column))))
  if (emptied.length)
    for (const row of rows) row.cells = row.cells.map((cell, at) => (emptied.includes(at) ? '' : cell))
}

/** Makes a table's rows those that the workbook shows, with the units that it shows. */
export function applyView(table: Table): void {
  const { view, isHidden, name } = table.sheet
  if (!view) return
  if (isHidden) table.warnings.add(`The sheet "${name}" is hidden in the workbook, and may be out of date.`)
  if (view.mayBeStale)
    table.warnings.add('The workbook is saved without calculating, so the results of its formulas may be out of date.')
  emptyRivalledColumns(table, view)
  for (const column of table.headers.keys()) applyFormats(table, view, column)
  leaveOutRows(table, view)
}

/** Once the columns are matched: a hidden one is read where it was chosen or nothing visible says the same. */
export function settleHiddenColumns(table: Table): void {
  const { sheet, headers, columns, emptied = [] } = table
  const read = new Set(columns.values())
  for (const column of sheet.view?.hiddenColumns ?? []) {
    if (sheet.view && emptied.includes(column) && read.has(column)) {
      for (const row of table.rows) setCell(row, column, sheet.rows[row.number - 1][column])
      applyFormats(table, sheet.view, column)
      // A new list drops the numbers that were read from the old one.
      table.rows = [...table.rows]
    }
    if (read.has(column) && table.rows.some(({ cells }) => isFilled(cells[column])))
      table.warnings.add(`"${headers[column]}" is hidden in the workbook, and was read. Check that it is up to date.`)
    else if (emptied.includes(column))
      table.notes.add(`"${headers[column]}" is hidden in the workbook, and was not read.`)
  }
}
