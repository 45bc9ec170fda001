import { describe, expect, test } from 'vitest'
import { Random } from '@shared/basics/random'
import type { Item, Shipment } from '@shared/model/shipment'
import { compileProblem } from '../model/compile'
import { Bin } from '../packing/bin'
import { PieceList } from '../packing/piece-list'
import { PieceFiller } from '../packing/pieces/piece-filler'
import { StackCheck } from '../packing/stack-check'
import { Gate } from '../rules/gate'
import { whole } from '../testing/draws'
import { shipmentOf, solve } from '../testing/in-process'
import { propertyRuns } from '../testing/oracle'
import { ruledDay, ruledShipment } from '../testing/ruled-shipments'

const LONG = { timeout: 600_000 }
const seeds = (count: number) => Array.from({ length: propertyRuns(count).numRuns }, (_, at) => at + 1)

/** Gives a 2D shipment heights in steps of `unit`, and a random mix of the rules on stacking. */
function stacked(flat: Shipment, seed: number, unit: number): Shipment {
  const random = new Random(seed)
  const chance = random.pick([0, 0.15, 0.4])
  const items = flat.items.map((item): Item => {
    const box = { ...item, height: unit * whole(random, 1, 3) }
    if (random.chance(chance)) box.maxLoad = random.pick([0, 1, 2.5]) * (item.weight ?? 0)
    if (random.chance(chance)) box.maxStack = whole(random, 1, 3)
    if (random.chance(chance / 2)) box.floorOnly = true
    if (random.chance(chance)) return { ...box, stack: random.pick(['A', 'B']), nesting: random.pick([0, unit / 4]) }
    return random.chance(0.3) ? { ...box, up: ['height', random.pick(['width', 'length'] as const)] } : box
  })
  const binTypes = flat.binTypes.map((type) => ({ ...type, height: unit * whole(random, 3, 6) }))
  return { ...flat, dimensions: 3, support: random.pick([0.7, 0.75, 1]), locked: undefined, items, binTypes }
}

function oneTruck([width, length, height]: number[], items: Item[], support = 1): Shipment {
  const binTypes = [{ id: 'Truck', cost: 100, width, length, height }]
  return shipmentOf({ version: 2, dimensions: 3, support, binTypes, items })
}

async function cheapest(shipment: Shipment, iterations = 12) {
  const { plans } = await solve(shipment, { objectives: ['cost'], iterations })
  return plans[0].cost
}

/** Loads random boxes, each in a random place where the check lets it rest, so that all are known to fit. */
function knownToFit(seed: number, pieces: number): Shipment {
  const random = new Random(seed)
  const [width, length, height] = [5, 6, 5]
  const support = random.pick([0.75, 1])
  const items = Array.from({ length: 400 }, (_, at) => ({
    id: `I${at}`,
    ...{ width: whole(random, 2, 4), length: whole(random, 2, 4), height: whole(random, 1, 3) },
  }))
  const problem = compileProblem(oneTruck([width, length, height], items, support))
  const check = new StackCheck(problem, problem.stacking!)
  const scale = problem.types[0].width / width
  const bin = new Bin(problem).reset(0)
  const loaded: Item[] = []
  for (const [piece, item] of items.entries()) {
    for (let tries = 0; tries < 30 && loaded.length < pieces; tries++) {
      const deepest = Math.min(length - item.length, piece >> 4)
      const corner = [whole(random, 0, width - item.width), whole(random, 0, deepest), random.below(height)]
      const [x, y, z, ...sides] = [...corner, item.width, item.length, item.height].map((size) => size * scale)
      bin.stack(piece, x, y, z, sides[0], sides[1], sides[2])
      if (check.holds(bin)) {
        loaded.push({ ...item, stop: pieces - (loaded.length >> 1) })
        break
      }
      bin.size--
    }
  }
  return oneTruck([width, length, height], loaded, support)
}

