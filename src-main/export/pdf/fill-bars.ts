import { drawFillBars } from '@shared/presentation/drawing'
import type { BinReport } from '@shared/model/reports'
import { INK } from './canvas'
import { gap, NOTE, type Block, type Flow } from './flow'
import { drawNumber, drawPiece, LATE_PIECE, legend } from './marks'
import { percentage } from './report'
import { StopMarks } from './stop-marks'

const BAR_HEIGHT = 14
const SPACING = 4
const NAME_WIDTH = 34
const SHARE_WIDTH = 28
const NAMES = { weight: 'Weight', space: 'Space' }

/** A bar for each of the vehicle's limits, divided into its numbered pieces. */
export function fillBars(flow: Flow, bin: BinReport): Block[] {
  const { canvas } = flow
  const x = flow.left + NAME_WIDTH
  const width = flow.width - NAME_WIDTH - SHARE_WIDTH
  const stops = new StopMarks(flow, bin)
  const drawn = drawFillBars(bin, width, BAR_HEIGHT, BAR_HEIGHT)
  const bars = drawn.map(({ measure, used, capacity, pieces }): Block => {
    const draw = (top: number): void => {
      const y = top + SPACING
      canvas.text(NAMES[measure], flow.left, y + BAR_HEIGHT / 2, NOTE)
      canvas.text(percentage(used, capacity), flow.right, y + BAR_HEIGHT / 2, {
        size: 8,
        weight: 'bold',
        align: 'right',
      })
      for (const piece of pieces) {
        const placed = { ...piece, x: x + piece.x, y }
        drawPiece(canvas, placed, piece.piece.lateness > 0, stops.shadeOf(piece))
        drawNumber(canvas, placed)
      }
      canvas.box({ x, y, width, height: BAR_HEIGHT }, { stroke: INK.black, lineWidth: 0.9 })
    }
    return { height: BAR_HEIGHT + SPACING, draw }
  })
  const brackets = drawn.length ? stops.brackets(drawn[0].pieces, x) : []
  return [...brackets, ...bars, bin.lateness > 0 ? legend(flow, [LATE_PIECE]) : gap(6)]
}
