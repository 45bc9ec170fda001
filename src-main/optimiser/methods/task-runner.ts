import { clockBudget, countedBudget, type Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { LevelJob, Method, Visit } from './method'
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
    const budget =
      deadlineIn === undefined ? countedBudget(task.milliseconds) : clockBudget(task.milliseconds, deadlineIn)
    toolkit.random.reseed(task.seed)
    toolkit.workspace.packer.beamWidth = 0
    const findings = await (METHODS[task.method] as Method<Task>).run(toolkit, task, budget)
    if (isCostJob(task)) findings.visits ??= await this.boundBeneath(findings.packing, task, budget)
    return { ...findings, milliseconds: Math.min(budget.used(), 20) * task.milliseconds }
  }

  /** A floor's proofs seldom close, and the bound at a new plan's own lateness may be far above that at the task's level. */
  private async boundBeneath(plan: Packing | undefined, job: LevelJob, budget: Budget): Promise<Visit[] | undefined> {
    const isNew = plan && job.later && plan.lateness < job.level && plan.cost < job.knownCost
    if (!isNew || !this.toolkit.problem.hasFloor || budget.overdue()) return undefined
    const { bound } = await this.toolkit.estimate({ level: plan.lateness, start: plan }, budget, { effort: 0.5 })
    return [{ level: plan.lateness, bound, milliseconds: 0 }]
  }
}
