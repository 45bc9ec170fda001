import type { Shipment } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { shipmentOf, solve } from '../testing/in-process'
import { evidentInfeasibility } from './evident'
import { NoPlanError } from './shortage'
import { suspectRules } from './suspects'

const ruled = (parts: Partial<Shipment>) => shipmentOf({ version: 2, ...parts })
const evident = (parts: Partial<Shipment>) => evidentInfeasibility(ruled(parts))?.shortages
const van = { id: 'Van', capacity: 10, cost: 1 }
const order = { order: 'SO-1', together: true, weight: 1 }
const floor = { id: 'Truck', cost: 1, width: 1, length: 10, capacity: 100 }
const supports = (fields: object) => [0, 10].map((position) => ({ id: `at ${position}`, position, ...fields }))
const crate = (id: string, weight: number, fields = {}) => ({ id, weight, width: 1, length: 1, ...fields })

describe('an order that is kept together', () => {
  test.each([
    [{ lane: 'North' }, { lane: 'South' }, 'lanes', 'but it mixes lanes: A is for North, and B for South.'],
    [{ class: 'food' }, { class: 'acid' }, 'classes kept apart', 'but food (A) must be kept apart from acid (B).'],
    [{ stop: 1 }, { stop: 2 }, 'the most stops', 'Van: it has 2 stops, and this vehicle may make 1.'],
    [{ weight: 6 }, { weight: 5, optional: true }, 'weight and space', 'needs 11 of weight, and there is room for 10.'],
    [{}, { needs: ['chilled'], optional: true }, 'needed equipment', 'Van: for B, it needs chilled'],
  ])('is refused with %j and %j', (first, second, rule, text) => {
    const items = [
      { id: 'A', ...order, ...first },
      { id: 'B', order: 'SO-1', ...second },
    ]
    const parts: Partial<Shipment> = { binTypes: [{ ...van, maxStops: 1 }], apart: [['food', 'acid']] }
    const [shortage] = evident({ ...parts, items })!
    expect(shortage).toMatchObject({ kind: 'order', rules: ['orders kept together', rule], items: ['A', 'B'] })
    expect(shortage.message).toMatch(/^Order SO-1/)
    expect(shortage.message).toContain(text)
    expect(evident({ ...parts, items: items.map((item) => ({ ...item, optional: true })) })).toBeUndefined()
    expect(evident({ ...parts, items, version: 1 })).toBeUndefined()
  })

  test('cannot be begun in a locked vehicle', () => {
    const locked = [{ type: 'Van', items: [{ id: 'A' }] }]
    const parts = { binTypes: [van], items: ['A', 'B'].map((id) => ({ id, ...order, optional: true })), locked }
    expect(evident(parts)).toMatchObject([{ kind: 'order', items: ['B'], path: ['locked'] }])
  })
})

describe('too few vehicles', () => {
  test.each([
    [{ needs: ['chilled'] }, 'needed equipment'],
    [{ ready: 3 }, 'ready times'],
    [{ lane: 'North' }, 'lanes'],
  ])('for the items with %j', (fields, rule) => {
    const binTypes = [
      { ...van, lane: 'South' },
      { ...van, id: 'Reefer', count: 1, offers: ['chilled'], departure: 3 },
    ]
    const [shortage] = evident({
      binTypes,
      items: [crate('Milk', 6, fields), crate('Fish', 6, fields), crate('Tins', 6)],
    })!
    expect(shortage).toMatchObject({ kind: 'room', items: ['Milk', 'Fish'] })
    expect(shortage.message).toContain(`Under the rule for ${rule}, no other vehicle takes Milk and Fish.`)
  })

  const inLanes = [crate('A', 6, { lane: 'North', quantity: 2 }), crate('B', 1, { lane: 'South' })]
  test('for the lanes', () => {
    expect(evident({ binTypes: [{ ...van, count: 2 }], items: inLanes })?.[0].message).toBe(
      'Too few vehicles for the rule for lanes: the items that must go need at least 3 vehicles, and only 2 may be used. That is 2 for North (A) and 1 for South (B).',
    )
    expect(evident({ binTypes: [van], maxBins: 3, items: inLanes })).toBeUndefined()
  })

  test('for classes that are all kept apart, but not for a chain of them', () => {
    const parts = { binTypes: [van], maxBins: 2, items: ['a', 'b', 'c'].map((name) => crate(name, 1, { class: name })) }
    const chain: [string, string][] = [
      ['a', 'b'],
      ['b', 'c'],
    ]
    expect(evident({ ...parts, apart: chain })).toBeUndefined()
    expect(evident({ ...parts, apart: [...chain, ['c', 'a']] })).toMatchObject([
      { kind: 'vehicles', rules: ['classes kept apart'], items: ['a', 'b', 'c'] },
    ])
  })

  test('for the stops', () => {
    const items = [1, 2, 3].map((stop) => crate(`I${stop}`, 1, { stop }))
    const [shortage] = evident({ binTypes: [{ ...van, count: 2, maxStops: 1 }], items })!
    expect(shortage).toMatchObject({ rules: ['the most stops'], items: ['I1', 'I2', 'I3'] })
    expect(shortage.message).toContain('have 3 stops, and their vehicles may make 2 in all')
  })
})

