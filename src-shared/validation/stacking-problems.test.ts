import { describe, expect, it } from 'vitest'
import { withDimensions, withLowestVersion } from '../fields/versions'
import { shipmentOf } from '../testing/shipments'
import { shipmentNotes } from './shipment-notes'
import { parseShipment, shipmentProblems } from './shipment-problems'

const draftOf = ({ type = {}, item = {}, top = {} }) =>
  shipmentOf(
    [{ id: 'Truck', cost: 1, width: 10, length: 40, height: 20, ...type }],
    [{ id: 'A', quantity: 2, width: 5, length: 6, height: 8, ...item }],
    { version: 2, dimensions: 3, ...top },
  )
const located = (findings) => findings.map(({ path, message }) => [path.join('.'), message])
const lock = (...places) => ({
  locked: [{ type: 'Truck', items: places.map((place) => ({ id: 'A', x: 0, y: 0, ...place })) }],
})

const BAD_FIELDS = [
  [{ item: { height: undefined } }, 'items.0.height', 'is missing'],
  [{ item: { height: 0 } }, 'items.0.height', 'more than 0'],
  [{ type: { height: undefined } }, 'binTypes.0.height', 'is missing'],
  [{ item: { up: [] } }, 'items.0.up', 'must list the sides'],
  [{ item: { up: 'height' } }, 'items.0.up', 'must list the sides'],
  [{ item: { up: ['top'] } }, 'items.0.up', 'must list the sides'],
  [{ item: { maxLoad: -1 } }, 'items.0.maxLoad', 'negative'],
  [{ item: { stackable: false } }, 'items.0.stackable', 'Did you mean maxLoad?'],
  [{ item: { floorOnly: 'yes' } }, 'items.0.floorOnly', 'true or false'],
  [{ item: { maxStack: 0 } }, 'items.0.maxStack', 'from 1'],
  [{ item: { stack: 7 } }, 'items.0.stack', 'must be text'],
  [{ item: { stack: 'R', nesting: 8 } }, 'items.0.nesting', 'less than the height of 8'],
  [{ item: { stack: 'R', nesting: 5, up: ['height', 'width'] } }, 'items.0.nesting', 'less than the width of 5'],
  [{ top: { support: 0.69 } }, 'support', 'from 0.7 to 1'],
  [{ top: { support: 80 } }, 'support', 'from 0.7 to 1'],
] as const

it.each([
  ...BAD_FIELDS,
  [{ top: { version: 1 } }, 'version', 'must be 2'],
  [{ top: lock({ z: 'top' }) }, 'locked', 'z of "A" must be a number'],
  [{ top: lock({ up: 'side' }) }, 'locked', 'up of "A" must be "height" or'],
  [{ top: lock({ z: 8 }) }, 'locked', 'no longer fits'],
])('names the place and cause of %j', (change, path, cause) => {
  expect(located(shipmentProblems(draftOf(change)))).toEqual([[path, expect.stringContaining(cause)]])
})

it.each(BAD_FIELDS)('lets 2D hold %j, in both versions', (change) => {
  for (const version of [1, 2]) expect(shipmentProblems({ ...draftOf(change), version, dimensions: 2 })).toEqual([])
})

it('notes a nesting without a stack code', () => {
  expect(located(shipmentNotes(draftOf({ item: { nesting: 1 } })))).toEqual([
    ['items.0.nesting', expect.stringContaining('no effect without a stack code')],
  ])
})

it('ignores z and up in the locks of version 1', () => {
  const { locked } = parseShipment(draftOf({ top: { version: 1, dimensions: 2, ...lock({ z: 3, up: 'any' }) } }))
  expect(locked).toEqual(lock({}).locked)
})

describe('switching stacking', () => {
  const switched = (draft, dimensions) => withLowestVersion(withDimensions(draft, dimensions), draft)

  it('takes the lowest version that loses no value', () => {
    const flat = draftOf({ top: { version: 1, dimensions: 2 } })
    expect(switched(flat, 3)).toEqual(draftOf({}))
    expect(switched(switched(flat, 3), 2)).toEqual(flat)
    const stacked = draftOf({ item: { maxLoad: 0, up: ['width'] }, top: { support: 0.8 } })
    expect(switched(stacked, 2)).toEqual({ ...stacked, dimensions: 2 })
    expect(switched(switched(stacked, 2), 3)).toEqual(stacked)
  })

  it('keeps a stacked lock, and says what to do about it', () => {
    const stacked = draftOf({ top: lock({}, { z: 8 }) })
    expect(shipmentProblems(stacked)).toEqual([])
    const flat = switched(stacked, 2)
    expect(located(shipmentProblems(flat))).toEqual([['locked', expect.stringContaining('or unlock it')]])
    expect(switched(flat, 3)).toEqual(stacked)
  })

  it('wakes the fields of stacking in version 1, and no others', () => {
    const stored = draftOf({ item: { stack: 7, up: 'no', stop: 2 }, top: { version: 1, dimensions: 2 } })
    const [item] = switched(stored, 3).items
    expect(item).toMatchObject({ stack: '7', up: ['height', 'width', 'length'], 'x-stop': 2 })
  })
})
