import { describe, expect, it } from 'vitest'
import { withLowestVersion, withRulesOn } from '../fields/versions'
import { shipmentOf } from '../testing/shipments'
import { shipmentNotes } from './shipment-notes'
import { shipmentProblems } from './shipment-problems'

const draftOf = ({ type = {}, item = {}, other = {}, top = {} }) =>
  shipmentOf(
    [{ id: 'Truck', cost: 1, capacity: 50, width: 10, length: 40, ...type }],
    [
      { id: 'A', width: 5, length: 5, ...item },
      { id: 'B', width: 5, length: 5, ...other },
    ],
    { version: 2, ...top },
  )
const located = (findings) => findings.map(({ path, message }) => [path.join('.'), message])
const axlesAt = (...positions) => positions.map((position, at) => ({ id: `a${at}`, position }))
const withFront = (more) => ({ axles: [{ id: 'front', position: 0, ...more }, ...axlesAt(30)] })
const lock = (...items) => ({ locked: [{ type: 'Truck', items }] })
const DATE = '2027-02-20T10:00'

const BAD = [
  [{ item: { stop: 0 } }, 'items.0.stop', 'a whole number from 1, not 0'],
  [{ item: { stop: 1.5 } }, 'items.0.stop', 'a whole number from 1'],
  [{ item: { order: 17 } }, 'items.0.order', 'must be text'],
  [{ item: { together: 'yes' } }, 'items.0.together', 'true or false'],
  [{ item: { needs: 'chilled' } }, 'items.0.needs', 'a list of words'],
  [{ item: { togehter: true } }, 'items.0.togehter', 'Did you mean together?'],
  [{ item: { ready: 4 }, type: { arrival: DATE } }, 'items.0.ready', 'plain number'],
  [{ item: { ready: DATE } }, 'binTypes.0.arrival', 'every vehicle needs one'],
  [{ type: { arrival: DATE, departure: 3 } }, 'binTypes.0.departure', 'plain number'],
  [{ type: { maxStops: 0 } }, 'binTypes.0.maxStops', 'from 1'],
  [{ type: { axles: 3 } }, 'binTypes.0.axles', 'must list the axles'],
  [{ type: { axles: axlesAt(30, 0) } }, 'binTypes.0.axles', '"a1" at 0 is not behind "a0" at 30'],
  [{ type: { axles: axlesAt(5, 5) } }, 'binTypes.0.axles', 'front to rear'],
  [{ type: { axles: axlesAt(5) } }, 'binTypes.0.axles', 'must be two, or three with a kingpin'],
  [{ type: { axles: axlesAt(0, 9, 30) } }, 'binTypes.0.kingpin', 'three axles need one'],
  [{ type: { axles: axlesAt(0, 30), kingpin: 4 } }, 'binTypes.0.axles', 'must be three'],
  [{ type: { axles: axlesAt(0, 9, 30), kingpin: 30 } }, 'binTypes.0.kingpin', 'ahead of the last axle'],
  [{ type: { kingpin: 4 } }, 'binTypes.0.axles', 'is missing'],
  [{ type: withFront({ minShare: 25 }) }, 'binTypes.0.axles', 'axle "front": minShare must be from 0 to 1'],
  [{ type: withFront({ maxLoad: 9 }) }, 'binTypes.0.axles', 'Did you mean max?'],
  [{ type: withFront({ position: undefined }) }, 'binTypes.0.axles', 'position is missing'],
  [{ type: withFront({}), top: { dimensions: 1 } }, 'binTypes.0.axles', 'without floor sizes'],
  [{ top: { apart: ['food', 'acid'] } }, 'apart', 'a list of pairs'],
  [{ top: { apart: [['food', 'food']] } }, 'apart.0', 'two different classes'],
  [
    { item: { order: 'O', together: true }, other: { order: 'O' }, top: lock({ id: 'A', x: 0, y: 0 }) },
    'locked',
    'only part of it',
  ],
  [{ item: { lane: 'N' }, type: { lane: 'S' }, top: lock({ id: 'A', x: 0, y: 0 }) }, 'locked', 'no longer fits'],
] as const

