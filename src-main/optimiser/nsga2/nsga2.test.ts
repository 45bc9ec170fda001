import { generateFloorInstance } from '@shared/instances/floor-families'
import { generateLineInstance } from '@shared/instances/line-classes'
import { NSGA2_DEFAULTS, type Nsga2Settings } from '@shared/runs/nsga2-settings'
import type { Objective } from '@shared/model/plan'
import { Random } from '@shared/basics/random'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileProblem } from '../model/compile'
import { shipmentOf, solve } from '../testing/in-process'
import { bruteForceFront, propertyRuns, tinyShipments } from '../testing/oracle'
import { BinSupply } from './bin-supply'
import { centredPacker } from './centred-packer'
import { Decoder } from './decoder'
import { solveRelaxation } from './relaxation'
import { allowanceAt, crossoverRateAt, mutationRateAt } from './schedules'
import {
  assignCrowding,
  distinctSurvivors,
  dominance,
  scoreTable,
  sortIntoFronts,
  survivors,
  tournament,
} from './selection'
import { fitScore, skylinePacker, type Packer } from './skyline-packer'
import { genesFromRelaxation, randomGenes } from './starts'
import {
  anyAmount,
  drawMutation,
  mergeBins,
  mostlyFew,
  rotatePieces,
  scatterPieces,
  splitBin,
  swapPieces,
  uniformCrossover,
  type Mutation,
} from './variation'

/** Draws the given numbers in turn. */
const scripted = (...draws: number[]) => Object.assign(new Random(0), { next: () => draws.shift() ?? 0 })
const member = (goals: number[], violation = 0) => ({ goals, violation, rank: 0, crowding: 0 })
const genes = (bins: number[], turned: number[] = []) => ({
  bins: Int32Array.from(bins),
  turned: Uint8Array.from(turned),
})

describe('selection', () => {
  const [a, b, c, d, e, f] = [
    [1, 9],
    [2, 7],
    [5, 5],
    [9, 1],
    [6, 6],
    [7, 7],
  ].map((goals) => member(goals))

  test('less violation dominates, then Pareto dominance', () => {
    const verdict = (pair: (typeof a)[], allowance = 0) => dominance(scoreTable(pair, allowance), 0, 1)
    const violators = [member([9, 9], 50), member([1, 1], 100)]
    expect([violators, [c, e], [e, c], [a, d], [a, a]].map((pair) => verdict(pair))).toEqual([1, 1, -1, 0, 0])
    expect(verdict(violators, 100)).toBe(-1)
  })

  test('sorting peels off fronts', () => {
    const infeasible = member([0, 0], 50)
    expect(sortIntoFronts([f, infeasible, a, e, b, c, d])).toEqual([[a, b, c, d], [e], [f], [infeasible]])
    expect([d.rank, f.rank]).toEqual([0, 2])
  })

  test('crowding: b has 4/8 + 4/8 and c has 7/8 + 6/8', () => {
    assignCrowding([c, a, d, b])
    expect([a, b, c, d].map(({ crowding }) => crowding)).toEqual([Infinity, 1, 1.625, Infinity])
  })

  test('elitism drops the worst fronts, then the most crowded', () => {
    expect(survivors([a, b, c, d, e, f], 5)).not.toContain(f)
    expect(survivors([a, b, c, d, e, f], 3)).toEqual([a, d, c])
  })

  test('a repeat survives only after every other score, and ranks below them', () => {
    const twin = member([1, 9])
    expect(distinctSurvivors([a, twin, f, c], 3)).toEqual([a, c, f])
    expect(distinctSurvivors([a, twin, f, c], 4)[3]).toBe(twin)
    expect(twin.rank).toBeGreaterThan(f.rank)
  })

  test('a tournament goes by rank, then by crowding', () => {
    const population = [
      { ...a, rank: 1, crowding: 9 },
      { ...b, rank: 0, crowding: 1 },
      { ...c, rank: 0, crowding: 2 },
    ]
    expect([tournament(population, scripted(0, 0.5)), tournament(population, scripted(0.5, 0.9))]).toEqual([
      population[1],
      population[2],
    ])
  })
})

