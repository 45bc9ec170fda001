import { describe, expect, test } from 'vitest'
import { sumOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import { boxOf, type Box } from '@shared/model/boxes'
import { SIDES } from '@shared/model/plan'
import type { BinType, Item, Shipment } from '@shared/model/shipment'
import { shipmentOf, solve } from '../testing/in-process'
import { palletDay } from '../testing/pallet-days'
import { falseClaims } from '../testing/proof-check'
import { overfilledResources } from '../testing/resource-check'
import { stackedShipment } from '../testing/stacked-shipments'

const trailer = { id: 'Trailer', width: 2450, length: 13_600, height: 2700, capacity: 24_000, cost: 1 }
const container = { id: 'Container', width: 2352, length: 5898, height: 2393, capacity: 28_200, cost: 1 }
const stacked = (binTypes: BinType[], items: Item[], rest = {}) =>
  shipmentOf({ version: 2, dimensions: 3, binTypes, items, ...rest })
const cheapest = async (shipment: Shipment, changes = {}) =>
  (await solve(shipment, { objectives: ['cost'], iterations: 6, ...changes })).plans[0]

describe('a day of pallets', () => {
  test.each([1, 2])('fills its floors, with few splits (seed %i)', async (seed) => {
    const day = palletDay({ seed, trailers: 3, lanes: 1, largestOrder: 14, crates: 0.1 })
    const { front } = await solve(day, { iterations: 24 })
    expect(front.at(-1)!.plan.lateness).toBe(0)
    expect(front[0].plan.cost).toBeLessThan(1.05 * front[0].plan.costBound)
    expect(sumOf(front, ({ tidiness }) => tidiness!.splits) / front.length).toBeLessThan(3)
  })

  test.each([1, 2])('with every rule at once gets plans that no bound refutes (seed %i)', async (seed) => {
    const day = palletDay({
      seed,
      trailers: 3,
      lanes: seed,
      largestOrder: 12,
      stacked: true,
      crates: 0.1,
      everyRule: true,
    })
    const { plans } = await solve(day, { iterations: 12 })
    expect(plans.at(-1)!.lateness).toBe(0)
    expect(
      overfilledResources(
        day,
        plans.flatMap(({ bins }) => bins),
      ),
    ).toEqual([])
    // On the floor alone, its pallets would need four trailers.
    expect(sumOf(plans[0].bins, ({ items }) => items.filter(({ z }) => z).length)).toBeGreaterThan(25)
  })

  test('sets an earlier stop on a later one, and never behind a row', async () => {
    const items = Array.from({ length: 20 }, (_, at) => ({
      id: `P${at}`,
      width: 800,
      length: 1200,
      height: 1100 + 100 * (at % 2),
      quantity: 3,
      stop: at + 1,
      weight: 300,
      maxLoad: 500,
    }))
    const { bins } = await cheapest(stacked([trailer], items))
    expect(bins).toHaveLength(1)
    // A forklift cannot reach over a pallet, so what was loaded earlier never stands nearer to the door in the same lane.
    const boxes = bins[0].items.map((placement) =>
      boxOf(
        items.find(({ id }) => id === placement.id)!,
        placement,
      ),
    )
    const reachesOver = (box: Box, at: number) =>
      boxes
        .slice(0, at)
        .some((other) => other.y >= box.y + box.length && other.x < box.x + box.width && box.x < other.x + other.width)
    expect(boxes.filter(reachesOver)).toEqual([])
  })

  test('has a bound that knows what pallets bear', async () => {
    // Each may have 100 of its 400 kg on top, so a trailer's 34 places take 42 at the very most.
    const pallets = [
      { id: 'P', width: 800, length: 1200, height: 1000, weight: 400, maxLoad: 100, quantity: 30 },
      { id: 'Q', width: 800, length: 1200, height: 2000, weight: 100, maxLoad: 5000, quantity: 12 },
    ]
    expect(await cheapest(stacked([trailer], pallets))).toMatchObject({ cost: 2, costBound: 2 })
  })
})

describe('loose cartons', () => {
  const round = (count: number) => {
    const random = new Random(count)
    const parcels = Array.from({ length: count }, (_, at) => ({
      id: `P${at}`,
      width: 200 + random.below(190),
      length: 300 + random.below(270),
      height: 150 + random.below(250),
      weight: 3,
      stop: at + 1,
    }))
    return stacked([{ id: 'Van', width: 1700, length: 3300, height: 1900, capacity: 1200, cost: 1 }], parcels, {
      support: 0.75,
    })
  }

  test.each([
    [600, 4],
    [900, 6],
  ])('%i parcels with a stop each take at most %i vans', async (count, vans) => {
    expect((await cheapest(round(count), { iterations: 2 })).cost).toBeLessThanOrEqual(vans)
  })

  test('456 of one size go into one container', async () => {
    const cartons = { id: 'C', width: 41, length: 52, height: 33, quantity: 456, up: [...SIDES] }
    const shipment = stacked([{ id: '20 ft', width: 235, length: 589, height: 239, cost: 1 }], [cartons])
    expect((await cheapest(shipment, { iterations: 30 })).cost).toBe(1)
  })
})

describe.each([1, 2, 3])('a steady load (seed %i)', (seed) => {
  const loadOf = async (type: BinType, items: Item[]) => {
    const { bins } = await cheapest(stacked([type], items), { seed })
    expect(bins).toHaveLength(1)
    const pieces = bins[0].items.map((placement) => {
      const item = items.find(({ id }) => id === placement.id)!
      return { id: item.id, weight: item.weight!, ...boxOf(item, placement) }
    })
    const centre = (of: (piece: (typeof pieces)[0]) => number) =>
      sumOf(pieces, (piece) => piece.weight * of(piece)) / sumOf(pieces, ({ weight }) => weight)
    return {
      pieces,
      rise: centre(({ z, height }) => z + height / 2),
      lean: Math.abs(centre(({ x, width }) => x + width / 2) / type.width! - 0.5),
    }
  }

  test('uses the floor before a tier', async () => {
    expect(
      (await loadOf(trailer, [{ id: 'A', width: 300, length: 400, height: 300, weight: 20, quantity: 9 }])).rise,
    ).toBe(150)
  })

  test('lays bars flat, also beside a tall crate', async () => {
    const bars = { id: 'Bar', width: 100, length: 100, height: 2500, weight: 60, quantity: 6, up: [...SIDES] }
    const { pieces } = await loadOf(trailer, [
      bars,
      { id: 'Crate', width: 1000, length: 1000, height: 2600, weight: 60 },
    ])
    expect(pieces.filter(({ id }) => id === 'Bar').map(({ z, height }) => z + height)).toEqual(Array(6).fill(100))
  })

  test('has nothing heavy on a light crate', async () => {
    const heavy = { id: 'Heavy', width: 900, length: 1200, height: 700, weight: 1300, quantity: 3 }
    const { pieces } = await loadOf(container, [
      heavy,
      { id: 'Light', width: 1000, length: 1200, height: 900, weight: 80, quantity: 8 },
    ])
    expect(pieces.filter(({ id, z }) => id === 'Heavy' && z)).toEqual([])
  })

  test('has its heavy pieces on both sides', async () => {
    const heavy = { id: 'Heavy', width: 1000, length: 1200, height: 600, weight: 1200, quantity: 6 }
    const { lean, rise } = await loadOf(container, [
      heavy,
      { id: 'Light', width: 1100, length: 1200, height: 1000, weight: 60, quantity: 8 },
    ])
    expect(lean).toBeLessThanOrEqual(0.05)
    expect(rise).toBeLessThan(550)
  })
})

test('a top-up loses no piece that was on board', async () => {
  expect(await falseClaims(stackedShipment(930), 930)).toEqual([])
})
