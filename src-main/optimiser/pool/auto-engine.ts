import type { RunSettings } from '@shared/runs/settings'
import { dispatchByClock, dispatchByCount } from './dispatch'
import type { Engine, Referee } from './engine'
import type { Problem } from '../model/problem'
import { Director } from '../schedule/director'
import { TUNING } from '../tuning'
import type { WorkerSeat } from '../processes/worker-seat'

export class AutoEngine extends Director implements Engine {
  private readonly finishingTime: number
  private readonly iterations?: number

  constructor(problem: Problem, { objectives, seed, timeLimit, iterations }: RunSettings, referee: Referee) {
    super(problem, objectives, seed, referee)
    this.iterations = iterations
    this.finishingTime = problem.hasFloor
      ? Math.min(TUNING.finishingShare * 1000 * timeLimit, 200 + 2 * problem.pieceCount)
      : 0
  }

  search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void> {
    if (this.iterations) return dispatchByCount(this, seats, this.iterations, onReport)
    return dispatchByClock(this, seats, millisecondsLeft, this.finishingTime, onReport)
  }
}
