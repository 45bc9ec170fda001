import { Evaluator } from '@shared/evaluation/evaluate'
import { LATENESS_MEASURES, type Shipment } from '@shared/model/shipment'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { pathsTaken } from '../bounds/paths'
import { TaskRunner } from '../methods/task-runner'
import { shipmentOf, solve } from '../testing/in-process'
import { lateShipment } from '../testing/late-shipments'
import { bruteForceFront, propertyRuns } from '../testing/oracle'
import { shortfalls } from '../testing/plan-check'
import { emptyTally, falseClaims } from '../testing/proof-check'
import { exactFront, type Point } from '../testing/subset-oracle'

afterEach(() => vi.restoreAllMocks())

const LONG = { timeout: 600_000 }
const seeds = (count: number) => Array.from({ length: propertyRuns(count).numRuns }, (_, at) => at + 1)
const about = (front: Point[]) => front.map(({ cost, lateness }) => ({ cost, lateness: expect.closeTo(lateness, 5) }))

async function failures(count: number, check: (seed: number) => Promise<string[]>) {
  const found: string[] = []
  for (const seed of seeds(count)) found.push(...(await check(seed)).map((fault) => `Seed ${seed}: ${fault}`))
  return found
}

describe('the oracles for late orders, total delay and deadlines', () => {
  const van = { id: 'Van', capacity: 1, cost: 1 }
  const latenessOf = (parts: Partial<Shipment>) => {
    const shipment = shipmentOf({ version: 3, binTypes: [van], loadingTime: 1, ...parts })
    expect(bruteForceFront(shipment)).toEqual(exactFront(shipment))
    return exactFront(shipment).map(({ lateness }) => lateness)
  }

  test('agree with each other, on valid shipments', () => {
    for (const seed of seeds(150)) {
      const shipment = lateShipment(seed, { mostPieces: 5, dimensions: seed % 10 ? 1 : undefined })
      expect(shipmentProblems(shipment), `Seed ${seed}`).toEqual([])
      expect(new Evaluator(shipment).evaluate(shipment.locked ?? []).conflicts, `Seed ${seed}`).toEqual([])
      expect(bruteForceFront(shipment), `Seed ${seed}`).toEqual(about(exactFront(shipment)))
    }
  })

  test('load an overdue piece last, unless its deadline forbids that', () => {
    const items = (deadline?: number) => [
      { id: 'Overdue', weight: 1, due: -5, deadline },
      { id: 'Fined', weight: 1, due: 1, penalty: 3 },
    ]
    const under = (deadline?: number) =>
      LATENESS_MEASURES.flatMap((lateness) => latenessOf({ lateness, items: items(deadline) }))
    expect([under(), under(1), under(0.5)]).toEqual([[6, 1, 7], [6, 4, 9], []])
  })

  test('count an order once, at the largest penalty of any item, locked or without pieces', () => {
    const items = [
      { id: 'A', order: 'SO', weight: 1, due: 0, quantity: 3 },
      { id: 'None', order: 'SO', weight: 1, quantity: 0, penalty: 7 },
    ]
    expect(latenessOf({ lateness: 'orders', items })).toEqual([7])
    expect(latenessOf({ lateness: 'orders', items, locked: [{ type: 'Van', items: [{ id: 'A' }] }] })).toEqual([7])
  })
})

describe('claims about shipments of version 3', () => {
  test('all hold', LONG, async () => {
    const tally = emptyTally()
    expect(await failures(200, (seed) => falseClaims(lateShipment(seed), seed, tally))).toEqual([])
    const { tightFleetBounds, tightPatternBounds, shortages, stepBounds, provedFronts } = tally
    expect([tightFleetBounds, tightPatternBounds, shortages, stepBounds, provedFronts]).not.toContain(0)
    expect(pathsTaken.bandedLateLots).toBeGreaterThan(0)
  })

  test.each(['orders', 'total'] as const)('a bound for a budget one too small is caught under %s', async (lateness) => {
    const { run } = TaskRunner.prototype
    vi.spyOn(TaskRunner.prototype, 'run').mockImplementation(function (this: TaskRunner, task) {
      return run.call(this, task.method === 'fleet' && !task.knownCost ? { ...task, level: task.level - 1 } : task)
    })
    const found = await failures(12, (seed) => falseClaims(lateShipment(seed, { lateness, dimensions: 1 }), seed))
    expect(found.join()).toContain('The fleet bound at lateness')
  })
})

test('a run ends where times and penalties in thirds make levels too large to count by ones', async () => {
  const binTypes = [
    { id: 'Slow', capacity: 20, cost: 100, arrival: 1 },
    { id: 'Fast', capacity: 16, cost: 300, arrival: 0 },
  ]
  const items = [
    { id: 'A', quantity: 3, weight: 3, due: 1 / 3 },
    { id: 'B', quantity: 2, weight: 5, due: 4 / 3, penalty: 1 / 3 },
  ]
  const shipment = shipmentOf({ version: 3, lateness: 'total', loadingTime: 1 / 6, binTypes, items })
  expect((await solve(shipment, { iterations: 12 })).plans).toMatchObject(about(exactFront(shipment)))
})

test('ten minutes at a large fine are a round sum', async () => {
  const binTypes = [{ id: 'Van', capacity: 3, cost: 1, arrival: '2027-01-04T08:10' }]
  const items = [{ id: 'A', quantity: 3, weight: 1, due: '2027-01-04T08:00', penalty: 5000 }]
  const { plans } = await solve(shipmentOf({ version: 3, lateness: 'total', binTypes, items }))
  expect(plans).toMatchObject([{ lateness: 2500 }])
})

describe.each(LATENESS_MEASURES)(
  'under the measure %s, tiny shipments get the true front, and tidy plans',
  (lateness) => {
    test.each([
      [1, 12],
      [2, 3],
      [3, 1],
    ] as const)('in %iD', LONG, async (dimensions, count) => {
      const check = (seed: number) => shortfalls(lateShipment(seed, { lateness, dimensions, mostPieces: 5 }), seed)
      expect(await failures(count, check)).toEqual([])
    })
  },
)

test('a piece that is just on time by thirds of an hour keeps its plan and its proof', async () => {
  const binTypes = [{ id: 'Van', capacity: 10, cost: 450, arrival: 1 }]
  const items = [
    { id: 'A', weight: 4, lane: 'South', due: 5 / 3 },
    { id: 'B', weight: 1, lane: 'West', due: 7 / 3 },
  ]
  const { plans } = await solve(shipmentOf({ version: 2, loadingTime: 2 / 3, binTypes, items }))
  expect(plans).toMatchObject([{ cost: 900, lateness: 0, costBound: 900 }])
})

test.each([
  ['locks leave no bin to regroup', 13_695],
  ['rounding makes a piece late by one unit', 18_799],
])('no claim is false where %s', async (_, seed) => {
  expect(await falseClaims(lateShipment(seed), seed)).toEqual([])
})
