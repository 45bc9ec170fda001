import { isLongDock } from '../bounds/dock-blocks'
import { budgetFor, type Budget } from '../model/budget'
import { isSummed } from '../model/lateness'
import type { Problem } from '../model/problem'
import { runByTimetable } from './by-timetable'
import type { Findings, LevelJob, Method, Visit } from './method'
import { METHODS, isCostJob, type Report, type Task } from './methods'
import { Toolkit } from './toolkit'

/** Carries out tasks for one problem, inside a worker. */
export class TaskRunner {
  private readonly toolkit: Toolkit

  constructor(problem: Problem) {
    this.toolkit = new Toolkit(problem)
  }

  async run(task: Task, deadlineIn?: number): Promise<Report> {
    const { toolkit } = this
    const budget = budgetFor(task.milliseconds, deadlineIn)
    toolkit.random.reseed(task.seed)
    toolkit.workspace.packer.beamWidth = 0
    const method = METHODS[task.method] as Method<Task>
    const needsTimetable = toolkit.timetables.areNeeded && !method.keepsTime && isCostJob(task)
    const findings = await (needsTimetable
      ? runByTimetable(toolkit, method as Method<LevelJob>, task, budget)
      : method.run(toolkit, task, budget))
    if (isCostJob(task)) findings.visits ??= await this.boundBeneath(findings, task, budget)
    return { ...findings, milliseconds: Math.min(budget.used(), 20) * task.milliseconds }
  }

  /** On floors, at long docks and where lateness adds up, proofs seldom close, and the bound at a new plan's own lateness may be far above its step's. */
  private async boundBeneath(
    { packing: plan, bound: known }: Findings,
    job: LevelJob,
    budget: Budget,
  ): Promise<Visit[] | undefined> {
    const { problem } = this.toolkit
    // The very first plan must not wait for the bounds to be prepared.
    const isNew = plan && plan.cost < job.knownCost && (job.start || job.level < Infinity || !problem.stacking)
    if (
      !isNew ||
      problem.prices?.hasTariffs ||
      !(problem.hasFloor || isLongDock(problem, plan) || isSummed(problem)) ||
      budget.overdue()
    )
      return undefined
    if (plan.lateness === job.level && known !== undefined) return undefined
    const { bound } = await this.toolkit.estimateWithin({ level: plan.lateness, start: plan }, budget, { effort: 0.5 })
    return [{ level: plan.lateness, bound, milliseconds: 0 }]
  }
}
