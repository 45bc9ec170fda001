import type { Budget } from '../../model/budget'
import { WIDEST, type Loader } from './loader'
import type { Rebuilder } from './rebuilder'

/** Beam searches for the only bin, each twice as wide as the last. A search runs on from one task to the next. */
export class OneBinSearch {
  private width = 1
  private pieces: number[] = []
  /** The milliseconds that the present search has had. */
  private spent = 0

  constructor(
    private readonly loader: Loader,
    private readonly rebuilder: Rebuilder,
  ) {}

  run(milliseconds: number, budget: Budget): void {
    const { loader, rebuilder } = this
    const { beam, problem, random } = loader
    const type = problem.types.findIndex(({ count }) => count)
    rebuilder.setValues(true)
    while (budget.used() < 1 && !budget.overdue() && !rebuilder.isDone()) {
      const resumes = this.spent > 0
      if (!resumes) this.pieces = loader.rank(random.shuffle(rebuilder.suiting(type)))
      const before = budget.used()
      rebuilder.consider([loader.load(type, this.pieces, this.width, budget, resumes)])
      budget.spend(20 + problem.pieceCount)
      this.spent += (budget.used() - before) * milliseconds
      if (beam.isUnfinished) continue
      this.widen(1000 * budget.secondsToDeadline())
      this.spent = 0
    }
  }

  /** A search that the deadline cuts short is mostly lost, so the last one is made to fit the time that is left. */
  private widen(millisecondsLeft: number): void {
    const mostGrowth = Math.sqrt((0.95 * millisecondsLeft) / this.spent)
    const growth = !this.loader.beam.wasNarrow() ? 1 : mostGrowth < 3.2 ? mostGrowth : 2
    this.width = Math.max(2, Math.min(WIDEST, Math.floor(this.width * growth)))
  }
}
