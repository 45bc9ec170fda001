import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { pathsTaken } from '../bounds/paths'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { Director } from '../schedule/director'
import { hardShipment } from '../testing/hard-shipments'
import { shipmentOf } from '../testing/in-process'
import { bruteForceFront, propertyRuns, tinyShipments } from '../testing/oracle'
import { emptyTally, falseClaims } from '../testing/proof-check'
import { exactFront } from '../testing/subset-oracle'

afterEach(() => vi.restoreAllMocks())

describe('the subset oracle', () => {
  test('agrees with brute force', () => {
    const agrees = fc.property(tinyShipments(1), (shipment) => {
      const front = exactFront(shipment).map(({ cost, lateness }) => ({ cost: Number(cost.toFixed(6)), lateness }))
      expect(front).toEqual(bruteForceFront(shipment))
    })
    fc.assert(agrees, propertyRuns(300))
  })

  const binTypes = [{ id: 'Van', capacity: 0.3, cost: 10 }]
  const costOf = (weights: number[]) => {
    const items = weights.map((weight, at) => ({ id: `I${at}`, weight, optional: at > 1, profit: 1 }))
    return exactFront(shipmentOf({ binTypes, items }))[0]?.cost
  }

  test('adds decimals exactly, and allows the evaluator’s tolerance', () => {
    expect(costOf([0.1, 0.2])).toBe(10)
    expect(costOf([0.1, 0.20000002])).toBe(10)
    expect(costOf([0.1, 0.200000021])).toBe(20)
  })
})

describe('claims about hard shipments', () => {
  async function failures(shipments: number, tally = emptyTally()) {
    const found: string[] = []
    for (let seed = 1; seed <= shipments; seed++)
      found.push(...(await falseClaims(hardShipment(seed), seed, tally)).map((fault) => `Seed ${seed}: ${fault}`))
    return found
  }

  test('all hold, on every path to a bound', { timeout: 600_000 }, async () => {
    const tally = emptyTally()
    expect(await failures(propertyRuns(500).numRuns, tally)).toEqual([])
    // Proved refusals are one in a thousand, and have a test of their own below. The shipments with rules, prices or lateness that adds up cover the rest.
    const elsewhere = [
      'priceBounds',
      'tightPriceBounds',
      'mergedPriceLots',
      'unlinkedStops',
      'provedRefusals',
      'partedRuns',
      'stepBounds',
      'suspectedRules',
      'bandedLateLots',
    ]
    const unused = Object.entries({ ...tally, ...pathsTaken }).filter(
      ([name, count]) => !count && !elsewhere.includes(name),
    )
    expect(unused).toEqual([])
  })

  test('a huge cost does not hide a tiny saving', async () => {
    const shipment = shipmentOf({
      binTypes: [
        { id: 'Own', capacity: 2, cost: 0 },
        { id: 'Hired', capacity: 1, cost: 850_010_000_000 },
      ],
      items: [{ id: 'Sample', weight: 1, optional: true, profit: 0.00003 }],
    })
    const task = { level: Infinity, knownCost: 0.00003, costBound: 0, seed: 1, milliseconds: 5 }
    const { bound } = await new TaskRunner(compileProblem(shipment)).run({ ...task, method: 'patterns', round: 1 })
    expect(bound).toBe(0)
  })

  test('a bound that is a billionth too high is caught', async () => {
    const { run } = TaskRunner.prototype
    vi.spyOn(TaskRunner.prototype, 'run').mockImplementation(async function (this: TaskRunner, task) {
      const report = await run.call(this, task)
      return { ...report, bound: report.bound && report.bound * (1 + 1e-9) }
    })
    const found = (await failures(15)).join()
    expect(found).toContain('The fleet bound')
    expect(found).toContain('The pattern bound')
  })

  test('a run that gives up and calls it a proof is caught', async () => {
    vi.spyOn(Director.prototype, 'isProved').mockReturnValue(true)
    vi.spyOn(Director.prototype, 'next').mockReturnValue(undefined)
    expect((await failures(80)).join()).toContain('proves that no plan exists')
  })
})

test('regrouping beside a huge piece does not overload a tiny bin', async () => {
  expect(await falseClaims(hardShipment(41_288), 41_288)).toEqual([])
})
