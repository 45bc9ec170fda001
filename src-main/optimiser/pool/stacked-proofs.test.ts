import { describe, expect, test } from 'vitest'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { shipmentOf } from '../testing/in-process'
import { emptyTally, falseClaims } from '../testing/proof-check'
import { overfilledResources } from '../testing/resource-check'
import { legalStacking } from '../testing/stack-oracle'
import { shipmentWithLoads, stackedShipment } from '../testing/stacked-shipments'

const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.LOADFRONT_PROPERTY_RUNS ?? 1) }, (_, at) => at + 1)
const box = (width: number, length: number, height: number, fields: Partial<Item> = {}): Item => ({
  id: `${width} ${length} ${height} ${Object.values(fields)}`,
  width,
  length,
  height,
  ...fields,
})
const bin = (width: number, length: number, height: number, cost = 1): BinType => ({
  id: `${width} ${length} ${height}`,
  width,
  length,
  height,
  cost,
})

async function boundOf(binTypes: BinType[], items: Item[], rest: Partial<Shipment> = {}) {
  const runner = new TaskRunner(compileProblem(shipmentOf({ version: 2, dimensions: 3, binTypes, items, ...rest })))
  const job = { level: Infinity, costBound: 0, knownCost: 0, seed: 1, milliseconds: 1 }
  return (await runner.run({ ...job, method: 'fleet' })).bound
}

describe('the bound on stacked loads', () => {
  const trailer = bin(2440, 13_500, 2900)
  const rack = (quantity: number, fields = {}) => box(1000, 1200, 975, { quantity, stack: 'R', nesting: 45, ...fields })

  // A trailer's floor takes 26 racks.
  test.each([
    ['three high when they nest', 78, {}],
    ['two high when they do not', 52, { nesting: 0 }],
    ['two high by their layers', 52, { maxStack: 2 }],
    ['two high by what they bear', 52, { weight: 100, maxLoad: 199 }],
    ['on the floor only', 26, { floorOnly: true }],
    ['two high without a code, by what they bear', 52, { stack: undefined, height: 500, weight: 100, maxLoad: 100 }],
    ['two high without a code, by their layers', 52, { stack: undefined, height: 500, maxStack: 2 }],
    ['one high when nothing may go on top', 26, { stack: undefined, maxLoad: 0 }],
  ])('counts racks %s', async (_, most, fields) => {
    expect(await boundOf([trailer], [rack(most, fields)])).toBe(1)
    expect(await boundOf([trailer], [rack(most + 1, fields)])).toBe(2)
  })

  test('keeps codes in columns of their own', async () => {
    const tall = (stack: string) => rack(26, { height: 1800, stack })
    expect(await boundOf([trailer], [tall('R'), rack(26)])).toBe(1)
    expect(await boundOf([trailer], [tall('S'), rack(26)])).toBe(2)
  })

  test('knows that a lower type takes a layer less', async () => {
    expect(await boundOf([bin(2440, 13_500, 2900, 100), bin(2440, 13_500, 2700, 90)], [rack(78)])).toBe(100)
  })

  test('lets pieces lie down only where they may', async () => {
    const type = [bin(80, 120, 160)]
    expect(await boundOf(type, [box(24, 40, 60, { quantity: 24 })])).toBe(2)
    expect(await boundOf(type, [box(24, 40, 60, { quantity: 24, up: ['height', 'width', 'length'] })])).toBe(1)
  })

  test('sees that four cubes cannot share a fifth that is too heavy', async () => {
    expect(await boundOf([bin(2, 2, 5)], [box(1, 1, 1, { quantity: 5, weight: 5, maxLoad: 1 })])).toBe(2)
    expect(await boundOf([bin(2, 2, 5)], [box(1, 1, 1, { quantity: 5, weight: 4, maxLoad: 1 })])).toBe(1)
  })

  test('lets a plain piece hang over a rack', async () => {
    const items = [box(1, 1, 1, { stack: 'R' }), box(1, 3, 2), box(1, 4, 1, { maxLoad: 0 })]
    expect(legalStacking(items, bin(1, 4, 3), 0.75)).toHaveLength(3)
    expect(await boundOf([bin(1, 4, 3)], items, { support: 0.75 })).toBe(1)
    expect(legalStacking(items, bin(1, 4, 3))).toBeUndefined()
    expect(await boundOf([bin(1, 4, 3)], items)).toBe(2)
  })
})

test('the oracle shares a weight between two pieces, half a unit along', () => {
  const cubes = (weight: number) => Array<Item>(3).fill(box(1, 1, 1, { weight, maxLoad: 1 }))
  expect(legalStacking(cubes(2), bin(1, 2, 2))?.at(-1)).toMatchObject({ y: 0.5, z: 1 })
  expect(legalStacking(cubes(3), bin(1, 2, 2))).toBeUndefined()
})

test('no legal load overfills a resource', () => {
  let raised = 0
  for (const seed of seeds(300)) {
    const { shipment, loads } = shipmentWithLoads(seed)
    const evaluator = new Evaluator({ ...shipment, items: shipment.items.map((item) => ({ ...item, optional: true })) })
    const faults = loads.flatMap((load) => (load.items.length ? evaluator.evaluate([load]).faults : []))
    expect([...faults, ...overfilledResources(shipment, loads)], `seed ${seed}`).toEqual([])
    raised += loads.filter(({ items }) => items.some(({ z }) => z)).length
  }
  expect(raised).toBeGreaterThan(300)
})

test('the oracle refutes no claim about a tiny 3D shipment', async () => {
  const tally = emptyTally()
  for (const seed of seeds(200))
    expect(await falseClaims(stackedShipment(seed), seed, tally), `seed ${seed}`).toEqual([])
  expect(tally.tightFleetBounds).toBeGreaterThan(30)
  expect(tally.shortages).toBeGreaterThan(5)
  expect(tally.provedFronts).toBeGreaterThan(3)
})
