import { Evaluator } from '@shared/evaluation/evaluate'
import type { Shipment } from '@shared/model/shipment'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Axles } from '../rules/axles'
import { Gate } from '../rules/gate'
import { legalLayout } from '../testing/floor-oracle'
import { shipmentOf, solve } from '../testing/in-process'
import { bruteForceFront, propertyRuns } from '../testing/oracle'
import { faultsOfRuns, shortfalls, stanceFaults } from '../testing/plan-check'
import { emptyTally, falseClaims } from '../testing/proof-check'
import { ruledDay, ruledShipment } from '../testing/ruled-shipments'
import { exactFront } from '../testing/subset-oracle'
import { PartedEngine } from './parted-engine'

afterEach(() => vi.restoreAllMocks())

const LONG = { timeout: 600_000 }
const seeds = (count: number) => Array.from({ length: propertyRuns(count).numRuns }, (_, at) => at + 1)

async function failures(
  count: number,
  make: (seed: number) => Shipment,
  check: (shipment: Shipment, seed: number) => Promise<string[]>,
) {
  const found: string[] = []
  for (const seed of seeds(count)) {
    const faults = await check(make(seed), seed).catch((error) => [String(error)])
    found.push(...faults.map((fault) => `Seed ${seed}: ${fault}`))
  }
  return found
}

describe('the oracles with rules', () => {
  test.each([1, 2] as const)('agree with each other in %iD, and the evaluator with their loads', (dimensions) => {
    for (const seed of seeds(150)) {
      const shipment = ruledShipment(seed, dimensions, 5)
      expect(exactFront(shipment), `Seed ${seed}`).toEqual(bruteForceFront(shipment))
      expect(new Evaluator(shipment).evaluate(shipment.locked ?? []).conflicts, `Seed ${seed}`).toEqual([])
    }
  })

  const piece = { width: 1, length: 1, weight: 1 }
  const floor = { id: 'Box', cost: 1, width: 1, length: 4 }

  test('shift a load by less than a whole unit', () => {
    const axles = [0, 4].map((position) => ({ id: `at ${position}`, position, minShare: 0.5 }))
    expect(legalLayout([{ id: 'A', ...piece }], { ...floor, axles })?.[0].y).toBeCloseTo(1.5, 9)
  })

  test('weigh the axles again after each stop', () => {
    const axles = [0, 4].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))
    const [a, b] = ['A', 'B'].map((id) => ({ id, ...piece }))
    expect(legalLayout([a, b], { ...floor, axles })).toBeDefined()
    expect(legalLayout([{ ...a, stop: 1 }, b], { ...floor, axles })).toBeUndefined()
  })
})

describe('claims about shipments with rules', () => {
  test.each([1, 2] as const)('all hold in %iD', LONG, async (dimensions) => {
    const tally = emptyTally()
    const check = (shipment: Shipment, seed: number) => falseClaims(shipment, seed, tally)
    expect(await failures(150, (seed) => ruledShipment(seed, dimensions), check)).toEqual([])
    const rare = [
      'priceBounds',
      'tightPriceBounds',
      'provedRefusals',
      'suspectedRules',
      ...(dimensions > 1 ? ['sweepBounds'] : []),
    ]
    expect(Object.entries(tally).filter(([name, count]) => !count && !rare.includes(name))).toEqual([])
  })

  test('a bound that is too high for the parts together is caught', LONG, async () => {
    vi.spyOn(PartedEngine.prototype, 'boundIfLessLate').mockReturnValue(1e6)
    expect((await failures(40, (seed) => ruledShipment(seed, 1, 5), falseClaims)).join()).toContain('boundIfLessLate')
  })
})

