import type { BinReport } from '@shared/model/reports'
import { FROM_ABOVE, FROM_THE_LEFT, ISOMETRIC, type Cuboid } from '@shared/presentation/isometric'
import type { LoadingStep } from '@shared/presentation/loading-steps'
import { balancePointOf } from '@shared/model/shipment'
import type { Letters } from '../../content/letters'
import { drawSecuring, drawWalls, WALL_NAME } from '../floor-plan'
import { gap, NOTE, type Block, type Flow } from '../flow'
import { drawBalancePoint, drawCentreOfGravity, legend } from '../marks'
import { INK } from '../canvas'
import { securingLegend, type Securing } from '../securing'
import { StopMarks } from '../stop-marks'
import { cuboidOf, Scene, solidsOf, type Look, type Solid } from './scene'
import { drawStepTag, SceneMarks, tagReach } from './scene-marks'

const BORDER = 13
const ISOMETRIC_HEIGHT = 250
const FLAT_HEIGHT = 110
const CAPTION = { size: 8, weight: 'bold' } as const
const ORIGIN = { x: 0, y: 0 }
const SYMBOL = { across: 7, down: 7 }
const HOW_TO_READ =
  'To scale. A heavy line surrounds like pieces that go in together. Only gaps on the floor are marked: secure upper tiers too.'

export function spaceOf({ type: { width = 1, length = 1, height = 1 } }: BinReport): Cuboid {
  return { low: [0, 0, 0], high: [width, length, height] }
}

/** The whole load: isometric, from above and from the side. */
export function loadViews(
  flow: Flow,
  bin: BinReport,
  steps: LoadingStep[],
  letterOf: Letters,
  securing: Securing,
): Block[] {
  const { canvas } = flow
  const space = spaceOf(bin)
  const [width, length, height] = space.high
  const solids = steps.flatMap(solidsOf)
  const stops = new StopMarks(flow, bin)
  const shadeOf = (solid: Solid): number => stops.shadeOf(solid)
  const flat = (solid: Solid): Look => {
    const shade = shadeOf(solid)
    return { shades: [shade, shade, shade], ink: INK.black, lineWidth: 1.1 }
  }
  const lit = (solid: Solid): Look => {
    const shade = shadeOf(solid)
    return { ...flat(solid), shades: [shade, shade - 0.12, shade + 0.08] }
  }
  const room = flow.width - 2 * BORDER
  const scale = Math.min(room / length, FLAT_HEIGHT / Math.max(width, height))
  const [above, side] = [FROM_ABOVE, FROM_THE_LEFT].map((view) => new Scene(view, space, scale * length, Infinity))
  const corner = new Scene(ISOMETRIC, space, room - 2 * BORDER, ISOMETRIC_HEIGHT)
  const leftOf = (scene: Scene): number => flow.left + (flow.width - scene.width) / 2
  const framed = (scene: Scene, below: number, draw: (marks: SceneMarks) => void): Block => ({
    height: 4 + scene.height + below,
    draw: (top) => canvas.shifted({ x: leftOf(scene), y: top + 4 }, () => draw(new SceneMarks(scene, solids))),
  })

  const isometric = framed(corner, 2, (marks) => {
    corner.drawShell(canvas, space)
    corner.drawSolids(canvas, solids, lit)
    marks.drawLetters(canvas, solids, letterOf, shadeOf)
    const [front, left, door] = [
      corner.at([0, 0, height / 2]),
      corner.at([0, length / 2, 0]),
      corner.at([width / 2, length, 0]),
    ]
    canvas.text('FRONT', front.x - 4, front.y, { ...WALL_NAME, align: 'right' })
    canvas.text('LEFT', left.x - 4, left.y + 6, { ...WALL_NAME, align: 'right' })
    canvas.text('DOOR', door.x + 4, door.y + 6, { ...WALL_NAME, align: 'left' })
  })
  const floor = { lengthwise: true, scale, width: above.width, height: above.height }
  const fromAbove = framed(above, BORDER - 4, (marks) => {
    const [centre, target] = [bin.floor?.centre, balancePointOf(bin.type)].map((point = ORIGIN) =>
      marks.take(above.at([point.x, point.y, 0]), SYMBOL),
    )
    above.drawSolids(canvas, solids, flat)
    const tags = steps.map(({ number, box }) => marks.place(cuboidOf(box), tagReach(number), 0.2))
    drawSecuring(canvas, floor, securing, ORIGIN, [centre, target, ...tags.flatMap((tag) => tag ?? [])])
    drawWalls(canvas, floor, ORIGIN)
    tags.forEach((tag, index) => tag && drawStepTag(canvas, index + 1, tag))
    canvas.clipped({ ...ORIGIN, ...floor }, () => drawBalancePoint(canvas, target))
    drawCentreOfGravity(canvas, centre)
  })
  const fromTheSide = framed(side, BORDER - 2, (marks) => {
    side.drawSolids(canvas, solids, flat)
    marks.drawLetters(canvas, solids, letterOf, shadeOf)
    drawWalls(canvas, { ...floor, height: side.height }, ORIGIN, 'FLOOR')
  })
  const spans = solids.map(({ piece, low, high }) => ({ piece, x: scale * low[1], width: scale * (high[1] - low[1]) }))
  return [
    isometric,
    flow.paragraph('From above', CAPTION),
    ...stops.brackets(spans, leftOf(above)),
    fromAbove,
    flow.paragraph('From the left', CAPTION),
    fromTheSide,
    legend(flow, [
      { label: 'Step', symbol: (_, point) => drawStepTag(canvas, 1, point) },
      { label: 'Centre of gravity', symbol: drawCentreOfGravity },
      { label: 'Balance point', symbol: drawBalancePoint },
      ...securingLegend(securing),
    ]),
    flow.paragraph(HOW_TO_READ, NOTE),
    gap(3),
  ]
}
