import { expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { emptyShipment, type Dimensions } from '../model/shipment'
import { editorFor, type StackEditor } from './stack-edits'

const ROOM = { cost: 1, width: 240, length: 600, height: 240 }
const FIRST = { bin: 0, entry: 0 }

/** A crate in a vehicle of a type, and an empty container beside it. */
function editorWith(dimensions: Dimensions, type: string, crate: object, stance: object = {}) {
  const evaluator = new Evaluator({
    ...emptyShipment('Doors', dimensions),
    version: 3,
    binTypes: [
      { id: 'Open', ...ROOM },
      { id: 'Container', ...ROOM, doorWidth: 230, doorHeight: 220 },
    ],
    items: [{ id: 'Crate', width: 100, length: 235, height: 90, ...crate }],
  })
  return editorFor(evaluator, [{ type, items: [{ id: 'Crate', x: 0, y: 0, ...stance }] }]) as StackEditor
}

test.each([2, 3] as const)('in %iD a piece is turned to pass the door, and never so that it does not', (dimensions) => {
  const across = editorWith(dimensions, 'Open', {}, { rotated: true })
  expect(across.move(FIRST, { type: 'Container' }).bins[0].items[0].rotated).toBeFalsy()
  expect(() => editorWith(dimensions, 'Container', {}).rotate(FIRST)).toThrow(
    'Turned, Crate stands 235 wide, and the door is 230.',
  )
  expect(() => editorWith(dimensions, 'Open', { height: 230 }).move(FIRST, { type: 'Container' })).toThrow(
    'Crate cannot go in, as it is 230 high, and the door is 220.',
  )
})

test('tipping passes over a side that is too high for the door, and says so where there is no other', () => {
  const tipped = (up: string[]) => editorWith(3, 'Container', { up }).tip(FIRST).bins[0].items[0].up
  expect(tipped(['height', 'length', 'width'])).toBe('width')
  expect(() => tipped(['height', 'length'])).toThrow('Tipped, Crate stands 235 high, and the door is 220.')
})