describe('variation', () => {
  const after = (mutation: Mutation, bins: number[], ...draws: number[]) => {
    const copy = Int32Array.from(bins)
    const items = bins.map((_, at) => ({ id: `I${at}`, weight: 1, optional: at === 1 }))
    const binTypes = [
      { id: 'Small', capacity: 3, cost: 1, count: 2 },
      { id: 'Large', capacity: 9, cost: 2, count: 2 },
    ]
    mutation(copy, new BinSupply(compileProblem(shipmentOf({ binTypes, items }))), scripted(...draws))
    return [...copy]
  }

  test('crossover with the tosses 1, 0, 1, 0 exchanges pieces 0 and 2, turns included', () => {
    const children = uniformCrossover(
      genes([1, 1, 1, 1], [0, 0, 0, 0]),
      genes([2, 3, 4, 0], [1, 1, 1, 1]),
      scripted(0b0101 / 2 ** 30),
    )
    expect(children).toEqual([genes([2, 1, 4, 1], [1, 0, 1, 0]), genes([1, 3, 1, 0], [0, 1, 0, 1])])
  })

  test('swap: pieces 0 and 3', () => expect(after(swapPieces, [1, 2, 3, 0], 0, 0.75)).toEqual([0, 2, 3, 1]))
  test('merge: into the cheaper bin, or the first of a type, unless the load is too much for it', () => {
    expect(after(mergeBins, [1, 2, 1, 3, 0], 0, 0.5)).toEqual([1, 2, 1, 1, 0])
    expect(after(mergeBins, [3, 4, 4], 0, 0)).toEqual([3, 3, 3])
    expect(after(mergeBins, [1, 2, 1, 3, 3], 0, 0.5)).toEqual([3, 2, 3, 3, 3])
  })
  test('split: two of bin 1’s four go to bin 4', () =>
    expect(after(splitBin, [1, 1, 2, 1, 1], 0, 0.9, 0, 0.9)).toEqual([4, 1, 2, 1, 4]))
  test('scatter: on the lowest draw, compulsory piece 3 goes to bin 1 and optional piece 1 stays behind', () =>
    expect(after(scatterPieces, [2, 2, 2, 2], 0.25, 0.75, 0, 0, 0)).toEqual([2, 0, 2, 1]))

  test('rotation leaves a fixed piece alone', () => {
    const turned = Uint8Array.of(0, 1, 0)
    rotatePieces(turned, Uint8Array.of(1, 1, 0), anyAmount, scripted(0.99))
    expect([...turned]).toEqual([1, 0, 0])
  })

  test('of 99 pieces, half of the rotations turn fewer than 10, and any number can turn', () => {
    expect([0, 0.49, 0.51, 0.9999].map((draw) => mostlyFew(99, scripted(draw)))).toEqual([1, 9, 10, 99])
  })

  test.each([
    [{}, [0.5, 0.5, 0.5]],
    [{ fallingCrossover: true }, [1, 0.5, 0]],
    [{ fallingCrossover: true, crossoverRate: 0.75 }, [1, 0.75, 0.5]],
    [{ fallingCrossover: true, crossoverRate: 0.25 }, [0.5, 0.25, 0]],
  ])('with %j the crossover rate runs through %j', (changes, rates) => {
    expect([0, 250, 500].map((generation) => crossoverRateAt({ ...NSGA2_DEFAULTS, ...changes }, generation))).toEqual(
      rates,
    )
  })

  test('the mutations have the published odds', () => {
    expect([0.19, 0.2, 0.49, 0.5, 0.79, 0.8].map((draw) => drawMutation(scripted(draw)))).toEqual([
      swapPieces,
      mergeBins,
      mergeBins,
      splitBin,
      splitBin,
      scatterPieces,
    ])
  })

  test('the optional schedules fall as stated', () => {
    const settings = { ...NSGA2_DEFAULTS, fallingMutation: true, allowance: 200 }
    expect([0, 250, 500].map((generation) => mutationRateAt(settings, generation))).toEqual([0.6, 0.3, 0])
    expect([0, 125, 250, 400].map((generation) => allowanceAt(settings, generation))).toEqual([200, 100, 0, 0])
  })
})

