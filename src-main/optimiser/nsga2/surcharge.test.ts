import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance } from '@shared/instances/line-classes'
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import type { Shipment } from '@shared/model/shipment'
import { expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { shipmentOf, solve } from '../testing/in-process'
import { BinSupply } from './bin-supply'
import { Evolution } from './evolution'
import { solveRelaxation } from './relaxation'

const surchargesOn = (shipment: Shipment) => [...new BinSupply(compileProblem(shipment)).surcharges.slice(1)]
const pricedAt = (...costs: number[]) =>
  shipmentOf({
    binTypes: costs.map((cost, at) => ({ id: `B${at}`, capacity: 10, cost, count: 5 })),
    items: [{ id: 'a', weight: 10, quantity: 6 }],
  })

test('on the study’s instances it rises from 0 to 5 over a type’s count', () => {
  expect(surchargesOn(generateFloorInstance(1, 1))).toEqual([0, 2.5, 5, 0, 2.5, 5, 0, 2.5, 5])
  const line = generateLineInstance({ class: 0, items: 25, sizes: 3, bins: 'B', seed: 1 })
  // The smallest type has more bins than there are pieces, and only 25 are supplied.
  expect(line.binTypes[0].count).toBeGreaterThan(25)
  expect(surchargesOn(line)[24]).toBeCloseTo((5 * 24) / (line.binTypes[0].count! - 1), 12)
})

test.each([
  [[0.8], 0.8 / 12],
  [[0.8, 0.81], 0.0025],
  [[100, 101], 0.25],
  [[0, 500], 0],
  [[1e6, 2e6], 5],
])('with prices %j the first type’s last bin pays %d', (costs, highest) => {
  expect(surchargesOn(pricedAt(...costs))[4]).toBeCloseTo(highest, 9)
})

test.each([0.8, 100, 1e6])('at a price of %d it overturns no price, and is not reported', async (cost) => {
  const nsga2 = { ...NSGA2_DEFAULTS, population: 40, generations: 60 }
  const { plans, samples } = await solve(pricedAt(cost * 1.001, cost), { engine: 'nsga2', nsga2 })
  expect(plans).toHaveLength(1)
  expect(plans[0].cost).toBeCloseTo(6.001 * cost, 6)
  expect(samples.at(-1)!.front[0].cost).toBe(plans[0].cost)
})

test.each([0.8, 100, 1e6])('at a price of %d the LP and the search take a type’s first bins', async (cost) => {
  const problem = compileProblem({ ...pricedAt(cost), items: [{ id: 'a', weight: 4, quantity: 5 }] })
  const { types, surcharges } = new BinSupply(problem)
  const { shares } = await solveRelaxation(problem, types, surcharges)
  expect(new Set(shares.flat().map(([bin]) => bin))).toEqual(new Set([1, 2]))

  const evolution = await Evolution.start(problem, ['cost'], { ...NSGA2_DEFAULTS, start: 'random', generations: 10 }, 1)
  while (!evolution.finished) evolution.step()
  expect(new Set(evolution.front[0].bins)).toEqual(new Set([1, 2, 3]))
})
