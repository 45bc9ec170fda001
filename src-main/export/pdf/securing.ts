import { exceeds, tidy } from '@shared/basics/numbers'
import type { Rectangle } from '@shared/model/floor'
import type { BinReport } from '@shared/model/reports'
import type { Point } from '@shared/model/shipment'
import type { Box } from '@shared/presentation/drawing'
import { describeWarning, loadWarnings } from '@shared/presentation/load-warnings'
import { plural } from '@shared/presentation/wording'
import { extentOf, gapsOf, largestGap } from '../content/gaps'
import { INK, type Canvas, type TextStyle } from './canvas'
import { BODY, gap, type Block, type Flow } from './flow'
import { isClearOf, type LegendEntry } from './marks'
import { measure, type Report } from './report'

const GAP_SIZE: TextStyle = { size: 6.5, align: 'centre' }

/** Where a load could shift. */
export interface Securing {
  /** Where the load begins, if that is not at the front wall. */
  start?: number
  gaps: Rectangle[]
  /** Where the load ends, if that leaves a gap to the door. */
  openEnd?: number
}

export function securingOf({ shipment }: Report, bin: BinReport): Securing {
  const extent = extentOf(bin)
  if (!extent) return { gaps: [] }
  const start = exceeds(extent.start, 0) ? extent.start : undefined
  const least = largestGap(shipment)
  if (least === undefined) return { start, gaps: [] }
  const isOpen = exceeds((bin.type.length ?? 0) - extent.end, least)
  return { start, gaps: gapsOf(bin, least), openEnd: isOpen ? extent.end : undefined }
}

function drawCross(canvas: Canvas, { x, y, width, height }: Box): void {
  const diagonals = [0, 1].map((side) => [
    { x, y: y + side * height },
    { x: x + width, y: y + (1 - side) * height },
  ])
  canvas.lines(diagonals, { stroke: INK.black, lineWidth: 0.5 })
  canvas.box({ x, y, width, height }, { stroke: INK.black, lineWidth: 0.3 })
}

/** A crossed box, with its size where that fits clear of the symbols. */
export function drawGap(canvas: Canvas, box: Box, { width, length }: Rectangle, symbols: Point[]): void {
  drawCross(canvas, box)
  const text = `${measure(tidy(width))} × ${measure(tidy(length))}`
  const along = canvas.widthOf(text, GAP_SIZE) + 3
  const upright = along + 4 > box.width
  const size = upright ? { width: 8, height: along } : { width: along, height: 8 }
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  const label = { x: x - size.width / 2, y: y - size.height / 2, ...size }
  if (!isClearOf(label, symbols) || size.width + 2 > box.width || size.height + 2 > box.height) return
  canvas.box(label, { fill: INK.white })
  canvas.text(text, x, y, { ...GAP_SIZE, upright })
}

/** `line` has no width or no height. */
export function drawOpenEnd(canvas: Canvas, { x, y, width, height }: Box): void {
  const clear = width ? { x, y: y + 1.5 } : { x: x + 1.5, y }
  canvas.lines([[clear, { x: clear.x + width, y: clear.y + height }]], {
    stroke: INK.black,
    lineWidth: 2,
    dashed: true,
  })
}

export function securingLegend({ gaps, openEnd }: Securing): LegendEntry[] {
  const crossed: LegendEntry = {
    label: 'Gap to block',
    symbol: (canvas, { x, y }) => drawCross(canvas, { x: x - 6, y: y - 4, width: 12, height: 8 }),
  }
  const dashed: LegendEntry = {
    label: 'End to secure',
    symbol: (canvas, { x, y }) => drawOpenEnd(canvas, { x: x + 2, y: y - 4, width: 0, height: 8 }),
  }
  return [...(gaps.length ? [crossed] : []), ...(openEnd === undefined ? [] : [dashed])]
}

/** What the dock must do besides placing the pieces. */
export function securingNotes(flow: Flow, { wording }: Report, bin: BinReport, securing: Securing): Block[] {
  const { start, gaps, openEnd } = securing
  const blocks: Block[] = []
  if (start !== undefined) {
    const text = `The load stands back: begin ${wording.length(tidy(start))} from the front wall.`
    blocks.push(flow.paragraph(text, { ...BODY, weight: 'bold' }))
  }
  const tasks = gaps.length ? [`Block or fill ${plural(gaps.length, 'gap')} of over 15 cm.`] : []
  if (openEnd !== undefined)
    tasks.push(`Secure the end of the load, ${wording.length(tidy((bin.type.length ?? 0) - openEnd))} from the door.`)
  if (tasks.length) blocks.push(flow.paragraph(tasks.join(' '), BODY))
  for (const warning of loadWarnings(bin, wording)) blocks.push(gap(3), flow.warning(describeWarning(warning)))
  return blocks.length ? [...blocks, gap(3)] : []
}
