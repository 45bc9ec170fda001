import { maxOf } from '@shared/basics/numbers'
import type { Notes } from '../methods/method'
import type { LevelMethodName } from '../methods/methods'
import { Levels } from '../model/levels'
import type { Packing } from '../model/packing'
import { justCheaper, type Problem } from '../model/problem'
import { Archive } from './archive'

/** What is known and what has been tried at one level. */
export interface Station {
  level: number
  bound: number
  /** Milliseconds, of all methods. */
  spent: number
  workers: number
  /** Each method's tasks, and the milliseconds of those that have brought no cheaper plan. */
  tried: Partial<Record<LevelMethodName, { rounds: number; idle: number }>>
  /** The methods that are to get no more tasks, or none just now. */
  barred: Set<LevelMethodName>
  notes: Notes
}

/**
 * The levels at which one plan is the cheapest known: from its lateness up to just below the next later plan's. One
 * cost problem, at `top`, settles the whole step: a cheaper plan there splits it, and a bound there holds all along it.
 */
export interface Step {
  /** Absent on the last step, the levels that no plan has reached. */
  plan?: Packing
  later?: Packing
  top: number
  /** The loosest level of the step that has been worked on. */
  station?: Station
}

/** The front of cost against lateness, with the bounds beneath it. Where lateness is no objective, it has one step. */
export class Staircase {
  readonly levels: Levels
  readonly archive: Archive
  private readonly stations = new Map<number, Station>()

  constructor(
    private readonly problem: Problem,
    readonly timed: boolean,
  ) {
    this.levels = new Levels(problem)
    this.archive = new Archive(timed ? ['cost', 'lateness'] : ['cost'])
  }

  knownStation(level: number): Station | undefined {
    return this.stations.get(level)
  }

  stationAt(level: number): Station {
    const known = this.stations.get(level)
    if (known) return known
    const station: Station = { level, bound: 0, spent: 0, workers: 0, tried: {}, barred: new Set(), notes: {} }
    this.stations.set(level, station)
    return station
  }

  /** A bound for a loose level holds at every tighter one. */
  boundAt(level: number): number {
    const limit = this.timed ? level : Infinity
    return maxOf(this.stations.values(), (station) => (station.level >= limit ? station.bound : 0), 0)
  }

  /** The bound for all plans that are less late than this, or 0 where no such plan is known. */
  boundBelow(lateness: number): number {
    // Where times were rounded, a plan that is truly less late may seem to be just as late.
    if (!this.timed || this.problem.latenessError) return 0
    const top = this.levels.below(lateness)
    const plan = this.archive.entries.find((entry) => entry.lateness <= top)
    if (!plan) return 0
    return this.isProved(top, plan) ? plan.cost : this.boundAt(top)
  }

  /** Forgets every bound that a checked plan refutes, and says whether there was one. There never should be. */
  withdrawRefutedBounds(): boolean {
    const refuted = [...this.stations.values()].filter(({ level, bound }) =>
      this.archive.entries.some(({ cost, lateness }) => lateness <= level && cost < justCheaper(this.problem, bound)),
    )
    for (const station of refuted) Object.assign(station, { bound: 0, notes: {}, barred: new Set(['patterns']) })
    return refuted.length > 0
  }

  /** Whether nothing at this level can beat the plan, or nothing is feasible there if there is no plan. */
  isProved(level: number, plan: Packing | undefined): boolean {
    const bound = this.boundAt(level)
    return bound === Infinity || bound > justCheaper(this.problem, plan?.cost ?? Infinity) || plan?.cost === 0
  }

  /** The steps that are not proved, the cheapest first. */
  openSteps(): Step[] {
    const plans = this.archive.entries
    const stations = [...this.stations.values()].sort((a, b) => b.level - a.level)
    const steps: Step[] = []
    for (let index = 0; index <= (this.timed ? plans.length : 0); index++) {
      const [later, plan] = [plans[index - 1], plans.at(index)]
      const top = later ? this.levels.below(later.lateness) : Infinity
      if (top < 0 || this.isProved(top, plan)) continue
      const station = stations.find(({ level }) => level <= top && level >= (plan?.lateness ?? 0))
      steps.push({ plan, later, top, station })
    }
    return steps
  }
}
