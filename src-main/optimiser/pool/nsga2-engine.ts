import { paretoFront } from '@shared/fronts/pareto'
import { NSGA2_DEFAULTS, type Nsga2Settings } from '@shared/runs/nsga2-settings'
import type { RunSample } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { WorkerSeat } from '../processes/worker-seat'
import type { Referee } from '../schedule/director'
import type { Engine } from './engine'

/** The dissertation's method. Its plans come as its own packer lays them out, and are not balanced afterwards. */
export class Nsga2Engine implements Engine {
  readonly fewestMissing = Infinity
  /** Of the first run, where there are several. */
  readonly samples: RunSample[] = []
  private readonly own: Nsga2Settings
  private readonly fronts: Packing[][]
  private bound = 0

  constructor(
    private readonly problem: Problem,
    private readonly settings: RunSettings,
    private readonly referee: Referee,
  ) {
    const own = settings.nsga2 ?? NSGA2_DEFAULTS
    this.own = { ...own, generations: Math.min(own.generations, settings.iterations ?? Infinity) }
    this.fronts = Array.from({ length: own.runs ?? 1 }, () => [])
  }

  async search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void> {
    const { objectives, seed } = this.settings
    const waiting = [...this.fronts.keys()]
    const evolve = async (seat: WorkerSeat, run: number): Promise<void> => {
      for (let finished = false; !finished && seat.usable && millisecondsLeft() > 0; onReport()) {
        const report = await seat.evolve(
          { method: 'evolve', objectives, settings: this.own, seed: seed + 1_000_003 * run },
          millisecondsLeft(),
        )
        // A new worker starts the run again, and until it has caught up the old front is the better one.
        if (!report) this.fronts.push(this.fronts[run])
        if (report?.front) this.fronts[run] = report.front
        if (run === 0)
          this.samples.push(
            ...(report?.samples ?? []).filter(
              ({ generation = 0 }) => generation > (this.samples.at(-1)?.generation ?? 0),
            ),
          )
        finished = report?.finished ?? false
      }
    }
    const serve = async (seat: WorkerSeat): Promise<void> => {
      if (seat === seats[0]) await this.findBound(seat, millisecondsLeft())
      for (let run; seat.usable && (run = waiting.shift()) !== undefined;) await evolve(seat, run)
    }
    await Promise.all(seats.slice(0, this.fronts.length).map(serve))
  }

  hasPlan(): boolean {
    return this.fronts.some(({ length }) => length)
  }

  front(): Packing[] {
    return paretoFront(
      this.fronts.flat().filter((packing) => this.referee.passes(packing)),
      this.settings.objectives,
    )
  }

  boundFor(): number {
    return this.bound
  }

  isProved(): boolean {
    return this.bound === Infinity
  }

  /** The fleet model: the dissertation's relaxation with whole numbers of bins, and certified against rounding. */
  private async findBound(seat: WorkerSeat, deadlineIn: number): Promise<void> {
    const job = { method: 'fleet', level: Infinity, knownCost: 0, costBound: 0 } as const
    const report = await seat.run({ ...job, seed: 0, milliseconds: this.problem.pieceCount }, Math.max(1, deadlineIn))
    this.bound = report?.bound ?? 0
  }
}
