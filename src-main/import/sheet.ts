import type { ImportQuestion } from '@shared/api/import'
import { splitAmount } from '@shared/cells/numbers'
import type { NumberFormat } from './number-formats'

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

/** How a workbook shows a sheet, besides the values. Rows and columns count from 0. */
export interface SheetView {
  /** By a filter or by hand. */
  hiddenRows: Set<number>
  /** Those of a collapsed group, which still count towards its visible sum. */
  foldedRows: Set<number>
  hiddenColumns: Set<number>
  /** By row, the columns whose cells are struck through. */
  struck: Map<number, number[]>
  /** By column and row, the formats that give a number a unit or a scale. */
  formats: Map<number, Map<number, NumberFormat>>
  /** It has formulas, and the workbook is saved without calculating them. */
  mayBeStale: boolean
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
  /** Only in a workbook, for a sheet that has no tab. */
  isHidden?: boolean
  /** Only in a workbook. */
  view?: SheetView
  notes: string[]
  questions: ImportQuestion[]
}

export type WorkbookSheet = Required<Pick<Sheet, 'name' | 'rows' | 'merged' | 'isHidden' | 'view'>>

/** Stands for the result of a formula that the workbook does not hold. */
export const NOT_CALCULATED = '#formula not calculated'

export const MOST_ROWS = 250_000
export const MOST_CELLS = 6_000_000
export const MOST_COLUMNS = 1000

export function cleanText(text: string): string {
  if (!/['=\u200b\ufeff]/.test(text)) return text.trim()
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

/** The row and column of an address such as C7, from 0. */
export function positionOf(address: string): [number, number] {
  let at = 0
  let column = 0
  for (; address.charCodeAt(at) > 64; at++) column = 26 * column + (address.charCodeAt(at) & 31)
  return [Number(address.slice(at)) - 1, column - 1]
}

export interface DataRow {
  /** From 1, as a spreadsheet shows it. */
  number: number
  cells: Cell[]
  /** By column, the value of a workbook's number whose cell has been written out with its unit. */
  numbers?: Record<number, number>
}
