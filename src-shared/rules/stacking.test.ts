import { describe, expect, test } from 'vitest'
import { Evaluator } from '../evaluation/evaluate'
import type { Placement } from '../model/plan'
import { emptyShipment, type Item } from '../model/shipment'

type Piece = Partial<Item> & { at: [x: number, y: number, z: number]; stands?: Partial<Placement> }

/** The faults of pieces A, B, C and so on, which are cubes of 100, in a vehicle of 200 × 400 × 300. */
function faults(pieces: Piece[], support?: number): string[] {
  const idOf = (index: number) => 'ABCDE'[index]
  const evaluator = new Evaluator({
    ...emptyShipment('Test', 3),
    version: 2,
    support,
    binTypes: [{ id: 'T', cost: 1, width: 200, length: 400, height: 300 }],
    items: pieces.map((piece, index) => ({ id: idOf(index), width: 100, length: 100, height: 100, ...piece })),
  })
  const items = pieces.map(({ at: [x, y, z], stands }, index) => ({ id: idOf(index), x, y, z, ...stands }))
  return evaluator.evaluate([{ type: 'T', items }]).faults.map((fault) => fault.replace('Vehicle 1 (T): ', ''))
}
const tower = (...pieces: Partial<Item>[]) =>
  faults(pieces.map((piece, tier) => ({ ...piece, at: [0, 0, 100 * tier] })))

describe('the load space', () => {
  test('may be filled to the roof and no higher', () => {
    expect(tower({}, {}, {})).toEqual([])
    expect(tower({}, {}, { height: 101 })).toEqual(['C reaches up to 301, and the roof is at 300.'])
  })

  test('holds no two pieces in one place', () => {
    expect(faults([{ at: [0, 0, 0] }, { at: [0, 0, 99] }])).toContain('A overlaps B.')
  })

  // With its width up, the piece covers 250 × 150, and with its length up 50 × 250.
  const plank: Partial<Item> = { width: 50, length: 150, height: 250, up: ['width', 'length'] }
  test.each<[Partial<Placement>, number, string[]]>([
    [{ up: 'length' }, 150, []],
    [{ up: 'length' }, 151, ['A is not inside the walls.']],
    [{ up: 'width' }, 0, ['A is not inside the walls.']],
    [{ up: 'width', rotated: true }, 50, []],
    [{}, 0, ['A may not stand with its height upright.']],
  ])('takes a piece that stands %j at x = %i', (stands, x, expected) => {
    expect(faults([{ ...plank, at: [x, 0, 0], stands }])).toEqual(expected)
  })
})

describe('support', () => {
  const overhang = (y: number, support?: number) => faults([{ at: [0, 0, 0] }, { at: [0, y, 100] }], support)

  test('is full unless the shipment allows less', () => {
    expect(overhang(1)).toEqual([expect.stringMatching(/only 99(\.0)?% of the base of B/)])
    expect(overhang(25, 0.75)).toEqual([])
    expect(overhang(26, 0.75)).toHaveLength(1)
  })

  test('comes only from tops at exactly the level', () => {
    const bridge = (height: number) => faults([{ at: [0, 0, 0] }, { at: [100, 0, 0], height }, { at: [50, 0, 100] }])
    expect(bridge(100)).toEqual([])
    expect(bridge(99)).toEqual([expect.stringMatching(/only 50(\.0)?% of the base of C/)])
    expect(faults([{ at: [0, 0, 1] }])).toEqual(['A stands on nothing.'])
  })
})

describe('the weight on a piece', () => {
  test('passes down in proportion to the area of contact', () => {
    // C and D weigh 100 together, and three quarters of C lie on A.
    const load = (a: number, b: number) =>
      faults([
        { at: [0, 0, 0], maxLoad: a },
        { at: [100, 0, 0], maxLoad: b },
        { at: [25, 0, 100], weight: 60 },
        { at: [25, 0, 200], weight: 40 },
      ])
    expect(load(75, 25)).toEqual([])
    expect(load(74, 24)).toEqual(['A would carry 75, and bears at most 74.', 'B would carry 25, and bears at most 24.'])
  })

  test('includes what hangs over', () => {
    const pieces: Piece[] = [
      { at: [0, 0, 0], maxLoad: 9 },
      { at: [0, 20, 100], weight: 10 },
    ]
    expect(faults(pieces, 0.8)).toEqual(['A would carry 10, and bears at most 9.'])
  })

  test('may not even be nothing where the limit is 0', () => {
    expect(tower({ maxLoad: 0 }, { weight: 0 })).toEqual(['nothing may stand on A.'])
  })
})

test('layers count the whole chain through a piece', () => {
  expect(tower({ maxStack: 3 }, {}, {})).toEqual([])
  expect(tower({}, { maxStack: 2 }, {})).toEqual(['B would be in a stack of 3, and goes at most 2 high.'])
  expect(tower({}, {}, { maxStack: 2 })).toHaveLength(1)
})

test('a piece for the floor may carry, and may not be raised', () => {
  expect(tower({ floorOnly: true }, { floorOnly: true })).toEqual(['B must stand on the floor.'])
})

describe('stack codes', () => {
  test('mix neither with each other nor with plain pieces', () => {
    expect(tower({ stack: 'R' }, { stack: 'R' })).toEqual([])
    expect(tower({ stack: 'R' }, {})).toEqual(['A carries only pieces with the stack code R, and B has none.'])
    for (const stack of ['S', undefined])
      expect(tower({ stack }, { stack: 'R' })).toEqual([
        'B stands only on the floor or on the stack code R, and not on A.',
      ])
  })

  test('need the same footprint', () => {
    expect(tower({ stack: 'R' }, { stack: 'R', width: 90 })).toEqual([
      'B must stand squarely on one piece of its own footprint.',
    ])
  })

  test('let a piece sink by its own nesting', () => {
    const racks = (z: number) =>
      faults([
        { stack: 'R', height: 160, nesting: 5, at: [0, 0, 0] },
        { stack: 'R', height: 160, nesting: 20, at: [0, 0, z] },
      ])
    expect(racks(140)).toEqual([])
    expect(racks(155)).toContain('B stands on nothing.')
    expect(racks(139)).toContain('A overlaps B.')
  })
})

test('a piece is loaded over a lower one, and not past a higher one', () => {
  const past = (height: number) => faults([{ at: [0, 0, 0] }, { at: [0, 100, 0], height }, { at: [0, 0, 100] }])
  expect(past(100)).toEqual([])
  expect(past(101)).toEqual(['B is loaded first, and is then in the way of C.'])
})
