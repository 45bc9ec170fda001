import type { Nsga2Settings } from '@shared/runs/nsga2-settings'
import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { paretoFront } from '@shared/fronts/pareto'
import type { Objective, ObjectiveValues } from '@shared/model/plan'
import { Random } from '@shared/basics/random'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { centredPacker } from './centred-packer'
import { Decoder, type Values } from './decoder'
import { physicalBins, type Genes, type Individual } from './genes'
import { solveRelaxation, type LinearRelaxation } from './relaxation'
import { allowanceAt, mutationRateAt } from './schedules'
import { survivors, tournament } from './selection'
import { skylinePacker } from './skyline-packer'
import { genesFromRelaxation, RANDOM_SHARE, randomGenes } from './starts'
import { drawMutation, rotatePieces, uniformCrossover } from './variation'

/** One run of NSGA-II, a generation at a time. */
export class Evolution {
  generation = 0
  /** The feasible individuals that no other dominates. */
  front: Individual[] = []
  private population: Individual[]
  private lastChange = 0
  private readonly random: Random
  private readonly decoder: Decoder
  private readonly binCount: number
  private readonly goalsOf: (values: Values) => number[]

  static async start(
    problem: Problem,
    objectives: Objective[],
    settings: Nsga2Settings,
    seed: number,
  ): Promise<Evolution> {
    const binTypes = physicalBins(problem)
    return new Evolution(problem, objectives, settings, seed, binTypes, await solveRelaxation(problem, binTypes))
  }

  private constructor(
    private readonly problem: Problem,
    private readonly objectives: Objective[],
    private readonly settings: Nsga2Settings,
    seed: number,
    binTypes: Int32Array,
    private readonly relaxation: LinearRelaxation,
  ) {
    this.random = new Random(seed)
    this.binCount = binTypes.length - 1
    this.decoder = new Decoder(
      problem,
      binTypes,
      settings.packer === 'centred' ? centredPacker : skylinePacker(problem.pieceCount),
    )
    const { costWeight, population } = settings
    this.goalsOf =
      costWeight === undefined
        ? (values) => objectives.map((objective) => values[objective])
        : this.weightedSum(costWeight)
    const founders = Array.from({ length: population }, (_, index) =>
      this.born(this.freshGenes(index < RANDOM_SHARE * population)),
    )
    this.population = survivors(founders, population, allowanceAt(settings, 0))
    this.noteFront(founders)
  }

  get finished(): boolean {
    const { generations, stall = Infinity } = this.settings
    return this.generation >= generations || (this.front.length > 0 && this.generation - this.lastChange >= stall)
  }

  step(): void {
    const { settings, random, population, problem } = this
    const rate = mutationRateAt(settings, this.generation++)
    const immigrants = Math.round((settings.immigrants ?? 0) * settings.population)
    const children = Array.from({ length: immigrants }, () => this.born(this.freshGenes(false)))
    while (children.length < settings.population) {
      for (const genes of uniformCrossover(tournament(population, random), tournament(population, random), random)) {
        if (random.chance(rate)) {
          drawMutation(random)(genes.bins, this.binCount, random)
          if (problem.hasFloor) rotatePieces(genes.turned, problem.rotatable, random)
        }
        if (children.length < settings.population) children.push(this.born(genes))
      }
    }
    this.population = survivors(
      [...population, ...children],
      settings.population,
      allowanceAt(settings, this.generation),
    )
    this.noteFront(children)
  }

  means(): Required<ObjectiveValues> {
    const mean = (objective: Objective): number =>
      sumOf(this.population, (individual) => individual[objective]) / this.population.length
    return { cost: mean('cost'), lateness: mean('lateness'), imbalance: mean('imbalance') }
  }

  toPacking(individual: Individual): Packing {
    return this.decoder.toPacking(individual)
  }

  private freshGenes(atRandom: boolean): Genes {
    const { problem, binCount, random } = this
    if (atRandom || this.settings.start === 'random') return randomGenes(problem, binCount, random)
    return genesFromRelaxation(problem, binCount, this.relaxation.shares, random)
  }

  private born(genes: Genes): Individual {
    const values = this.decoder.score(genes)
    const { violation, cost, lateness, imbalance } = values
    return {
      bins: genes.bins,
      turned: genes.turned,
      violation,
      cost,
      lateness,
      imbalance,
      goals: this.goalsOf(values),
      rank: 0,
      crowding: 0,
    }
  }

  private noteFront(newcomers: Individual[]): void {
    const candidates = this.settings.archive ? [...this.front, ...newcomers] : this.population
    const front = paretoFront(
      candidates.filter(({ violation }) => !violation),
      this.objectives,
    )
    const key = (members: Individual[]): string =>
      members.map((member) => this.objectives.map((objective) => member[objective])).join()
    if (key(front) !== key(this.front)) this.lastChange = this.generation
    this.front = front
  }

  /** Cost counts against the LP bound, lateness against the most that is possible, and imbalance against half a bin. */
  private weightedSum(costWeight: number): (values: Values) => number[] {
    const { types, due, dockTime, costUnit } = this.problem
    const scales: Record<Objective, number> = {
      cost: this.relaxation.bound < Infinity ? this.relaxation.bound || costUnit : costUnit,
      lateness: Math.max(1, maxOf(types, ({ arrival }) => arrival) + dockTime * this.binCount - minOf(due, Number)),
      imbalance: maxOf(types, ({ width, length }) => Math.hypot(width, length) / 2),
    }
    const weightOf = (objective: Objective): number =>
      objective === 'cost' ? costWeight : (1 - costWeight) / (this.objectives.length - 1)
    return (values) => [
      sumOf(this.objectives, (objective) => (weightOf(objective) * values[objective]) / scales[objective]),
    ]
  }
}
