import { describe, expect, test } from 'vitest'
import { Random } from '@shared/basics/random'
import { palletResources } from '../bounds/pallet-resources'
import { compileProblem } from '../model/compile'
import { palletLimit } from '../model/pallet-limit'
import { Bin } from '../packing/bin'
import { blockPattern } from '../packing/block-pattern'
import { FloorFiller } from '../packing/floor-filler'
import { PieceList } from '../packing/piece-list'
import { Places } from '../packing/places'
import { shipmentOf, solve } from '../testing/in-process'

const ROUNDS = Number(process.env.PALLET_ROUNDS ?? 1)

/** The most value on a small floor. Every layout can be built corner by corner under a staircase (Martello and Vigo). */
function exactMost(width, length, stances) {
  const known = new Map()
  const most = (heights) => {
    const key = heights.join()
    if (known.has(key)) return known.get(key)
    let best = 0
    heights.forEach((y, x) => {
      if (x && heights[x - 1] === y) return
      for (const [w, l, value] of stances) {
        if (x + w > width || y + l > length) continue
        best = Math.max(
          best,
          value + most(heights.map((height, at) => (at < x + w ? Math.max(height, y + l) : height))),
        )
      }
    })
    known.set(key, best)
    return best
  }
  return most(new Array(width).fill(0))
}

function expectSound(cells, width, length, a, b) {
  const faulty = cells.filter(
    ([x, y, w, l], at) =>
      Math.min(x, y, width - x - w, length - y - l) < 0 ||
      !((w === a && l === b) || (w === b && l === a)) ||
      cells.slice(0, at).some(([p, q, r, s]) => x < p + r && p < x + w && y < q + s && q < y + l),
  )
  expect(faulty).toEqual([])
}

describe('limits on pallets', () => {
  test('no layout of one footprint exceeds its limit', () => {
    const random = new Random(1)
    for (let round = 0; round < 100 * ROUNDS; round++) {
      const [a, b, width, length] = [
        2 + random.below(3),
        2 + random.below(5),
        1 + random.below(10),
        1 + random.below(14),
      ]
      const most = exactMost(width, length, [
        [a, b, 1],
        [b, a, 1],
      ])
      expect(palletLimit(a, b)(width, length), [width, length, a, b].join()).toBeGreaterThanOrEqual(most)
    }
  })

  test('no layout of a mix exceeds the room of any floor', () => {
    const random = new Random(2)
    let checked = 0
    for (let round = 0; round < 60 * ROUNDS; round++) {
      const binTypes = ['A', 'B'].map((id) => ({
        id,
        cost: 1,
        width: 3 + random.below(4),
        length: 4 + random.below(5),
      }))
      const items = Array.from({ length: 1 + random.below(6) }, (_, at) => ({
        id: `I${at}`,
        width: 2 + random.below(4),
        length: 1 + random.below(6),
        rotatable: random.chance(0.7),
        quantity: 1 + random.below(9),
      }))
      const problem = compileProblem(shipmentOf({ dimensions: 2, binTypes, items }))
      for (const { size, room } of palletResources(problem)) {
        const stances = items.flatMap(({ width, length, rotatable }, item) => {
          const value = size[problem.itemOf.indexOf(item)]
          return [[width, length, value], ...(rotatable ? [[length, width, value]] : [])]
        })
        binTypes.forEach(({ width, length }, type) => {
          expect(room[type], JSON.stringify({ binTypes, items })).toBeGreaterThanOrEqual(
            exactMost(width, length, stances),
          )
          checked++
        })
      }
    }
    expect(checked).toBeGreaterThan(200)
  })

  test('no load that the packers make on a real floor exceeds its room', () => {
    const random = new Random(4)
    const pallets = [
      [800, 1200],
      [1000, 1200],
      [1016, 1219],
      [800, 600],
      [1100, 1100],
      [400, 600],
      [1200, 2400],
    ]
    let tight = 0
    for (let round = 0; round < 30 * ROUNDS; round++) {
      const binTypes = ['A', 'B'].map((id) => ({
        id,
        cost: 1,
        width: 1700 + random.below(900),
        length: 2500 + random.below(12000),
      }))
      const items = random
        .shuffle([...pallets])
        .slice(0, 1 + random.below(5))
        .map(([width, length], at) => ({
          id: `I${at}`,
          width,
          length,
          rotatable: random.chance(0.8),
          quantity: 1 + random.below(40),
        }))
      const problem = compileProblem(shipmentOf({ dimensions: 2, binTypes, items }))
      const resources = palletResources(problem)
      const filler = new FloorFiller(problem, random, new Places(problem))
      for (let attempt = 0; attempt < 20; attempt++) {
        const bin = new Bin(problem).reset(attempt % 2)
        const candidates = new PieceList(problem.pieceCount)
        for (const piece of random.shuffle([...problem.itemOf.keys()])) candidates.push(piece)
        filler.fill(bin, candidates, problem.bulk)
        for (const { size, room } of resources) {
          const used = bin.pieces.subarray(0, bin.size).reduce((sum, piece) => sum + size[piece], 0)
          expect(used, JSON.stringify({ binTypes, items })).toBeLessThanOrEqual(room[bin.type])
          if (used > 0.99 * room[bin.type]) tight++
        }
      }
    }
    expect(tight).toBeGreaterThan(20)
  })
})

