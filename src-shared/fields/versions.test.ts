import { describe, expect, test } from 'vitest'
import type { ShipmentDraft } from '../model/shipment'
import { shipmentOf } from '../testing/shipments'
import { shipmentNotes } from '../validation/shipment-notes'
import { shipmentProblems } from '../validation/shipment-problems'
import {
  withDeadline,
  withDimensions,
  withDormantSetAside,
  withLowestVersion,
  withMeasure,
  withRulesOn,
} from './versions'

function draftOf(version: number, item: object = {}, more: object = {}): ShipmentDraft {
  return shipmentOf([{ id: 'Van', cost: 1, capacity: 9 }], [{ id: 'A', due: 3, ...item }], {
    version,
    ...more,
  } as object)
}
const edit = (draft: ShipmentDraft, item: object): ShipmentDraft =>
  withLowestVersion({ ...draft, items: [{ ...draft.items[0], ...item }] }, draft)
const problemsOf = (draft: ShipmentDraft) => shipmentProblems(draft).map(({ message }) => message)

describe.each([1, 2])('in version %d', (version) => {
  const order = version === 2 ? { order: 'SO-1' } : {}
  const dormant = draftOf(version, { ...order, penalty: false, deadline: 'soon' }, { lateness: 'orders' })

  test('the fields of version 3 may hold anything, and get a note', () => {
    expect(problemsOf(dormant)).toEqual([])
    expect(shipmentNotes(dormant).map(({ message }) => message)).toEqual([
      `These fields have no effect in a version ${version} shipment: lateness, penalty, deadline. To turn them on, set "version" to 3.`,
    ])
  })

  test('a deadline in place of a due time is pointed out', () => {
    const [note] = shipmentNotes(draftOf(version, { due: undefined, deadline: 4 }))
    expect(note.message).toContain('name it "due"')
  })

  test('no other edit wakes them', () => {
    expect(edit(dormant, { weight: 2 }).version).toBe(version)
    expect(edit(dormant, { lane: 'North' })).toMatchObject({ version: 2, items: [{ deadline: 'soon' }] })
    expect(withLowestVersion(withDimensions(dormant, 3), dormant).version).toBe(2)
    expect(withLowestVersion(withRulesOn(dormant, ['orders']), dormant).version).toBe(version)
    expect(withMeasure(dormant, 'worst')).toBe(dormant)
  })

  test('a measure or a deadline sets them aside with their values', () => {
    const aside = { ...order, id: 'A', due: 3, 'x-penalty': false, 'x-deadline': 'soon' }
    const [measured, limited] = [withMeasure(dormant, 'total'), withDeadline(dormant, ['A'], 5)]
    expect(measured).toMatchObject({ version: 3, lateness: 'total', 'x-lateness': 'orders' })
    expect(measured.items).toEqual([aside])
    expect([limited.version, limited.lateness, limited.items]).toEqual([3, undefined, [{ ...aside, deadline: 5 }]])
    expect([measured, limited].flatMap(problemsOf)).toEqual([])
    expect(withDormantSetAside(dormant).items).toEqual([aside])
  })

  test('they take effect when asked for', () => {
    expect(withRulesOn(draftOf(version, { penalty: '4' }))).toMatchObject({ version: 3, items: [{ penalty: 4 }] })
  })
})

test('a measure does not wake the loading rules of a version 1 shipment', () => {
  expect(withMeasure(draftOf(1, { lane: 7 }), 'orders').items).toEqual([{ id: 'A', due: 3, 'x-lane': 7 }])
})

test('the version falls again when its last field goes', () => {
  const [plain, ordered] = [draftOf(1), draftOf(2, { order: 'SO-1' })]
  expect(withMeasure(withMeasure(plain, 'orders'), 'worst')).toEqual(plain)
  expect(withDeadline(withDeadline(ordered, ['A'], 4), ['A'], undefined)).toEqual(ordered)
  expect(withLowestVersion(draftOf(3, {}, { lateness: 'worst' }))).toEqual(plain)
  expect(withMeasure(edit(plain, { penalty: 2 }), 'worst').version).toBe(3)
})

test.each([
  [{ penalty: -1 }, 'penalty', 'penalty must not be negative, not -1'],
  [{ ready: 5, deadline: 4 }, 'deadline', 'deadline is before its ready time, 5'],
])('%j is a problem in its cell', (item, field, message) => {
  expect(shipmentProblems(draftOf(3, item))).toMatchObject([
    { path: ['items', 0, field], message: expect.stringContaining(message) },
  ])
})

test('a deadline is the same kind of time as the others, and may equal the ready time', () => {
  expect(problemsOf(draftOf(3, { deadline: '2027-01-01T10:00' })).join()).toContain('due is a plain number')
  expect(problemsOf(draftOf(3, { ready: 4, deadline: 4, penalty: 0 }))).toEqual([])
})

test('penalties under the worst delay get a note', () => {
  const draft = draftOf(3, { penalty: 2 })
  expect(shipmentNotes(draft)).toMatchObject([{ path: ['items', 0, 'penalty'] }])
  expect(shipmentNotes(withMeasure(draft, 'orders'))).toEqual([])
})