describe('packers', () => {
  function pack(packer: Packer, sizes: number[][]) {
    const [widths, lengths] = [0, 1].map((side) => Float64Array.from(sizes, (size) => size[side]))
    const batch = { count: sizes.length, widths, lengths, xs: widths.slice(), ys: widths.slice() }
    packer(batch, 10, 10)
    return sizes.map((_, entry) => (Number.isNaN(batch.xs[entry]) ? 'out' : [batch.xs[entry], batch.ys[entry]]))
  }

  test('the scores are the published table', () => {
    expect([5, 4].map((width) => [3, 4, 2].map((length) => fitScore(width, length, 5, 3)))).toEqual([
      [4, 3, 2],
      [1, 0, 0],
    ])
  })

  test('skyline: left first, then against the taller wall, and an exact width beats the order', () => {
    // After 4 × 6 and 3 × 5 the gap is 3 wide, and 3 × 2 fills it though 2 × 4 comes first.
    expect(
      pack(skylinePacker(9), [
        [4, 6],
        [3, 5],
        [2, 4],
        [3, 2],
      ]),
    ).toEqual([
      [0, 0],
      [7, 0],
      [4, 2],
      [4, 0],
    ])
  })

  test('skyline: a gap that nothing fits is raised, and what is too tall stays out', () => {
    expect(
      pack(skylinePacker(9), [
        [8, 6],
        [8, 5],
        [9, 4],
      ]),
    ).toEqual([[0, 0], 'out', [0, 6]])
  })

  test('centred: each shelf stands in the middle', () => {
    expect(
      pack(centredPacker, [
        [4, 6],
        [4, 5],
        [3, 5],
        [6, 4],
      ]),
    ).toEqual([[1, 0], [5, 0], 'out', [2, 6]])
  })
})

describe('scoring and starts', () => {
  const problem = compileProblem(
    shipmentOf({
      binTypes: [
        { id: 'Slow', capacity: 10, cost: 10, count: 1, arrival: 9 },
        { id: 'Fast', capacity: 10, cost: 30, count: 1, arrival: 2 },
      ],
      items: [
        { id: 'a', weight: 7, due: 4 },
        { id: 'b', weight: 7, due: 20 },
        { id: 'c', weight: 3, optional: true, profit: 6 },
      ],
    }),
  )
  const supply = new BinSupply(problem)

  test.each([
    [[2, 1, 0], { violation: 0, cost: 46, lateness: 0 }],
    [[1, 2, 1], { violation: 0, cost: 40, lateness: 5 }],
    [[1, 1, 1], { violation: 100, cost: 10 }],
    [[0, 0, 1], { violation: 100, cost: 10 }],
    [[1, 0, 0], { violation: 50, cost: 16 }],
  ])('genes %j', (bins, values) => {
    expect(new Decoder(problem, supply, centredPacker).score(genes(bins))).toMatchObject(values)
  })

  test('the relaxation fills Slow, takes 0.4 of Fast and leaves c: 10 + 12 + 6', async () => {
    const { bound, shares } = await solveRelaxation(problem, supply.types)
    expect(bound).toBeCloseTo(28, 6)
    expect(shares.map((spread) => spread.map(([bin, share]) => [bin, Math.round(7 * share)]))).toEqual([
      [[1, 7]],
      [
        [1, 3],
        [2, 4],
      ],
      [[0, 7]],
    ])
  })

  test('an LP start follows the fractions, and then moves a quarter', () => {
    const shares: [number, number][][] = [
      [[1, 1]],
      [
        [1, 0.3],
        [2, 0.7],
      ],
      [
        [1, 0.3],
        [2, 0.7],
      ],
      [[0, 1]],
    ]
    const four = compileProblem({ ...problem.shipment, items: [{ id: 'a', weight: 1, quantity: 4 }] })
    expect(genesFromRelaxation(four, new BinSupply(four), shares, scripted(0.5, 0.2, 0.4, 0.5, 0, 0.9))).toEqual(
      genes([2, 1, 2, 0]),
    )
  })

  test('a random start draws from every bin, and leaves only an optional piece behind', () => {
    expect(randomGenes(problem, supply, scripted(0, 0.9, 0))).toEqual(genes([1, 2, 0]))
  })

  test('a piece draws no bin that is too small for it alone', () => {
    const [slow, fast] = problem.shipment.binTypes
    const narrow = compileProblem({ ...problem.shipment, binTypes: [{ ...slow, capacity: 5 }, fast] })
    expect(randomGenes(narrow, new BinSupply(narrow), scripted(0, 0, 0.4))).toEqual(genes([2, 2, 1]))
  })

  test('a decoder that remembers layouts scores as a new one does', () => {
    const floors = compileProblem(generateFloorInstance(4, 1))
    const bins = new BinSupply(floors)
    const decoder = () => new Decoder(floors, bins, skylinePacker(floors.pieceCount))
    const [seasoned, random] = [decoder(), new Random(1)]
    const drawn = randomGenes(floors, bins, random)
    for (let step = 0; step < 100; step++) {
      if (step % 2) drawMutation(random)(drawn.bins, bins, random)
      else rotatePieces(drawn.turned, floors.rotatable, mostlyFew, random)
      expect(seasoned.score(drawn)).toEqual(decoder().score(drawn))
    }
  })
})

