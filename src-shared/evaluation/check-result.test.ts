import { expect, test } from 'vitest'
import type { Objective } from '../model/plan'
import { emptyShipment, type Shipment } from '../model/shipment'
import { checkResult, type ClaimedPlan } from './check-result'

const shipment: Shipment = {
  ...emptyShipment('Test', 1),
  binTypes: [
    { id: 'Slow', capacity: 1, cost: 10, arrival: 9 },
    { id: 'Fast', capacity: 1, cost: 30, arrival: 1 },
  ],
  items: [
    { id: 'a', weight: 1, due: 5 },
    { id: 'spare', weight: 1, quantity: 2, optional: true, profit: 1 },
  ],
}
const common = { costBound: 12, unpacked: [{ id: 'spare', quantity: 2 }] }
const slow = { ...common, cost: 12, lateness: 4, bins: [{ type: 'Slow', items: [{ id: 'a' }] }] }
const fast = { ...common, cost: 32, lateness: 0, bins: [{ type: 'Fast', items: [{ id: 'a' }] }] }
const faults = (plans: ClaimedPlan[], objectives: Objective[] = ['cost', 'lateness']) =>
  checkResult(shipment, objectives, plans).map((verdict) => verdict.faults)

test('a true front is valid, though its figures are rounded', () => {
  expect(
    faults([
      { ...slow, cost: 12.000001 },
      { ...fast, costBound: 32 },
    ]),
  ).toEqual([[], []])
})

test.each<[Partial<ClaimedPlan>, string]>([
  [{ cost: 10 }, 'cost is reported as 10, but is 12.'],
  [{ lateness: undefined }, 'lateness is missing. It is 4.'],
  [{ costBound: 13 }, 'costBound is 13, above the cost of 12.'],
  [{ costBound: undefined }, 'costBound is missing. Where nothing is proved, it is 0.'],
  [{ unpacked: [] }, 'unpacked lists 0 of spare, but the vehicles leave 2 behind.'],
  [
    { unpacked: [...common.unpacked, { id: 'a', quantity: 1 }] },
    'unpacked lists 1 of a, but the vehicles leave 0 behind.',
  ],
  [
    { unpacked: [...common.unpacked, { id: 'z', quantity: 1 }] },
    'unpacked lists z, and the shipment has no such item.',
  ],
])('%j is a fault', (change, fault) => expect(faults([{ ...slow, ...change }])).toEqual([[fault]]))

test('a repeated or dominated plan is named, and so is a bound that another plan refutes', () => {
  expect(faults([slow, slow])).toEqual([[], ['It repeats plan 1 on cost and lateness.']])
  expect(faults([slow, { ...fast, costBound: 32 }], ['cost'])).toEqual([
    [],
    ['It is dominated by plan 1 on cost.', 'costBound is 32, but plan 1 costs only 12.'],
  ])
})

test('an infeasible plan dominates nothing', () => {
  const [empty, rest] = faults([{ ...slow, bins: [] }, slow])
  expect([empty[0], rest]).toEqual(['a must go, but 1 of it would stay behind.', []])
})