describe('tiny shipments with rules get the true front, and the tidiest plans', () => {
  test('in 1D', LONG, async () =>
    expect(await failures(120, (seed) => ruledShipment(seed, 1, 5), shortfalls)).toEqual([]),
  )
  test('in 2D', LONG, async () => expect(await failures(35, (seed) => ruledShipment(seed, 2), shortfalls)).toEqual([]))

  test('a loose piece is caught, and so is a load that could stand further forward', () => {
    const faultsWith = (fields: object) => {
      const binTypes = [{ id: 'Box', cost: 1, width: 1, length: 4, ...fields }]
      const shipment = shipmentOf({
        version: 2,
        dimensions: 2,
        binTypes,
        items: [{ id: 'A', width: 1, length: 1, weight: 1 }],
      })
      return stanceFaults(
        shipment,
        new Evaluator(shipment).toPlan([{ type: 'Box', items: [{ id: 'A', x: 0, y: 1.5 }] }]),
      )
    }
    const ends = (minShare: number) => ({
      axles: [0, 4].map((position) => ({ id: `${position}`, position, minShare })),
    })
    expect(faultsWith({})).toEqual(['Bin 1 has a loose piece.'])
    expect(faultsWith(ends(0.4))).toEqual([expect.stringContaining('further forward')])
    expect(faultsWith(ends(0.5))).toEqual([])
  })

  test.each([2009, 2010, 2020, 2075, 2122])(
    'the axles get a layout that is not the densest (seed %i)',
    async (seed) => {
      expect(await shortfalls(ruledShipment(seed, 2), seed)).toEqual([])
    },
  )

  test('an optional piece without profit stays behind if it would be late, and otherwise goes', async () => {
    const binTypes = [{ id: 'Van', capacity: 10, cost: 1, arrival: 5 }]
    const free = { weight: 1, optional: true }
    const items = [
      { id: 'A', weight: 1, due: 0 },
      { id: 'Late', ...free, due: 3 },
      { id: 'Punctual', ...free, due: 9 },
    ]
    expect((await solve(shipmentOf({ binTypes, items }))).plans).toMatchObject([{ unpacked: [{ id: 'Late' }] }])
  })

  // Each stop must be centred, so each needs a side of the floor to itself.
  test('two stops stand side by side where the axles ask for it', async () => {
    const axles = [0, 3].map((position) => ({ id: `at ${position}`, position, minShare: 0.45 }))
    const binTypes = [{ id: 'Box', cost: 1, width: 2, length: 3, capacity: 17, axles }]
    const box = { width: 1, length: 1, rotatable: false }
    const items = [
      { id: 'A', ...box, weight: 3, quantity: 2 },
      { id: 'B', ...box, weight: 4, stop: 3 },
    ]
    const { plans } = await solve(shipmentOf({ version: 2, dimensions: 2, binTypes, items }), { iterations: 8 })
    expect(plans[0].cost).toBe(1)
  })

  test('two bins are not merged into a type that one of them may not use', async () => {
    const binTypes = [
      { id: 'Later', capacity: 13, cost: 450, arrival: 4 },
      { id: 'Gone', capacity: 19, cost: 100 },
    ]
    const items = [
      { id: 'A', weight: 4 },
      { id: 'B', weight: 5 },
      { id: 'C', weight: 6, ready: 1 },
    ]
    expect((await solve(shipmentOf({ version: 2, binTypes, items }))).plans).toMatchObject([{ cost: 550 }])
  })
})

describe('days with all rules at once get only legal plans', () => {
  test.each([1, 2] as const)('in %iD', LONG, async (dimensions) => {
    expect(await failures(4, (seed) => ruledDay(seed, dimensions), faultsOfRuns)).toEqual([])
  })

  test('a search that forgets the rules is caught', LONG, async () => {
    vi.spyOn(Axles.prototype, 'isFree').mockReturnValue(true)
    vi.spyOn(Gate.prototype, 'mayShare').mockReturnValue(true)
    expect((await failures(1, (seed) => ruledDay(seed, 2), faultsOfRuns)).join()).toContain('A plan was discarded')
  })
})
