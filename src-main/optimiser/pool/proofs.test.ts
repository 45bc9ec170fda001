import { afterEach, describe, expect, test, vi } from 'vitest'
import { TaskRunner } from '../methods/task-runner'
import { compileProblem } from '../model/compile'
import { fullestLoad } from '../model/fullest-load'
import { Director } from '../schedule/director'
import { loadHighs } from '../simplex/highs'
import { Simplex } from '../simplex/simplex'
import { shipmentOf, solve } from '../testing/in-process'
import { FrontPublisher } from './front-publisher'

const itemsOf = (weights: number[]) => weights.map((weight, index) => ({ id: `I${index}`, weight }))
const cheapest = (parts: Parameters<typeof shipmentOf>[0]) => solve(shipmentOf(parts), { objectives: ['cost'] })

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('the cheapest plan is found and proved', () => {
  test.each([
    { truck: 350, van: [17000, 600], weights: [20, 15, 14, 11, 10, 9, 4], extra: [13000, 250], cost: 1650 },
    { truck: 260, van: [12000, 550], weights: [21, 17, 14, 10, 10, 7, 3], extra: [14000, 195], cost: 1235 },
  ])('where a fleet falls short by a millionth: $cost', async ({ truck, van, weights, extra, cost }) => {
    const { plans, status } = await cheapest({
      binTypes: [
        { id: 'Truck', capacity: 24000, cost: truck },
        { id: 'Van', capacity: van[0], cost: van[1], count: 4 },
      ],
      items: [
        ...itemsOf([...weights.map((tonnes) => 1000 * tonnes), 0.05]),
        { id: 'Extra', weight: extra[0], optional: true, profit: extra[1] },
      ],
    })
    expect({ status, plans }).toMatchObject({ status: 'proved', plans: [{ cost, costBound: cost }] })
  })

  const boxAndShip = [
    { id: 'Box', capacity: 1, cost: 10 },
    { id: 'Ship', capacity: 1e12, cost: 100 },
  ]

  test.each([
    { weight: 0.334, cost: 20 },
    { weight: 0.3333334, cost: 20 },
    { weight: 1 / 3, cost: 10 },
  ])('beside one huge capacity: three of $weight', async ({ weight, cost }) => {
    const { plans, status } = await cheapest({ binTypes: boxAndShip, items: itemsOf([weight, weight, weight]) })
    expect({ status, plans }).toMatchObject({ status: 'proved', plans: [{ cost, costBound: cost }] })
  })

  test('a huge piece leaves the small ones exact, though its own bound is weak', async () => {
    const shipment = shipmentOf({ binTypes: boxAndShip, items: itemsOf([0.33334, 0.33334, 0.33334, 1e12]) })
    expect((await solve(shipment, { iterations: 10 })).plans).toMatchObject([{ cost: 120 }])
  })
})

describe('a fleet that must be filled exactly', () => {
  test('names the van that no set of pieces fills', async () => {
    const binTypes = [
      { id: 'Truck', capacity: 24000, cost: 900, count: 2 },
      { id: 'Van', capacity: 3500, cost: 200, count: 1 },
    ]
    const refusal = await cheapest({ binTypes, items: itemsOf([12000, 12000, 11000, 9700, 3400, 3400]) }).catch(
      (e) => e,
    )
    expect(refusal.message).toContain('that is proved')
    expect(refusal.problems[0].message).toContain('No set of them fills Van beyond 3,400 of its 3,500.')
  })

  test('is proved impossible where each van can be filled, but not all at once', async () => {
    const binTypes = [{ id: 'Van', capacity: 100, cost: 1, count: 3 }]
    const run = cheapest({ binTypes, items: itemsOf([50, 50, 43, 41, 40, 39, 37]) })
    await expect(run).rejects.toThrow('that is proved')
  })

  test('the fullest load respects the numbers of pieces', () => {
    expect(
      fullestLoad(
        new Map([
          [7, 2],
          [5, 1],
          [0, 3],
        ]),
        21,
      ),
    ).toBe(19)
    expect(fullestLoad(new Map([[7, 3]]), 21)).toBe(21)
    expect(fullestLoad(new Map([[7, 3]]), 6)).toBe(0)
  })
})

