import { describe, expect, test } from 'vitest'
import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Item, Shipment } from '@shared/model/shipment'
import { TaskRunner } from '../../methods/task-runner'
import { compileProblem } from '../../model/compile'
import { binWriter } from '../../model/plan-bins'
import { numbered, whole } from '../../testing/draws'
import { shipmentOf, solve } from '../../testing/in-process'
import { propertyRuns } from '../../testing/oracle'

const ANY_WAY: Item['up'] = ['height', 'width', 'length']
const stacked = (parts: Partial<Shipment>) => shipmentOf({ version: 2, dimensions: 3, ...parts })
const LONG = { timeout: 600_000 }

async function runTask(shipment: Shipment, method: 'anneal' | 'blocks', seed: number, milliseconds = 10) {
  const problem = compileProblem(shipment)
  const aim = { level: Infinity, knownCost: Infinity, costBound: 0 }
  return { problem, ...(await new TaskRunner(problem).run({ method, ...aim, seed, milliseconds })) }
}

/** Small whole sizes make many tops level, so that pieces bridge one another. */
function cartonDay(seed: number): Shipment {
  const random = new Random(seed)
  const uses = () => (random.chance(0.4) ? 0.4 : 0)
  const [bearing, tiers, floor, codes, stops, lanes, orders, optional, dues] = Array.from({ length: 9 }, uses)
  const sometimes = <Fields>(chance: number, fields: Fields) => (random.chance(chance) ? fields : {})
  const axles = [2, 22].map((position) => ({ id: `at ${position}`, position, max: 500 }))
  return stacked({
    ...sometimes(0.3, { support: 0.75 }),
    ...sometimes(dues, { dockTime: 1 }),
    binTypes: numbered('T', whole(random, 1, 2), () => ({
      cost: whole(random, 5, 9),
      arrival: whole(random, 0, 4),
      width: whole(random, 8, 12),
      length: 24,
      height: whole(random, 8, 12),
      ...sometimes(0.4, { capacity: whole(random, 300, 900) }),
      ...sometimes(0.2, { spaceCapacity: 150 }),
      ...sometimes(0.15, { axles }),
    })),
    items: numbered('I', whole(random, 2, 10), () => ({
      quantity: whole(random, 1, 25),
      width: whole(random, 2, 6),
      length: whole(random, 2, 7),
      height: whole(random, 2, 5),
      weight: whole(random, 1, 12),
      space: whole(random, 1, 3),
      ...sometimes(0.6, { up: random.shuffle([...ANY_WAY!]).slice(random.below(3)) }),
      ...sometimes(0.2, { rotatable: false }),
      ...sometimes(2 * bearing, { maxLoad: random.pick([0, 5, 12, 24, 40]) }),
      ...sometimes(tiers, { maxStack: whole(random, 1, 4) }),
      ...sometimes(floor / 2, { floorOnly: true }),
      ...sometimes(codes, { stack: random.pick(['a', 'b']), nesting: random.below(2) }),
      ...sometimes(2 * stops, { stop: whole(random, 1, 4) }),
      ...sometimes(lanes, { lane: random.pick(['north', 'south']) }),
      ...sometimes(orders / 2, { together: true, quantity: 3 }),
      ...sometimes(optional, { optional: true, profit: random.pick([0.05, 0.3, 2]) }),
      ...sometimes(2 * dues, { due: whole(random, 0, 5) }),
    })),
  })
}

describe('cartons', () => {
  test('get only plans that the evaluator passes, under any mix of rules', LONG, async () => {
    for (let seed = 1; seed <= propertyRuns(40).numRuns; seed++) {
      const shipment = cartonDay(seed)
      const evaluator = new Evaluator(shipment)
      for (const method of ['anneal', 'blocks'] as const) {
        const { problem, packing } = await runTask(shipment, method, seed)
        expect(packing, `Seed ${seed}, ${method}`).toBeDefined()
        expect(evaluator.evaluate(binWriter(problem)(packing!)).conflicts, `Seed ${seed}, ${method}`).toEqual([])
      }
    }
  })

  test('keep to the rules through a whole run', LONG, async () => {
    for (let seed = 1; seed <= propertyRuns(1).numRuns; seed++) {
      const { plans } = await solve(cartonDay(1000 + seed), { seed, iterations: 16 })
      expect(plans.length, `Seed ${seed}`).toBeGreaterThan(0)
    }
  })

  test('fill the only bin without a gap, where they were cut from it', async () => {
    const cuts = [
      { width: 7, length: 11, height: 5, quantity: 24 },
      { width: 9, length: 11, height: 4, quantity: 15 },
      { width: 23, length: 7, height: 10, quantity: 2 },
      { width: 8, length: 13, height: 9, quantity: 10 },
    ]
    const shipment = stacked({
      binTypes: [{ id: 'Box', cost: 0, count: 1, width: 23, length: 40, height: 20 }],
      items: cuts.map((cut, at) => {
        return { id: `I${at}`, ...cut, up: ANY_WAY, optional: true, profit: cut.width * cut.length * cut.height }
      }),
    })
    const { problem, packing } = await runTask(shipment, 'blocks', 1, 100)
    expect(packing!.pieces.reduce((volume, piece) => volume + problem.bulk[piece], 0)).toBe(problem.types[0].bulk)
  })

  test('go on their side where that saves a bin', async () => {
    const binTypes = [{ id: 'Cage', cost: 1, width: 80, length: 120, height: 160 }]
    const carton = { id: 'A', quantity: 24, width: 24, length: 40, height: 60 }
    const costWith = async (up: Item['up']) =>
      (await solve(stacked({ binTypes, items: [{ ...carton, up }] }), { iterations: 12 })).plans[0].cost
    expect(await costWith(ANY_WAY)).toBe(1)
    expect(await costWith(['height'])).toBe(2)
  })

  test('ride on pallets that fill the floor', async () => {
    const shipment = stacked({
      binTypes: [{ id: 'Van', cost: 1, width: 160, length: 240, height: 180 }],
      items: [
        { id: 'Pallet', quantity: 4, width: 80, length: 120, height: 120, weight: 300, maxLoad: 160 },
        { id: 'Carton', quantity: 64, width: 40, length: 30, height: 30, weight: 10, maxLoad: 10, up: ANY_WAY },
      ],
    })
    expect((await solve(shipment, { iterations: 12 })).plans[0].cost).toBe(1)
  })
})
