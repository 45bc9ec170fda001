import { expect, test } from 'vitest'
import { maxOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance } from '@shared/instances/line-classes'
import type { Plan } from '@shared/model/plan'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { shipmentOf, solve } from '../testing/in-process'
import { FrontPublisher } from './front-publisher'

const widestGap = (plans: Plan[]) => maxOf(plans, ({ cost, costBound }) => 1 - costBound / cost)

function lineShipment(items: number, compulsory: number) {
  const shipment = generateLineInstance({ class: 3, items, sizes: 2, compulsory, seed: 1 })
  return { ...shipment, binTypes: shipment.binTypes.map((type, rank) => ({ ...type, cost: type.cost + 50 * rank })) }
}

test('a few sweeps give a long 1D front, each plan near its bound', async () => {
  const { plans } = await solve(lineShipment(60, 100), { iterations: 18 })
  expect(plans.length).toBeGreaterThan(25)
  expect(widestGap(plans)).toBeLessThan(0.03)
})

test.each([1, 0.997])(
  'thousands of pieces get a plan and a bound from each task, with weights times %d',
  async (factor) => {
    const shipment = lineShipment(4000, 75)
    const items = shipment.items.map((item, index) => ({ ...item, weight: item.weight! * factor ** (index % 7) }))
    const problem = compileProblem({ ...shipment, items })
    const [runner, referee] = [
      new TaskRunner(problem),
      new FrontPublisher(problem.shipment, problem, ['cost'], () => {}),
    ]
    for (const level of [Infinity, 420]) {
      const job = { level, knownCost: Infinity, costBound: 0, seed: 1, milliseconds: 10 }
      const { packing, bound } = await runner.run({ ...job, method: 'bulk' })
      expect([referee.passes(packing!), packing!.lateness <= level, bound! <= packing!.cost]).toEqual([
        true,
        true,
        true,
      ])
      expect(1 - bound! / packing!.cost).toBeLessThan(0.02)
    }
  },
)

test.each([
  ['alike', [0, 0, 0], undefined, 0.025],
  ['at different times, and in short supply', [900, 300, 0], 40, 0.04],
])('a long dock whose types arrive %s gets plans near their bounds', async (_, arrivals, count, gap) => {
  const random = new Random(3)
  const shipment = shipmentOf({
    loadingTime: 100,
    binTypes: [
      { id: 'Small', capacity: 100, cost: 100, arrival: arrivals[0], count },
      { id: 'Medium', capacity: 160, cost: 200, arrival: arrivals[1] },
      { id: 'Large', capacity: 260, cost: 420, arrival: arrivals[2] },
    ],
    items: Array.from({ length: 120 }, (_, index) => ({
      id: `I${index}`,
      weight: 20 + random.below(81),
      due: 100 + random.below(4200),
      ...(index % 10 ? {} : { optional: true, profit: 50 + random.below(100) }),
    })),
  })
  const { plans } = await solve(shipment, { iterations: 36 })
  expect(plans.filter((plan) => widestGap([plan]) < gap).length).toBeGreaterThanOrEqual(5)
})

test('crowded floors reach the ends of their steps', async () => {
  const { plans } = await solve(generateFloorInstance(13, 1), { iterations: 24 })
  expect(plans.filter(({ cost, costBound }) => cost === costBound).length).toBeGreaterThanOrEqual(3)
})

test.each([1, 2, 3])(
  'crowded floors keep whole orders and lanes, with optional and worthless pieces (%i)',
  async (seed) => {
    const shipment = generateFloorInstance(7, seed)
    const items = shipment.items.map((item, index) => ({
      ...item,
      ...(index < 30 && { order: `O${index % 10}`, together: true, optional: index % 10 < 5, profit: 3 * (index % 7) }),
      ...(index > 40 && { lane: `L${index % 2}`, optional: true, profit: index % 3 ? 40 : 0 }),
    }))
    const { plans } = await solve({ ...shipment, version: 2, items }, { iterations: 20 })
    expect(plans.length).toBeGreaterThan(1)
  },
)

test('hundreds of types at a dock get a plan and a bound', async () => {
  const shipment = shipmentOf({
    loadingTime: 1,
    binTypes: Array.from({ length: 200 }, (_, index) => ({
      id: `B${index}`,
      capacity: 10 + (index % 7),
      cost: 20 + index,
    })),
    items: Array.from({ length: 40 }, (_, index) => ({ id: `I${index}`, weight: 9, due: 100 + index })),
  })
  const problem = compileProblem(shipment)
  const job = { level: 0, knownCost: Infinity, costBound: 0, seed: 1, milliseconds: 5 }
  expect(await new TaskRunner(problem).run({ ...job, method: 'patterns', round: 1 })).toMatchObject({ exhausted: true })
  expect((await solve(shipment, { iterations: 12 })).plans).toMatchObject([{ cost: 800, costBound: 800 }])
})
