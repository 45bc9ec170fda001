import { maxOf, sumOf } from '@shared/basics/numbers'
import { INK, type TextStyle } from './canvas'
import { fitColumns, type Demand } from './column-widths'
import type { Flow } from './flow'

const ROOMY = { cell: 3.5, row: 2.2, tickBox: 8, tickColumn: 15 }
const COMPACT = { cell: 2.5, row: 1.1, tickBox: 6.5, tickColumn: 10 }
/** In text sizes: a cell wider than this wraps whatever we do, so it does not squeeze the other columns. */
const LONGEST_LINE = 28
const WRAPPED_LINE = 14
const PROSE_LINE = 9
const COMPACT_PROSE_LINE = 6.5

export interface Column<Row> {
  title: string
  /** A second line under the title. */
  unit?: string
  text(row: Row): string
  align?: 'right'
  bold?: boolean
  /** Holds words, which may wrap before any other column does. */
  prose?: boolean
  /** Matches the spaces at which a line should break, where not every space is as good. */
  breaksAt?: RegExp
  /** The column is left out where it is empty in every row. */
  optional?: boolean
}

/** The settings of a column of figures. */
export const AMOUNT = { align: 'right', optional: true } as const

export interface TableLook {
  tickBoxes?: boolean
  /** Sets the table tightly, in this size of text. Without it, the size is the largest that the width allows. */
  compactSize?: number
}

/** Writes a row's last cell after the table is printed, for text that is not known until then. */
export type FillLastCell = (text: string) => void

interface PlacedColumn<Row> extends Column<Row> {
  /** Where the text is anchored. */
  x: number
  width: number
  style: TextStyle
}

/** A table that breaks across pages and repeats its header. Its rows can be printed in several parts that look alike. */
export class Table<Row> {
  /** False if the table is too narrow for its columns, and breaks words that it would not otherwise. */
  readonly keepsWordsWhole: boolean
  private readonly spacing: typeof ROOMY
  private readonly columns: PlacedColumn<Row>[]
  private readonly lineHeight: number
  private readonly header: string[][]
  /** The lines of each row's cells. */
  private readonly cells = new Map<Row, string[][]>()

  constructor(
    private readonly flow: Flow,
    columns: Column<Row>[],
    rows: Row[],
    private readonly look: TableLook = {},
  ) {
    const { tickBoxes, compactSize } = look
    const { cell, tickColumn } = (this.spacing = compactSize ? COMPACT : ROOMY)
    const shown = columns.filter((column) => !column.optional || rows.some((row) => column.text(row)))
    const texts = shown.map((column) => rows.map((row) => column.text(row)))
    let left = flow.left + (tickBoxes ? tickColumn : 0)
    const { size, widths, fits } = fitColumns(
      shown.map((column, index) => this.demandOf(column, texts[index])),
      flow.right - left,
      cell,
      compactSize ? [compactSize] : undefined,
    )
    this.keepsWordsWhole = fits
    this.lineHeight = 1.2 * size
    this.columns = shown.map((column, index) => {
      const width = widths[index] - 2 * cell
      const x = left + cell + (column.align ? width : 0)
      left += widths[index]
      return { ...column, x, width, style: { size, align: column.align, weight: column.bold ? 'bold' : 'regular' } }
    })
    this.header = this.columns.map(({ title, unit, width }) =>
      (unit ? [title, unit] : [title]).flatMap((text) => flow.canvas.wrap(text, width, { size, weight: 'bold' })),
    )
    rows.forEach((row, rowIndex) => {
      this.cells.set(
        row,
        this.columns.map((column, index) => this.linesOf(texts[index][rowIndex], column)),
      )
    })
  }

  /** With the header. */
  heightOf(rows: Row[]): number {
    return this.rowHeight(this.header) + sumOf(rows, (row) => this.rowHeight(this.cellsOf(row)))
  }

