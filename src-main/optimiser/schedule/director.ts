import { paretoFront, thin } from '@shared/fronts/pareto'
import type { Objective } from '@shared/model/plan'
import { Random } from '@shared/basics/random'
import type { Referee } from '../pool/engine'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { snapshot } from '../search/snapshot'
import type { Report, Task } from '../tasks/tasks'
import { TUNING } from '../tuning'
import { BalanceSchedule } from './balance-schedule'
import { CostSchedule, type TimedJob } from './cost-schedule'
import { Staircase } from './staircase'

/** The most plans that a front keeps. Large shipments get fewer, so that each plan still gets its share of the time. */
export function mostPlans(pieceCount: number): number {
  return Math.max(36, Math.min(200, Math.floor(60_000 / pieceCount)))
}

/** The `auto` engine's memory and judgement. It hands out tasks and takes in reports, and knows no clock or process. */
export class Director {
  /** The fewest compulsory pieces that an attempt without a limit on lateness has left over. */
  fewestMissing = Infinity
  private readonly random: Random
  private readonly staircase: Staircase
  private readonly costs: CostSchedule
  private readonly balances: BalanceSchedule
  private readonly tradesBalance: boolean
  private spent = 0
  private spentBalancing = 0

  constructor(
    private readonly problem: Problem,
    private readonly objectives: readonly Objective[],
    seed: number,
    private readonly referee: Referee,
  ) {
    this.random = new Random(seed)
    this.staircase = new Staircase(problem, objectives.includes('lateness'))
    this.costs = new CostSchedule(problem, this.staircase, this.random, mostPlans(problem.pieceCount))
    this.balances = new BalanceSchedule(problem, objectives, this.random)
    this.tradesBalance = objectives.includes('imbalance') && problem.pieceCount > 0
    if (!problem.pieceCount) this.offer(snapshot(problem, []))
  }

  /** The next task, or undefined once nothing better can exist. */
  next(): Task | undefined {
    const cheapest = this.staircase.archive.entries
    const trades = this.tradesBalance && cheapest.some(({ imbalance }) => imbalance > 0)
    const share = trades ? TUNING.tradeShare : TUNING.polishShare
    const balancing = (): TimedJob | undefined =>
      trades ? this.balances.trade(cheapest) : this.balances.polish(cheapest)
    const job = (this.spentBalancing < share * this.spent ? balancing() : undefined) ?? this.costs.next()
    return this.issue(job ?? (trades ? balancing() : undefined))
  }

  /** The tasks that put the last touches to the plans, until there are none. */
  nextFinishing(millisecondsLeft: number): Task | undefined {
    return this.issue(this.balances.finish(this.front(), millisecondsLeft))
  }

  /** `report` is absent when the task's worker died. */
  accept(task: Task, report: Report | undefined): void {
    if (task.kind !== 'balance') this.costs.accept(task, report)
    else if (report?.packing) this.balances.inherit(task.start, report.packing)
    if (task.level === Infinity) this.fewestMissing = Math.min(this.fewestMissing, report?.fewestMissing ?? Infinity)
    if (report?.packing && report.packing.cost < Infinity) this.offer(report.packing)
    if (this.staircase.withdrawRefutedBounds()) this.referee.object('A bound was withdrawn, because a plan costs less.')
  }

  hasPlan(): boolean {
    return this.staircase.archive.entries.length > 0
  }

  front(): Packing[] {
    return thin(this.wholeFront(), this.objectives, mostPlans(this.problem.pieceCount))
  }

  wholeFront(): Packing[] {
    const { entries } = this.staircase.archive
    return this.tradesBalance ? paretoFront([...entries, ...this.balances.archive.entries], this.objectives) : entries
  }

  boundIfLessLate({ lateness }: Packing): number {
    return this.staircase.boundBelow(lateness)
  }

  boundFor(packing: Packing): number {
    const { staircase, problem } = this
    const level = problem.timeError ? staircase.levels.atMost(packing.lateness + problem.timeError) : packing.lateness
    return staircase.isProved(level, packing) ? packing.cost : staircase.boundAt(level)
  }

  isProved(): boolean {
    const unbalanced = this.tradesBalance && this.staircase.archive.entries.some(({ imbalance }) => imbalance > 0)
    return !unbalanced && !this.staircase.openSteps().length
  }

  private offer(packing: Packing): void {
    const wanted = this.staircase.archive.wants(packing) || (this.tradesBalance && this.balances.archive.wants(packing))
    if (!wanted || !this.referee.passes(packing)) return
    this.staircase.archive.offer(packing)
    if (this.tradesBalance) this.balances.offer(packing)
  }

  private issue(job: TimedJob | undefined): Task | undefined {
    if (!job) return undefined
    this.spent += job.milliseconds
    if (job.kind === 'balance') this.spentBalancing += job.milliseconds
    return { ...job, seed: this.random.below(2 ** 31) }
  }
}
