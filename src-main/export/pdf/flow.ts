import { INK, type Canvas, type TextStyle } from './canvas'

const MARGIN = 36
const FOOTER_HEIGHT = 20
const LEADING = 1.35

export const BODY: TextStyle = { size: 9 }
export const NOTE: TextStyle = { size: 7.5, ink: INK.muted }
export const HEADING: TextStyle = { size: 12, weight: 'bold' }

/** A part of a page whose height is known before it is drawn, so that it can be kept with its neighbours. */
export interface Block {
  height: number
  draw(top: number): void
}

export function gap(height: number): Block {
  return { height, draw: () => {} }
}

/** Fills pages from top to bottom. */
export class Flow {
  left = MARGIN
  width: number
  /** The height that an empty page offers. */
  readonly pageRoom: number
  y = MARGIN

  constructor(readonly canvas: Canvas) {
    this.width = canvas.width - 2 * MARGIN
    this.pageRoom = canvas.height - 2 * MARGIN - FOOTER_HEIGHT
    this.newPage()
  }

  get right(): number {
    return this.left + this.width
  }

  get room(): number {
    return MARGIN + this.pageRoom - this.y
  }

  /** Lays out or prints in a column that leaves this much free on the left. */
  indented(indent: number, work: () => void): void {
    const { left, width } = this
    this.left += indent
    this.width -= indent
    work()
    this.left = left
    this.width = width
  }

  newPage(): void {
    this.canvas.addPage()
    this.y = MARGIN
  }

  /** Turns the page unless this height is left on it, or it is still empty. */
  reserve(height: number): void {
    if (height > this.room && this.y > MARGIN) this.newPage()
  }

  /** Unlike a gap, this never turns the page. */
  skip(height: number): void {
    if (this.y > MARGIN) this.y += height
  }

  add(...blocks: Block[]): void {
    for (const block of blocks) {
      this.reserve(block.height)
      block.draw(this.y)
      this.y += block.height
    }
  }

  paragraph(text: string, style: TextStyle, width: number = this.width): Block {
    const lines = this.canvas.wrap(text, width, style)
    const step = style.size * LEADING
    return {
      height: lines.length * step,
      draw: (top) =>
        lines.forEach((line, index) => this.canvas.text(line, this.left, top + (index + 0.5) * step, style)),
    }
  }

  /** A paragraph in a frame, beside an exclamation mark. */
  warning(text: string): Block {
    const { canvas, left, width } = this
    const lines = canvas.wrap(text, width - 28, BODY)
    const step = BODY.size * LEADING
    const height = lines.length * step + 6
    const draw = (y: number): void => {
      canvas.box({ x: left, y, width, height }, { stroke: INK.black, lineWidth: 1 })
      canvas.box({ x: left, y, width: 16, height }, { fill: INK.black })
      canvas.text('!', left + 8, y + height / 2, { ...HEADING, ink: INK.white, align: 'centre' })
      lines.forEach((line, index) => canvas.text(line, left + 22, y + 3 + (index + 0.5) * step, BODY))
    }
    return { height, draw }
  }

  /** Starts a section, on the next page unless `keptHeight` of its content fits under the heading. */
  section(title: string, keptHeight: number): void {
    const heading = this.paragraph(title, HEADING)
    this.skip(16)
    this.reserve(heading.height + 3 + keptHeight)
    this.canvas.bookmark(title)
    this.add(heading, gap(3))
  }

  /** Loses the middle, because names often differ only at the end. */
  private shortened(text: string, width: number): string {
    const characters = [...text]
    let shown = text
    for (
      let kept = characters.length >> 1;
      kept && this.canvas.widthOf(shown, NOTE) > width;
      kept = Math.floor(0.9 * kept)
    )
      shown = `${characters.slice(0, kept).join('')}…${characters.slice(-kept).join('')}`
    return shown
  }

  /** Call this last, when the number of pages is known. */
  writeFooters(shipmentName: string, planName: string): void {
    const { canvas } = this
    const title = `${this.shortened(shipmentName, 0.6 * this.width)} · ${planName}`
    const y = canvas.height - MARGIN - 4
    for (let page = 0; page < canvas.pageCount; page++) {
      canvas.page = page
      canvas.rule(this.left, y - 8, this.width, INK.rule)
      canvas.text(title, this.left, y, NOTE)
      canvas.text(`Page ${page + 1} of ${canvas.pageCount}`, this.right, y, { ...NOTE, align: 'right' })
    }
  }
}
