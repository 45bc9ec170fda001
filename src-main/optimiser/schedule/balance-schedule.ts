import { maxOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import { thin } from '@shared/fronts/pareto'
import type { Objective } from '@shared/model/plan'
import type { Job } from '../methods/methods'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { Archive } from './archive'

const MOST_ENTRIES = 60

/** In milliseconds, for a thorough pass over one plan. */
export function balancingTime({ pieceCount }: Problem): number {
  return Math.min(60, 3 * pieceCount) + 0.3 * pieceCount
}

/** Decides which plan to balance next, and at what price, where imbalance is an objective. */
export class BalanceSchedule {
  readonly archive: Archive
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

  /** Lets a plan cost more, or be later, for the sake of balance. */
  trade(cheapest: Packing[]): Job {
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
    const milliseconds = Math.min(TUNING.longestTask, balancingTime(problem) * (0.15 + this.trades++ / 200))
    return { method: 'balance', start, level, costLimit: start.cost + allowance * price, milliseconds }
  }
}
