import { drawFloor, type Box, type DrawnPiece, type FloorDrawing } from '@shared/presentation/drawing'
import type { Rectangle } from '@shared/model/floor'
import type { BinReport } from '@shared/model/reports'
import { minOf } from '@shared/basics/numbers'
import type { Point } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { letterAt } from '../content/letters'
import { INK, type Canvas, type TextStyle } from './canvas'
import { gap, NOTE, type Block, type Flow } from './flow'
import {
  drawBalancePoint,
  drawCentreOfGravity,
  drawNumber,
  drawPiece,
  LATE_PIECE,
  legend,
  numberSize,
  SMALLEST_NUMBER,
} from './marks'
import { drawGap, drawOpenEnd, securingLegend, type Securing } from './securing'
import { StopMarks } from './stop-marks'

/** The room around the floor for the names of its walls. */
const BORDER = 13
/** The floor takes the first of these heights at which its numbers are easy to read. */
const FLOOR_HEIGHTS = [130, 200, 300, 420]
const COMFORTABLE_NUMBER = 8
const DETAIL_HEIGHT = 320
/** Enlarged parts overlap, so that a piece on the edge of one is readable in the next. */
const DETAIL_OVERLAP = 16
const LARGEST_ZOOM = 12
const PIECES_PER_DETAIL = 40
const HOW_TO_READ =
  "Seen from above, to scale. Size is width × length, and a turned piece has its length across the vehicle. Positions are of a piece's front left corner."
export const WALL_NAME: TextStyle = { size: 7, weight: 'bold', ink: INK.muted, align: 'centre' }

const isUnnumbered = (piece: DrawnPiece): boolean => numberSize(piece) < SMALLEST_NUMBER
const moved = <T extends Point>(shape: T, by: Point): T => ({ ...shape, x: shape.x + by.x, y: shape.y + by.y })

function intersection<T extends Box>(shape: T, window: Box): T {
  const x = Math.max(shape.x, window.x)
  const y = Math.max(shape.y, window.y)
  const width = Math.min(shape.x + shape.width, window.x + window.width) - x
  return { ...shape, x, y, width, height: Math.min(shape.y + shape.height, window.y + window.height) - y }
}

type Outline = Omit<FloorDrawing, 'pieces' | 'centreOfGravity' | 'balancePoint'>

export function drawWalls(
  canvas: Canvas,
  { lengthwise, width, height }: Outline,
  { x, y }: Point,
  lower: string = lengthwise ? 'LEFT' : 'DOOR',
): void {
  canvas.box({ x, y, width, height }, { stroke: INK.black, lineWidth: 1.1 })
  const front = lengthwise
    ? { x: x - 3, y: y - 0.55, width: 3, height: height + 1.1 }
    : { x: x - 0.55, y: y - 3, width: width + 1.1, height: 3 }
  canvas.box(front, { fill: INK.black })
  const upright = { ...WALL_NAME, upright: true }
  canvas.text(lengthwise ? 'FRONT' : 'LEFT', x - 9, y + height / 2, upright)
  canvas.text(lower, x + width / 2, y + height + 7, WALL_NAME)
  if (lengthwise) canvas.text('DOOR', x + width + 8, y + height / 2, upright)
  else canvas.text('FRONT', x + width / 2, y - 9, WALL_NAME)
}

function boxOf({ lengthwise, scale, height }: Outline, { x, y, width, length }: Rectangle): Box {
  return lengthwise
    ? { x: y * scale, y: height - (x + width) * scale, width: length * scale, height: width * scale }
    : { x: x * scale, y: y * scale, width: width * scale, height: length * scale }
}

export function drawSecuring(
  canvas: Canvas,
  drawing: Outline,
  { gaps, openEnd }: Securing,
  origin: Point,
  symbols: Point[],
): void {
  for (const space of gaps) drawGap(canvas, moved(boxOf(drawing, space), origin), space, symbols)
  if (openEnd === undefined) return
  const width = (drawing.lengthwise ? drawing.height : drawing.width) / drawing.scale
  drawOpenEnd(canvas, moved(boxOf(drawing, { x: 0, y: openEnd, width, length: 0 }), origin))
}

const leftOf = (flow: Flow, drawing: FloorDrawing): number => flow.left + (flow.width - drawing.width) / 2

function overview(flow: Flow, drawing: FloorDrawing, details: Box[], stops: StopMarks, securing: Securing): Block {
  const { canvas } = flow
  const above = drawing.lengthwise ? 6 : BORDER + 2
  const draw = (top: number): void => {
    const origin = { x: leftOf(flow, drawing), y: top + above }
    const pieces = drawing.pieces.map((piece) => moved(piece, origin))
    const centre = moved(drawing.centreOfGravity, origin)
    const target = moved(drawing.balancePoint, origin)
    for (const piece of pieces) drawPiece(canvas, piece, piece.piece.lateness > 0, stops.shadeOf(piece))
    drawSecuring(canvas, drawing, securing, origin, [centre, target])
    drawWalls(canvas, drawing, origin)
    canvas.clipped({ x: flow.left, y: top - 2, width: flow.width, height: above + drawing.height + BORDER }, () =>
      drawBalancePoint(canvas, target),
    )
    for (const piece of pieces)
      drawNumber(canvas, piece, [centre, target, ...stops.tag(piece, [centre, target])], stops.shadeOf(piece))
    details.forEach((detail, index) => {
      const box = moved(detail, origin)
      const label = { x: box.x + Math.min(10, box.width / 2), y: box.y + Math.min(10, box.height / 2) }
      canvas.box(box, { stroke: INK.black, lineWidth: 1.1, dashed: true })
      canvas.circle(label, 7, { fill: INK.black })
      canvas.text(letterAt(index), label.x, label.y, { size: 8, weight: 'bold', ink: INK.white, align: 'centre' })
    })
    drawCentreOfGravity(canvas, centre)
  }
  return { height: above + drawing.height + BORDER, draw }
}

