import type { RunSettings } from '@shared/runs/settings'
import type { Problem } from '../model/problem'
import type { WorkerSeat } from '../processes/worker-seat'
import { Director, type Referee } from '../schedule/director'
import type { Gains } from '../schedule/gains'
import { dispatch } from './dispatch'
import type { Engine } from './engine'

export class AutoEngine extends Director implements Engine {
  constructor(
    problem: Problem,
    private readonly settings: RunSettings,
    referee: Referee,
    gains: Gains,
  ) {
    super(problem, settings.objectives, settings.seed, referee, gains)
  }

  search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void> {
    return dispatch(this, this.settings, seats, millisecondsLeft, onReport)
  }
}
