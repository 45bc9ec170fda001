import { LoadfrontError } from '@shared/basics/errors'
import { LIMITS } from '@shared/model/limits'
import { formatNumber } from '@shared/presentation/wording'
import { columnLetters, MOST_CELLS, MOST_COLUMNS, MOST_ROWS, type MergedRange } from './sheet'
import { localName, walkXml, type Attributes } from './xml'

/** With room for titles and totals. */
const MOST_FILLED_ROWS = LIMITS.pieces + 100

interface XmlCell {
  type: string
  style: number
  hasFormula: boolean
  /** As in the file, with its entities. */
  value: string
}

export interface TidySheet {
  xml: Buffer
  /** The size of the grid. */
  cells: number
  merged: MergedRange[]
}

/** For each cell style, how many digits a number format such as 00000 pads to, or 0. */
export function paddedWidths(styles: Buffer | undefined): number[] {
  const ofFormat = new Map<string | undefined, number>()
  const widths: number[] = []
  let list = ''
  walkXml(styles, {
    open(tag, attributes) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) list = tag
      if (tag === 'xf' && list === 'cellXfs') widths.push(ofFormat.get(attributes().numFmtId) ?? 0)
      if (tag !== 'numFmt' || list !== 'numFmts') return
      const { numFmtId, formatCode = '' } = attributes()
      if (/^0{2,30}$/.test(formatCode)) ofFormat.set(numFmtId, formatCode.length)
    },
  })
  return widths
}