it.each(BAD)('names the place and cause of %j', (change, path, cause) => {
  expect(located(shipmentProblems(draftOf(change)))).toEqual([[path, expect.stringContaining(cause)]])
  expect(() => shipmentNotes(draftOf(change))).not.toThrow()
})

it.each(BAD)('lets version 1 hold %j', (change) => {
  expect(shipmentProblems({ ...draftOf(change), version: 1 })).toEqual([])
})

it.each([
  [
    { item: { class: 'Food' }, other: { class: 'acid' }, top: { apart: [['acid', 'food']] } },
    'apart.0.1',
    'Did you mean "Food"?',
  ],
  [{ item: { class: 'food' }, other: { class: 'acid' } }, 'apart', 'no pair'],
  [{ item: { needs: ['crane'], optional: true } }, 'items.0.needs', 'which no vehicle offers, so it stays behind'],
  [
    { item: { needs: ['chiled'] }, type: { offers: ['chilled'] } },
    'items.0.needs',
    'cannot go. Did you mean "chilled"?',
  ],
  [
    { item: { class: 'food' }, other: { class: 'Food.' }, top: { apart: [['food', 'Food.']] } },
    'items.1.class',
    'not the same as "food"',
  ],
  [{ item: { lane: 'North' }, type: { lane: 'north' } }, 'binTypes.0.lane', 'capitals count'],
  [{ item: { lane: 'Ayr', stop: 1 }, other: { lane: 'Oban', stop: 2 } }, 'items.0.lane', 'no vehicle serves two'],
  [{ type: { axles: axlesAt(0, 0.3) } }, 'binTypes.0.axles', 'same unit?'],
  [{ type: withFront({ empty: 9, max: 8 }) }, 'binTypes.0.axles', 'with no cargo'],
  [{ item: { stop: 'rear' }, top: { version: 1 } }, 'version', 'stop. To turn them on, set "version" to 2'],
])('allows %j, with a note', (change, path, cause) => {
  expect(shipmentProblems(draftOf(change))).toEqual([])
  expect(located(shipmentNotes(draftOf(change)))).toEqual([[path, expect.stringContaining(cause)]])
})

describe('the lowest version', () => {
  const stored = draftOf({ item: { order: 17, stop: '2', needs: 'chilled, crane' }, top: { version: 1 } })

  it('rises with the first rule and falls with the last', () => {
    const plain = draftOf({ top: { version: 1 } })
    expect(withLowestVersion(plain)).toBe(plain)
    expect(withLowestVersion(draftOf({ item: { stop: 1 }, top: { version: 1 } }), plain).version).toBe(2)
    expect(withLowestVersion(draftOf({ item: { together: false }, top: { apart: [] } })).version).toBe(1)
  })

  it('leaves dormant fields as they are through an edit', () => {
    const renamed = { ...stored, name: 'Tuesday' }
    expect(withLowestVersion(renamed, stored)).toBe(renamed)
  })

  it('keeps them without effect when another rule is added', () => {
    const edited = withLowestVersion({ ...stored, binTypes: [{ ...stored.binTypes[0], maxStops: 1 }] }, stored)
    expect(edited.version).toBe(2)
    expect(edited.items[0]).toEqual({
      id: 'A',
      width: 5,
      length: 5,
      'x-order': 17,
      'x-stop': '2',
      'x-needs': 'chilled, crane',
    })
  })

  it('gives them effect when the rules are turned on', () => {
    const on = withLowestVersion(withRulesOn(stored), stored)
    expect(on).toMatchObject({ version: 2, items: [{ order: '17', stop: 2, needs: ['chilled', 'crane'] }, {}] })
    expect(shipmentProblems(on)).toEqual([])
  })

  it('keeps a lock that version 1 listed in any order', () => {
    const top = { version: 1, ...lock({ id: 'A', x: 0, y: 5 }, { id: 'B', x: 0, y: 0 }) }
    expect(shipmentProblems(withLowestVersion(draftOf({ item: { stop: 1 }, top })))).toEqual([])
  })
})
