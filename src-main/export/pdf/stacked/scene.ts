import { exceeds, maxOf, minOf } from '@shared/basics/numbers'
import { topOf, type Box } from '@shared/model/boxes'
import type { Point } from '@shared/model/shipment'
import {
  AXES,
  backToFront,
  faceCorners,
  faceLevel,
  otherAxes,
  withAxis,
  type Axis,
  type Cuboid,
  type Part,
  type Vector,
  type View,
} from '@shared/presentation/isometric'
import { boxAround, type LoadingStep, type StackedPiece } from '@shared/presentation/loading-steps'
import { runsOf } from '../../content/step-wording'
import { INK, type Canvas } from '../canvas'

/** Lines between pieces that are nearer than this would print as a black patch. */
const FINEST_JOINT = 1.2

interface Jointed extends Cuboid {
  /** On each axis, where its pieces meet. */
  joints: number[][]
}

/** Pieces of one item, drawn as one. */
export interface Solid extends Jointed {
  piece: StackedPiece
}

export interface Look {
  /** Of the side, the end and the top. */
  shades: Vector
  ink: number
  lineWidth: number
}

/** A nested piece begins where it shows, at the top of the one under it. */
export function cuboidOf(box: Box): Cuboid {
  return { low: [box.x, box.y, box.seat], high: [box.x + box.width, box.y + box.length, topOf(box)] }
}

export function solidsOf(step: LoadingStep): Solid[] {
  const { x, y, width, length } = step.box
  const between = (start: number, size: number, count: number): number[] =>
    Array.from({ length: count - 1 }, (_, at) => start + (size * (at + 1)) / count)
  return runsOf(step.tiers).map((run) => ({
    ...cuboidOf({ ...boxAround(run.map(({ box }) => box)), x, y, width, length }),
    piece: run[0],
    joints: [between(x, width, step.across), between(y, length, step.deep), run.slice(1).map(({ box }) => box.seat)],
  }))
}

/** A part of a vehicle in one view, as large as fits the given room. */
export class Scene {
  readonly scale: number
  readonly width: number
  readonly height: number
  private readonly corner: Point

  constructor(
    readonly view: View,
    readonly window: Cuboid,
    maxWidth: number,
    maxHeight: number,
  ) {
    const corners = AXES.flatMap((axis) => faceCorners(window, axis)).map((point) => view.project(point))
    this.corner = { x: minOf(corners, ({ x }) => x), y: minOf(corners, ({ y }) => y) }
    const [width, height] = [maxOf(corners, ({ x }) => x) - this.corner.x, maxOf(corners, ({ y }) => y) - this.corner.y]
    this.scale = Math.min(maxWidth / width, maxHeight / height)
    this.width = this.scale * width
    this.height = this.scale * height
  }

  /** From the scene's top left corner. */
  at(point: Vector): Point {
    const { x, y } = this.view.project(point)
    return { x: this.scale * (x - this.corner.x), y: this.scale * (y - this.corner.y) }
  }

  /** Those of the right wall, the front wall and the floor that the window reaches. The others would hide the load. */
  drawShell(canvas: Canvas, vehicle: Cuboid): void {
    const { low, high } = this.window
    const inside = { low: high, high: low }
    for (const axis of AXES) {
      if (exceeds(Math.abs(faceLevel(inside, axis) - (axis ? 0 : vehicle.high[0])), 0)) continue
      const corners = faceCorners(inside, axis).map((point) => this.at(point))
      canvas.polygon(corners, { stroke: INK.muted, lineWidth: axis === 1 ? 1.4 : 0.5 })
    }
  }

  drawSolids<Drawn extends Jointed>(canvas: Canvas, solids: Drawn[], lookOf: (solid: Drawn) => Look): void {
    for (const part of backToFront(solids)) {
      const shown = this.view.faces.filter((axis) => faceLevel(part, axis) === faceLevel(part.solid, axis))
      const { shades, ink, lineWidth } = lookOf(part.solid)
      const { low, high } = part.solid
      const thinned = Math.min(lineWidth, (this.scale * minOf(AXES, (axis) => high[axis] - low[axis])) / 5)
      const isWhole = part.low === low && part.high === high
      for (const axis of shown) {
        const corners = faceCorners(part, axis).map((point) => this.at(point))
        // A cut part is outlined in its own shade, so that no seam shows.
        const outline = isWhole ? { stroke: ink, lineWidth: thinned } : { stroke: shades[axis], lineWidth: 0.3 }
        canvas.polygon(corners, { fill: shades[axis], ...outline })
      }
      const joints = shown.flatMap((axis) => this.linesOn(part, axis, (along) => this.jointsOf(part.solid, along)))
      canvas.lines(joints, { stroke: Math.max(ink, INK.muted), lineWidth: 0.3 * thinned })
      if (isWhole) continue
      const edges = shown.flatMap((axis) => this.linesOn(part, axis, (along) => [low[along], high[along]]))
      canvas.lines(edges, { stroke: ink, lineWidth: thinned })
    }
  }

  private jointsOf({ joints, low, high }: Jointed, axis: Axis): number[] {
    return this.scale * (high[axis] - low[axis]) < FINEST_JOINT * joints[axis].length ? [] : joints[axis]
  }

  /** Lines across one face, at those of the levels that lie on it. */
  private linesOn(part: Part<Jointed>, face: Axis, levelsOn: (axis: Axis) => number[]): Point[][] {
    const [start, , end] = faceCorners(part, face)
    return otherAxes(face).flatMap((axis) =>
      levelsOn(axis)
        .filter((level) => !exceeds(part.low[axis], level) && !exceeds(level, part.high[axis]))
        .map((level) => [this.at(withAxis(start, axis, level)), this.at(withAxis(end, axis, level))]),
    )
  }
}
