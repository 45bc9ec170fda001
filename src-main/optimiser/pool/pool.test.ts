import { Evaluator } from '@shared/evaluation/evaluate'
import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance } from '@shared/instances/line-classes'
import { Random } from '@shared/basics/random'
import type { Shipment } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { optimise } from './pool'
import { inProcessWorker } from '../processes/in-process-worker'
import { settingsFor, shipmentOf, solve } from '../testing/in-process'
import type { SpawnWorker } from '../processes/worker-process'

const cheapest = async (parts: Partial<Shipment>) => (await solve(shipmentOf(parts), { objectives: ['cost'] })).plans[0]
const floor = (width: number, length: number) => ({
  dimensions: 2 as const,
  binTypes: [{ id: 'B', width, length, cost: 1 }],
})
const mixed = generateLineInstance({ class: 1, items: 50, seed: 3 })

describe('known optima', () => {
  test.each<[string, Partial<Shipment>, number]>([
    [
      'decimals fit exactly',
      {
        binTypes: [{ id: 'B', capacity: 0.3, cost: 1 }],
        items: [
          { id: 'a', weight: 0.1 },
          { id: 'b', weight: 0.2 },
        ],
      },
      1,
    ],
    [
      'three thirds fit',
      { binTypes: [{ id: 'B', capacity: 1, cost: 1 }], items: [{ id: 'a', weight: 1 / 3, quantity: 3 }] },
      1,
    ],
    ['thirds of a floor fit', { ...floor(1, 1), items: [{ id: 'a', width: 1 / 3, length: 1 / 7, quantity: 21 }] }, 1],
    [
      'weightless pieces share a bin',
      { binTypes: [{ id: 'B', capacity: 5, cost: 7 }], items: [{ id: 'a', quantity: 500 }] },
      7,
    ],
    [
      'nothing to pack costs nothing',
      { binTypes: [{ id: 'B', capacity: 5, cost: 7 }], items: [{ id: 'a', quantity: 0 }] },
      0,
    ],
    [
      'an optional misfit stays behind',
      { binTypes: [{ id: 'B', capacity: 5, cost: 7 }], items: [{ id: 'a', weight: 6, optional: true, profit: 99 }] },
      99,
    ],
    [
      '5,000 equal pieces',
      { binTypes: [{ id: 'B', capacity: 100, cost: 1 }], items: [{ id: 'a', weight: 5, quantity: 5000 }] },
      250,
    ],
    [
      'eleven pallets in a 20 ft container',
      { ...floor(2352, 5898), items: [{ id: 'a', width: 800, length: 1200, quantity: 11 }] },
      1,
    ],
    [
      '31 cartons that only interlock',
      { ...floor(114, 120), items: [{ id: 'a', width: 24, length: 18, quantity: 31 }] },
      1,
    ],
    [
      'pieces over half of both sides never share',
      { ...floor(10, 10), items: [{ id: 'a', width: 6, length: 6, quantity: 4 }] },
      4,
    ],
  ])('%s', async (_, parts, cost) => {
    expect(await cheapest(parts)).toMatchObject({ cost, costBound: cost })
  })
})

describe('infeasible shipments', () => {
  const binTypes = [{ id: 'Van', capacity: 10, cost: 1, count: 2 }]
  const reasons = (parts: Partial<Shipment>) =>
    cheapest({ binTypes, ...parts }).catch(({ message, problems }) => JSON.stringify([message, problems]))

  test('say by how much the fleet is short', async () => {
    expect(await reasons({ items: [{ id: 'a', weight: 4.5, quantity: 5 }], units: { weight: 't' } })).toContain(
      'short by 2.5 t of weight',
    )
  })

  test('are proved so when the totals fit but the pieces do not divide', async () => {
    expect(await reasons({ items: [{ id: 'a', weight: 6, quantity: 3 }] })).toContain('that is proved')
  })

  test('name an item that would fit only if it could be turned', async () => {
    expect(await reasons({ ...floor(2, 9), items: [{ id: 'Beam', width: 8, length: 1, rotatable: false }] })).toMatch(
      /Beam fits no vehicle.*may not be turned/,
    )
  })
})

