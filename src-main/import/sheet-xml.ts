import { unmistakable } from './number-formats'
import {
  cleanText,
  MOST_COLUMNS,
  MOST_ROWS,
  NOT_CALCULATED,
  positionOf,
  type Cell,
  type MergedRange,
  type SheetView,
  type WorkbookSheet,
} from './sheet'
import { checkCellCount, checkFilledRows, checkReach, refuseAtAGlance } from './sheet-limits'
import { plainText, RichText, type Book, type CellStyle } from './workbook-parts'
import { isOn, walkXml, type Attributes } from './xml'

interface XmlCell {
  type: string
  style?: CellStyle
  hasFormula: boolean
  /** As in the file, with its entities. */
  value?: string
}

/** Excel's serial of 1 January 1970, by the year that a workbook counts from. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 }

function rangeOf({ ref = '' }: Attributes): MergedRange[] {
  const [first, last] = ref.split(':', 2).map(positionOf)
  const [[top, left], [bottom, right]] = [first, last ?? first]
  const range = { top, left, bottom: Math.min(bottom, MOST_ROWS - 1), right: Math.min(right, MOST_COLUMNS - 1) }
  return top >= 0 && left >= 0 && range.bottom >= top && range.right >= left ? [range] : []
}

function dateAt(milliseconds: number): Cell {
  const date = new Date(Math.round(milliseconds / 1000) * 1000)
  return Number.isNaN(date.getTime()) ? '#invalid date' : date
}

function numberCell(text: string, style: CellStyle | undefined, { countsFrom1904 }: Book): Cell {
  const value = Number(text)
  if (!Number.isFinite(value)) return cleanText(plainText(text))
  // A time without a day is the same in both systems.
  if (style?.isDate) return dateAt((value - UNIX_EPOCH[countsFrom1904 && value >= 1 ? 1904 : 1900]) * 86_400_000)
  if (style?.isPercent) return `${unmistakable(100 * value)}%`
  // A planner who sees 00042 in a cell means that id, though the cell holds 42.
  if (style?.width && style.width > text.length && /^\d+$/.test(text)) return text.padStart(style.width, '0')
  return Number.isInteger(value) || text.length < 16 ? value : Number(value.toPrecision(15))
}

function valueOf({ type, style, hasFormula, value }: XmlCell, book: Book): Cell {
  if (!value?.trim()) return hasFormula && (type !== 'str' || value === undefined) ? NOT_CALCULATED : ''
  switch (type) {
    case 'n':
      return numberCell(value, style, book)
    case 's':
      if (book.strings[Number(value)] === undefined) throw new Error('A text is missing')
      return cleanText(book.strings[Number(value)])
    case 'b':
      return isOn(value.trim())
    case 'd':
      // Without a zone, the time would shift by that of the computer.
      return dateAt(Date.parse(value.replace(/^T?(?=\d\d:)/, '1899-12-30T').replace(/T[\d:.]+$/, '$&Z')))
    default:
      return cleanText(plainText(value))
  }
}

/** Some programs keep values under a merged cell, where nobody sees them. */
function clearCovered(name: string, rows: Cell[][], merged: MergedRange[]): void {
  let covered = 0
  for (const { top, left, bottom, right } of merged)
    rows.slice(top, bottom + 1).forEach((cells, down) => {
      checkCellCount(name, (covered += Math.max(1, Math.min(right + 1, cells.length) - left)))
      cells.fill('', down ? left : left + 1, right + 1)
    })
}

/** A program that cannot calculate writes 0 for every result, and asks Excel to calculate on opening. */
function markPlaceholders(rows: Cell[][], zerosByColumn: Map<number, number[] | undefined>): void {
  for (const [column, zeros = []] of zerosByColumn) for (const row of zeros) rows[row][column] = NOT_CALCULATED
}

