import { maxOf } from '@shared/basics/numbers'
import { topOf } from '@shared/model/boxes'
import { View, type Cuboid } from '@shared/presentation/isometric'
import { INK } from '../canvas'
import { WALL_NAME } from '../floor-plan'
import type { Block, Flow } from '../flow'
import { cuboidOf, Scene, type Look, type Solid } from '../stacked/scene'
import { SceneMarks } from '../stacked/scene-marks'
import type { Build } from './build'

export const PICTURE_WIDTH = 140
const TALLEST = 180
const FROM_THE_FRONT = new View(32, 22)
const DECK: Look = { shades: [0.3, 0.15, 0.5], ink: INK.black, lineWidth: 0.5 }
/** More would be too small for letters, and slow to find places for. */
const MOST_LETTERED = 400
const NO_JOINTS = [[], [], []]

/** The built pallet, from its front left corner. */
export function palletPicture({ canvas, left }: Flow, build: Build): Block {
  const { deck, cartons, type } = build
  const thickness = type.height || 0.04 * deck.width
  const base: Cuboid = { low: [deck.x, deck.y, -thickness], high: [deck.x + deck.width, deck.y + deck.length, 0] }
  const top = maxOf(cartons, ({ box }) => topOf(box))
  const whole: Cuboid = { low: [0, 0, -thickness], high: [build.width, build.length, top] }
  const scene = new Scene(FROM_THE_FRONT, whole, PICTURE_WIDTH, TALLEST)
  const solids = cartons.map((piece): Solid => ({ ...cuboidOf(piece.box), piece, joints: NO_JOINTS }))
  const shadeOf = ({ piece }: Solid): number => build.shadeOf(piece.item)
  const lookOf = (solid: Solid): Look => {
    const shade = shadeOf(solid)
    return { shades: [shade - 0.08, shade, shade + 0.08], ink: INK.black, lineWidth: 0.5 }
  }
  const draw = (y: number): void =>
    canvas.shifted({ x: left + (PICTURE_WIDTH - scene.width) / 2, y }, () => {
      scene.drawSolids(canvas, [{ ...base, joints: NO_JOINTS }], () => DECK)
      scene.drawSolids(canvas, solids, lookOf)
      if (build.lines.length > 1 && solids.length <= MOST_LETTERED)
        new SceneMarks(scene, solids).drawLetters(canvas, solids, build.letterOf, shadeOf)
      const front = scene.at([deck.x + deck.width / 2, base.high[1], -thickness])
      canvas.text('FRONT', front.x - 2, front.y + 9, { ...WALL_NAME, align: 'left' })
    })
  return { height: scene.height + 8, draw }
}
