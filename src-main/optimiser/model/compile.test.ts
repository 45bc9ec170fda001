import { expect, test } from 'vitest'
import { shipmentOf } from '../testing/in-process'
import { compileProblem } from './compile'

test('tipped pieces take one another’s place only if they can stand the same ways', () => {
  const footprints = (up: 'height' | 'width') =>
    compileProblem(
      shipmentOf({
        version: 2,
        dimensions: 3,
        binTypes: [{ id: 'Box', cost: 1, width: 9, length: 9, height: 9 }],
        items: [
          { id: 'A', width: 2, length: 3, height: 5, up: [up] },
          { id: 'B', width: 3, length: 2, height: 5, up: [up] },
        ],
      }),
    ).footprint
  expect([...footprints('height')]).toEqual([0, 0])
  expect([...footprints('width')]).toEqual([0, 1])
})