/** The parts of the overview that hold unnumbered pieces, each small enough to fit the page when enlarged. */
function partsToEnlarge(drawing: FloorDrawing, zoom: number, pageWidth: number): Box[] {
  const columns = Math.ceil((zoom * drawing.width) / (pageWidth - 2 * DETAIL_OVERLAP))
  const rows = Math.ceil((zoom * drawing.height) / (DETAIL_HEIGHT - 2 * DETAIL_OVERLAP))
  const [width, height] = [drawing.width / columns, drawing.height / rows]
  const cellOf = (piece: Box): number =>
    rows * Math.floor((piece.x + piece.width / 2) / width) + Math.floor((piece.y + piece.height / 2) / height)
  const cells = [...new Set(drawing.pieces.filter(isUnnumbered).map(cellOf))].sort((a, b) => a - b)
  return cells.map((cell) => ({ x: Math.floor(cell / rows) * width, y: (cell % rows) * height, width, height }))
}

/** The zoom that numbers every piece, or the most that a number of parts in proportion to the load allows. */
function zoomFor(drawing: FloorDrawing, pageWidth: number): number {
  const mostParts = Math.max(4, drawing.pieces.length / PIECES_PER_DETAIL)
  let zoom = Math.min(LARGEST_ZOOM, (1.35 * SMALLEST_NUMBER) / minOf(drawing.pieces, numberSize))
  while (zoom > 1.3 && partsToEnlarge(drawing, zoom, pageWidth).length > mostParts) zoom *= 0.9
  return zoom
}

function detail(flow: Flow, enlarged: FloorDrawing, part: Box, zoom: number, title: string, stops: StopMarks): Block {
  const { canvas } = flow
  const floor = { x: 0, y: 0, width: enlarged.width, height: enlarged.height }
  const window = intersection(floor, {
    x: zoom * part.x - DETAIL_OVERLAP,
    y: zoom * part.y - DETAIL_OVERLAP,
    width: zoom * part.width + 2 * DETAIL_OVERLAP,
    height: zoom * part.height + 2 * DETAIL_OVERLAP,
  })
  const draw = (top: number): void => {
    const shift = { x: flow.left - window.x, y: top + 14 - window.y }
    canvas.text(title, flow.left, top + 7, { size: 8, weight: 'bold' })
    canvas.clipped(moved(window, shift), () => {
      for (const piece of enlarged.pieces) {
        const visible = intersection(piece, window)
        if (visible.width <= 0 || visible.height <= 0) continue
        drawPiece(canvas, moved(piece, shift), piece.piece.lateness > 0, stops.shadeOf(piece))
        const shown = moved(visible, shift)
        drawNumber(canvas, shown, stops.tag(shown), stops.shadeOf(piece))
      }
      canvas.box(moved(floor, shift), { stroke: INK.black, lineWidth: 3 })
    })
    canvas.box(moved(window, shift), { stroke: INK.muted, dashed: true })
  }
  return { height: window.height + 20, draw }
}

/** The floor from above, and enlargements of the parts whose pieces are too small to carry their numbers. */
export function floorPlan(flow: Flow, bin: BinReport, securing: Securing): { main: Block[]; details: Block[] } {
  const width = flow.width - 2 * BORDER
  let drawing = drawFloor(bin, width, FLOOR_HEIGHTS[0])
  for (const height of FLOOR_HEIGHTS.slice(1)) {
    if (minOf(drawing.pieces, numberSize) < COMFORTABLE_NUMBER) drawing = drawFloor(bin, width, height)
  }
  const zoom = drawing.pieces.some(isUnnumbered) ? zoomFor(drawing, flow.width) : 1
  const enlarged = drawFloor(bin, zoom * drawing.width, zoom * drawing.height)
  const unnumbered = enlarged.pieces.filter(isUnnumbered).length
  const helps = unnumbered < drawing.pieces.filter(isUnnumbered).length
  const parts = helps ? partsToEnlarge(drawing, zoom, flow.width) : []

  const stops = new StopMarks(flow, bin)
  const entries = [
    { label: 'Centre of gravity', symbol: drawCentreOfGravity },
    { label: 'Balance point', symbol: drawBalancePoint },
    ...(bin.lateness > 0 ? [LATE_PIECE] : []),
    ...stops.legend,
    ...securingLegend(securing),
  ]
  const main = [
    ...(drawing.lengthwise ? stops.brackets(drawing.pieces, leftOf(flow, drawing)) : []),
    overview(flow, drawing, parts, stops, securing),
    legend(flow, entries),
    flow.paragraph(HOW_TO_READ, NOTE),
  ]
  if (unnumbered)
    main.push(
      flow.paragraph(`Too small to number: ${plural(unnumbered, 'piece')}. The checklist gives every position.`, NOTE),
    )
  const details = parts.map((part, index) =>
    detail(flow, enlarged, part, zoom, `Vehicle ${bin.number}, part ${letterAt(index)} enlarged`, stops),
  )
  return { main: [...main, gap(3)], details }
}
