import { maxOf } from '@shared/basics/numbers'
import { thin } from '@shared/fronts/pareto'
import type { Objective } from '@shared/model/plan'
import type { Random } from '@shared/basics/random'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { Archive } from './archive'
import type { TimedJob } from './cost-schedule'

const MOST_ENTRIES = 60

/** Decides which plan to balance next: free of charge for every 2D plan, and at a price where imbalance is an objective. */
export class BalanceSchedule {
  readonly archive: Archive<Packing>
  private readonly polished = new WeakSet<Packing>()
  private readonly finished = new WeakSet<Packing>()
  private trades = 0

  constructor(
    private readonly problem: Problem,
    private readonly objectives: readonly Objective[],
    private readonly random: Random,
  ) {
    this.archive = new Archive(objectives)
  }

  offer(packing: Packing): void {
    this.archive.offer(packing)
    this.archive.entries = thin(this.archive.entries, this.objectives, MOST_ENTRIES)
  }

  /** What a balancing task returns needs no more of the same. */
  inherit(start: Packing, result: Packing): void {
    this.polished.add(result)
    if (this.finished.has(start)) this.finished.add(result)
  }

  /** A quick pass over one plan that has had none, so that a run which is stopped leaves balanced plans too. */
  polish(plans: Packing[]): TimedJob | undefined {
    const waiting = plans.filter((plan) => plan.imbalance > 0 && !this.polished.has(plan))
    if (!waiting.length) return undefined
    const start = this.random.pick(waiting)
    this.polished.add(start)
    return this.freeOfCharge(start, 0.2 * this.thoroughTime())
  }

  /** The last pass over each plan, sharing out the time that is left. */
  finish(plans: Packing[], millisecondsLeft: number): TimedJob | undefined {
    const waiting = plans.filter((plan) => plan.imbalance > 0 && !this.finished.has(plan))
    if (!waiting.length) return undefined
    this.finished.add(waiting[0])
    return this.freeOfCharge(waiting[0], Math.min(this.thoroughTime(), (0.8 * millisecondsLeft) / waiting.length))
  }

  /** Lets a plan cost more, or be later, for the sake of balance. */
  trade(cheapest: Packing[]): TimedJob {
    const { random, problem } = this
    const { entries } = this.archive
    const start = random.pick(random.chance(0.25) ? cheapest : entries)
    const allowance = random.pick([0, 0, random.next(), 1, 1 + random.below(Math.ceil(start.types.length / 3))])
    const price = random.pick(problem.types).cost
    const latest = maxOf(entries, ({ lateness }) => lateness)
    const later = random.pick([
      start.lateness,
      start.lateness,
      Math.max(start.lateness, random.pick(entries).lateness),
      latest,
    ])
    const level = !this.objectives.includes('lateness') || random.chance(0.05) ? Infinity : later
    const milliseconds = Math.min(TUNING.longestTask, this.thoroughTime() * (0.15 + this.trades++ / 200))
    return { kind: 'balance', start, level, costLimit: start.cost + allowance * price, milliseconds }
  }

  private thoroughTime(): number {
    const { pieceCount } = this.problem
    return Math.min(60, 3 * pieceCount) + 0.3 * pieceCount
  }

  private freeOfCharge(start: Packing, milliseconds: number): TimedJob {
    return { kind: 'balance', start, level: start.lateness, costLimit: start.cost, milliseconds }
  }
}
