import { expect, test } from 'vitest'
import { sumOf } from '../basics/numbers'
import { Random } from '../basics/random'
import {
  AXES,
  backToFront,
  faceLevel,
  FROM_ABOVE,
  FROM_THE_DOOR,
  FROM_THE_LEFT,
  ISOMETRIC,
  meet,
  withAxis,
  type Cuboid,
  type Vector,
} from './isometric'

const volumeOf = ({ low, high }: Cuboid) => AXES.reduce<number>((volume, axis) => volume * (high[axis] - low[axis]), 1)

/** No part may be painted over one that stands before it, in any view. */
function expectRightOrder(solids: Cuboid[]) {
  const parts = backToFront(solids)
  for (const solid of solids)
    expect(
      sumOf(
        parts.filter((part) => part.solid === solid),
        volumeOf,
      ),
    ).toBeCloseTo(volumeOf(solid))
  const random = new Random(1)
  const wrong = parts.filter((part, index) =>
    [ISOMETRIC, FROM_THE_DOOR, FROM_ABOVE, FROM_THE_LEFT].some((view) =>
      view.faces.some((face) =>
        Array.from({ length: 12 }, () => AXES.map((axis) => random.between(part.low[axis], part.high[axis])) as Vector)
          .map((point) => withAxis(point, face, faceLevel(part, face)))
          .some((point) => parts.slice(0, index).some((earlier) => view.hides(earlier, point))),
      ),
    ),
  )
  expect(wrong).toEqual([])
  return parts
}

test('the isometric view shortens all axes alike, with the door to the right and the left wall below', () => {
  const [across, along, up] = AXES.map((axis) => ISOMETRIC.project(withAxis([0, 0, 0], axis, 1)))
  for (const { x, y } of [across, along, up]) expect(Math.hypot(x, y)).toBeCloseTo(Math.sqrt(2 / 3))
  expect([across, along].map(({ x, y }) => [Math.sign(x), Math.sign(y)])).toEqual([
    [1, -1],
    [1, 1],
  ])
})

test('a box hides its own far corner, and neither its near corner nor what is beside it', () => {
  const box: Cuboid = { low: [0, 0, 0], high: [1, 1, 1] }
  const points: Vector[] = [
    [1, 0, 0],
    [0, 1, 1],
    [3, 3, 0],
  ]
  expect(points.map((point) => ISOMETRIC.hides(box, point))).toEqual([true, false, false])
})

test('an overhang is painted after what is under it, and nothing is cut', () => {
  const base: Cuboid = { low: [0, 0, 0], high: [4, 4, 3] }
  const overhang: Cuboid = { low: [0, 1, 3], high: [4, 5, 4] }
  const tucked: Cuboid = { low: [0, 4, 0], high: [4, 9, 2] }
  expect(expectRightOrder([overhang, tucked, base]).map(({ solid }) => solid)).toEqual([base, tucked, overhang])
})

test.each([1, 2, 3, 4, 5, 6])('tangled bars are painted back to front, seed %i', (seed) => {
  const random = new Random(seed)
  const solids: Cuboid[] = []
  for (let attempt = 0; attempt < 200; attempt++) {
    const low = AXES.map(() => 0.1 * random.below(8)) as Vector
    const long = random.pick(AXES)
    const solid = { low, high: low.map((level, axis) => level + (axis === long ? 0.6 : 0.1)) as Vector }
    if (!solids.some((other) => meet(solid, other))) solids.push(solid)
  }
  // No plane passes between such bars, so some must be cut.
  expect(expectRightOrder(solids).length).toBeGreaterThan(solids.length)
})
