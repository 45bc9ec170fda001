import { describe, expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import { permittedWeights } from '../model/axle-loads'
import type { Placement } from '../model/plan'
import { emptyShipment, type BinType, type Item, type Shipment } from '../model/shipment'

/** A version 2 shipment of pieces that are 100 square, and one type with a floor of 200 × 1,000. */
function day(items: Item[], type: Partial<BinType> = {}, rest: Partial<Shipment> = {}): Evaluator {
  return new Evaluator({
    ...emptyShipment('Test', 2),
    version: 2,
    binTypes: [{ id: 'T', cost: 1, width: 200, length: 1000, ...type }],
    items: items.map((item) => ({ width: 100, length: 100, optional: true, ...item })),
    ...rest,
  })
}
const at = (id: string, x: number, y: number): Placement => ({ id, x, y })
const row = (...ids: string[]) => ids.map((id, index) => at(id, 0, 100 * index))
const plan = (evaluator: Evaluator, ...loads: Placement[][]) =>
  evaluator.evaluate(loads.map((items) => ({ type: 'T', items })))
const faults = (evaluator: Evaluator, ...loads: Placement[][]) =>
  plan(evaluator, ...loads).faults.map((fault) => fault.replace('Vehicle 1 (T): ', ''))

describe('lanes', () => {
  const items = [{ id: 'n', lane: 'North' }, { id: 's', lane: 'South' }, { id: 'any' }]

  test('two lanes never share a vehicle, and a piece with none goes with either', () => {
    expect(faults(day(items), row('any', 'n'), row('s'))).toEqual([])
    expect(faults(day(items), row('any', 'n', 's'))).toEqual(['it mixes lanes: n is for North, and s for South.'])
  })

  test('a vehicle with a lane takes no other', () => {
    expect(faults(day(items, { lane: 'North' }), row('any', 'n'))).toEqual([])
    expect(faults(day(items, { lane: 'North' }), row('s'))).toEqual(['it serves lane North, and s is for lane South.'])
  })
})

test('only the listed pairs of classes are kept apart', () => {
  const items = ['food', 'acid', 'paper'].map((name) => ({ id: name[0], class: name }))
  const evaluator = day(items, {}, { apart: [['food', 'acid']] })
  expect(faults(evaluator, row('f', 'p'), row('a'))).toEqual([])
  expect(faults(evaluator, row('a', 'p', 'f'))).toEqual(['food (f) must be kept apart from acid (a).'])
})

test('a vehicle must offer all that a piece needs', () => {
  const items = [{ id: 'milk', needs: ['chilled', 'tail lift'] }]
  expect(faults(day(items, { offers: ['tail lift', 'crane', 'chilled'] }), row('milk'))).toEqual([])
  expect(faults(day(items, { offers: ['chilled'] }), row('milk'))).toEqual([
    'milk needs tail lift, which it does not offer.',
  ])
})

test.each<[Partial<BinType>, Item['ready'], boolean]>([
  [{ arrival: 9, departure: 5 }, 5, true],
  [{ arrival: 9, departure: 5 }, 6, false],
  [{ arrival: 9 }, 9, true],
  [{ arrival: 9 }, 10, false],
  [{}, 1, false],
  [{ arrival: '2026-03-06T14:00' }, '2026-03-06T14:00:00', true],
  [{ arrival: '2026-03-06T14:00' }, '2026-03-06T14:00:01', false],
])('%j and a piece that is ready at %s: %s, whatever the dock time', (type, ready, goes) => {
  expect(faults(day([{ id: 'a', ready }], type, { loadingTime: 3 }), row('a'))).toHaveLength(goes ? 0 : 1)
})

test('the most stops counts different numbers, and not the pieces that have none', () => {
  const evaluator = day([{ id: 'a', stop: 1, quantity: 2 }, { id: 'b', stop: 4 }, { id: 'c', stop: 7 }, { id: 'z' }], {
    maxStops: 2,
  })
  expect(faults(evaluator, row('z', 'c', 'a', 'a'))).toEqual([])
  expect(faults(evaluator, row('c', 'b', 'a'))).toEqual(['it would make 3 stops (1, 4, 7), and may make 2.'])
})

describe('loading order', () => {
  const items = [{ id: 'one', stop: 1, quantity: 2 }, { id: 'two', stop: 2 }, { id: 'z' }]

  test.each<[string, Placement[], string[]]>([
    ['the last stop at the front', row('z', 'two', 'one'), []],
    ['side by side, a later stop may be nearer the door', [at('two', 0, 500), at('one', 100, 0)], []],
    [
      'a sliver in line blocks',
      [at('two', 1, 500), at('one', 100, 0)],
      ['two (stop 2) stands between one (stop 1) and the door.'],
    ],
    [
      'no stop comes off last',
      [at('z', 0, 100), at('two', 0, 0)],
      ['z (no stop, so last) stands between two (stop 2) and the door.'],
    ],
    [
      'stops never rise along the list',
      [at('one', 0, 0), at('two', 100, 0)],
      ['two (stop 2) comes off later than one (stop 1), so it must be loaded first.'],
    ],
    [
      'one stop is listed from the front',
      row('one', 'one').reverse(),
      ['one is loaded first, and is then in the way of one.'],
    ],
  ])('%s', (_, load, expected) => expect(faults(day(items), load)).toEqual(expected))

  test('in 1D only the list counts', () => {
    const evaluator = day(items, {}, { dimensions: 1 })
    expect(faults(evaluator, [{ id: 'two' }, { id: 'one' }])).toEqual([])
    expect(faults(evaluator, [{ id: 'one' }, { id: 'two' }])).toHaveLength(1)
  })
})

describe('orders kept together', () => {
  const items = [{ id: 'a', order: 'SO', together: true }, { id: 'b', order: 'SO' }, { id: 'SO' }]

  test('all go in one vehicle, or all stay behind', () => {
    expect(faults(day(items), row('a', 'b'), row('SO'))).toEqual([])
    expect(faults(day(items), row('SO'))).toEqual([])
    expect(plan(day(items), row('a'), row('b'))).toMatchObject({
      conflicts: ['Order SO must stay together, and is in vehicles 1 and 2.'],
      splits: 1,
    })
  })

  test('a part that stays behind could still be loaded, unless the vehicle is locked', () => {
    expect(plan(day(items), row('b'))).toMatchObject({
      faults: ['Order SO must stay together, and some of a would stay behind.'],
      conflicts: [],
    })
    const locking = (load: Placement[]) => plan(day(items, {}, { locked: [{ type: 'T', items: load }] }), load)
    expect(locking(row('a', 'b')).faults).toEqual([])
    expect(locking(row('b')).conflicts).toEqual([
      'Order SO must stay together, and locked vehicle 1 has only part of it.',
    ])
  })

  test('an item without an order is one of its own', () => {
    expect(faults(day([{ id: 'a', quantity: 2, together: true }]), row('a'), row('a'))).toEqual([
      'Item a must stay together, and is in vehicles 1 and 2.',
    ])
  })
})

describe('axles', () => {
  const front = { id: 'front', position: -100, empty: 2000 }
  const rear = { id: 'rear', position: 400, empty: 1000 }
  const loadsOf = (evaluator: Evaluator, load: Placement[]) =>
    plan(evaluator, load).bins[0].legs?.map(({ loads }) => loads.map((weight) => Number(weight.toFixed(6))))

  test('two axles share a weight by the lever rule', () => {
    const evaluator = day([{ id: 'a', weight: 1000 }], { axles: [front, rear] })
    // Its middle is 150 behind the front axle, of the 500 to the rear one.
    expect(loadsOf(evaluator, [at('a', 0, 0)])).toEqual([[2700, 1300]])
    // 750 of 500: behind the rear axle, it takes weight off the front.
    expect(loadsOf(evaluator, [at('a', 0, 600)])).toEqual([[1500, 2500]])
  })

  test('the kingpin’s part is shared between the tractor’s axles', () => {
    const axles = [
      { id: 'steer', position: -200, empty: 5000 },
      { id: 'drive', position: 200, empty: 3000 },
      { id: 'trailer', position: 900, empty: 4000 },
    ]
    // A quarter of the way from the kingpin: 2,000 on the trailer, and of the other 6,000 three quarters on the drive axle.
    expect(loadsOf(day([{ id: 'a', weight: 8000 }], { axles, kingpin: 100 }), [at('a', 0, 250)])).toEqual([
      [6500, 7500, 6000],
    ])
  })

  test('a limit may be reached, and not passed', () => {
    const evaluator = day([{ id: 'a', weight: 1000 }], { axles: [{ ...front, max: 2600 }, rear] })
    expect(faults(evaluator, [at('a', 0, 50)])).toEqual([])
    expect(faults(evaluator, [at('a', 0, 49)])).toEqual([
      'as loaded, axle front carries 2,602, and its limit is 2,600.',
    ])
  })

  test('unloading behind the rear axle can overload the front one', () => {
    const items = [
      { id: 'a', weight: 1000, stop: 2 },
      { id: 'b', weight: 1000, stop: 1 },
    ]
    const evaluator = day(items, { axles: [{ ...front, max: 2600 }, rear] })
    const load = [at('a', 0, 0), at('b', 0, 600)]
    expect(loadsOf(evaluator, load)).toEqual([
      [2200, 2800],
      [2700, 1300],
    ])
    expect(faults(evaluator, load)).toEqual(['after stop 1, axle front carries 2,700, and its limit is 2,600.'])
  })

  test('a least share of 45% at both ends keeps a container’s load within 5% of the middle', () => {
    const axles = [0, 1000].map((position) => ({ id: position ? 'door' : 'nose', position, minShare: 0.45 }))
    const evaluator = day([{ id: 'a', weight: 700 }], { axles })
    expect([390, 400, 500, 510].map((y) => faults(evaluator, [at('a', 0, y)]))).toEqual([
      ['as loaded, axle door carries 44% of the weight, and needs 45%.'],
      [],
      [],
      ['as loaded, axle nose carries 44% of the weight, and needs 45%.'],
    ])
  })

  test('no axle may lift', () => {
    // 1,050 of 500 takes 1.1 times the weight off the front.
    const lifting = (weight: number) => faults(day([{ id: 'a', weight }], { axles: [front, rear] }), [at('a', 0, 900)])
    expect([lifting(1818), lifting(1819)]).toEqual([[], ['as loaded, axle front would lift.']])
  })

  test('the permitted weight is set by the axle that fills first', () => {
    const type = {
      id: 'T',
      cost: 1,
      axles: [
        { ...front, max: 5000 },
        { ...rear, max: 9000 },
      ],
    }
    // Halfway, 3,000 fill the front. Over the rear axle, 8,000 fill that.
    expect(permittedWeights(type, 150)?.[1]).toBeCloseTo(6000)
    expect(permittedWeights(type, 400)?.[1]).toBeCloseTo(8000)
  })
})

test('version 1 knows no rule', () => {
  const items = [
    { id: 'a', lane: 'North', stop: 1, needs: ['crane'], ready: 9, order: 'SO', together: true, class: 'x' },
    { id: 'b', lane: 'South', stop: 2, order: 'SO', class: 'y', quantity: 2 },
  ]
  const type = { maxStops: 1, axles: [0, 9].map((position) => ({ id: `${position}`, position, empty: 2, max: 1 })) }
  const rules = (version: 1 | 2) => plan(day(items, type, { version, apart: [['x', 'y']] }), row('a', 'b'), row('b'))
  expect(rules(1).faults).toEqual([])
  expect(rules(2).faults.length).toBeGreaterThanOrEqual(8)
})