describe('axles', () => {
  const binTypes = [{ ...floor, count: 1, axles: supports({ max: 20 }) }]

  test('may allow less than the payload', () => {
    const [piece] = evident({ dimensions: 2, binTypes, items: [crate('Coil', 41)] })!
    expect(piece).toMatchObject({ kind: 'misfit', rules: ['axle loads'], items: ['Coil'] })
    const [total] = evident({ dimensions: 2, binTypes, items: [crate('A', 21), crate('B', 21)] })!
    expect(total).toMatchObject({ kind: 'room', rules: ['axle loads'], items: ['A', 'B'] })
    expect(total.message).toContain('The axles of Truck allow at most 40')
    expect(evident({ dimensions: 2, binTypes, items: [crate('Coil', 40)] })).toBeUndefined()
  })

  test('may take a piece only with a counterweight', async () => {
    // The beam's middle cannot come ahead of 4.5, and the centre of gravity must be within 4.
    const axles = [
      { id: 'front', position: 0, minShare: 0.6 },
      { id: 'rear', position: 10 },
    ]
    const beam = crate('Beam', 10, { length: 9 })
    const parts: Partial<Shipment> = { dimensions: 2, binTypes: [{ ...floor, axles }] }
    const { plans } = await solve(ruled({ ...parts, items: [beam, crate('Ballast', 10)] }), { iterations: 10 })
    expect(plans[0].bins).toHaveLength(1)
    await expect(solve(ruled({ ...parts, items: [beam] }), { iterations: 4 })).rejects.toMatchObject({
      shortages: [{ kind: 'rule', rules: ['axle loads'], items: ['Beam'] }],
    })
  })
})

describe('where no shortage is evident', () => {
  const refusal = (parts: Partial<Shipment>): Promise<NoPlanError> =>
    solve(ruled(parts), { iterations: 30 }).catch((error) => error)
  const binTypes = [{ ...van, count: 2 }]
  const pairs = ['A', 'B', 'C'].map((id) => crate(id, 3, { quantity: 2, together: true }))

  test('the rule in the way is named with its items, and no other', async () => {
    const error = await refusal({ binTypes, items: pairs.map((item) => ({ ...item, lane: 'North', ready: 0 })) })
    expect(error).toBeInstanceOf(NoPlanError)
    expect(error).toMatchObject({ proved: true, shortages: [{ kind: 'rule', rules: ['orders kept together'] }] })
    expect(error.problems[0].message).toMatch(
      /^In the way: the rule for orders kept together\. .* It splits item [ABC]\./,
    )
  })

  test('two rules that are both in the way are named together', async () => {
    const ring = [0, 1, 2, 3, 4]
    const { shortages } = await refusal({
      binTypes,
      items: [...pairs, ...ring.map((at) => crate(`R${at}`, 0, { class: `c${at}` }))],
      apart: ring.map((at) => [`c${at}`, `c${(at + 1) % 5}`]),
    })
    expect(shortages).toMatchObject([{ rules: ['classes kept apart', 'orders kept together'] }])
  })

  test('no rule is blamed for pieces that do not divide anyway', async () => {
    const items = [7, 7, 4, 3].map((weight, at) => crate(`I${at}`, weight, { lane: 'North' }))
    const { shortages } = await refusal({ binTypes: [{ ...van, count: 3 }], items: [...items, crate('J', 7)] })
    expect(shortages).toMatchObject([{ kind: 'division', rules: [] }])
  })

  test('a suspicion is called one, and none is sought without time', async () => {
    const problem = compileProblem(ruled({ binTypes, items: pairs }))
    expect((await suspectRules(problem, false, () => Infinity))[0].message).toMatch(/^Probably in the way/)
    expect(await suspectRules(problem, false, () => 0)).toEqual([])
  })
})

describe('a stacked shipment', () => {
  const binTypes = [{ id: 'Van', cost: 1, count: 1, width: 2, length: 2, height: 10 }]
  const stacked = (quantity: number, fields: object, rest = {}) =>
    evident({ dimensions: 3, binTypes, items: [crate('A', 1, { height: 3, quantity, ...fields })], ...rest })

  test.each([
    [40, { height: 1 }, 'short by 1 of volume: the items that must go need 41, and there is room for 40.'],
    [
      4,
      { floorOnly: true },
      'need 5, and there is room for 4. That counts only the pieces that can stand on no other.',
    ],
    [4, { maxLoad: 0 }, 'That counts only the pieces that can stand on no other.'],
    [4, { height: 5.5 }, 'That counts only the pieces that are over half as high as the load space.'],
    [8, { maxStack: 2 }, 'need 4.5, and there is room for 4. That counts each stack once'],
    [12, {}, 'That counts each stack once, built as high as it may go.'],
    [16, { stack: 'R', nesting: 0.7 }, 'That counts each stack once'],
  ])('has room for %i of %j and no more', (most, fields, text) => {
    expect(stacked(most, fields)).toBeUndefined()
    expect(stacked(most + 1, fields)?.[0].message).toContain(text)
  })

  test('names the pieces on which nothing may go, unless others may hang over them', () => {
    const items = [crate('Top', 1, { height: 1, quantity: 5, maxLoad: 0 }), crate('Base', 1, { height: 1 })]
    const [shortage] = evident({ dimensions: 3, binTypes, items })!
    expect(shortage.message).toContain('That counts only the pieces on which nothing may go.')
    expect(shortage.items).toEqual(['Top'])
    expect(evident({ dimensions: 3, binTypes, items, support: 0.8 })).toBeUndefined()
  })

  test('suspects the limits on stacking', async () => {
    const items = [crate('A', 5, { height: 3, quantity: 5, maxLoad: 1 })]
    const [shortage] = await suspectRules(
      compileProblem(ruled({ dimensions: 3, binTypes, items })),
      true,
      () => Infinity,
    )
    expect(shortage.message).toMatch(/^In the way: the rule for stacking\..* A would carry \d+, and bears at most 1\./)
  })
})
