import type { TableChoices, TableKind } from '@shared/api/import'
import { LoadfrontError } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import { PLAIN_FIELDS } from './fields'
import { hasAny, namesMeasure, wordingOf } from './header-words'
import { headerRanks, headerScore, namesField, plainHeader, splitHeader } from './headers'
import { cellText, columnLetters, isFilled, isNumeric, type Cell, type Sheet } from './sheet'
import { unitInCell } from './stated-units'

const HEADER_WITHIN = 40
const MOST_HEADER_ROWS = 4
const PLACEHOLDER = /unknown|none|null|various|varies|pending|standard|follow|unlimited|limit|request/i
const QUALIFIERS = ['gross', 'net', 'total', 'inner', 'outer', 'max', 'per', 'capacity']

/** Where a sheet's headers are, and what they say. Rows count from 0. */
export interface Layout {
  /** The rows that the headers stand in, from the top. Empty if there are none. */
  headerRows: number[]
  /** Those among them that hold only units. */
  unitRows: number[]
  headers: string[]
  /** Each header's text in each of its rows. */
  parts: string[][]
  /** The headers by one row and its units alone, for each row. Columns that were remembered under them still apply. */
  singleRowHeaders: string[][]
}

const textOf = (cell: Cell | undefined): string => cellText(cell).replace(/\s+/g, ' ').slice(0, 200)
const isValue = (cell: Cell | undefined): boolean => cell !== undefined && isNumeric(cell) && !unitInCell(cell)
/** In a row of units, a dash stands under a column that has none. */
const saysSomething = (cell: Cell | undefined): boolean => !/^([([]?[-–—/]*[)\]]?|n\/a)$/i.test(cellText(cell))

/** The row that names most fields, else the first of the widest. −1 when that row is data. */
export function findHeaderRow({ rows }: Sheet, kind: TableKind, { mapping = {}, headerRow }: TableChoices): number {
  if (headerRow !== undefined) return headerRow - 1
  const first = Math.max(
    0,
    rows.findIndex((row) => row.some(isFilled)),
  )
  const head = rows.slice(first, first + HEADER_WITHIN)
  const named = new Set(
    Object.values(mapping).flatMap((header) => (typeof header === 'string' ? plainHeader(header) : [])),
  )
  const scores = head.map((row) => {
    const recognised =
      headerScore(kind, row) + row.filter((cell) => isFilled(cell) && named.has(plainHeader(cellText(cell)))).length
    return holdsUnits(row) && !row.some((cell) => saysSomething(cell) && !unitInCell(cell))
      ? 0
      : 2 * recognised - row.filter(isNumeric).length
  })
  if (maxOf(scores, Number) > 2) return first + scores.indexOf(maxOf(scores, Number))
  const widths = head.map((row) => row.filter(isFilled).length)
  const widest = widths.findIndex((width) => width >= 0.6 * maxOf(widths, Number))
  return head[widest]?.some(isNumeric) ? -1 : first + widest
}

function holdsUnits(row: Cell[]): boolean {
  const count = row.filter(unitInCell).length
  // After a reference, dashes are a piece's missing values.
  const mayBePiece =
    saysSomething(row[0]) &&
    !unitInCell(row[0]) &&
    !/^(units?|uom|einheit|unités?|unidad|eenheid)\W*$/i.test(cellText(row[0]))
  return count > 0 && !row.some(isValue) && 2 * count >= row.filter(mayBePiece ? isFilled : saysSomething).length
}

/** A word of headers that no piece or vehicle would be called: "Gross" or "L", but not "Pallet". */
function isHeading(cell: Cell | undefined): boolean {
  const wording = wordingOf(cellText(cell))
  return unitInCell(cell) !== undefined || (!wording.unknown && (namesMeasure(wording) || hasAny(wording, QUALIFIERS)))
}

/** A row without values that goes on with the headers: finer ones, their units, or the same in another language. */
function continuesHeaders(header: Cell[], row: Cell[], data: Cell[][]): boolean {
  if (!data.length || row.some(isValue)) return false
  const overValues = row.flatMap((cell, at) => (isFilled(cell) && data.some((cells) => isValue(cells[at])) ? at : []))
  const headings = overValues.filter((at) => isHeading(row[at])).length
  const isOtherScript = (at: number): boolean =>
    /(?!\p{sc=Latin})\p{L}/u.test(cellText(row[at])) && /^[ -~]+$/.test(cellText(header[at]))
  // In a language that is not known, headers are told from remarks such as "tbd" by being words that all differ.
  const texts = new Set(overValues.map((at) => cellText(row[at])))
  const areWords = texts.size > 2 && [...texts].every((text) => /^\p{L}{4}/u.test(text) && !PLACEHOLDER.test(text))
  const isTranslation =
    texts.size > 1 && texts.size === overValues.length && (areWords || overValues.every(isOtherScript))
  return holdsUnits(row) || isTranslation || (headings > 0 && 3 * headings >= overValues.length)
}

/** A row of groups, units or translations over the headers, unlike a title or a label with its value. */
function leadsHeaders(kind: TableKind, row: Cell[], header: Cell[]): boolean {
  const texts = row.filter(isFilled).map(cellText)
  const isLabelled = texts.some(
    (text, at) => /[:：]/.test(text) || (/unit|uom/i.test(text) && unitInCell(texts[at + 1])),
  )
  if (isLabelled || row.some(isValue) || !row.slice(1).some(isFilled)) return false
  const isPair = texts.length === 2 && !unitInCell(texts[0]) && unitInCell(texts[1])
  const fillsGap = row.some((cell, at) => isFilled(cell) && !isFilled(header[at]) && namesField(kind, cellText(cell)))
  const addsMeaning = (cell: Cell, at: number): boolean =>
    isHeading(cell) && isFilled(header[at]) && namesField(kind, `${cellText(cell)} ${cellText(header[at])}`)
  const isAlone = texts.length === 1 && texts[0].split(' ').length > 3
  const mislabelsIds = isHeading(row[0]) && namesField(kind, cellText(header[0])) && !isHeading(header[0])
  return !isPair && !mislabelsIds && !isAlone && (fillsGap || row.some(addsMeaning))
}