describe('faults of our own', () => {
  const shipment = shipmentOf({ binTypes: [{ id: 'Van', capacity: 10, cost: 5 }], items: itemsOf([6, 6]) })
  const problem = compileProblem(shipment)
  const packingOf = (starts: number[]) => ({
    cost: 5 * (starts.length - 1),
    lateness: 0,
    imbalance: 0,
    types: new Int32Array(starts.length - 1),
    starts: Int32Array.from(starts),
    pieces: Int32Array.of(0, 1),
    boxes: new Float64Array(0),
  })
  const directing = () => {
    const warnings: string[] = []
    const referee = new FrontPublisher(shipment, problem, ['cost'], (warning) => warnings.push(warning))
    const director = new Director(problem, ['cost'], 1, referee)
    const report = (starts: number[], bound = 0) =>
      director.accept(director.next({ milliseconds: Infinity, workers: 1 })!, {
        packing: packingOf(starts),
        bound,
        milliseconds: 1,
      })
    return { director, warnings, report }
  }

  test('an overloaded packing neither evicts a valid one nor ends the search', () => {
    vi.stubEnv('LOADFRONT_STRICT', '')
    const { director, warnings, report } = directing()
    report([0, 1, 2])
    report([0, 2], 5)
    expect(director.front()).toMatchObject([{ cost: 10 }])
    expect(director.isProved()).toBe(false)
    expect(warnings).toEqual([expect.stringContaining('A plan was discarded')])
  })

  test('a bound that a plan refutes is withdrawn', () => {
    vi.stubEnv('LOADFRONT_STRICT', '')
    const { director, warnings, report } = directing()
    report([0, 1, 2], 15)
    expect(director.isProved()).toBe(false)
    expect(warnings).toEqual([expect.stringContaining('A bound was withdrawn')])
  })

  test('either fails a test', () => {
    expect(() => directing().report([0, 2])).toThrow('A plan was discarded')
    expect(() => directing().report([0, 1, 2], 15)).toThrow('A bound was withdrawn')
  })

  const job = { level: Infinity, knownCost: 10, costBound: 0, seed: 1, milliseconds: 15 }

  test('an error in HiGHS gives no bound, and the next task has one again', async () => {
    const highs = await loadHighs()
    const model = highs.createModel()
    vi.spyOn(Object.getPrototypeOf(model), 'run').mockImplementationOnce(() => {
      throw new WebAssembly.RuntimeError('memory access out of bounds')
    })
    model.dispose()
    vi.spyOn(Simplex.prototype, 'solve').mockReturnValue('failed')
    const runner = new TaskRunner(problem)
    expect((await runner.run({ ...job, method: 'fleet' })).bound).toBe(0)
    expect((await runner.run({ ...job, method: 'fleet' })).bound).toBe(10)
  })

  test.each(['failed', 'infeasible'] as const)('a simplex that wrongly ends as %s proves nothing', async (outcome) => {
    const runner = new TaskRunner(problem)
    const task = { ...job, method: 'patterns', round: 1 } as const
    vi.spyOn(Simplex.prototype, 'solve').mockReturnValueOnce(outcome)
    expect((await runner.run(task)).bound).toBe(0)
    expect((await runner.run(task)).bound).toBe(10)
  })
})

test('at a dock where locks leave no bin, the bound is what stays behind', async () => {
  const shipment = shipmentOf({
    binTypes: [{ id: 'Van', capacity: 10, cost: 200, arrival: 3 }],
    items: [
      { id: 'Locked', weight: 1, due: 4 },
      { id: 'Extra', weight: 1, quantity: 3, due: 0, optional: true, profit: 140 },
    ],
    loadingTime: 0.5,
    maxBins: 1,
    locked: [{ type: 'Van', items: [{ id: 'Locked' }] }],
  })
  const job = { level: 0, costBound: 0, knownCost: 0, seed: 1, milliseconds: 1 }
  const { bound } = await new TaskRunner(compileProblem(shipment)).run({ ...job, method: 'fleet' })
  expect(bound).toBe(420)
})
