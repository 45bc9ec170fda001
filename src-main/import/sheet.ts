import type { ImportQuestion } from '@shared/api/import'
import { splitAmount } from '@shared/cells/numbers'

/** Text is trimmed, and an empty cell is ''. A workbook's cells may also hold values. */
export type Cell = string | number | boolean | Date

export interface SourceFile {
  name: string
  bytes: Uint8Array
}

/** Cells shown as one. Rows and columns count from 0, both ends are included, and the value is in the top left cell. */
export interface MergedRange {
  top: number
  left: number
  bottom: number
  right: number
}

/** A grid of cells from a CSV file or from one sheet of a workbook. */
export interface Sheet {
  fileIndex: number
  fileName: string
  /** Only in a workbook. */
  name?: string
  /** Only in a CSV file. */
  delimiter?: string
  rows: Cell[][]
  /** Only in a workbook. A range may reach beyond the filled cells. */
  merged?: MergedRange[]
  notes: string[]
  questions: ImportQuestion[]
}

export type WorkbookSheet = Required<Pick<Sheet, 'name' | 'rows' | 'merged'>>

export const MOST_ROWS = 250_000
export const MOST_CELLS = 6_000_000
export const MOST_COLUMNS = 1000

export function cleanText(text: string): string {
  // Spreadsheets guard text with ="007" or an apostrophe before a formula sign.
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?=[=+@-])/, '')
}

export function cellText(cell: Cell | undefined): string {
  return cell instanceof Date ? cell.toISOString().slice(0, 19).replace('T', ' ') : String(cell ?? '')
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== ''

export function isNumeric(cell: Cell): boolean {
  return typeof cell === 'string' ? splitAmount(cell) !== undefined : typeof cell !== 'boolean'
}

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
}

export interface DataRow {
  /** From 1, as a spreadsheet shows it. */
  number: number
  cells: Cell[]
}