  /** `caption` heads every further page. */
  print(rows: Row[], caption: string): FillLastCell[] {
    const { flow, spacing } = this
    const { canvas } = flow
    const { x, style } = this.columns[this.columns.length - 1]
    const turnPage = (): void => {
      flow.newPage()
      flow.add(flow.paragraph(`${caption}, continued`, { size: 10, weight: 'bold' }))
      flow.skip(3)
      this.printHeader()
    }
    if (this.heightOf(rows.slice(0, 1)) > flow.room) turnPage()
    else this.printHeader()
    return rows.map((row, index) => {
      let cells = this.cellsOf(row)
      if (index && this.rowHeight(cells) > flow.room) turnPage()
      const { page } = canvas
      const y = flow.y + spacing.row + this.lineHeight / 2
      if (this.look.tickBoxes) {
        const box = {
          x: flow.left + spacing.cell,
          y: y - spacing.tickBox / 2,
          width: spacing.tickBox,
          height: spacing.tickBox,
        }
        canvas.box(box, { stroke: INK.black, lineWidth: 0.7 })
      }
      // Only a row that is taller than a page is split.
      while (this.rowHeight(cells) > flow.room) {
        const fitting = Math.floor((flow.room - 2 * spacing.row) / this.lineHeight)
        this.printCells(cells.map((lines) => lines.slice(0, fitting)))
        cells = cells.map((lines) => lines.slice(fitting))
        turnPage()
      }
      this.printCells(cells)
      canvas.rule(flow.left, flow.y, flow.width, INK.rule)
      return (text) => {
        canvas.page = page
        canvas.text(text, x, y, style)
      }
    })
  }

  private demandOf({ title, unit = '', bold, prose, breaksAt }: Column<Row>, texts: string[]): Demand {
    const { canvas } = this.flow
    const heading = maxOf([title, unit], (text) => canvas.widthOf(text, { size: 1, weight: 'bold' }))
    const widthOf = (text: string): number => canvas.widthOf(text, { size: 1, weight: bold ? 'bold' : 'regular' })
    const unbroken = (width: number): number => (width > LONGEST_LINE ? WRAPPED_LINE : width)
    const need = (text: string): number => {
      if (!prose) return unbroken(widthOf(text))
      if (!this.look.compactSize) return Math.min(widthOf(text), PROSE_LINE)
      const least = Math.min(widthOf(text), COMPACT_PROSE_LINE)
      return maxOf(text.split(breaksAt ?? ' '), (word) => unbroken(widthOf(word)), least)
    }
    const distinct = new Set(texts)
    return { needed: maxOf(distinct, need, heading), wanted: maxOf(distinct, widthOf, heading) }
  }

  private linesOf(text: string, { width, style, breaksAt }: PlacedColumn<Row>): string[] {
    const { canvas } = this.flow
    return breaksAt ? canvas.wrapPhrases(text.split(breaksAt), ' ', width, style) : canvas.wrap(text, width, style)
  }

  private cellsOf(row: Row): string[][] {
    const cells = this.cells.get(row)
    if (!cells) throw new Error('The table was not laid out for this row.')
    return cells
  }

  private rowHeight(cells: string[][]): number {
    return maxOf(cells, (lines) => lines.length) * this.lineHeight + 2 * this.spacing.row
  }

  private printHeader(): void {
    const { canvas, left, y, width } = this.flow
    canvas.box({ x: left, y, width, height: this.rowHeight(this.header) }, { fill: INK.shade })
    this.printCells(this.header, { weight: 'bold' })
    canvas.rule(left, this.flow.y, width, INK.black, 0.6)
  }

  private printCells(cells: string[][], emphasis?: Partial<TextStyle>): void {
    const { flow, lineHeight } = this
    this.columns.forEach(({ x, style }, column) => {
      cells[column].forEach((line, index) => {
        flow.canvas.text(
          line,
          x,
          flow.y + this.spacing.row + (index + 0.5) * lineHeight,
          emphasis ? { ...style, ...emphasis } : style,
        )
      })
    })
    flow.y += this.rowHeight(cells)
  }
}
