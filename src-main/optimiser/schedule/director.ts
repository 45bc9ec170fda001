import { Random } from '@shared/basics/random'
import { paretoFront, thin } from '@shared/fronts/pareto'
import type { Objective, PlanBin } from '@shared/model/plan'
import { isCostJob, type Job, type Report, type Task } from '../methods/methods'
import { inheritPlans, type EarlierFront } from '../model/inherit'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { Gate } from '../rules/gate'
import { snapshot } from '../search/snapshot'
import { TUNING } from '../tuning'
import { BalanceSchedule } from './balance-schedule'
import { CostSchedule } from './cost-schedule'
import { Gains } from './gains'
import { Staircase } from './staircase'
import type { TimeLeft } from './sweep-schedule'
import { TidySchedule } from './tidy-schedule'

/** Stands between a search and its results. */
export interface Referee {
  /** Whether the evaluator finds the packing feasible, at the cost that it claims. */
  passes(packing: Packing): boolean
  /** Hears of a fault of ours that the run can survive. */
  object(fault: string): void
}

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
  private readonly tidying: TidySchedule
  private readonly tradesBalance: boolean
  private spent = 0
  private spentBalancing = 0

  constructor(
    private readonly problem: Problem,
    private readonly objectives: readonly Objective[],
    seed: number,
    private readonly referee: Referee,
    gains: Gains = new Gains(),
  ) {
    this.random = new Random(seed)
    this.staircase = new Staircase(problem, objectives.includes('lateness'))
    this.costs = new CostSchedule(problem, this.staircase, mostPlans(problem.pieceCount), gains)
    this.balances = new BalanceSchedule(problem, objectives, this.random)
    this.tidying = new TidySchedule(problem, objectives.includes('lateness'), this.random)
    this.tradesBalance = objectives.includes('imbalance') && problem.pieceCount > 0
    if (!problem.pieceCount) this.offer(snapshot(new Gate(problem), []))
  }

  inherit(front: EarlierFront, locked: PlanBin[] | undefined): void {
    this.costs.inherit(inheritPlans(this.problem, front, locked))
  }

  /** The next task, or undefined once nothing better can exist. */
  next(timeLeft: TimeLeft): Task | undefined {
    const cheapest = this.staircase.archive.entries
    const trades = this.tradesBalance && cheapest.some(({ imbalance }) => imbalance > 0)
    const share = trades ? TUNING.tradeShare : TUNING.polishShare
    const balancing = (): Job | undefined =>
      this.tidying.polish(cheapest) ?? (trades ? this.balances.trade(cheapest) : undefined)
    const job = (this.spentBalancing < share * this.spent ? balancing() : undefined) ?? this.costs.next(timeLeft)
    return this.issue(job ?? (trades ? balancing() : undefined))
  }

  /** The tasks that put the last touches to the plans, until there are none. */
  nextFinishing(millisecondsLeft: number): Task | undefined {
    return this.issue(this.tidying.finish(this.front(), millisecondsLeft))
  }

  /** How many milliseconds of one worker the last touches would take. */
  finishingWork(): number {
    return this.tidying.finishingWork(this.plansToFinish())
  }

  /** The most of a run that they may have. */
  finishingShare(): number {
    return this.tidying.finishingShare(this.plansToFinish())
  }

  /** How many of a run's milliseconds, counted for all workers, are kept for the last touches. */
  finishingTime(runTime: number): number {
    const time = Math.min(this.finishingShare() * runTime, 1.1 * this.finishingWork())
    return time < this.tidying.leastWork() ? 0 : time
  }

  /** `report` is absent when the task's worker died. */
  accept(task: Task, report: Report | undefined): void {
    const packing = report?.packing && report.packing.cost < Infinity ? report.packing : undefined
    // A tree that was pruned against a rejected plan proves nothing, so the whole report goes.
    const found = [packing, ...(report?.visits ?? []).map((visit) => visit.packing)]
    const trusted = found.every((plan) => !plan || this.offer(plan)) ? report : undefined
    if (isCostJob(task)) this.costs.accept(task, trusted)
    else if (packing) this.tidying.inherit(task.start, packing)
    if (task.level === Infinity) this.fewestMissing = Math.min(this.fewestMissing, report?.fewestMissing ?? Infinity)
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
    return Math.min(packing.cost, this.boundAt(packing.lateness))
  }

  /** The bound at any level. */
  boundAt(lateness: number): number {
    const { staircase, problem } = this
    const level = staircase.levels.atMost(lateness + problem.latenessError)
    const plan = staircase.archive.entries.find(
      (entry) => entry.lateness <= level || !this.objectives.includes('lateness'),
    )
    if (!plan) return 0
    return staircase.isProved(level, plan) ? plan.cost : staircase.boundAt(level)
  }

  isProved(): boolean {
    const unbalanced = this.tradesBalance && this.staircase.archive.entries.some(({ imbalance }) => imbalance > 0)
    return !unbalanced && !this.staircase.openSteps().length
  }

  private plansToFinish(): Packing[] {
    return this.tradesBalance ? this.front() : this.staircase.archive.entries
  }

  /** False if the referee rejects it. */
  private offer(packing: Packing): boolean {
    const wanted = this.staircase.archive.wants(packing) || (this.tradesBalance && this.balances.archive.wants(packing))
    if (!wanted) return true
    if (!this.referee.passes(packing)) return false
    this.staircase.archive.offer(packing)
    if (this.tradesBalance) this.balances.offer(packing)
    return true
  }

  private issue(job: Job | undefined): Task | undefined {
    if (!job) return undefined
    this.spent += job.method === 'sweep' || job.method === 'repair' ? 0 : job.milliseconds
    if (!isCostJob(job)) this.spentBalancing += job.milliseconds
    return { ...job, seed: this.random.below(2 ** 31) }
  }
}