describe('a run', () => {
  test('repeats with the same seed and iteration limit', async () => {
    const shipment = generateFloorInstance(7, 1)
    const settings = { iterations: 12, objectives: ['cost', 'lateness', 'imbalance'] as const }
    const run = async (seed: number) =>
      (await solve(shipment, { ...settings, objectives: [...settings.objectives], seed })).plans
    const first = await run(5)
    expect(await run(5)).toEqual(first)
    expect(await run(6)).not.toEqual(first)
  })

  test('ends by itself once the front is proved', async () => {
    const { status } = await solve(generateLineInstance({ class: 0, items: 25, seed: 1 }), { iterations: 1e9 })
    expect(status).toBe('proved')
  })

  test('keeps its front when it is stopped', async () => {
    const optimisation = optimise({
      shipment: mixed,
      settings: settingsFor({ iterations: 1e9 }),
      spawnWorker: inProcessWorker,
      onProgress: () => optimisation.stop(),
    })
    const { status, front } = await optimisation.finished
    expect([status, front.length > 0]).toEqual(['stopped', true])
  })

  const dyingAfter =
    (tasks: number): SpawnWorker =>
    () => {
      const worker = inProcessWorker()
      let sent = 0
      let exit = () => {}
      return {
        ...worker,
        onExit: (listener) => void (exit = listener),
        send: (message) => (sent++ > tasks ? setImmediate(exit) : worker.send(message)),
      }
    }

  test.each([
    [5, 'finished'],
    [1, 'interrupted'],
  ])('with workers that die after %i tasks has plans and is %s', async (tasks, ending) => {
    const { status, front } = await optimise({
      shipment: mixed,
      settings: settingsFor({ iterations: 16 }),
      spawnWorker: dyingAfter(tasks),
    }).finished
    expect([status, front.length > 0]).toEqual([ending, true])
  })

  test('says so when no worker ever answers', async () => {
    await expect(
      optimise({ shipment: mixed, settings: settingsFor(), spawnWorker: dyingAfter(0) }).finished,
    ).rejects.toThrow('could not run')
  })
})

