import { expect, test } from 'vitest'
import type { Shipment } from '@shared/model/shipment'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { shipmentOf } from '../testing/in-process'

/** The cost of the first plan that is on time, with no time to improve it. */
async function firstCost(parts: Partial<Shipment>) {
  const job = { method: 'anneal', level: 0, knownCost: Infinity, costBound: 0 } as const
  const { packing } = await new TaskRunner(compileProblem(shipmentOf(parts))).run({
    ...job,
    seed: 1,
    milliseconds: 1e-6,
  })
  return packing?.cost
}

test('small urgent pieces share a dear bin, though large ones that can wait would fill it too', async () => {
  const binTypes = [
    { id: 'Fast', capacity: 100, cost: 15, arrival: 0 },
    { id: 'Slow', capacity: 100, cost: 10, arrival: 9 },
  ]
  const items = [
    { id: 'urgent', weight: 0.5, quantity: 200, due: 0 },
    { id: 'patient', weight: 1.5, quantity: 660 },
  ]
  expect(await firstCost({ binTypes, items })).toBe(15 + 10 * 10)
})

test('the best of many types is always tried', async () => {
  const binTypes = Array.from({ length: 20 }, (_, rank) => ({
    id: `T${rank}`,
    capacity: 29 - rank,
    cost: 31 - rank + 9 * Math.sign(rank),
  }))
  expect(await firstCost({ binTypes, items: [{ id: 'unit', weight: 1, quantity: 29 * 50 }] })).toBe(50 * 31)
})

test('at a dock with no time to spare, each bin clears the most urgent pieces, small as they are', async () => {
  const items = Array.from({ length: 30 }, (_, index) => [
    { id: `large ${index}`, weight: 7, quantity: 5, due: index + 1 },
    { id: `small ${index}`, weight: 1, quantity: 15, due: index + 1 },
  ]).flat()
  const binTypes = [{ id: 'Truck', capacity: 50, cost: 1, arrival: 0 }]
  expect(await firstCost({ binTypes, items, loadingTime: 1 })).toBe(30)
})

test('a long dock gets the mix of types that its bound calls for', async () => {
  const binTypes = [
    { id: 'Fast', capacity: 10, cost: 3, arrival: 0 },
    { id: 'Slow', capacity: 10, cost: 2, arrival: 10 },
  ]
  // Forty bins fill forty places at the dock. A slow one in place n serves what is due from n + 10, so twenty can be slow.
  const items = Array.from({ length: 40 }, (_, index) => ({ id: `I${index}`, weight: 1, quantity: 10, due: index + 6 }))
  const job = { method: 'fleet', level: 0, knownCost: Infinity, costBound: 0 } as const
  const runner = new TaskRunner(compileProblem(shipmentOf({ binTypes, items, loadingTime: 1, maxBins: 40 })))
  const { bound, packing } = await runner.run({ ...job, seed: 1, milliseconds: 1 })
  expect([bound, packing?.cost]).toEqual([20 * 3 + 20 * 2, 20 * 3 + 20 * 2])
})
