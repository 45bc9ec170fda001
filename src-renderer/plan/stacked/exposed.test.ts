import { expect, test } from 'vitest'
import { Exposure } from './exposed'

const cube = Array.from({ length: 27 }, (_, index) => {
  const [x, y, z] = [index % 3, Math.floor(index / 3) % 3, Math.floor(index / 9)]
  return { index, isDimmed: false, box: { x, y, z, seat: z, width: 1, length: 1, height: 1 } }
})

function hiddenOf(pieces: typeof cube) {
  const exposed = new Exposure().exposed(pieces)
  return pieces.filter((piece) => !exposed.includes(piece)).map(({ index }) => index)
}

test('only the boxes that are shut in on every side are left out', () => {
  expect(hiddenOf(cube)).toEqual([4, 13])
  expect(hiddenOf(cube.filter(({ index }) => index !== 22))).toEqual([4])
})

test('a box that is singled out shows through faded ones', () => {
  expect(hiddenOf(cube.map((piece) => ({ ...piece, isDimmed: piece.index !== 13 })))).toEqual([4])
})
