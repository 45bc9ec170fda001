import type { Objective, ObjectiveValues } from '@shared/model/plan'
import type { Nsga2Settings } from '@shared/runs/nsga2-settings'
import type { RunSample } from '@shared/runs/run'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { Evolution } from './evolution'
import type { Individual } from './genes'

const SLICE_MILLISECONDS = 200
const MOST_SAMPLES = 1000

/** Carry a run on for a moment. Where the slices end changes nothing in the result. */
export interface EvolutionTask {
  method: 'evolve'
  objectives: Objective[]
  settings: Nsga2Settings
  seed: number
}

export interface EvolutionReport {
  /** Absent while the front is the one that was last reported. */
  front?: Packing[]
  samples: RunSample[]
  finished: boolean
}

/** Keeps a run alive in a worker from one task to the next. */
export class EvolutionRunner {
  private current?: { seed: number; evolution: Evolution; began: number; reported: Individual[] }

  constructor(private readonly problem: Problem) {}

  async run({ objectives, settings, seed }: EvolutionTask, deadlineIn: number = Infinity): Promise<EvolutionReport> {
    const now = performance.now()
    if (this.current?.seed !== seed) {
      this.current = {
        seed,
        evolution: await Evolution.start(this.problem, objectives, settings, seed),
        began: now,
        reported: [],
      }
    }
    const { evolution, began, reported } = this.current
    const samples: RunSample[] = []
    const interval = settings.generations > MOST_SAMPLES ? 50 * Math.ceil(settings.generations / MOST_SAMPLES / 50) : 1
    do {
      evolution.step()
      if (evolution.generation % interval && !evolution.finished) continue
      const { generation, front } = evolution
      samples.push({
        seconds: (performance.now() - began) / 1000,
        generation,
        front: front.map((member) => this.inOwnUnits(member)),
        means: this.inOwnUnits(evolution.means()),
      })
    } while (!evolution.finished && performance.now() - now < Math.min(SLICE_MILLISECONDS, deadlineIn))
    const { front, finished } = evolution
    this.current.reported = front
    const isSame = front.length === reported.length && front.every((member, at) => member === reported[at])
    return { front: isSame ? undefined : front.map((member) => evolution.toPacking(member)), samples, finished }
  }

  private inOwnUnits({ cost, lateness, imbalance }: Required<ObjectiveValues>): ObjectiveValues {
    const { locked, latenessUnit, lengthScale, hasFloor } = this.problem
    return {
      cost: cost + locked.cost,
      lateness: lateness * latenessUnit,
      imbalance: hasFloor ? lengthScale.restore(imbalance) : undefined,
    }
  }
}
