import type { CardQuestion } from '@shared/api/card-import'
import { LoadfrontError } from '@shared/basics/errors'
import { maxOf, sumOf } from '@shared/basics/numbers'
import { checkFileSize } from '@shared/model/limits'
import Papa from 'papaparse'
import { parseCsv } from '../csv'
import { decodeText } from '../decode'
import { listOf, rowList } from '../row-notes'
import { cellText, columnLetters, isFilled, type Cell, type SourceFile, type WorkbookSheet } from '../sheet'
import { refuseUnreadFormat } from '../unread-formats'
import { priceIn } from './card-cells'

/** A row that is not empty, from the first column that its sheet uses to its own last filled cell. */
export interface Line {
  /** The file, and the sheet where a workbook has several. */
  source: string
  number: number
  /** How many empty columns were left out before its cells. */
  indent: number
  cells: Cell[]
  isComment: boolean
}

interface CardFile {
  /** The lines of each sheet. */
  sheets: Line[][]
  warnings?: string[]
  question?: CardQuestion
}

const COMMENT = /^"?(\/\/|#(?! ?(of )?pal|\S+[!?]$|N\/A))/i

export function textOf({ cells }: Line): string {
  return cells.filter(isFilled).map(cellText).join(' ')
}

export function placeOf({ source, number, indent }: Line, column?: number): string {
  return `${source}, row ${number}${column === undefined ? '' : `, column ${columnLetters(indent + column)}`}`
}

/** Lanes must match those of the items, however an accent is stored. */
const composed = (cell: Cell): Cell => (typeof cell === 'string' ? cell.normalize('NFC') : cell)

export function linesOf(source: string, rows: Cell[][]): Line[] {
  const firsts = rows.map((cells) => cells.findIndex(isFilled))
  const indent = -maxOf(firsts, (first) => (first < 0 ? -Infinity : -first))
  return rows.flatMap((row, index) => {
    if (firsts[index] < 0) return []
    const cells = row.slice(indent, row.findLastIndex(isFilled) + 1).map(composed)
    return { source, number: index + 1, indent, cells, isComment: COMMENT.test(cellText(row[firsts[index]])) }
  })
}

/** A heading that spans cells holds for each of them. A title that spans the sheet stays one cell. */
function unmerged({ rows, merged }: WorkbookSheet): Cell[][] {
  for (const { top, left, bottom, right } of merged) {
    const value = rows[top]?.[left]
    if (
      !isFilled(value) ||
      (right > left && left === rows[top].findIndex(isFilled) && rows[top].filter(isFilled).length === 1 && left === 0)
    )
      continue
    for (const row of rows.slice(top, bottom + 1)) row.fill(value, left, right + 1)
  }
  return rows
}

/** The lines that a workbook shows. Its hidden sheets are read only if it shows nothing. */
function linesOfWorkbook(name: string, all: WorkbookSheet[]): CardFile {
  const filled = all.filter(({ rows }) => rows.some((row) => row.some(isFilled)))
  const shown = filled.filter(({ isHidden }) => !isHidden)
  const warnings = filled
    .filter(({ isHidden }) => isHidden)
    .map(({ name: sheet }) =>
      shown.length
        ? `${name}: the sheet "${sheet}" is hidden, and was not read. If it belongs to the card, show it and save the workbook.`
        : `${name}: the sheet "${sheet}" is hidden, and may be out of date.`,
    )
  const sheets = (shown.length ? shown : all).map((sheet) => {
    const source = all.length > 1 ? `${name}, sheet "${sheet.name}"` : name
    const { hiddenRows, hiddenColumns } = sheet.view
    const rows = unmerged(sheet)
    const left = [...hiddenRows].filter((at) => rows[at]?.some(isFilled)).map((at) => at + 1)
    const columns = [...hiddenColumns].filter((at) => rows.some((row) => isFilled(row[at]))).map(columnLetters)
    if (left.length)
      warnings.push(
        `${source}: left out as hidden or filtered out: ${rowList(left)}. If they belong to the card, show them and save the workbook.`,
      )
    if (columns.length)
      warnings.push(`${source}: hidden columns were read: ${listOf(columns)}. Check that they are up to date.`)
    return linesOf(
      source,
      rows.map((cells, at) => (hiddenRows.has(at) ? [] : cells)),
    )
  })
  return { sheets, warnings }
}

/** The one under which most cells are prices. A comma comes last, since it may be the decimal mark. */
function delimiterOf(text: string): string {
  const delimiters = ['\t', ';', '|', ',']
  const sample = text.length > 40_000 ? `${text.slice(0, 20_000)}\n${text.slice(-20_000)}` : text
  const [tab, semicolon, bar, comma] = delimiters.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n' }).data
    const counts = rows.map((row) => row.slice(1).filter((cell) => !/^[.,]/.test(cell) && priceIn(cell.trim())).length)
    return counts.filter(Boolean).length + sumOf(counts, (count) => count) / 1e6
  })
  const best = Math.max(tab, semicolon, bar)
  if (!best && !comma) return delimiters.find((delimiter) => sample.includes(delimiter)) ?? ','
  return best >= 1 && best >= 0.3 * comma ? delimiters[[tab, semicolon, bar].indexOf(best)] : ','
}

export function linesOfText(name: string, text: string): Line[] {
  // A comment may hold a stray quotation mark.
  const safe = text.replace(/^"?(\/\/|#).*$/gm, (comment) => comment.replaceAll('"', ''))
  return linesOf(name, parseCsv(name, safe, delimiterOf(safe)).rows)
}

export async function readCardFile({ name, bytes }: SourceFile, encoding?: string): Promise<CardFile> {
  checkFileSize(name, bytes.length)
  refuseUnreadFormat(name, bytes)
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    return linesOfWorkbook(name, await (await import('../workbook')).readWorkbook(name, bytes))
  const { text, question } = decodeText(name, bytes, encoding)
  if (!text.trim()) throw new LoadfrontError('input', `${name} is empty.`)
  return { sheets: [linesOfText(name, text)], question: question && { ...question, choice: 'encoding' } }
}