describe('block patterns', () => {
  test('are sound, never exceed the limit, and mostly reach it', () => {
    const random = new Random(3)
    let reached = 0
    for (let round = 0; round < 100 * ROUNDS; round++) {
      const [a, b, width, length] = [
        3 + random.below(9),
        5 + random.below(16),
        10 + random.below(70),
        10 + random.below(70),
      ]
      const cells = blockPattern(width, length, a, b)
      const limit = palletLimit(a, b)(width, length)
      expectSound(cells, width, length, a, b)
      expect(cells.length, [width, length, a, b].join()).toBeLessThanOrEqual(limit)
      if (cells.length === limit) reached++
    }
    expect(reached).toBeGreaterThan(90 * ROUNDS)
  })

  test.each([
    [52, 56, 5, 12, 48],
    [2450, 13600, 210, 297, 520],
  ])('%i x %i holds %i x %i at least %i times', (width, length, a, b, count) => {
    const cells = blockPattern(width, length, a, b)
    expectSound(cells, width, length, a, b)
    expect(cells.length).toBeGreaterThanOrEqual(count)
  })
})

describe('everyday loads are solved and proved', () => {
  const euro = { id: 'Euro', width: 800, length: 1200 }
  const industrial = { id: 'Industrial', width: 1000, length: 1200 }
  const expectProved = async ([width, length], items, cost) => {
    const shipment = shipmentOf({ dimensions: 2, binTypes: [{ id: 'Vehicle', width, length, cost: 1 }], items })
    const { status, plans } = await solve(shipment, { objectives: ['cost'] })
    expect({ status, plans }).toMatchObject({ status: 'proved', plans: [{ cost, costBound: cost }] })
  }

  test.each([
    { floor: [2450, 13600], pallet: euro, full: 34 },
    { floor: [2450, 13600], pallet: industrial, full: 26 },
    { floor: [2450, 13600], pallet: { ...euro, rotatable: false }, full: 33 },
    { floor: [2450, 13600], pallet: { id: 'Half', width: 800, length: 600 }, full: 68 },
    { floor: [2352, 12032], pallet: euro, full: 25 },
    { floor: [2352, 12032], pallet: industrial, full: 22 },
    { floor: [2352, 5898], pallet: euro, full: 11 },
    { floor: [2352, 5898], pallet: { id: 'US', width: 1016, length: 1219 }, full: 10 },
    { floor: [52, 56], pallet: { id: 'Carton', width: 5, length: 12 }, full: 48 },
  ])('$full $pallet.id fill $floor, and one more needs a second', async ({ floor, pallet, full }) => {
    await expectProved(floor, [{ ...pallet, quantity: full }], 1)
    await expectProved(floor, [{ ...pallet, quantity: full + 1 }], 2)
  })

  test('a mix that fits a container by area but not by rows', async () => {
    await expectProved(
      [2352, 12032],
      [
        { ...euro, quantity: 14 },
        { ...industrial, quantity: 11 },
      ],
      2,
    )
  })
})
