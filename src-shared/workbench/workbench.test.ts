import { describe, expect, test, vi } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { emptyShipment, type Shipment } from '../model/shipment'
import { Wording } from '../presentation/wording'
import { isWithin, recommend } from './choose'
import { loadingLength, movesBetween } from './compare'
import { PlanEditor } from './edits'
import { explainLateness, explainLeftBehind } from './explain'
import { snap } from './spots'

const shipment: Shipment = {
  ...emptyShipment('Test', 2),
  binTypes: [
    { id: 'Fast', width: 2, length: 4, capacity: 10, cost: 30, arrival: 1, count: 1 },
    { id: 'Slow', width: 2, length: 4, capacity: 10, cost: 10, arrival: 9 },
  ],
  items: [
    { id: 'a', width: 1, length: 2, weight: 6, due: 5 },
    { id: 'b', width: 2, length: 1, weight: 3, quantity: 2 },
    { id: 'spare', width: 2, length: 2, weight: 2, optional: true, profit: 4, due: 2 },
    { id: 'huge', width: 2, length: 4, optional: true, profit: 4 },
  ],
}
const at = (id: string, x: number, y: number, rotated = false) => ({ id, x, y, rotated })
const bins = [
  { type: 'Fast', items: [at('a', 0, 0), at('b', 0, 2)] },
  { type: 'Slow', items: [at('b', 0, 0)] },
]
const evaluator = new Evaluator(shipment)
const editor = new PlanEditor(evaluator, bins)
const [a, b, lastB] = [
  { bin: 0, entry: 0 },
  { bin: 0, entry: 1 },
  { bin: 1, entry: 0 },
]

describe('edits', () => {
  test('a piece takes the nearest free place in another bin', () => {
    expect(editor.move(a, 1, { x: 1, y: 0 })).toMatchObject({
      bins: [{ items: [at('b', 0, 2)] }, { items: [at('b', 0, 0), at('a', 1, 1)] }],
      piece: { bin: 1, entry: 1 },
    })
  })

  test('a bin that is emptied goes, and the others close up', () => {
    const alone = new PlanEditor(evaluator, bins.toReversed()).move({ bin: 0, entry: 0 }, { type: 'Slow' })
    expect([alone.bins.map(({ type }) => type), alone.piece]).toEqual([['Fast', 'Slow'], { bin: 1, entry: 0 }])
  })

  test('swapped pieces turn to take each other’s place', () => {
    expect(editor.swap(a, lastB).bins.map(({ items }) => items[0])).toEqual([at('b', 0, 0, true), at('a', 0, 0, true)])
  })

  test('a nudge goes to the next stop, and a turn finds room', () => {
    expect(editor.nudge(b, 'y', 1).bins[0].items[1]).toEqual(at('b', 0, 3))
    expect(editor.rotate(b).bins[0].items[1]).toEqual(at('b', 0, 2, true))
  })

  test.each<[() => unknown, string]>([
    [() => editor.move(lastB, 0), 'the load weighs 12, and the limit is 10'],
    [() => editor.move(b, 0, { x: 0, y: 1 }), 'a overlaps b'],
    [() => editor.move({ id: 'huge' }, 1), 'its floor is too small, as the pieces would cover 125% of it'],
    [() => editor.move(a, { type: 'Fast' }), 'needs 2 of Fast, and the fleet has 1'],
    [() => editor.nudge(a, 'x', -1), 'no free place in that direction'],
    [
      () => new PlanEditor(new Evaluator({ ...shipment, locked: [bins[0]] }), bins).reorder(1, 0),
      'Vehicle 1 is locked',
    ],
  ])('an impossible move says why (%#)', (edit, why) => expect(edit).toThrow(why))

  test('snapping lines up with what is near, and otherwise rounds', () => {
    const others = [{ x: 0, y: 0, width: 80, length: 120 }]
    expect(
      snap({ x: 84, y: 333.3, width: 80, length: 120 }, others, { id: 'T', cost: 0, width: 244, length: 720 }, 10),
    ).toEqual({ x: 80, y: 333 })
  })
})

describe('explanations', () => {
  test('lateness names its cause', () => {
    const late = evaluator.evaluate(editor.move(a, 1).bins)
    expect(explainLateness(late, new Wording(shipment))).toBe('a sets the lateness: due 5, but vehicle 2 arrives 9.')
  })

  test('an item stays behind for its lateness, or for the price of a vehicle', () => {
    expect(explainLeftBehind(editor, 'spare')).toBe(
      'Vehicle 2 has room, but taking it there would make the plan 7 late.',
    )
    expect(explainLeftBehind(editor, 'huge')).toContain('One more Slow costs 10. A piece earns 4')
  })

  test('a fault of ours is not passed off as a lack of room', () => {
    const move = vi.spyOn(PlanEditor.prototype, 'move').mockImplementationOnce(() => {
      throw new TypeError('A bug')
    })
    expect(() => explainLeftBehind(editor, 'spare')).toThrow('A bug')
    move.mockRestore()
  })

  test('it speaks only of the vehicles that it tried', () => {
    const many = new Evaluator({
      ...shipment,
      items: [
        { id: 'b', width: 2, length: 1, quantity: 90 },
        { ...shipment.items[2], width: 1, length: 3 },
      ],
    })
    const loaded = Array.from({ length: 45 }, () => ({ type: 'Slow', items: [at('b', 0, 0), at('b', 0, 2)] }))
    expect(explainLeftBehind(new PlanEditor(many, loaded), 'spare')).toContain(
      'No room was found in vehicles 1, 2, 3 and 37 more. 5 more vehicles with capacity to spare went untried.',
    )
  })
})

test('comparing finds what changes its type of vehicle, and the floor in use', () => {
  const [before, after] = [bins, editor.move({ id: 'spare' }, 1).bins].map((plan) => evaluator.evaluate(plan))
  expect(movesBetween(before, after)).toEqual([{ id: 'spare', count: 1, from: null, to: 'Slow' }])
  expect([before, after].map((plan) => loadingLength(plan.bins))).toEqual([4, 6])
})

test('limits narrow a front, and a price for lateness picks from it', () => {
  const front = [
    { cost: 200, lateness: 16 },
    { cost: 230, lateness: 10 },
    { cost: 360, lateness: 0 },
  ]
  expect(front.filter((plan) => isWithin(plan, { cost: 300, lateness: 10 }))).toEqual([front[1]])
  expect([1, 5, 20].map((rate) => recommend(front, rate))).toEqual(front)
})
