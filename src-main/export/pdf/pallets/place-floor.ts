import { minOf } from '@shared/basics/numbers'
import type { Rectangle } from '@shared/model/floor'
import type { BinReport } from '@shared/model/reports'
import type { Point } from '@shared/model/shipment'
import type { Box } from '@shared/presentation/drawing'
import type { PalletStack } from '../../content/pallet-stacks'
import { INK } from '../canvas'
import { WALL_NAME } from '../floor-plan'
import type { Flow } from '../flow'
import { drawPiece } from '../marks'
import { drawGap, drawOpenEnd, type Securing } from '../securing'
import { StopMarks } from '../stop-marks'
import { PlaceLabel } from './place-label'

/** Above and below the floor, for the names of its ends. */
const BORDER = 13
/** The widest that a floor is drawn to scale, which leaves the checklist its room. */
const TO_SCALE = 135
/** Where ids do not fit at scale, the floor takes the first of these widths at which they do. */
const WIDENED = [130, 150, 170, 190, 210, 240, 280, 340, 420, 520]
/** The checklist still fits beside a floor of this width, which is worth some smaller ids. */
const BESIDE_CHECKLIST = 210
const COMFORTABLE_ID = 6.5
const READABLE_ID = 5.5
/** They alternate from stop to stop, and are pale enough for small print. */
const SHADES = [0.97, 0.86]

function restsOn(stack: PalletStack, place: PalletStack): boolean {
  return stack.restsOn.some((base) => base === place || restsOn(base, place))
}

/** The floor as the loader sees it from the door, front wall at the top, with each place's ids written in it. */
export class PlaceFloor {
  readonly width: number
  readonly height: number
  readonly isToScale: boolean
  private readonly length: number
  private readonly labels: PlaceLabel[]

  constructor(
    private readonly flow: Flow,
    private readonly bin: BinReport,
    stacks: PalletStack[],
    room: number,
  ) {
    const { width = 1, length = 1 } = bin.type
    const scale = Math.min((room - 2 * BORDER) / length, TO_SCALE / width)
    this.length = scale * length
    this.height = this.length + 2 * BORDER
    this.labels = stacks
      .filter((stack) => !stack.restsOn.length)
      .map(
        (place) =>
          new PlaceLabel(
            flow.canvas,
            place,
            stacks.filter((stack) => restsOn(stack, place)),
          ),
      )
    this.width = this.widthFor(scale * width)
    this.isToScale = this.width === scale * width
  }

  draw(corner: Point, securing: Securing): void {
    const { canvas } = this.flow
    const stops = new StopMarks(this.flow, this.bin)
    const floor = { x: corner.x, y: corner.y + BORDER, width: this.width, height: this.length }
    const placed = (rectangle: Rectangle): Box => {
      const box = this.boxOf(rectangle, this.width)
      return { ...box, x: floor.x + box.x, y: floor.y + box.y }
    }
    // One size looks calmer than many, but one crowded place must not shrink the rest.
    const size = Math.max(COMFORTABLE_ID + 0.5, Math.min(...this.idSizes(this.width)))
    const floorStops = [...new Set(this.labels.map(({ stack }) => stack.pieces[0].item.stop))]
    for (const label of this.labels) {
      const { footprint, pieces } = label.stack
      const box = placed(footprint)
      drawPiece(canvas, box, false, SHADES[floorStops.indexOf(pieces[0].item.stop) % 2])
      stops.tagTopRight(box, pieces[0])
      label.draw(box, size)
    }
    for (const gap of securing.gaps) drawGap(canvas, placed(gap), gap, [])
    if (securing.openEnd !== undefined)
      drawOpenEnd(canvas, { ...placed({ x: 0, y: securing.openEnd, width: 0, length: 0 }), width: this.width })
    canvas.box(floor, { stroke: INK.black, lineWidth: 1.1 })
    canvas.box({ x: floor.x - 0.55, y: floor.y - 3, width: floor.width + 1.1, height: 3 }, { fill: INK.black })
    const [middle, below] = [floor.x + floor.width / 2, floor.y + floor.height + 7]
    canvas.text('FRONT', middle, floor.y - 8, WALL_NAME)
    canvas.text('DOOR', middle, below, WALL_NAME)
    if (floor.width > 80) canvas.text('left', floor.x, below, { ...WALL_NAME, weight: 'regular', align: 'left' })
  }

  private boxOf({ x, y, width, length }: Rectangle, floorWidth: number): Box {
    const across = floorWidth / (this.bin.type.width ?? 1)
    const along = this.length / (this.bin.type.length ?? 1)
    return { x: x * across, y: y * along, width: width * across, height: length * along }
  }

  private idSizes(floorWidth: number): number[] {
    return this.labels.map((label) => label.sizeIn(this.boxOf(label.stack.footprint, floorWidth)))
  }

  /** The least width that serves as many places as the widest does: a carton among pallets may fit at none. */
  private widthFor(toScale: number): number {
    const widths = [toScale, ...WIDENED.filter((width) => width > toScale && width <= this.flow.width)]
    const sizes = widths.map((width) => this.idSizes(width))
    const under = (least: number, at: number): number => sizes[at].filter((size) => size < least).length
    const fewest = minOf(widths.keys(), (at) => under(READABLE_ID, at))
    const readable = [...widths.keys()].filter((at) => under(READABLE_ID, at) === fewest)
    const comfortable = readable.find((at) => widths[at] <= BESIDE_CHECKLIST && under(COMFORTABLE_ID, at) === fewest)
    return widths[comfortable ?? readable.findLast((at) => widths[at] <= BESIDE_CHECKLIST) ?? readable[0]]
  }
}
