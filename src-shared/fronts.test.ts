import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boundSteps, costSteps } from './front-chart'
import { coverage, FrontScale, hypervolume } from './indicators'
import { covers, paretoFront, pickPlan, thin } from './pareto'
import { OBJECTIVES, type Objective } from './plan'
import { emptyShipment } from './shipment'
import { describeProof, Wording } from './wording'

const TWO: Objective[] = ['cost', 'lateness']
const front = [
  { cost: 10, lateness: 9, costBound: 8 },
  { cost: 12, lateness: 2, costBound: 12 },
  { cost: 30, lateness: 0, costBound: 25 },
]

test('a front covers every plan, and none of its own', () => {
  const plans = fc.array(fc.record({ cost: fc.nat(5), lateness: fc.nat(5), imbalance: fc.nat(5) }))
  const property = fc.property(plans, fc.constantFrom(TWO, [...OBJECTIVES]), (all, objectives) => {
    const kept = paretoFront(all, objectives)
    expect(all.filter((plan) => !kept.some((own) => covers(own, plan, objectives)))).toEqual([])
    expect(kept.filter((plan) => kept.some((own) => own !== plan && covers(own, plan, objectives)))).toEqual([])
  })
  fc.assert(property, { seed: 1 })
})

test('the named picks are the two ends and the knee', () => {
  expect((['cheapest', 'balanced', 'earliest'] as const).map((pick) => pickPlan(front, TWO, pick))).toEqual([0, 1, 2])
})

test('thinning keeps the ends and spreads the rest', () => {
  const line = Array.from({ length: 1001 }, (_, step) => ({ cost: step, lateness: 1000 - step }))
  expect(thin(line, TWO, 5).map(({ cost }) => cost)).toEqual([0, 250, 500, 750, 1000])
})

test('a cost holds to the right of its plan, and a bound to the left', () => {
  expect(costSteps(front, 'lateness').join(' ')).toBe('0,30 2,30 2,12 9,12 9,10')
  expect(boundSteps(front, 'lateness').join(' ')).toBe('0,25 0,12 2,12 2,8 9,8')
})

test('indicators', () => {
  expect(
    hypervolume(
      [
        [1, 3],
        [2, 2],
        [3, 1],
        [3, 3],
      ],
      [4, 4],
    ),
  ).toBe(6)
  expect(
    hypervolume(
      [
        [0, 1, 1],
        [1, 0, 0],
      ],
      [2, 2, 2],
    ),
  ).toBe(5)
  expect(
    coverage(
      front,
      [
        { cost: 12, lateness: 3 },
        { cost: 9, lateness: 9 },
      ],
      TWO,
    ),
  ).toBe(0.5)
  expect(new FrontScale([front], TWO).generationalDistance([front[0], { cost: 20, lateness: 9 }], front)).toBe(0.25)
})

test('a proof is never rounded in our favour', () => {
  expect([1000, 999.99, 996.1].map((costBound) => describeProof({ cost: 1000, costBound }, TWO))).toEqual([
    'proved cheapest for this lateness',
    'at most 0.1% above the cheapest possible',
    'at most 0.4% above the cheapest possible',
  ])
})

test('lateness is worded in hours and minutes, and a little never reads as none', () => {
  const words = new Wording({ ...emptyShipment('', 1), binTypes: [{ arrival: '2026-03-06T14:00' }] })
  expect([0, 0.001, 0.75, 2.5, 951].map((hours) => words.lateness(hours))).toEqual([
    'on time',
    '4 s late',
    '45 min late',
    '2 h 30 late',
    '951 h late',
  ])
})