describe('the piece filler', () => {
  test('keeps what is on board, takes the first candidate, and passes the gate', LONG, () => {
    let raised = 0
    for (const seed of seeds(30)) {
      const day = stacked(ruledDay(seed, 2), seed, 400)
      const items = day.items.map((item) => ({ ...item, lane: undefined, class: undefined, together: undefined }))
      const binTypes = day.binTypes.slice(-1)
      const problem = compileProblem({ ...day, apart: undefined, items, binTypes })
      const random = new Random(seed)
      const filler = new PieceFiller(problem, problem.stacking!, random)
      const gate = new Gate(problem)
      const bin = new Bin(problem).reset(0)
      const waiting = random.shuffle([...problem.bulk.keys()]).filter((at) => problem.fits[problem.fitClass[at]][0])
      while (waiting.length) {
        const candidates = new PieceList(12)
        for (const piece of waiting.splice(0, 12)) candidates.push(piece)
        const kept = bin.size ? [...bin.pieces.subarray(0, bin.size)] : [candidates.pieces[0]]
        filler.fill(bin, candidates, problem.bulk)
        const onBoard = new Set(bin.pieces.subarray(0, bin.size))
        expect([...onBoard], `Seed ${seed}`).toEqual(expect.arrayContaining(kept))
        expect(onBoard.size, `Seed ${seed}`).toBe(bin.size)
        expect(new StackCheck(problem, problem.stacking!).holds(bin) && gate.passes(bin), `Seed ${seed}`).toBe(true)
      }
      for (let entry = 0; entry < bin.size; entry++) if (bin.levels[2 * entry]) raised++
    }
    expect(raised).toBeGreaterThan(150)
  })
})

describe('a tiny 3D shipment', () => {
  test('goes into one bin as two layers of pinwheels round a post', async () => {
    const items = [
      { id: 'Case', width: 3, length: 2, height: 2, quantity: 8 },
      { id: 'Post', width: 1, length: 1, height: 4 },
    ]
    expect(await cheapest(oneTruck([5, 5, 4], items))).toBe(100)
  })

  test('goes into one bin when some pieces are tipped and others are not', async () => {
    const items: Item[] = [{ id: 'Slab', width: 4, length: 4, height: 1, up: ['height', 'width'], quantity: 5 }]
    expect(await cheapest(oneTruck([5, 4, 4], items))).toBe(100)
    const post: Item = { id: 'Post', width: 1, length: 1, height: 5, up: ['height', 'width'] }
    expect(await cheapest(oneTruck([5, 5, 4], [...items, post]))).toBe(100)
  })

  test('bridges a gap only where the support allows it', async () => {
    const items = [
      { id: 'Pier', width: 4, length: 4, height: 2, quantity: 2, floorOnly: true },
      { id: 'Deck', width: 10, length: 4, height: 1 },
    ]
    expect(await cheapest(oneTruck([10, 4, 3], items, 0.8))).toBe(100)
    expect(await cheapest(oneTruck([10, 4, 3], items, 0.81))).toBe(200)
  })

  test('goes into one bin wherever a random load shows that it can', LONG, async () => {
    const missed: number[] = []
    for (const seed of seeds(30)) if ((await cheapest(knownToFit(seed, 8))) > 100) missed.push(seed)
    expect(missed).toEqual([])
  })
})

describe('random 3D shipments under all the rules', () => {
  test.each([
    ['small ones', 25, (seed: number) => stacked(ruledShipment(seed, 2, 12), seed, 1)],
    ['whole days', 3, (seed: number) => stacked(ruledDay(seed, 2), seed, 400)],
  ])('get only plans that the evaluator passes: %s', LONG, async (_, count, make) => {
    let planned = 0
    for (const seed of seeds(count)) {
      const { plans } = await solve(make(seed), { seed, iterations: 8 }).catch((error) => {
        if (/No feasible plan/.test(error.message)) return { plans: [] }
        throw new Error(`Seed ${seed}`, { cause: error })
      })
      if (plans.length) planned++
    }
    expect(planned).toBeGreaterThan(count / 2)
  })
})
