import type { Point } from '@shared/model/shipment'
import { faceCorners, otherAxes, withAxis, type Axis, type Cuboid, type Vector } from '@shared/presentation/isometric'
import type { Letters } from '../../content/letters'
import { INK, type Canvas } from '../canvas'
import type { Scene, Solid } from './scene'

export const TAG_RADIUS = 5.5
const LETTER_SIZES = [8, 6.5, 5]
/** The door's side first, which is the one that a loader sees. */
const FACES: Axis[] = [1, 0, 2]
/** Where a mark is tried on a face, as shares of its sides. */
const SHARES = [0.5, 0.75, 0.25, 0.88, 0.12]

/** Half of a mark's width and height. */
interface Reach {
  across: number
  down: number
}

export interface Callout {
  place: Point
  /** Where a line from the mark points, unless it stands on what it names. */
  target?: Point
}

const DOT: Reach = { across: 1.2, down: 1.2 }
/** From a spot to its mark, the shortest and the upward ones first. */
const LEADERS: Point[] = [15, 26].flatMap((length) =>
  [1, 3, 2, 0, 4, 7, 5, 6].map((eighths) => ({
    x: length * Math.cos((eighths * Math.PI) / 4),
    y: -length * Math.sin((eighths * Math.PI) / 4),
  })),
)

export function tagReach(number: number): Reach {
  return { across: Math.max(TAG_RADIUS, 2.3 * String(number).length + 1.5), down: TAG_RADIUS }
}

/** A step's number, white on black. */
export function drawStepTag(canvas: Canvas, number: number, { x, y }: Point): void {
  const { across, down } = tagReach(number)
  const paint = { fill: INK.black, stroke: INK.white, lineWidth: 0.5 }
  if (number < 100) canvas.circle({ x, y }, across, paint)
  else canvas.box({ x: x - across, y: y - down, width: 2 * across, height: 2 * down }, paint)
  canvas.text(String(number), x, y, { size: 6.5, weight: 'bold', ink: INK.white, align: 'centre' })
}

/** Finds places in a scene for numbers and letters: in plain sight on what they name, and clear of each other. */
export class SceneMarks {
  private readonly taken: (Point & Reach)[] = []
  /** Tried first, since it mostly hides the next spot too. */
  private lastInTheWay?: Cuboid

  constructor(
    private readonly scene: Scene,
    private readonly solids: readonly Cuboid[],
  ) {}

  take(point: Point, reach: Reach): Point {
    this.taken.push({ ...point, ...reach })
    return point
  }

  /** `overhang` is the share of the mark that may lie beyond the face. */
  place(cuboid: Cuboid & Partial<Solid>, reach: Reach, overhang: number = 0): Point | undefined {
    const { scene } = this
    for (const face of FACES.filter((axis) => scene.view.faces.includes(axis))) {
      const [first, second] = otherAxes(face)
      const [start, , end] = faceCorners(cuboid, face)
      const margins = this.marginsOn(face, reach).map((margin) => margin * (1 - overhang))
      const levels = [first, second].map((axis, at) => {
        const slack = end[axis] - start[axis] - 2 * margins[at]
        if (slack < 0) return []
        // The middle of a piece comes first, since a letter on a joint seems to belong to neither side.
        const edges = [start[axis], ...(cuboid.joints?.[axis] ?? []), end[axis]]
        const [from, to] = edges.slice((edges.length >> 1) - 1)
        const onPiece = edges.length > 2 && to - from >= 2 * margins[at] ? [(from + to) / 2] : []
        return [...onPiece, ...SHARES.map((share) => start[axis] + margins[at] + share * slack)]
      })
      const pointAt = (a: number, b: number): Vector => withAxis(withAxis(start, first, a), second, b)
      for (const b of levels[1]) {
        for (const a of levels[0]) {
          const spot = scene.at(pointAt(a, b))
          if (!this.isFree(spot, reach) || !this.isSeen(pointAt(a, b))) continue
          const corners = [-1, 1].flatMap((i) => [-1, 1].map((j) => pointAt(a + i * margins[0], b + j * margins[1])))
          if (corners.every((corner) => this.isSeen(corner))) return this.take(spot, reach)
        }
      }
    }
    return undefined
  }

  /** For what is too small or too hidden to carry a mark: a spot on it, and a place for the mark nearby. */
  callOut(cuboid: Cuboid, reach: Reach): Callout | undefined {
    const target = this.place(cuboid, DOT, 0.5)
    if (!target) return undefined
    const { width, height } = this.scene
    const place = LEADERS.map(({ x, y }) => ({ x: target.x + x, y: target.y + y })).find(
      ({ x, y }) =>
        x >= reach.across &&
        x <= width - reach.across &&
        y >= reach.down &&
        y <= height - reach.down &&
        this.isFree({ x, y }, reach),
    )
    return place && { place: this.take(place, reach), target }
  }

  /** Writes each solid's letter where there is room for it. */
  drawLetters(canvas: Canvas, solids: Solid[], letterOf: Letters, shadeOf: (solid: Solid) => number): void {
    for (const solid of solids) {
      const text = letterOf(solid.piece.item)
      for (const size of LETTER_SIZES) {
        const style = { size, weight: 'bold', align: 'centre' } as const
        const reach = { across: canvas.widthOf(text, style) / 2 + 0.4, down: 0.45 * size }
        const spot = this.place(solid, reach)
        if (!spot) continue
        const { across, down } = reach
        if (solid.joints.some(({ length }) => length))
          canvas.box(
            { x: spot.x - across, y: spot.y - down, width: 2 * across, height: 2 * down },
            { fill: shadeOf(solid) },
          )
        canvas.text(text, spot.x, spot.y, style)
        break
      }
    }
  }

  /** How far a mark reaches along the two axes of a face. */
  private marginsOn(face: Axis, { across, down }: Reach): number[] {
    const { view, scale } = this.scene
    const [a, b] = otherAxes(face).map((axis) => view.project(withAxis([0, 0, 0], axis, scale)))
    const area = Math.abs(a.x * b.y - a.y * b.x)
    return [b, a].map(({ x, y }) => Math.hypot(across * y, down * x) / area)
  }

  private isFree({ x, y }: Point, { across, down }: Reach): boolean {
    return this.taken.every(
      (mark) => Math.abs(mark.x - x) >= mark.across + across || Math.abs(mark.y - y) >= mark.down + down,
    )
  }

  private isSeen(point: Vector): boolean {
    const hides = (solid: Cuboid): boolean => this.scene.view.hides(solid, point)
    if (this.lastInTheWay && hides(this.lastInTheWay)) return false
    this.lastInTheWay = this.solids.find(hides)
    return !this.lastInTheWay
  }
}