describe('a run', () => {
  const small = (changes: Partial<Nsga2Settings> = {}) => ({
    engine: 'nsga2' as const,
    iterations: undefined,
    nsga2: { ...NSGA2_DEFAULTS, population: 40, generations: 40, ...changes },
  })

  test.each<Objective[]>([['cost'], ['cost', 'lateness'], ['cost', 'imbalance'], ['cost', 'lateness', 'imbalance']])(
    'on %s %s %s reports the values that the evaluator finds',
    async (...objectives) => {
      const { plans, samples } = await solve(generateFloorInstance(1, 1), { ...small(), objectives })
      expect(samples).toHaveLength(40)
      expect(samples[39].front.map(({ cost, lateness, imbalance }) => [cost, lateness, imbalance!.toFixed(6)])).toEqual(
        plans.map(({ cost, lateness, imbalance }) => [cost, lateness, imbalance!.toFixed(6)]),
      )
    },
  )

  test.each<Partial<Nsga2Settings>>([
    { start: 'random' },
    { fallingMutation: true },
    { crossoverRate: 1 },
    { fallingCrossover: true },
    { allowance: 200 },
    { immigrants: 0.1 },
    { costWeight: 0.5 },
    { stall: 2 },
  ])('%j changes the search, repeatably', async (option) => {
    const trace = async (changes = {}) =>
      (await solve(generateLineInstance({ class: 1, items: 25, seed: 1 }), small(changes))).samples.map(
        ({ means }) => means,
      )
    expect(await trace(option)).toEqual(await trace(option))
    expect(await trace(option)).not.toEqual(await trace())
  })

  test.each<Partial<Nsga2Settings>>([{ archive: true }, { runs: 3 }])(
    '%j keeps more plans than a tiny population holds',
    async (option) => {
      const settings = {
        ...small({ population: 3, generations: 200, ...option }),
        objectives: ['cost', 'lateness', 'imbalance'] as Objective[],
      }
      expect((await solve(generateFloorInstance(1, 2), settings)).plans.length).toBeGreaterThan(3)
    },
  )

  test.each([1, 2] as const)(
    'on tiny %iD shipments, nothing beats brute force and no bound exceeds it',
    async (dimensions) => {
      let planless = 0
      const property = fc.asyncProperty(tinyShipments(dimensions), async (shipment) => {
        const truth = bruteForceFront(shipment)
        fc.pre(truth.length > 0)
        // So small a population may find no plan, but it must not claim that none exists.
        const { plans } = await solve(shipment, small()).catch(({ message }) => {
          expect(message).toContain('it is not proved')
          planless++
          return { plans: [] }
        })
        fc.pre(plans.length > 0)
        for (const plan of plans) {
          const least = truth.find(({ lateness }) => lateness <= plan.lateness)!.cost
          expect([plan.costBound <= least, plan.cost >= least]).toEqual([true, true])
        }
      })
      const runs = propertyRuns(20)
      await fc.assert(property, runs)
      expect(planless).toBeLessThan(runs.numRuns / 20)
    },
  )
})