/** Reads the filled cells of a sheet into a grid, within the limits. */
export function readSheet(book: Book, part: Buffer): Pick<WorkbookSheet, 'rows' | 'merged' | 'view'> {
  const { fileName, styles } = book
  refuseAtAGlance(fileName, part)
  const grid: (Cell | undefined)[][] = []
  const merged: MergedRange[] = []
  const view: SheetView = {
    hiddenRows: new Set(),
    foldedRows: new Set(),
    hiddenColumns: new Set(),
    struck: new Map(),
    formats: new Map(),
    mayBeStale: false,
  }
  /** The rows of a column's formulas while all of them give 0. */
  const zeros = new Map<number, number[] | undefined>()
  const inline = new RichText()
  let [row, column, width, filledRows] = [-1, -1, 0, 0]
  let [inData, inValue, isFiltered] = [false, false, false]
  let cell: XmlCell | undefined

  function openRow({ r, hidden, ht, outlineLevel }: Attributes): void {
    row = r ? Number(r) - 1 : row + 1
    column = -1
    if ((isOn(hidden) || (ht && !Number(ht))) && row < MOST_ROWS)
      view[Number(outlineLevel) ? 'foldedRows' : 'hiddenRows'].add(row)
  }
  function openColumns({ min, max, hidden, width: shown }: Attributes): void {
    if (!isOn(hidden) && Number(shown ?? 1)) return
    for (let at = Math.max(1, Number(min)); at <= Math.min(Number(max), MOST_COLUMNS); at++)
      view.hiddenColumns.add(at - 1)
  }
  function open(tag: string, attributes: () => Attributes): void {
    if (cell) {
      if (tag === 'v') {
        inValue = true
        cell.value = ''
      } else if (tag === 'f') cell.hasFormula = true
      else inline.open(tag, attributes)
    } else if (tag === 'c' && inData) {
      const { r, t = 'n', s = 0 } = attributes()
      if (r) [row, column] = positionOf(r)
      else column++
      cell = { type: t, style: styles[Number(s)], hasFormula: false, value: undefined }
    } else if (tag === 'row' && inData) openRow(attributes())
    else if (tag === 'sheetData') inData = true
    else if (tag === 'col') openColumns(attributes())
    else if (tag === 'filterColumn') isFiltered = true
    else if (tag === 'mergeCell' && merged.length < MOST_ROWS) merged.push(...rangeOf(attributes()))
  }
  function store(value: Cell, { style, hasFormula, value: written }: XmlCell): void {
    if (!Number.isInteger(row) || row < 0 || column < 0) throw new Error('A cell has no address')
    checkReach(fileName, row, column)
    if (!grid[row]) checkFilledRows(fileName, ++filledRows)
    ;(grid[row] ??= [])[column] = value
    width = Math.max(width, column + 1)
    checkCellCount(fileName, grid.length * width)
    if (style?.isStruck) view.struck.set(row, [...(view.struck.get(row) ?? []), column])
    if (typeof value === 'number' && (style?.unit || style?.divisor))
      view.formats.set(column, (view.formats.get(column) ?? new Map()).set(row, style))
    if (!hasFormula) return
    if (!zeros.has(column)) zeros.set(column, [])
    if (written === '0') zeros.get(column)?.push(row)
    else if (value !== NOT_CALCULATED) zeros.set(column, undefined)
  }
  function close(tag: string): void {
    if (tag === 'v') inValue = false
    else if (tag === 'c' && cell) {
      const text = inline.take()
      const value = text ? cleanText(text) : valueOf(cell, book)
      if (value !== '') store(value, cell)
      cell = undefined
    } else if (tag === 'sheetData') inData = false
    else inline.close(tag)
  }
  function text(escaped: string): void {
    if (inValue && cell) cell.value += escaped
    else if (cell) inline.add(escaped)
  }

  walkXml(part, { open, close, text })
  const rows = Array.from(grid, (cells = []) => {
    const full = new Array<Cell>(width).fill('')
    cells.forEach((value = '', at) => (full[at] = value))
    return full
  })
  if (book.awaitsCalculation) markPlaceholders(rows, zeros)
  clearCovered(fileName, rows, merged)
  if (isFiltered) {
    for (const at of view.foldedRows) view.hiddenRows.add(at)
    view.foldedRows.clear()
  }
  view.mayBeStale = book.calculatesByHand && zeros.size > 0
  return { rows, merged, view }
}
