import type { PdfOptions } from '@shared/api/api'
import type { Box } from '@shared/presentation/drawing'
import type { Point } from '@shared/model/shipment'
import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import { Fonts, printable, type Weight } from './fonts'

/** Greys from 0 (black) to 1 (white). There is no colour, so any printer shows what the screen shows. */
export const INK = { black: 0, muted: 0.33, rule: 0.75, shade: 0.92, white: 1 }

const PAPER_SIZES = { A4: [595.28, 841.89], Letter: [612, 792] }
const CAPITAL_HEIGHT = 0.73

export interface TextStyle {
  size: number
  weight?: Weight
  ink?: number
  align?: 'left' | 'centre' | 'right'
  /** Reads from the bottom up. */
  upright?: boolean
}

export interface Paint {
  fill?: number
  stroke?: number
  lineWidth?: number
  dashed?: boolean
}

interface Page {
  content: Buffer[]
  bookmarks: string[]
}

const decimals = new Map<number, string>()

/** Remembered, because turning fractions into text is most of the work of drawing a page. */
function round(value: number): string {
  const hundredths = Math.round(value * 100) | 0
  let text = decimals.get(hundredths)
  if (text === undefined) {
    text = String(hundredths / 100)
    if (Math.abs(value) < 1000) decimals.set(hundredths, text)
  }
  return text
}

