import { describe, expect, test } from 'vitest'
import { Evaluator } from './evaluate'
import type { PlanBin } from './plan'
import { emptyShipment, type Shipment } from './shipment'
import { shipmentProblems } from './shipment-problems'

const shipment: Shipment = {
  ...emptyShipment('Test', 2),
  loadingTime: 0.5,
  maxBins: 2,
  binTypes: [
    {
      id: 'T',
      width: 4,
      length: 10,
      height: 2,
      capacity: 10,
      spaceCapacity: 3,
      cost: 100,
      count: 2,
      arrival: '2026-03-06T14:00',
    },
  ],
  items: [
    { id: 'a', quantity: 2, width: 2, length: 4, weight: 3, space: 1, due: '2026-03-06T14:15', rotatable: false },
    { id: 'b', width: 2, length: 2, weight: 1, optional: true, profit: 0.1 },
    { id: 'c', width: 1, length: 1, weight: 8, space: 3, height: 3, optional: true, profit: 0.2 },
  ],
}
const at = (id: string, x: number, y: number, rotated = false) => ({ id, x, y, rotated })
const bin = (...items: PlanBin['items']) => ({ type: 'T', items })
const [centred, cornered] = [bin(at('a', 1, 3)), bin(at('a', 0, 0), at('b', 0, 4))]

describe('the evaluator', () => {
  test('adds forgone profit, counts dock time and weighs pieces at their middles', () => {
    // The second load's centre is (1, 2.75), and the floor's is (2, 5).
    const offset = Math.hypot(1, 2.25)
    expect(new Evaluator(shipment).evaluate([centred, cornered])).toMatchObject({
      cost: 200.2,
      lateness: 0.75,
      imbalance: expect.closeTo(offset / 2, 8),
      faults: [],
    })
    expect(new Evaluator({ ...shipment, imbalance: 'worst' }).evaluate([centred, cornered]).imbalance).toBeCloseTo(
      offset,
      8,
    )
  })

  test('lets area stand in where nothing has a weight', () => {
    const items = shipment.items.map((item) => ({ ...item, weight: 0 }))
    expect(new Evaluator({ ...shipment, items }).evaluate([cornered]).bins[0].floor?.centre).toEqual({ x: 1, y: 3 })
  })

  test.each<[PlanBin[], RegExp]>([
    [[centred], /a must go/],
    [[bin(at('a', 0, 0), at('a', 1, 3))], /a overlaps a/],
    [[centred, bin(at('a', 2.1, 0))], /not inside/],
    [[centred, bin({ id: 'a' })], /not inside/],
    [[centred, bin(at('a', 0, 0, true))], /may not be turned/],
    [[centred, bin(at('a', 0, 0), at('c', 3, 9))], /too tall.*weighs 11.*space of 4/s],
    [[centred, centred, centred], /loaded 3 times.*needs 3 of T.*at most 2/s],
    [[centred, bin()], /empty/],
    [[centred, bin(at('z', 0, 0))], /no item z/],
    [[{ type: 'X', items: [] }], /no X/],
  ])('faults a broken plan (%#)', (bins, fault) => {
    expect(new Evaluator(shipment).evaluate(bins).faults.join('\n')).toMatch(fault)
  })
})

describe('a shipment’s problems', () => {
  const withItem = (item: object) => ({ items: [{ id: 'a', width: 1, length: 1, ...item }] })

  test.each<[object, (string | number)[], string]>([
    [withItem({ weight: -1 }), ['items', 0, 'weight'], 'must not be negative'],
    [withItem({ quantity: 1.5 }), ['items', 0, 'quantity'], 'whole number'],
    [withItem({ width: undefined }), ['items', 0, 'width'], 'is missing'],
    [withItem({ due: '2026-02-30T10:00' }), ['items', 0, 'due'], 'date and time'],
    [withItem({ due: 5 }), ['items', 0, 'due'], 'other times in this shipment are dates'],
    [{ items: [shipment.items[0], shipment.items[0]] }, ['items', 1, 'id'], 'already used in row 1'],
    [{ version: 2 }, ['version'], 'newer Loadfront'],
    [{ locked: [{ type: 'T' }] }, ['locked'], 'list of bins'],
    [
      { locked: [bin(at('gone', 0, 0), at('a', 0, 0))] },
      ['locked'],
      'no longer fits the shipment. Vehicle 1 (T): the shipment has no item gone',
    ],
  ])('name the cell and the cause (%#)', (changes, path, cause) => {
    expect(shipmentProblems({ ...shipment, ...changes })).toEqual([{ path, message: expect.stringContaining(cause) }])
  })
})