function rowsAround(kind: TableKind, { rows }: Sheet, main: number, looksUp: boolean): number[] {
  if (main < 0) return []
  const found = [main]
  const below: number[] = []
  for (let at = main + 1; at < rows.length && below.length < 12; at++) if (rows[at].some(isFilled)) below.push(at)
  for (const [place, at] of below.slice(0, 2).entries()) {
    const data = below.slice(place + 1).map((index) => rows[index])
    if (!continuesHeaders(rows[main], rows[at], data)) break
    found.push(at)
  }
  while (
    looksUp &&
    found[0] > 0 &&
    found.length < MOST_HEADER_ROWS &&
    leadsHeaders(kind, rows[found[0] - 1], rows[found[0]])
  )
    found.unshift(found[0] - 1)
  return found
}

/** A row's texts, with that of a merged cell in each of its columns. A CSV file shows a merge only by the gaps after it. */
function spreadRow(
  kind: TableKind,
  { rows, merged = [] }: Sheet,
  at: number,
  lower: Cell[] | undefined,
  width: number,
): string[] {
  const texts = Array.from({ length: width }, (_, column) => textOf(rows[at][column]))
  const spans = merged.filter(({ top, left, right }) => top === at && right > left)
  for (const { left, right } of spans) texts.fill(texts[left], left, right + 1)
  if (spans.length || !lower) return texts
  for (let column = 1; column < width; column++) {
    const [group, own] = [texts[column - 1], textOf(lower[column])]
    if (texts[column] || !own || !isFilled(lower[column - 1]) || unitInCell(group)) continue
    if (!namesField(kind, own) || namesField(kind, `${group} ${own}`)) texts[column] = group
  }
  return texts
}

/** "Size" over three columns of numbers, which have no headers of their own, is their length, width and height. */
function nameSizeColumns(kind: TableKind, parts: string[][], data: Cell[][]): void {
  const size = PLAIN_FIELDS[kind].findIndex(({ key }) => key === 'size')
  parts.forEach((own, first) => {
    const header = own.join(' ')
    if (own.length !== 1 || headerRanks(kind, header)[size] === Infinity) return
    const isSide = (column: number): boolean =>
      parts[column]?.every((part) => part === header) &&
      data.some((cells) => isValue(cells[column]) && !/\d\s*[x×*]/i.test(cellText(cells[column])))
    if (!isSide(first) || !isSide(first + 1)) return
    const sides = /[wb]xl/.test(plainHeader(header)) ? ['width', 'length'] : ['length', 'width']
    if (isSide(first + 2)) sides.push('height')
    sides.forEach((side, at) => (parts[first + at] = [header, side]))
  })
}

export function findLayout(sheet: Sheet, kind: TableKind, choices: TableChoices): Layout {
  const { rows } = sheet
  const chosen = choices.headerRow === undefined ? undefined : choices.headerRow - 1
  if (chosen !== undefined && chosen >= 0 && !rows[chosen]?.some(isFilled))
    throw new LoadfrontError('input', `Row ${chosen + 1} of ${sheet.fileName} is empty, so it cannot hold the headers.`)
  const likeliest = findHeaderRow(sheet, kind, { mapping: choices.mapping })
  const found = rowsAround(kind, sheet, likeliest, true)
  const mainRow = chosen === undefined || chosen === found[0] ? likeliest : chosen
  const headerRows = mainRow === likeliest && chosen !== mainRow ? found : rowsAround(kind, sheet, mainRow, false)
  const unitRows = headerRows.filter(
    (at) => at !== mainRow && holdsUnits(rows[at]) && !rows[at].some((cell) => isHeading(cell) && !unitInCell(cell)),
  )
  const textRows = headerRows.filter((at) => !unitRows.includes(at))
  const width = maxOf(rows.slice(Math.max(0, headerRows[0] ?? 0)), (cells) => cells.findLastIndex(isFilled) + 1, 0)

  const spread = textRows.map((at, place) => spreadRow(kind, sheet, at, rows[textRows[place + 1]], width))
  const parts = Array.from({ length: width }, (_, column) => [
    ...new Set(spread.map((texts) => texts[column]).filter(Boolean)),
  ])
  const firstData = (headerRows.at(-1) ?? -1) + 1
  nameSizeColumns(kind, parts, rows.slice(firstData, firstData + 10))

  const units = unitRows.map((at) => spreadRow(kind, sheet, at, undefined, width))
  const named = (text: string, column: number, unitTexts: Cell[][]): string => {
    const header = text.slice(0, 200) || `Column ${columnLetters(column)}`
    const unit = unitTexts.map((texts) => unitInCell(texts[column])?.label).find(Boolean)
    return unit && splitHeader(header).unit?.label !== unit ? `${header} (${unit})` : header
  }
  return {
    headerRows,
    unitRows,
    parts,
    headers: parts.map((own, column) => named(own.join(' '), column, units)),
    singleRowHeaders: textRows.flatMap((at) =>
      [headerRows.filter((other) => other > at).map((other) => rows[other]), []].map((below) =>
        parts.map((_, column) => named(textOf(rows[at][column]), column, below)),
      ),
    ),
  }
}