const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`
const outline = (box: Box): string => `${at(box)} ${round(box.width)} ${round(box.height)} re`

/**
 * Pages to draw on, in points from the top left corner. It writes PDF operators itself, because PDFKit's drawing calls
 * are too slow for a checklist of thousands of rows. PDFKit embeds the fonts and makes the file.
 */
export class Canvas {
  readonly width: number
  readonly height: number
  private current = -1
  /** The current page's latest operators. Kept as strings for every page, they would slow the garbage collector. */
  private pending = ''
  private readonly pages: Page[] = []
  private readonly document: PDFKit.PDFDocument
  private readonly fonts: Fonts

  constructor(paper: PdfOptions['paper'], title: string) {
    ;[this.width, this.height] = PAPER_SIZES[paper]
    const info = { Title: title, Creator: 'Loadfront' }
    // An empty font name keeps PDFKit from loading Helvetica, which is never used.
    this.document = new PDFDocument({ autoFirstPage: false, font: '', info, lang: 'en-GB', displayTitle: true })
    this.fonts = new Fonts(this.document)
  }

  get pageCount(): number {
    return this.pages.length
  }

  /** The index of the page that is drawn on. */
  get page(): number {
    return this.current
  }

  set page(index: number) {
    this.flush()
    this.current = index
  }

  addPage(): void {
    this.page = this.pages.push({ content: [], bookmarks: [] }) - 1
  }

  bookmark(title: string): void {
    this.pages[this.page].bookmarks.push(title)
  }

  widthOf(text: string, { size, weight = 'regular' }: TextStyle): number {
    return size * this.fonts.widthOf(text, weight)
  }

  /** Lines that fit the width, broken after a space where possible. No character is lost. */
  wrap(text: string, width: number, style: TextStyle): string[] {
    if (this.widthOf(text, style) <= width + 0.01) return [text]
    const lines: string[] = []
    let line = ''
    let used = 0
    for (const character of printable(text)) {
      const advance = this.widthOf(character, style)
      while (line && character !== ' ' && advance && used + advance > width) {
        const end = line.lastIndexOf(' ') + 1 || line.length
        lines.push(line.slice(0, end).trimEnd())
        line = line.slice(end)
        used = this.widthOf(line, style)
      }
      line += character
      used += advance
    }
    return [...lines, line.trimEnd()]
  }

  /** Lines that break between phrases where they can. */
  wrapPhrases(phrases: string[], separator: string, width: number, style: TextStyle): string[] {
    const lines: string[] = []
    for (const phrase of phrases) {
      const joined = `${lines.at(-1)}${separator}${phrase}`
      if (lines.length && this.widthOf(joined, style) <= width + 0.01) lines[lines.length - 1] = joined
      else lines.push(...this.wrap(phrase, width, style))
    }
    return lines
  }

  /** One line, with the middle of its capitals at `y`. */
  text(text: string, x: number, y: number, style: TextStyle): void {
    if (!text) return
    const { size, weight = 'regular', ink = INK.black, align = 'left', upright } = style
    let shown = ''
    let width = 0
    for (const run of this.fonts.runsOf(text, weight)) {
      shown += `/${run.font.id} ${round(size)} Tf<${run.codes}>Tj`
      width += size * run.width
    }
    const back = align === 'left' ? 0 : align === 'right' ? width : width / 2
    const drop = (size * CAPITAL_HEIGHT) / 2
    const matrix = upright
      ? `0 -1 -1 0 ${at({ x: x + drop, y: y + back })}`
      : `1 0 0 -1 ${at({ x: x - back, y: y + drop })}`
    this.write(`BT ${ink} g ${matrix} Tm${shown} ET`)
  }

  box(box: Box, paint: Paint): void {
    this.paint(outline(box), paint)
  }

  /** Each list of points is one stroke. */
  lines(strokes: Point[][], paint: Paint): void {
    let path = ''
    for (const points of strokes) points.forEach((point, index) => (path += `${at(point)} ${index ? 'l' : 'm'} `))
    if (path) this.paint(path, paint)
  }

  polygon(corners: Point[], paint: Paint): void {
    this.paint(`${corners.map((point, index) => `${at(point)} ${index ? 'l' : 'm'}`).join(' ')} h`, paint)
  }

  rule(x: number, y: number, width: number, ink: number, lineWidth: number = 0.4): void {
    this.paint(`${at({ x, y })} m ${at({ x: x + width, y })} l`, { stroke: ink, lineWidth })
  }

  circle({ x, y }: Point, radius: number, paint: Paint): void {
    const handle = 0.5523
    const point = (across: number, down: number): string => at({ x: x + radius * across, y: y + radius * down })
    const halves = [1, -1].map(
      (side) =>
        `${point(side, side * handle)} ${point(side * handle, side)} ${point(0, side)} c ` +
        `${point(-side * handle, side)} ${point(-side, side * handle)} ${point(-side, 0)} c`,
    )
    this.paint(`${point(1, 0)} m ${halves.join(' ')} h`, paint)
  }

  clipped(box: Box, draw: () => void): void {
    this.write(`q ${outline(box)} W n`)
    draw()
    this.write('Q')
  }

  /** Draws with the origin moved, and with round joins: the sharp corners of a slanted face would stick out. */
  shifted(origin: Point, draw: () => void): void {
    this.write(`q 1 j 1 0 0 1 ${at(origin)} cm`)
    draw()
    this.write('Q')
  }

  async finish(): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const { document } = this
    this.flush()
    for (const { content, bookmarks } of this.pages) {
      document.addPage({ size: [this.width, this.height], margin: 0 })
      for (const font of this.fonts.used) document.page.fonts[font.id] = font.ref()
      document.page.write(Buffer.concat(content))
      for (const title of bookmarks) document.outline.addItem(title)
    }
    document.end()
    return { bytes: new Uint8Array(await buffer(document)), warnings: this.fonts.warnings() }
  }

  private paint(path: string, { fill, stroke, lineWidth = 0.5, dashed }: Paint): void {
    const filling = fill === undefined ? '' : `${round(fill)} g `
    if (stroke === undefined) return this.write(`${filling}${path} f`)
    const operators = `${filling}${round(stroke)} G ${round(lineWidth)} w ${path} ${filling ? 'B' : 'S'}`
    this.write(dashed ? `[3 2] 0 d ${operators} [] 0 d` : operators)
  }

  private write(operators: string): void {
    this.pending += `${operators}\n`
  }

  private flush(): void {
    if (this.pending) this.pages[this.current].content.push(Buffer.from(this.pending, 'latin1'))
    this.pending = ''
  }
}
