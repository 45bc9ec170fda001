import { describe, expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import type { Placement, PlanBin } from '../model/plan'
import { emptyShipment, type BinType, type Item, type Shipment } from '../model/shipment'
import { splitOrders } from './compare'
import { PlanEditor } from './edits'
import { explainLatePiece, explainLeftBehind } from './explain'
import { Refusal } from './refusal'

/** Pieces are 100 square, and a floor takes five in single file. */
function editing(items: Item[], bins: PlanBin[], types: Partial<BinType>[] = [{}], rest: Partial<Shipment> = {}) {
  const shipment: Shipment = {
    ...emptyShipment('Test', 2),
    version: 2,
    binTypes: types.map((type) => ({ id: 'T', cost: 10, width: 100, length: 500, ...type })),
    items: items.map((item) => ({ width: 100, length: 100, ...item })),
    ...rest,
  }
  return new PlanEditor(new Evaluator(shipment), bins)
}
const at = (id: string, y: number, x = 0): Placement => ({ id, x, y })
const file = (...ids: string[]): PlanBin => ({ type: 'T', items: ids.map((id, index) => at(id, 100 * index)) })
const shown = ({ bins }: { bins: PlanBin[] }) =>
  bins.map(({ items }) => items.map(({ id, y }) => `${id}@${y}`).join(' '))
const piece = (bin: number, entry: number) => ({ bin, entry })

function refusalOf(edit: () => unknown): Refusal {
  try {
    edit()
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
  throw new Error('The edit was accepted.')
}

describe('stops', () => {
  const items = [1, 2, 3].map((stop) => ({ id: `s${stop}`, stop, quantity: 4, optional: true }))

  test('a dropped piece goes to the nearest place that its stop allows', () => {
    const editor = editing(items, [{ type: 'T', items: [at('s3', 0), at('s1', 300)] }])
    const edited = editor.move({ id: 's2' }, 0, { x: 0, y: 400 })
    expect([shown(edited), edited.piece, edited.notes]).toEqual([['s3@0 s2@200 s1@300'], piece(0, 1), []])
  })

  test('earlier stops make way for it', () => {
    const edited = editing(items, [file('s3', 's1', 's1')]).move({ id: 's2' }, 0)
    expect([shown(edited), edited.notes]).toEqual([
      ['s3@0 s2@100 s1@200 s1@300'],
      ['Other pieces were pushed along the floor to make room.'],
    ])
  })

  test('a lack of room is not blamed on the stops', () => {
    const sizes = [
      { id: 'long', stop: 1, length: 400, rotatable: false },
      { id: 'side', stop: 3, length: 200, rotatable: false },
      { id: 'wide', stop: 2, width: 200, rotatable: false },
      { id: 'deep', stop: 2, width: 200, length: 150, rotatable: false },
    ]
    const editor = editing(sizes, [{ type: 'T', items: [at('side', 0, 100), at('long', 0)] }], [{ width: 200 }])
    expect(['wide', 'deep'].map((id) => refusalOf(() => editor.move({ id }, 0)).rule?.name)).toEqual([
      'the order of stops',
      'the floor',
    ])
  })

  test('the list goes by stop, and not by distance from the front', () => {
    const editor = editing(items, [file('s1')], [{ width: 200 }])
    expect(shown(editor.move({ id: 's2' }, 0, { x: 100, y: 400 }))).toEqual(['s2@400 s1@0'])
    const line = editing(items, [{ type: 'T', items: [{ id: 's1' }] }], [{}], { dimensions: 1 })
    expect(line.move({ id: 's2' }, 0).bins[0].items).toEqual([{ id: 's2' }, { id: 's1' }])
  })

  test('within a vehicle, a drag, a nudge and a swap that block a stop name it', () => {
    const editor = editing(items, [file('s3', 's1')])
    for (const edit of [
      () => editor.move(piece(0, 0), 0, { x: 0, y: 300 }),
      () => editor.nudge(piece(0, 0), 'y', 1),
      () => editor.swap(piece(0, 0), piece(0, 1)),
    ]) {
      expect(refusalOf(edit)).toMatchObject({
        message: 'Vehicle 1 (T): s3 (stop 3) stands between s1 (stop 1) and the door.',
        rule: { name: 'the order of stops' },
      })
    }
  })

  test('pieces swapped between full vehicles find their own stops', () => {
    const editor = editing(items, [file('s3', 's2', 's2'), file('s2', 's2', 's1')], [{ length: 300 }])
    expect(shown(editor.swap(piece(0, 0), piece(1, 2)))).toEqual(['s2@0 s2@100 s1@200', 's3@0 s2@100 s2@200'])
  })
})

describe('an order that is kept together', () => {
  const items = [
    { id: 'a', order: 'SO', together: true, quantity: 2 },
    { id: 'b', order: 'SO' },
    { id: 'x', quantity: 4, optional: true },
  ]
  const editor = editing(items, [file('a', 'x', 'b', 'a'), file('x')])

  test('moves whole', () => {
    const edited = editor.move(piece(0, 2), 1)
    expect([shown(edited), edited.piece, edited.notes]).toEqual([
      ['x@100', 'x@0 b@100 a@200 a@300'],
      piece(1, 1),
      ['All 3 pieces of order SO have moved, as it is kept together.'],
    ])
    expect(shown(editor.swap(piece(0, 0), piece(1, 0)))).toEqual(['x@0 x@100', 'a@0 b@100 a@200'])
  })

  test('stays behind whole, and is loaded whole again', () => {
    const { bins } = editor.leaveBehind(piece(0, 0))
    expect(shown({ bins })).toEqual(['x@100', 'x@0'])
    expect(shown(editing(items, bins).move({ id: 'a' }, 1))).toEqual(['x@100', 'x@0 a@100 a@200 b@300'])
  })

  test('is refused where only a part would fit', () => {
    expect(() => editing(items, [file('a', 'a', 'b'), file('x', 'x', 'x')]).move(piece(0, 0), 1)).toThrow('120%')
  })

  test('lets a piece move alone within its vehicle', () => {
    expect(shown(editor.nudge(piece(0, 3), 'y', 1))[0]).toBe('a@0 x@100 b@200 a@400')
  })
})

describe('axles', () => {
  // The centre of gravity must lie between 200 and 300.
  const axles = [0, 500].map((position) => ({ id: position ? 'door' : 'nose', position, minShare: 0.4 }))
  const items = [
    { id: 'a', weight: 10, quantity: 4, optional: true },
    { id: 'lead', weight: 100, optional: true },
  ]

  test('taking a piece out rolls the rest as little as will do', () => {
    const edited = editing(items, [file('a', 'a', 'a', 'a')], [{ axles }]).leaveBehind(piece(0, 3))
    expect([shown(edited), edited.notes]).toEqual([
      ['a@50 a@150 a@250'],
      ['The load of vehicle 1 was rolled 50 towards the door, to keep its axle limits.'],
    ])
  })

  test('a piece in a new vehicle, a drag to the door and another type are rolled too', () => {
    const editor = editing(items, [{ type: 'T', items: [at('a', 200)] }], [{ axles }])
    expect(shown(editor.move({ id: 'a' }, { type: 'T' }))[1]).toBe('a@150')
    expect(shown(editor.move(piece(0, 0), 0, { x: 0, y: 400 }))).toEqual(['a@250'])
    const plain = editing(items, [file('a')], [{}, { id: 'Box', axles }])
    expect(shown(plain.replaceBin(0, { ...file('a'), type: 'Box' }))).toEqual(['a@150'])
  })

  test('a move that rolling would only undo is refused', () => {
    const editor = editing(items, [{ type: 'T', items: [at('a', 150)] }], [{ axles }])
    expect(() => editor.nudge(piece(0, 0), 'y', -1)).toThrow('axle door carries 10% of the weight, and needs 40%')
  })

  test('the roll suits every leg', () => {
    const stops = [
      { id: 'last', weight: 10, stop: 2 },
      { id: 'first', weight: 10, stop: 1 },
    ]
    // As loaded, 100 would do. Alone, the last piece needs 150.
    const plain = editing(stops, [file('last', 'first')], [{}, { id: 'Box', axles }])
    expect(shown(plain.replaceBin(0, { ...file('last', 'first'), type: 'Box' }))).toEqual(['last@150 first@250'])
  })

  test('where rolling cannot help, the refusal offers to repack', () => {
    const refusal = refusalOf(() => editing(items, [file('a', 'a', 'a', 'a')], [{ axles }]).move({ id: 'lead' }, 0))
    expect([refusal.rule?.name, refusal.repacking?.indexes]).toEqual(['axle loads', [0]])
    expect(refusal.repacking?.bins[0].items.map(({ id }) => id)).toEqual(['a', 'a', 'a', 'a', 'lead'])
  })
})

test.each<[Partial<Item>, string, string]>([
  [{ lane: 'South' }, 'lanes', 'it mixes lanes: a is for North, and b for South'],
  [{ class: 'acid' }, 'classes kept apart', 'food (a) must be kept apart from acid (b)'],
  [
    { needs: ['chilled'] },
    'needed equipment',
    'b cannot go in, as it needs chilled, which this vehicle does not offer',
  ],
  [{ ready: 3 }, 'ready times', 'b cannot go in, as it is ready at 3, and this vehicle leaves at 0'],
  [{ stop: 2 }, 'the most stops', 'it would make 2 stops (1, 2), and may make 1'],
])('%j is named even where the vehicle is full, and no repacking is offered', (fields, name, fault) => {
  const items = [
    { id: 'a', lane: 'North', class: 'food', stop: 1 },
    { id: 'b', ...fields },
  ]
  const editor = editing(items, [file('a')], [{ length: 100, maxStops: 1 }], { apart: [['food', 'acid']] })
  expect(refusalOf(() => editor.move({ id: 'b' }, 0))).toMatchObject({
    message: `Vehicle 1 (T): ${fault}.`,
    rule: { name },
    repacking: undefined,
  })
})

describe('explanations', () => {
  const types = [{ arrival: 1 }, { id: 'Slow', arrival: 9, offers: ['chilled'] }]
  const bins = [file('n'), file('x', 'x', 'x', 'x', 'x'), { ...file('b'), type: 'Slow' }]
  const withB = (b: Partial<Item>, plan = bins) =>
    editing(
      [
        { id: 'n', lane: 'North' },
        { id: 'x', quantity: 5 },
        { id: 'b', due: 5, ...b },
      ],
      plan,
      types,
    )

  test('what keeps a late piece off each earlier vehicle', () => {
    expect(explainLatePiece(withB({ lane: 'South' }), piece(2, 0))).toBe(
      'It is 4 late. The rule for lanes keeps it off vehicle 1. Vehicle 1 (T): it mixes lanes: n is for North, and b for South. ' +
        'No room was found in vehicle 2. In one more T, for 10, it would be on time.',
    )
    expect(explainLatePiece(withB({}), piece(2, 0))).toBe(
      'It is 4 late. Vehicle 1 could take it, and it would be on time.',
    )
    expect(explainLatePiece(withB({ needs: ['chilled'] }, [bins[2]]), piece(0, 0))).toBe(
      'It is 4 late. No vehicle of this plan arrives earlier. T: it needs chilled, which this vehicle does not offer.',
    )
    expect(explainLatePiece(withB({}), piece(0, 0))).toBeUndefined()
  })

  test('what keeps an item behind', () => {
    const why = (b: Partial<Item>) =>
      explainLeftBehind(withB({ optional: true, profit: 2, ...b }, bins.slice(0, 2)), 'b')
    expect(why({ needs: ['chilled'] })).toMatch(
      /^The rule for needed equipment keeps it off vehicles 1 and 2\..*One more Slow/,
    )
    expect(why({ needs: ['crane'] })).toMatch(/^No vehicle of the fleet may carry it\. T: it needs crane/)
    expect(why({ quantity: 5, together: true })).toBe(
      'No room was found in vehicles 1 and 2. One more T costs 10. Its order earns 10, and all that stays behind 10.',
    )
  })

  test('a lock is not passed off as a lack of room', () => {
    const { evaluator } = withB({ optional: true })
    expect(explainLeftBehind(new PlanEditor(evaluator, [bins[0]], [bins[0]]), 'b')).toMatch(/^Vehicle 1 is locked/)
  })
})

test('split orders are listed with their vehicles', () => {
  const items = [{ id: 'a', order: 'SO' }, { id: 'b', order: 'SO' }, { id: 'x', quantity: 3 }, { id: 'y' }]
  const { evaluator, bins } = editing(items, [file('a', 'x'), file('x', 'y'), file('b', 'x')])
  expect(splitOrders(evaluator.evaluate(bins).bins)).toEqual([
    { name: 'x', vehicles: [1, 2, 3] },
    { name: 'SO', vehicles: [1, 3] },
  ])
})
