import { describe, expect, test } from 'vitest'
import { minOf } from '@shared/basics/numbers'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Plan } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { shipmentOf, solve } from '../testing/in-process'
import { palletDay } from '../testing/pallet-days'

const pointsOf = (plans: Plan[]) => plans.map(({ cost, lateness, costBound }) => [cost, lateness, costBound])

describe('a back-order', () => {
  const day = shipmentOf({
    version: 3,
    binTypes: [
      { id: 'Today', capacity: 10, cost: 150, arrival: 4 },
      { id: 'Tomorrow', capacity: 10, cost: 100, arrival: 24 },
    ],
    items: [
      { id: 'Overdue', weight: 1, due: -48 },
      { id: 'A', order: 'SO-1', weight: 1, quantity: 9, due: 20 },
      { id: 'B', order: 'SO-2', weight: 1, quantity: 10, due: 14, penalty: 3 },
      { id: 'C', order: 'SO-3', weight: 1, quantity: 10, due: 22 },
    ],
  })

  test.each([
    ['worst', [300, 72], [350, 52]],
    ['orders', [300, 6], [350, 3], [400, 2], [450, 1]],
    ['total', [300, 428], [350, 128], [400, 72], [450, 52]],
  ] as const)('leaves these proved options under %s', async (lateness, ...points) => {
    const { plans } = await solve({ ...day, lateness })
    expect(pointsOf(plans)).toEqual(points.map(([cost, late]) => [cost, late, cost]))
  })

  test('with a deadline for another order, no option has that one late', async () => {
    const items = day.items.with(3, { ...day.items[3], deadline: 22 })
    const { plans } = await solve({ ...day, items, lateness: 'orders' })
    expect(pointsOf(plans)).toEqual([
      [350, 5, 350],
      [400, 2, 400],
      [450, 1, 450],
    ])
  })
})

describe.each(['orders', 'total'] as const)('a day of pallets with a back-order, by %s', (lateness) => {
  const dayOf = (recipe: object): Shipment => {
    const day = palletDay({ seed: 4, trailers: 3, lanes: 1, largestOrder: 10, ...recipe })
    const items = day.items.with(0, { ...day.items[0], due: -40 })
    return { ...day, version: 3, lateness, items }
  }

  test('has options from the cheapest to one late order, with every rule at once', async () => {
    const day = dayOf({ stacked: true, everyRule: true })
    const { plans } = await solve(day, { iterations: 16 })
    expect(plans.length).toBeGreaterThan(2)
    expect(new Evaluator(day).evaluate(plans.at(-1)!.bins).lateOrders).toBe(1)
  })

  test('keeps a locked vehicle and its lateness, and trades for balance', async () => {
    const day = dayOf({})
    const [cheapest] = (await solve(day, { iterations: 6 })).plans
    const locked = cheapest.bins.slice(0, 1)
    const objectives = ['cost', 'lateness', 'imbalance'] as const
    const { plans } = await solve({ ...day, locked }, { iterations: 16, objectives: [...objectives] })
    expect(new Set(plans.map((plan) => plan.lateness)).size).toBeGreaterThan(1)
    for (const { bins } of plans) expect(bins[0]).toEqual(locked[0])
  })

  test('after an order is cancelled, the repairs alone match every earlier plan', async () => {
    const shipment = dayOf({})
    const { plans } = await solve(shipment, { iterations: 16 })
    const items = shipment.items.filter(({ order }) => order !== shipment.items.at(-1)!.order)
    const again = await solve({ ...shipment, items }, { iterations: plans.length + 2 }, { shipment, plans })
    const costWithin = (limit: number) => minOf(again.plans, (plan) => (plan.lateness <= limit ? plan.cost : Infinity))
    expect(pointsOf(plans.filter((plan) => costWithin(plan.lateness) > plan.cost))).toEqual([])
  })
})
