import fc from 'fast-check'
import { expect, it } from 'vitest'
import { centreOfGravity, overlappingPairs } from './floor'

it('finds in decimals exactly the overlaps that whole-number cells show', () => {
  const [place, side] = [fc.nat(12), fc.integer({ min: 1, max: 5 })]
  const property = fc.property(fc.array(fc.tuple(place, place, side, side)), (boxes) => {
    const cells = boxes.map(([x, y, width, length]) =>
      Array.from({ length: width * length }, (_, cell) => `${x + (cell % width)},${y + Math.floor(cell / width)}`),
    )
    const expected = cells.flatMap((own, a) =>
      cells.flatMap((other, b) => (a < b && own.some((cell) => other.includes(cell)) ? [`${a},${b}`] : [])),
    )
    const found = overlappingPairs(
      boxes.map(([x, y, width, length]) => ({ x: x / 10, y: y / 10, width: width / 10, length: length / 10 })),
    )
    expect(found.map((pair) => pair.sort((a, b) => a - b).join()).sort()).toEqual(expected.sort())
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

it('weighs by area only where nothing has a weight', () => {
  const rectangles = [
    { x: 0, y: 0, width: 2, length: 2 },
    { x: 0, y: 2, width: 2, length: 6 },
  ]
  expect(centreOfGravity(rectangles, [0, 0])).toEqual({ x: 1, y: 4 })
  expect(centreOfGravity(rectangles, [3, 1])).toEqual({ x: 1, y: 2 })
  expect(centreOfGravity(rectangles, [3, 0])).toEqual({ x: 1, y: 1 })
})