describe('balance', () => {
  const crates = (imbalance: 'mean' | 'worst') =>
    shipmentOf({
      dimensions: 2,
      imbalance,
      binTypes: [
        { id: 'Tight', width: 1, length: 2, cost: 10 },
        { id: 'Roomy', width: 1, length: 3, cost: 14 },
      ],
      items: [
        { id: 'heavy', width: 1, length: 1, weight: 9 },
        { id: 'light', width: 1, length: 1, weight: 1 },
      ],
    })

  test.each(['mean', 'worst'] as const)('is bought with a roomier bin (%s)', async (imbalance) => {
    const { plans } = await solve(crates(imbalance), { objectives: ['cost', 'imbalance'], iterations: 30 })
    expect(plans.map(({ cost, imbalance }) => [cost, imbalance])).toEqual([
      [10, 0.4],
      [14, 0],
    ])
  })

  test.each(['auto', 'nsga2'] as const)('can be the total over the bins (%s)', async (engine) => {
    const shipment = shipmentOf({
      dimensions: 2,
      imbalance: 'total',
      binTypes: [{ id: 'Box', width: 1, length: 1, cost: 1, balancePoint: { x: 0.5, y: 0 } }],
      items: [{ id: 'Crate', width: 1, length: 1, weight: 1, quantity: 3 }],
    })
    const { plans } = await solve(shipment, { engine, objectives: ['cost', 'imbalance'], iterations: 5 })
    expect(plans).toMatchObject([{ cost: 3, imbalance: 1.5 }])
  })

  test('is not bought where only the rounding of a shift is left', async () => {
    const items = [311, 527, 743].map((weight) => ({ id: `w${weight}`, width: 83, length: 121, weight }))
    const binTypes = [{ id: 'Trailer', width: 245, length: 1360, cost: 1 }]
    const { plans } = await solve(shipmentOf({ dimensions: 2, binTypes, items }), {
      objectives: ['cost', 'imbalance'],
      iterations: 20,
    })
    expect(plans).toMatchObject([{ cost: 1 }])
    expect(plans[0].imbalance).toBeLessThan(0.6)
  })

  test('decides which way a lone piece is turned at the front wall', async () => {
    const items = [{ id: 'Anvil', width: 100, length: 200, weight: 700 }]
    expect(await cheapest({ ...floor(200, 1000), items })).toMatchObject({ imbalance: 400 })
  })

  test('comes free where equal footprints can change places', async () => {
    const items = [1, 2, 3, 4, 5, 6, 7, 8].map((weight) => ({ id: `w${weight}`, width: 1, length: 1, weight }))
    expect(await cheapest({ ...floor(2, 4), items })).toMatchObject({ cost: 1, imbalance: 0 })
  })

  test('comes free on tight trailers whose crates all differ', async () => {
    const random = new Random(7)
    const items = Array.from({ length: 150 }, (_, index) => ({
      id: `C${index}`,
      width: 400 + random.below(800),
      length: 500 + random.below(1100),
      weight: 50 + random.below(600),
      rotatable: index % 5 > 0,
    }))
    const plan = await cheapest({ ...floor(2440, 13_700), items, imbalance: 'worst' })
    expect(plan.cost).toBe(4)
    // The loads stand at the front wall, so only their order can balance them along the floor.
    expect(plan.imbalance).toBeLessThan(0.003 * 13_700)
  })

  test('leaves each load standing as one block', async () => {
    const shipment = generateFloorInstance(10, 2)
    const { plans } = await solve(shipment, { objectives: ['cost', 'imbalance'], iterations: 10 })
    for (const { pieces } of plans.flatMap(({ bins }) => new Evaluator(shipment).evaluate(bins).bins)) {
      const boxes = pieces.map(({ footprint }) => footprint!)
      const block = new Set(boxes.slice(0, 1))
      for (const a of block) {
        for (const b of boxes) {
          if (Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.length, b.y - a.y - a.length) < 1e-9)
            block.add(b)
        }
      }
      expect(block.size).toBe(boxes.length)
    }
  })
})

describe.each(['auto', 'nsga2'] as const)('locked bins with %s', (engine) => {
  const docked = shipmentOf({
    loadingTime: 2,
    binTypes: [
      { id: 'Big', capacity: 10, cost: 9, count: 1 },
      { id: 'Small', capacity: 5, cost: 6 },
    ],
    items: [
      { id: 'a', weight: 5, quantity: 2, due: 4 },
      { id: 'b', weight: 1, due: 1 },
    ],
  })
  const settings = { engine, iterations: 40 }

  test('come first, and count towards cost, supply and lateness', async () => {
    const locked = [{ type: 'Big', items: [{ id: 'b' }] }]
    const { plans } = await solve({ ...docked, locked }, settings)
    // The Big bin is spent, so two Small ones follow, and the last leaves at 6.
    expect(plans).toMatchObject([
      { cost: 21, lateness: 2, costBound: 21, bins: [locked[0], { type: 'Small' }, { type: 'Small' }] },
    ])
  })

  test('may be the whole plan', async () => {
    const locked = [
      { type: 'Big', items: [{ id: 'a' }, { id: 'a' }] },
      { type: 'Small', items: [{ id: 'b' }] },
    ]
    expect((await solve({ ...docked, locked }, settings)).plans).toEqual([
      { cost: 15, lateness: 3, costBound: 15, bins: locked, unpacked: [] },
    ])
  })
})

test('nsga2 supplies a floor for each piece that needs one of its own', async () => {
  const items = [{ id: 'Crate', width: 6, length: 6, quantity: 10 }]
  const shipment = shipmentOf({ dimensions: 2, binTypes: [{ id: 'Floor', width: 10, length: 10, cost: 1 }], items })
  expect((await solve(shipment, { engine: 'nsga2', iterations: 100 })).plans).toMatchObject([{ cost: 10 }])
})
