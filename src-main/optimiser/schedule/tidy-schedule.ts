import { sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import type { Job } from '../methods/methods'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { balancingTime } from './balance-schedule'

/** Decides which plan to tidy next: each gets a quick pass soon after it is found, and a thorough one at the end. */
export class TidySchedule {
  private readonly polished = new WeakSet<Packing>()
  private readonly finished = new WeakSet<Packing>()

  constructor(
    private readonly problem: Problem,
    private readonly timed: boolean,
    private readonly random: Random,
  ) {}

  /** What a tidying task returns needs no more of the same. */
  inherit(start: Packing, result: Packing): void {
    this.polished.add(result)
    if (this.finished.has(start)) this.finished.add(result)
  }

  /** So that a run which is stopped leaves tidy plans too. */
  polish(plans: Packing[]): Job | undefined {
    const waiting = this.waiting(plans, this.polished)
    if (!waiting.length || this.problem.pieceCount > TUNING.hugePieces) return undefined
    const start = this.random.pick(waiting)
    this.polished.add(start)
    return this.jobFor(start, 0.15)
  }

  /** The last pass over each plan, sharing out the time that is left. */
  finish(plans: Packing[], millisecondsLeft: number): Job | undefined {
    const [start] = this.waiting(plans, this.finished)
    if (!start || millisecondsLeft < this.leastWork()) return undefined
    // Just loading a large plan takes a while, so where time is short, some plans get enough of it and others none.
    const least = this.leastTime() / this.thoroughTime(start)
    // A run that ends early has time to spare, and late pieces matter most. A counted run has no end to its time.
    const most = start.tidiness?.latePieces && millisecondsLeft < Infinity ? TUNING.mostTidying : 1
    const share = Math.min(most, Math.max(least, (0.9 * millisecondsLeft) / this.finishingWork(plans)))
    this.finished.add(start)
    if (!this.problem.tradesBalance) return this.jobFor(start, share)
    const milliseconds = share * balancingTime(this.problem)
    return { method: 'balance', start, level: start.lateness, costLimit: start.cost, milliseconds }
  }

  /** In milliseconds, for one worker. */
  finishingWork(plans: Packing[]): number {
    return sumOf(this.waiting(plans, this.finished), (plan) => this.thoroughTime(plan))
  }

  /** Less would reach only a corner of a huge plan, and the time is better spent on more plans. */
  leastWork(): number {
    return this.problem.pieceCount > TUNING.hugePieces ? 4 * this.leastTime() : 0
  }

  /** The most of a run's time that the last passes may take. */
  finishingShare(plans: Packing[]): number {
    const { orders, late, plain } = TUNING.finishingShares
    if (plans.some(({ tidiness }) => tidiness?.splits)) return orders
    return plans.some(({ tidiness }) => tidiness?.latePieces) ? late : plain
  }

  private leastTime(): number {
    return TUNING.leastTidyTimePerPiece * this.problem.pieceCount
  }

  private waiting(plans: Packing[], done: WeakSet<Packing>): Packing[] {
    return plans.filter((plan) => !done.has(plan) && this.thoroughTime(plan) > 0)
  }

  private regroupTime({ tidiness, types }: Packing): number {
    const { pieceCount, orders, types: fleet } = this.problem
    const mayMerge = types.length > 1 && (fleet.length > 1 || !fleet[0].cost)
    if (!tidiness?.splits && !tidiness?.latePieces) return mayMerge ? 10 + 0.02 * pieceCount : 0
    return orders.length < pieceCount ? Math.min(260, 60 + 8 * orders.length) + 0.1 * pieceCount : 30 + 0.1 * pieceCount
  }

  private thoroughTime(plan: Packing): number {
    const { hasFloor, orders, pieceCount, tradesBalance } = this.problem
    // Orders that must stay side by side leave balancing little to try.
    const freedom = !hasFloor ? 0 : orders.length < pieceCount / 2 && pieceCount > 200 && !tradesBalance ? 0.3 : 1
    return plan.types.length ? this.regroupTime(plan) + freedom * balancingTime(this.problem) : 0
  }

  private jobFor(start: Packing, share: number): Job {
    const whole = this.thoroughTime(start)
    const level = this.timed ? start.lateness : Infinity
    return { method: 'tidy', start, level, regroupShare: this.regroupTime(start) / whole, milliseconds: share * whole }
  }
}
