import { Random } from '@shared/basics/random'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { Shipment } from '@shared/model/shipment'
import { describe, expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { evidentInfeasibility } from '../shortage/evident'
import { NoPlanError } from '../shortage/shortage'
import { shipmentOf, solve } from '../testing/in-process'
import { propertyRuns } from '../testing/oracle'
import { ruledShipment } from '../testing/ruled-shipments'
import { stackedShipment } from '../testing/stacked-shipments'
import { exactFront } from '../testing/subset-oracle'

const cheapest = async (shipment: Shipment) =>
  (await solve(shipment, { objectives: ['cost'], iterations: 12 })).plans[0]

/** One bin, which the pieces fill in one respect. */
const FILLS = {
  weight: (size: number, quantity: number, room: number) =>
    shipmentOf({
      binTypes: [{ id: 'B', cost: 1, count: 1, capacity: room }],
      items: [{ id: 'I', quantity, weight: size }],
    }),
  space: (size: number, quantity: number, room: number) =>
    shipmentOf({
      binTypes: [{ id: 'B', cost: 1, count: 1, spaceCapacity: room }],
      items: [{ id: 'I', quantity, space: size }],
    }),
  maxLoad: (size: number, quantity: number, room: number) =>
    shipmentOf({
      version: 2,
      dimensions: 3,
      binTypes: [{ id: 'B', cost: 1, count: 1, width: 1, length: 1, height: quantity + 1 }],
      items: [
        { id: 'Base', width: 1, length: 1, height: 1, floorOnly: true, maxLoad: room },
        { id: 'I', quantity, width: 1, length: 1, height: 1, weight: size },
      ],
    }),
}

function rowOf(dimensions: 2 | 3, side: string, size: number, quantity: number, room: number): Shipment {
  const cube = { width: 1, length: 1, height: 1 }
  return shipmentOf({
    version: 2,
    dimensions,
    binTypes: [{ id: 'B', cost: 1, count: 1, ...cube, [side]: room }],
    items: [{ id: 'I', quantity, rotatable: false, ...cube, [side]: size }],
  })
}

const SUMS = [
  [66.66666667, 3, 200],
  [0.33333334, 3, 1],
  [0.33333334, 3, 1.00000001],
  [16.66666667, 6, 100],
  [14.285714286, 7, 100],
  [28.5714285714286, 7, 200],
  [0.166666666666667, 6, 1],
  [0.666666667, 30, 20],
]

describe.each(Object.entries(FILLS))('by %s', (_, fill) => {
  test.each(SUMS)('%d × %d go into %d', async (size, quantity, room) => {
    expect(await cheapest(fill(size, quantity, room))).toMatchObject({ cost: 1, costBound: 1 })
  })

  test('a hair more than the tolerance does not', async () => {
    await expect(cheapest(fill(14.28571429, 7, 100))).rejects.toThrow(NoPlanError)
  })
})

describe.each([
  [2, 'width'],
  [2, 'length'],
  [3, 'width'],
  [3, 'length'],
  [3, 'height'],
] as const)('in %dD by %s', (dimensions, side) => {
  // The tolerance holds at each joint and at both walls.
  const rows = [
    [14.2857143, 7, 100],
    [0.16666667, 60, 10],
    [1.00000004, 1, 1],
    [50.00000003, 2, 100],
  ]

  test.each([...SUMS, ...rows])('%d × %d go into %d', async (size, quantity, room) => {
    expect(await cheapest(rowOf(dimensions, side, size, quantity, room))).toMatchObject({ cost: 1, costBound: 1 })
  })

  test('a hair more than the tolerance does not', async () => {
    await expect(cheapest(rowOf(dimensions, side, 66.6666667, 3, 200))).rejects.toThrow('that is proved')
  })
})

test('a load that needs no tolerance at the walls starts at 0', async () => {
  const { bins } = await cheapest(rowOf(2, 'length', 66.66666667, 3, 200))
  expect(bins[0].items.map(({ y }) => y)).toEqual([0, 66.66666665, 133.3333333])
})

test('each bin of a fleet has the tolerance', async () => {
  const shipment = FILLS.weight(0.33333334, 30, 1)
  shipment.binTypes[0].count = 10
  const bins = Array.from({ length: 10 }, () => ({ type: 'B', items: [{ id: 'I' }, { id: 'I' }, { id: 'I' }] }))
  expect(new Evaluator(shipment).evaluate(bins).faults).toEqual([])
  expect(evidentInfeasibility(shipment)).toBeUndefined()
  expect(await cheapest(shipment)).toMatchObject({ cost: 10, costBound: 10 })
})

test('ordinary sizes keep their common divisor and get no slack', () => {
  const { types, weight, width } = compileProblem(
    shipmentOf({
      dimensions: 2,
      binTypes: [{ id: 'B', cost: 1, capacity: 24_000, width: 2.44, length: 13.6 }],
      items: [{ id: 'I', quantity: 100_000, weight: 410.125, width: 0.8, length: 1.2 }],
    }),
  )
  expect([types[0].capacity, weight[0], types[0].width, width[0]]).toEqual([192_000, 3281, 61, 20])
})

/** The shipment in another unit of length, with each size rounded as it might be typed. */
function retyped(shipment: Shipment, random: Random): Shipment {
  const unit = random.pick([1, 2, 200]) / random.pick([3, 6, 7])
  const lengths = ['width', 'length', 'height', 'nesting', 'position', 'kingpin', 'x', 'y']
  const places = random.pick([8, 8, 9, 11, 12, 15])
  return JSON.parse(JSON.stringify(shipment), (key, value) =>
    lengths.includes(key) ? Number((value * unit).toFixed(places)) : value,
  )
}

test('typed lengths raise no bound, and make no plan that the evaluator discards', { timeout: 600_000 }, async () => {
  let compared = 0
  for (let seed = 1; seed <= propertyRuns(60).numRuns; seed++) {
    const whole = { ...(seed % 2 ? ruledShipment(seed, 2) : stackedShipment(seed)), locked: undefined }
    const outcome = await cheapest(retyped(whole, new Random(seed))).catch((error: unknown) => {
      if (!(error instanceof NoPlanError)) throw new Error(`Seed ${seed}`, { cause: error })
      return { costBound: error.proved ? Infinity : 0 }
    })
    // Rounding can take away a piece's support, or tip an axle that was at its limit.
    if (whole.dimensions === 3 || whole.binTypes.some(({ axles }) => axles)) continue
    expect(outcome.costBound, `Seed ${seed}`).toBeLessThanOrEqual((exactFront(whole)[0]?.cost ?? Infinity) + 1e-9)
    compared++
  }
  expect(compared).toBeGreaterThan(5)
})
