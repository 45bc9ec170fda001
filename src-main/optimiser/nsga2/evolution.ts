import type { Nsga2Choice } from '@shared/runs/engines'
import type { Nsga2Settings } from '@shared/runs/nsga2-settings'
import { maxOf, minOf, sumOf, tidy } from '@shared/basics/numbers'
import { paretoFront } from '@shared/fronts/pareto'
import type { Objective, ObjectiveValues } from '@shared/model/plan'
import { Random } from '@shared/basics/random'
import { isSummed, planLateness } from '../model/lateness'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { BinSupply } from './bin-supply'
import { centredPacker } from './centred-packer'
import { Decoder } from './decoder'
import type { Genes, Individual } from './genes'
import { solveRelaxation, type LinearRelaxation } from './relaxation'
import { allowanceAt, crossoverRateAt, mutationRateAt } from './schedules'
import { distinctSurvivors, survivors, tournament } from './selection'
import { skylinePacker } from './skyline-packer'
import { genesFromRelaxation, RANDOM_SHARE, randomGenes } from './starts'
import { anyAmount, copyOf, drawMutation, mostlyFew, rotatePieces, uniformCrossover } from './variation'

/** One run of NSGA-II, a generation at a time. */
export class Evolution {
  generation = 0
  /** The feasible individuals that no other dominates. */
  front: Individual[] = []
  private population: Individual[]
  private lastChange = 0
  private readonly random: Random
  private readonly decoder: Decoder
  private readonly goalsOf: (values: Required<ObjectiveValues>) => number[]

  static async start(
    problem: Problem,
    objectives: Objective[],
    settings: Nsga2Settings,
    seed: number,
  ): Promise<Evolution> {
    const supply = new BinSupply(problem, settings.without)
    const relaxation = await solveRelaxation(problem, supply.types, supply.surcharges)
    return new Evolution(problem, objectives, settings, seed, supply, relaxation)
  }

  private constructor(
    private readonly problem: Problem,
    private readonly objectives: Objective[],
    private readonly settings: Nsga2Settings,
    seed: number,
    private readonly supply: BinSupply,
    private readonly relaxation: LinearRelaxation,
  ) {
    this.random = new Random(seed)
    this.decoder = new Decoder(
      problem,
      supply,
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
    this.population = this.select(founders)
    this.noteFront(founders)
  }

  get finished(): boolean {
    const { generations, stall = Infinity } = this.settings
    return this.generation >= generations || (this.front.length > 0 && this.generation - this.lastChange >= stall)
  }

  step(): void {
    const { settings, random, population, problem } = this
    const crossoverRate = crossoverRateAt(settings, this.generation)
    const mutationRate = mutationRateAt(settings, this.generation++)
    const turns = this.uses('few-turns') ? mostlyFew : anyAmount
    const immigrants = Math.round((settings.immigrants ?? 0) * settings.population)
    const children = Array.from({ length: immigrants }, () => this.born(this.freshGenes(false)))
    while (children.length < settings.population) {
      const [mother, father] = [tournament(population, random), tournament(population, random)]
      const pair = random.chance(crossoverRate)
        ? uniformCrossover(mother, father, random)
        : [mother, father].map(copyOf)
      for (const genes of pair) {
        if (random.chance(mutationRate)) {
          drawMutation(random)(genes.bins, this.supply, random)
          if (problem.hasFloor) rotatePieces(genes.turned, problem.rotatable, turns, random)
        }
        if (children.length < settings.population) children.push(this.born(genes))
      }
    }
    // The earlier of two equals survives. If that is the child, the search can drift across plans of equal score.
    this.population = this.select(
      this.uses('children-first') ? [...children, ...population] : [...population, ...children],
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

  private uses(choice: Nsga2Choice): boolean {
    return !this.settings.without?.includes(choice)
  }

  private select(members: Individual[]): Individual[] {
    const { settings, generation } = this
    const choose = this.uses('repeats-last') ? distinctSurvivors : survivors
    return choose(members, settings.population, allowanceAt(settings, generation))
  }

  private freshGenes(atRandom: boolean): Genes {
    const { problem, supply, random } = this
    if (atRandom || this.settings.start === 'random') return randomGenes(problem, supply, random)
    return genesFromRelaxation(problem, supply, this.relaxation.shares, random)
  }

  private born(genes: Genes): Individual {
    const { violation, cost, surcharge, lateness, imbalance } = this.decoder.score(genes)
    return {
      bins: genes.bins,
      turned: genes.turned,
      violation,
      cost,
      lateness,
      imbalance,
      goals: this.goalsOf({ cost: tidy(cost + surcharge), lateness, imbalance }),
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
  private weightedSum(costWeight: number): (values: Required<ObjectiveValues>) => number[] {
    const { types, due, dockTime, costUnit } = this.problem
    const latest = maxOf(types, ({ arrival }) => arrival) + dockTime * this.supply.count
    const scales: Record<Objective, number> = {
      cost: this.relaxation.bound < Infinity ? this.relaxation.bound || costUnit : costUnit,
      lateness: Math.max(
        1,
        isSummed(this.problem) ? planLateness(this.problem, () => latest) : latest - minOf(due, Number),
      ),
      imbalance: maxOf(types, ({ width, length }) => Math.hypot(width, length) / 2),
    }
    const weightOf = (objective: Objective): number =>
      objective === 'cost' ? costWeight : (1 - costWeight) / (this.objectives.length - 1)
    return (values) => [
      sumOf(this.objectives, (objective) => (weightOf(objective) * values[objective]) / scales[objective]),
    ]
  }
}
