import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Evaluator } from './evaluate'
import { binOf, shipmentOf } from '../testing/shipments'

const VAN = { id: 'Van', cost: 100, capacity: 10 }
const TRUCK = { id: 'Truck', cost: 100, width: 4, length: 10, height: 3 }
const evaluate = (binTypes, items, bins, more = {}) => new Evaluator(shipmentOf(binTypes, items, more)).evaluate(bins)

describe('objectives', () => {
  it('adds the profit of each piece left behind to the cost of the bins', () => {
    const items = [{ id: 'A', quantity: 4, optional: true, profit: 0.1 }]
    expect(evaluate([VAN], items, [binOf('Van', 'A')])).toMatchObject({
      cost: 100.3,
      binCost: 100,
      forgoneProfit: 0.3,
      unpacked: [{ id: 'A', quantity: 3 }],
      faults: [],
    })
  })

  it('counts dock time from the first bin, and only packed items as late', () => {
    const items = [
      { id: 'A', due: 12 },
      { id: 'B', due: 13 },
      { id: 'C', due: 0, optional: true },
    ]
    const { lateness, bins } = evaluate([{ ...VAN, arrival: 10 }], items, [binOf('Van', 'A'), binOf('Van', 'B')], {
      loadingTime: 2,
    })
    expect(bins.map((bin) => [bin.arrival, bin.lateness])).toEqual([
      [12, 0],
      [14, 1],
    ])
    expect(lateness).toBe(1)
  })

  it('measures date-times in wall-clock hours, also over a change of the clocks', () => {
    const fleet = [{ ...VAN, arrival: '2027-03-28T04:00' }]
    const { lateness, bins } = evaluate(fleet, [{ id: 'A', due: '2027-03-28T00:30' }], [binOf('Van', 'A')], {
      loadingTime: 0.25,
    })
    expect([lateness, bins[0].arrival]).toEqual([3.75, '2027-03-28T04:15'])
  })

  it('takes the mean or the worst distance from the balance point', () => {
    const items = [{ id: 'A', quantity: 2, width: 2, length: 2, weight: 5 }]
    const bins = [4, 0].map((y) => ({ type: 'Truck', items: [{ id: 'A', x: 1, y }] }))
    expect(evaluate([TRUCK], items, bins).imbalance).toBe(2)
    expect(evaluate([TRUCK], items, bins, { imbalance: 'worst' }).imbalance).toBe(4)
    expect(evaluate([{ ...TRUCK, balancePoint: { x: 5, y: 1 } }], items, bins).imbalance).toBe((5 + 3) / 2)
  })
})

describe('feasibility', () => {
  it.each([
    ['the load weighs 11', VAN, { weight: 11 }, [binOf('Van', 'A')], {}],
    ['a space of 3', { ...VAN, spaceCapacity: 2 }, { space: 3 }, [binOf('Van', 'A')], {}],
    ['A must go', VAN, {}, [], {}],
    ['loaded 2 times', VAN, {}, [binOf('Van', 'A', 'A')], {}],
    ['it is empty', VAN, {}, [binOf('Van', 'A'), binOf('Van')], {}],
    ['no item B', VAN, {}, [binOf('Van', 'A', 'B')], {}],
    ['the fleet has no Bus', VAN, { optional: true }, [binOf('Bus', 'A')], {}],
    ['the fleet has 0', { ...VAN, count: 0 }, {}, [binOf('Van', 'A')], {}],
    ['at most 1', VAN, { quantity: 2 }, [binOf('Van', 'A'), binOf('Van', 'A')], { maxBins: 1 }],
  ])('reports that %s', (fault, type, item, bins, more) => {
    expect(evaluate([type], [{ id: 'A', ...item }], bins, more).faults).toEqual([expect.stringContaining(fault)])
  })

  it.each([
    ['may not be turned', { rotatable: false }, [{ x: 0, y: 0, rotated: true }]],
    ['too tall', { height: 3.1 }, [{ x: 0, y: 0 }]],
    ['not inside the walls', {}, [{ x: 2, y: 0, rotated: true }]],
    ['not inside the walls', {}, [{ x: 0, y: -0.001 }]],
    ['not inside the walls', {}, [{}]],
    [
      'A overlaps A',
      { quantity: 2 },
      [
        { x: 0, y: 0 },
        { x: 1.9, y: 2.9 },
      ],
    ],
  ])('reports on a floor: %s', (fault, item, places) => {
    const bin = { type: 'Truck', items: places.map((place) => ({ id: 'A', ...place })) }
    expect(evaluate([TRUCK], [{ id: 'A', width: 2, length: 3, ...item }], [bin]).faults).toEqual([
      expect.stringContaining(fault),
    ])
  })

  it('lets decimal weights fill a bin exactly, and not a thousandth more', () => {
    const property = fc.property(
      fc.integer({ min: 2, max: 1e8 }),
      fc.integer({ min: 1, max: 2000 }),
      (grams, quantity) => {
        const items = [{ id: 'A', quantity, weight: grams / 1000 }]
        const bins = [binOf('Van', ...Array(quantity).fill('A'))]
        const faultsWith = (limit) => evaluate([{ ...VAN, capacity: limit / 1000 }], items, bins).faults.length
        expect([faultsWith(grams * quantity), faultsWith(grams * quantity - 1)]).toEqual([0, 1])
      },
    )
    fc.assert(property, { seed: 1 })
  })

  it('makes a plan only of feasible bins', () => {
    const evaluator = new Evaluator(shipmentOf([VAN], [{ id: 'A' }]))
    const bins = [binOf('Van', 'A')]
    expect(evaluator.toPlan(bins, 90)).toStrictEqual({ cost: 100, lateness: 0, costBound: 90, bins, unpacked: [] })
    expect(() => evaluator.toPlan([])).toThrow('not feasible')
  })
})
