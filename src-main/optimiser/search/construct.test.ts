import type { Shipment } from '@shared/shipment'
import { expect, test } from 'vitest'
import { compileProblem } from '../model/problem'
import { TaskRunner } from '../task-runner'
import { shipmentOf } from '../testing/in-process'

/** The cost of the first plan that is on time, with no time to improve it. */
async function firstCost(parts: Partial<Shipment>) {
  const job = { kind: 'anneal', level: 0, station: 0, knownCost: Infinity, costBound: 0 } as const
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
