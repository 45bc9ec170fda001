import type { BinReport } from '@shared/model/reports'
import { doorOutline, drawFlatView, outlineOf } from '@shared/presentation/flat-views'
import { describeDoor } from '@shared/presentation/shipment-summary'
import { INK } from './canvas'
import { NOTE, type Flow } from './flow'
import { drawPiece } from './marks'
import type { Report } from './report'
import { blockSection, type Section } from './sections'

const LARGEST_SIDE = 78
const SPACE_ABOVE = 10

/** A stacked load from the door, with the opening dashed. A type that gives no door has no such view. */
export function doorView(flow: Flow, { wording }: Report, bin: BinReport): Section[] {
  const { canvas, left } = flow
  const [across, tall] = outlineOf(bin.type, 'door')
  const scale = LARGEST_SIDE / Math.max(across, tall)
  const door = doorOutline(bin.type, scale)
  if (!door || bin.volume === undefined) return []
  const walls = { x: 0, y: 0, width: across * scale, height: tall * scale }
  const note = canvas.wrap(
    `${describeDoor(bin.type, wording)}, dashed. Each piece goes in as it will stand.`,
    flow.width - walls.width - 8,
    NOTE,
  )
  const draw = (top: number): void =>
    canvas.shifted({ x: left, y: top + SPACE_ABOVE }, () => {
      for (const seen of drawFlatView(bin, 'door', scale)) drawPiece(canvas, seen, false, INK.shade - 0.2 * seen.depth)
      canvas.box(walls, { stroke: INK.muted, lineWidth: 0.5 })
      canvas.box(door, { stroke: INK.white, lineWidth: 1.4 })
      canvas.box(door, { stroke: INK.black, lineWidth: 1.4, dashed: true })
      canvas.text('From the door', walls.width + 8, 4, { size: 8, weight: 'bold' })
      note.forEach((line, at) => canvas.text(line, walls.width + 8, 15 + 10 * at, NOTE))
    })
  const height = SPACE_ABOVE + Math.max(walls.height + 2, 12 + 10 * note.length)
  return [{ ...blockSection(flow, [{ height, draw }]), keepsWordsWhole: true }]
}
