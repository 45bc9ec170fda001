import { labelOf, type Box, type DrawnPiece } from '@shared/presentation/drawing'
import type { Point } from '@shared/model/shipment'
import { INK, type Canvas } from './canvas'
import { NOTE, type Block, type Flow } from './flow'

export const SMALLEST_NUMBER = 4.5
const LARGEST_NUMBER = 10
const DIGIT_WIDTH = 0.63
const HATCH_SPACING = 3.5
const SYMBOL_RADIUS = 5.5

/** The largest text size at which the piece's number fits it, along the page or upright. */
export function numberSize(drawn: DrawnPiece): number {
  const { width, height } = drawn
  const length = DIGIT_WIDTH * labelOf(drawn).length + 0.3
  const along = Math.min(width / length, height / 1.1)
  return along >= SMALLEST_NUMBER ? along : Math.max(along, Math.min(height / length, width / 1.1))
}

function hatching({ x, y, width, height }: Box): Point[][] {
  const strokes: Point[][] = []
  const spacing = Math.min(HATCH_SPACING, (width + height) / 2)
  for (let reach = spacing; reach < width + height; reach += spacing) {
    strokes.push([
      { x: x + Math.min(reach, width), y: y + Math.max(0, reach - width) },
      { x: x + Math.max(0, reach - height), y: y + Math.min(reach, height) },
    ])
  }
  return strokes
}

export function drawPiece(canvas: Canvas, box: Box, late: boolean, shade: number = INK.shade): void {
  const thickness = Math.min(box.width, box.height)
  if (thickness <= 0) return
  // Outlines thin with the piece, or a run of tiny pieces would print as a black patch.
  const lineWidth = Math.min(0.6, thickness / 8)
  const fill = late ? INK.white : shade
  canvas.box(box, lineWidth < 0.05 ? { fill: late ? INK.muted : INK.rule } : { fill, stroke: INK.black, lineWidth })
  if (late && lineWidth >= 0.05)
    canvas.lines(hatching(box), { stroke: INK.muted, lineWidth: Math.min(0.45, lineWidth) })
}

export function isClearOf({ x, y, width, height }: Box, symbols: Point[]): boolean {
  return symbols.every(
    (symbol) =>
      Math.abs(symbol.x - x - width / 2) > SYMBOL_RADIUS + width / 2 ||
      Math.abs(symbol.y - y - height / 2) > SYMBOL_RADIUS + height / 2,
  )
}

/** Writes the number where it fits, clear of the symbols if the piece has the room. */
export function drawNumber(canvas: Canvas, drawn: DrawnPiece, symbols: Point[] = [], shade: number = INK.shade): void {
  const fitting = numberSize(drawn)
  if (fitting < SMALLEST_NUMBER) return
  const size = Math.min(LARGEST_NUMBER, Math.max(SMALLEST_NUMBER, 0.8 * fitting))
  const text = labelOf(drawn)
  const length = size * (DIGIT_WIDTH * text.length + 0.2)
  const upright = length > drawn.width
  const [width, height] = upright ? [size, length] : [length, size]
  const slack = { x: Math.max(0, (drawn.width - width) / 2 - 0.6), y: Math.max(0, (drawn.height - height) / 2 - 0.6) }
  const middle = { x: drawn.x + drawn.width / 2, y: drawn.y + drawn.height / 2 }
  const isClear = ({ x, y }: Point): boolean =>
    isClearOf({ x: x - width / 2, y: y - height / 2, width, height }, symbols)
  const shifted = (across: number): Point[] =>
    [0, -1, 1].map((down) => ({
      x: middle.x + across * Math.min(slack.x, 20),
      y: middle.y + down * Math.min(slack.y, 16),
    }))
  const { x, y } = isClear(middle) ? middle : ([0, -1, 1].flatMap(shifted).find(isClear) ?? middle)
  const late = drawn.piece.lateness > 0
  if (late || !isClear({ x, y }))
    canvas.box({ x: x - width / 2, y: y - height / 2, width, height }, { fill: late ? INK.white : shade })
  canvas.text(text, x, y, { size, weight: 'bold', align: 'centre', upright })
}

export function drawCentreOfGravity(canvas: Canvas, point: Point): void {
  canvas.circle(point, 2.8, { fill: INK.black, stroke: INK.white, lineWidth: 0.7 })
}

/** A ring with cross hairs. In a balanced load the centre of gravity sits inside it. */
export function drawBalancePoint(canvas: Canvas, { x, y }: Point): void {
  const reach = SYMBOL_RADIUS + 1.5
  const paint = { stroke: INK.black, lineWidth: 0.7 }
  canvas.circle({ x, y }, SYMBOL_RADIUS - 1, { ...paint, fill: INK.white })
  canvas.lines(
    [
      [
        { x: x - reach, y },
        { x: x + reach, y },
      ],
      [
        { x, y: y - reach },
        { x, y: y + reach },
      ],
    ],
    paint,
  )
}

export interface LegendEntry {
  label: string
  symbol(canvas: Canvas, centre: Point): void
}

export const LATE_PIECE: LegendEntry = {
  label: 'Late piece',
  symbol: (canvas, { x, y }) => drawPiece(canvas, { x: x - 6, y: y - 4, width: 12, height: 8 }, true),
}

export function legend(flow: Flow, entries: LegendEntry[]): Block {
  const { canvas } = flow
  const draw = (top: number): void => {
    const y = top + 8
    let x = flow.left
    for (const { label, symbol } of entries) {
      symbol(canvas, { x: x + 7, y })
      canvas.text(label, x + 17, y, NOTE)
      x += 29 + canvas.widthOf(label, NOTE)
    }
  }
  return { height: 16, draw }
}