/** Where in the archive each sheet is, in the order of the tabs. */
export function sheetPaths(workbook: Buffer, relationships: Buffer | undefined): (string | undefined)[] {
  const targets = new Map<string | undefined, string>()
  walkXml(relationships, {
    open(_, attributes) {
      const { Id, Target = '' } = attributes()
      targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`)
    },
  })
  const paths: (string | undefined)[] = []
  walkXml(workbook, {
    open(tag, attributes) {
      if (tag !== 'sheet' || !attributes().name) return
      paths.push(targets.get(Object.entries(attributes()).find(([key]) => localName(key) === 'id')?.[1]))
    },
  })
  return paths
}

/** The row and column of an address such as C7, from 0. */
function positionOf(address: string): [number, number] {
  let [at, column] = [0, 0]
  for (; address.charCodeAt(at) > 64; at++) column = 26 * column + (address.charCodeAt(at) & 31)
  return [Number(address.slice(at)) - 1, column - 1]
}

function rangeOf({ ref = '' }: Attributes): MergedRange[] {
  const [first, last] = ref.split(':', 2).map(positionOf)
  const [[top, left], [bottom, right]] = [first, last ?? first]
  const range = { top, left, bottom: Math.min(bottom, MOST_ROWS - 1), right: Math.min(right, MOST_COLUMNS - 1) }
  return top >= 0 && left >= 0 && range.bottom >= top && range.right >= left ? [range] : []
}

/** What follows a cell's address, or nothing for a cell that holds only formatting. */
function cellContent({ type, style, hasFormula, value }: XmlCell, widths: number[]): string | undefined {
  const asText = (text: string): string => ` t="inlineStr"><is><t>${text}</t></is>`
  if (!value) return hasFormula && type !== 'str' ? asText('#formula not calculated') : undefined
  switch (type) {
    case 'n':
      // A planner who sees 00042 in a cell means that id, though the cell holds 42.
      if (widths[style] > value.length && /^\d+$/.test(value)) return asText(value.padStart(widths[style], '0'))
      return `${style ? ` s="${style}"` : ''}><v>${value}</v>`
    case 'd':
      // Without a zone, the library would shift the time by that of the computer.
      return ` t="d"><v>${/T[\d:.]+$/.test(value) ? `${value}Z` : value}</v>`
    case 's':
    case 'b':
      return ` t="${type}"><v>${value}</v>`
    default:
      return asText(value)
  }
}

/**
 * Parsing takes seconds, so a sheet that is plainly too large is refused by a glance at each row's last value.
 * What is written in another way gets past this, and the parser refuses it.
 */
function refuseAtAGlance(name: string, part: Buffer): void {
  const [rowEnd, valueEnd, textEnd, cellStart] = ['</row>', '</v>', '</is>', '<c r="'].map((tag) => Buffer.from(tag))
  let [filled, rows, columns] = [0, 0, 0]
  for (let start = 0, end; (end = part.indexOf(rowEnd, start)) >= 0 && filled <= MOST_ROWS; start = end + 1) {
    const row = part.subarray(start, end)
    const lastValue = Math.max(row.lastIndexOf(valueEnd), row.lastIndexOf(textEnd))
    if (lastValue < 0) continue
    filled++
    const cell = row.lastIndexOf(cellStart, lastValue)
    if (cell < 0) continue
    const address = cell + cellStart.length
    const [down, across] = positionOf(row.toString('latin1', address, address + 12).split('"')[0])
    checkReach(name, down, across)
    ;[rows, columns] = [Math.max(rows, down + 1), Math.max(columns, across + 1)]
  }
  if (filled > MOST_FILLED_ROWS)
    throw tooLong(name, filled > MOST_ROWS ? `more than ${formatNumber(MOST_ROWS)}` : formatNumber(filled))
  checkCellCount(name, rows * columns)
}

export function checkCellCount(name: string, cells: number): void {
  if (cells > MOST_CELLS)
    throw new LoadfrontError('input', `${name} has more than ${formatNumber(MOST_CELLS)} cells, which is the limit.`)
}

function tooLong(name: string, rows: string): LoadfrontError {
  const counts = `${rows} rows, and the limit is ${formatNumber(LIMITS.pieces)} pieces`
  return new LoadfrontError('input', `${name} has a sheet of ${counts}.`)
}

function checkReach(name: string, row: number, column: number): void {
  if (!(row >= MOST_ROWS || column >= MOST_COLUMNS)) return
  const limit = `${formatNumber(MOST_ROWS)} rows and ${formatNumber(MOST_COLUMNS)} columns`
  throw new LoadfrontError('input', `${name} has a sheet that reaches beyond the limit of ${limit}.`)
}

/**
 * Writes a sheet anew with only its filled cells, each within the limits. Errors and formulas without a value become
 * text, which the library would read as empty. Gives nothing for a part that is no sheet.
 */
export function tidySheet(name: string, part: Buffer, widths: number[]): TidySheet | undefined {
  refuseAtAGlance(name, part)
  const lines: Buffer[] = []
  const merged: MergedRange[] = []
  const within = { sheetData: false, v: false, t: false, rPh: false }
  let [row, column, rows, columns] = [-1, -1, 0, 0]
  let [line, isSheet] = ['', false]
  let cell: XmlCell | undefined

  function open(tag: string, attributes: () => Attributes): void {
    if (tag === 'c' && within.sheetData) {
      const { r, t = 'n', s = 0 } = attributes()
      ;[row, column] = r ? positionOf(r) : [row, column + 1]
      cell = { type: t, style: Number(s), hasFormula: false, value: '' }
    } else if (tag === 'v' || tag === 't' || tag === 'rPh') within[tag] = true
    else if (tag === 'f' && cell) cell.hasFormula = true
    else if (tag === 'row') [row, column] = [Number(attributes().r ?? row + 2) - 1, -1]
    else if (tag === 'sheetData') isSheet = within.sheetData = true
    else if (tag === 'mergeCell' && merged.length < MOST_ROWS) merged.push(...rangeOf(attributes()))
  }
  function close(tag: string): void {
    if (tag === 'v' || tag === 't' || tag === 'rPh' || tag === 'sheetData') within[tag] = false
    else if (tag === 'c' && cell) {
      const content = cellContent(cell, widths)
      cell = undefined
      if (!content) return
      if (!Number.isInteger(row) || row < 0 || column < 0) throw new Error('A cell has no address')
      checkReach(name, row, column)
      ;[rows, columns] = [Math.max(rows, row + 1), Math.max(columns, column + 1)]
      line += `<c r="${columnLetters(column)}${row + 1}"${content}</c>`
    } else if (tag === 'row' && line) {
      lines.push(Buffer.from(`<row r="${rows}">${line}</row>`))
      line = ''
      if (lines.length > MOST_FILLED_ROWS) throw tooLong(name, `more than ${formatNumber(MOST_FILLED_ROWS)}`)
    }
  }
  function text(escaped: string): void {
    if (cell && (cell.type === 'inlineStr' ? within.t && !within.rPh : within.v)) cell.value += escaped
  }

  walkXml(part, { open, close, text })
  if (!isSheet) return undefined
  const xml = Buffer.concat([Buffer.from('<worksheet><sheetData>'), ...lines, Buffer.from('</sheetData></worksheet>')])
  return { xml, cells: rows * columns, merged }
}
