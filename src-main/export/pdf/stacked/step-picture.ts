import { maxOf } from '@shared/basics/numbers'
import type { Point } from '@shared/model/shipment'
import {
  AXES,
  cropped,
  faceCorners,
  FROM_THE_DOOR,
  meet,
  type Cuboid,
  type Vector,
} from '@shared/presentation/isometric'
import { boxAround, type LoadingStep } from '@shared/presentation/loading-steps'
import type { Letters } from '../../content/letters'
import { INK, type Canvas } from '../canvas'
import { WALL_NAME } from '../floor-plan'
import { cuboidOf, Scene, solidsOf, type Look, type Solid } from './scene'
import { drawStepTag, SceneMarks, tagReach, type Callout } from './scene-marks'

export const PICTURE = { width: 165, height: 146 }
/** How much of what is already loaded shows ahead of the new pieces, as a share of the vehicle's width. */
const CONTEXT = 0.3
/** The picture closes in on steps that are under this share of the width, or among more solids than these. */
const SMALL = 0.1
const MOST_LOADED = 80
const ADDED: Look = { shades: [0.68, 0.8, 0.9], ink: INK.black, lineWidth: 1 }
const LOADED: Look = { shades: [INK.white, INK.white, INK.white], ink: 0.45, lineWidth: 0.5 }

/** Some steps, shaded, against what is already there. */
export class StepPicture {
  private readonly scene: Scene
  private readonly added: Solid[]
  private readonly loaded: Solid[]
  private readonly marks: SceneMarks
  private readonly tags: (Callout | undefined)[]

  constructor(
    private readonly space: Cuboid,
    readonly steps: LoadingStep[],
    before: Solid[],
  ) {
    const { low, high } = cuboidOf(boxAround(steps.map(({ box }) => box)))
    const widened = (margins: Vector): Cuboid =>
      cropped(space, {
        low: low.map((level, axis) => level - margins[axis]) as Vector,
        high: high.map((level, axis) => level + margins[axis]) as Vector,
      })
    const longest = maxOf(steps, ({ tiers: [{ box }] }) => Math.max(box.width, box.length, box.height))
    const isSmall = maxOf(steps, ({ box }) => Math.max(box.width, box.height)) < SMALL * space.high[0]
    let margin = Math.min(CONTEXT * space.high[0], 2 * longest)
    let window = widened(isSmall ? [margin, margin / 2, margin] : [Infinity, margin, Infinity])
    let near = before.filter((solid) => meet(solid, window))
    for (; near.length > MOST_LOADED && margin > longest / 4; margin /= 2) {
      window = widened([margin, margin / 2, margin])
      near = near.filter((solid) => meet(solid, window))
    }
    this.scene = new Scene(FROM_THE_DOOR, window, PICTURE.width, PICTURE.height)
    this.added = steps.flatMap(solidsOf)
    this.loaded = near.map((solid) => cropped(solid, window))
    this.marks = new SceneMarks(this.scene, [...this.added, ...this.loaded])
    this.tags = steps.map(({ number, box }) => {
      const [cuboid, reach] = [cuboidOf(box), tagReach(number)]
      const place = this.marks.place(cuboid, reach) ?? this.marks.place(cuboid, reach, 0.3)
      return place ? { place } : this.marks.callOut(cuboid, reach)
    })
  }

  get showsEveryStep(): boolean {
    return this.tags.every(Boolean)
  }

  draw(canvas: Canvas, { x, y }: Point, letterOf: Letters): void {
    const { scene, added, steps } = this
    canvas.shifted({ x: x + (PICTURE.width - scene.width) / 2, y }, () => {
      scene.drawShell(canvas, this.space)
      scene.drawSolids(canvas, [...this.loaded, ...added], (solid) => (added.includes(solid) ? ADDED : LOADED))
      this.marks.drawLetters(canvas, added, letterOf, () => ADDED.shades[1])
      const tags = steps.map((step, index) => this.tags[index] ?? { place: this.showThrough(canvas, step) })
      for (const { place, target } of tags) {
        if (!target) continue
        canvas.lines([[place, target]], { stroke: INK.black, lineWidth: 0.7 })
        canvas.circle(target, 1.1, { fill: INK.black })
      }
      tags.forEach(({ place }, index) => drawStepTag(canvas, steps[index].number, place))
      const { low, high } = scene.window
      const door = scene.at([(low[0] + high[0]) / 2, high[1], low[2]])
      canvas.text('DOOR SIDE', door.x + 4, door.y + 8, { ...WALL_NAME, size: 5.5, align: 'left' })
    })
  }

  /** Outlines a step that others hide, and returns the place for its number. */
  private showThrough(canvas: Canvas, { box }: LoadingStep): Point {
    const cuboid = cuboidOf(box)
    for (const axis of AXES) {
      const corners = faceCorners(cuboid, axis).map((point) => this.scene.at(point))
      canvas.polygon(corners, { stroke: INK.black, lineWidth: 0.8, dashed: true })
    }
    return this.scene.at(AXES.map((axis) => (cuboid.low[axis] + cuboid.high[axis]) / 2) as Vector)
  }
}
