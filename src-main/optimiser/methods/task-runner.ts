import { Random } from '@shared/basics/random'
import { balance } from '../balance/balancer'
import { horizonFor, type Side } from '../bounds/dock-blocks'
import { estimateFleet, type Estimator, type FleetEstimate, type FleetWishes } from '../bounds/fleet-model'
import { resourcesOf, type Resources } from '../bounds/resources'
import { slotsAt } from '../bounds/slots'
import { clockBudget, countedBudget, portion, type Budget } from '../model/budget'
import { isDocked } from '../model/levels'
import type { Problem } from '../model/problem'
import { BlockSearch } from '../search/blocks/block-search'
import { LevelSearch } from '../search/level-search'
import { Recreator } from '../search/recreate'
import { ReloadSearch } from '../search/reload-search'
import { Workspace } from '../search/workspace'
import { tidyUp } from '../tidy/tidy'
import { solveInBulk } from './bulk'
import { descend } from './descend'
import { overload } from './overload'
import { PatternSearch } from './pattern-search'
import { repair } from './repair'
import { sweep } from './sweep'
import { isLevelJob, type Findings, type LevelJob, type Report, type Task } from './tasks'

/** Carries out tasks for one problem, inside a worker. */
export class TaskRunner {
  private readonly random = new Random(0)
  private readonly workspace: Workspace
  private readonly recreator: Recreator
  private blocks?: BlockSearch
  private knownResources?: Resources
  private knownPatterns?: PatternSearch
  private reloads?: ReloadSearch

  constructor(private readonly problem: Problem) {
    this.workspace = new Workspace(problem, this.random)
    this.recreator = new Recreator(this.workspace)
  }

  async run(task: Task, deadlineIn?: number): Promise<Report> {
    const budget =
      deadlineIn === undefined ? countedBudget(task.milliseconds) : clockBudget(task.milliseconds, deadlineIn)
    this.random.reseed(task.seed)
    this.workspace.packer.beamWidth = isLevelJob(task) ? (task.beamWidth ?? 0) : 0
    const findings = await this.carryOut(task, budget)
    return { ...findings, milliseconds: Math.min(budget.used(), 20) * task.milliseconds }
  }

  private get resources(): Resources {
    return (this.knownResources ??= resourcesOf(this.problem))
  }

  private get patterns(): PatternSearch {
    return (this.knownPatterns ??= new PatternSearch(this.problem, this.resources.physical, this.random))
  }

  private async carryOut(task: Task, budget: Budget): Promise<Findings> {
    const { workspace, recreator } = this
    if (task.kind === 'blocks' && this.problem.stacking) {
      this.blocks ??= new BlockSearch(workspace, this.problem.stacking)
      return { packing: await this.blocks.run(task, task.milliseconds, budget) }
    }
    if (task.kind === 'balance')
      return { packing: balance(workspace, recreator, task.start, task.level, task.costLimit, budget) }
    if (task.kind === 'tidy')
      return { packing: tidyUp(workspace, recreator, task.start, task.level, task.regroupShare, budget) }
    if (task.kind === 'reload' && this.problem.stacking) {
      this.reloads ??= new ReloadSearch(workspace, recreator, this.problem.stacking)
      return { packing: this.reloads.run(task, task.milliseconds, budget) }
    }
    const estimate: Estimator = (level, usable, wishes) =>
      this.estimate({ ...task, level }, 'relaxed', usable, budget, wishes)
    if (task.kind === 'own-bound') return { bound: (await estimate(task.level, 1)).bound }
    if (task.kind === 'bulk') return solveInBulk(workspace, recreator, this.patterns, this.resources, task, budget)
    if (task.kind === 'descend') return descend(workspace, recreator, estimate, task, budget)
    if (task.kind === 'overload') return overload(workspace, recreator, this.patterns, estimate, task, budget)
    if (task.kind === 'repair') return repair(workspace, recreator, estimate, task, budget)
    if (task.kind === 'sweep') return sweep(workspace, recreator, this.patterns, task, budget)
    const search = new LevelSearch(workspace, recreator, task.level, task.knownCost, task.costBound)
    const findings: Findings = task.kind === 'patterns' ? this.patterns.search(task, search, budget) : {}
    const docked = isDocked(this.problem, task.level)
    if (task.kind === 'anneal') search.anneal(task.start, budget)
    if (task.kind === 'squeeze' && task.start) search.squeeze(task.start, budget)
    if (task.kind === 'fleet-bound') {
      const { fleet, bound, cutShort } = await estimate(task.level, 1, { effort: task.thorough ? 10 : 1 })
      findings.exhausted = !cutShort
      findings.bound = bound
      if (fleet && bound < task.knownCost) {
        if (docked) search.followFleet(fleet.sequence, portion(budget, 0.5))
        // In 1D the patterns that come next do this better, and a large fleet is never filled in so short a time.
        else if (this.problem.hasFloor && this.problem.pieceCount <= 1000)
          search.fillFleet(undefined, fleet.counts, portion(budget, 0.5))
      }
    }
    if (task.kind === 'fill-fleet') {
      const { fleet, bound } = await this.estimate(task, 'restricted', 1 - 0.12 * this.random.next() ** 2, budget)
      if (fleet && bound < task.knownCost) {
        if (docked) search.followFleet(fleet.sequence, portion(budget, 0.8))
        else search.fillFleet(this.random.chance(0.7) ? task.start : undefined, fleet.counts, budget)
      }
    }
    return { ...findings, packing: search.best(), fewestMissing: search.fewestMissing }
  }

  /** With `usable` below 1, the cheapest fleet that has room even if bins fill no further than that. */
  private estimate(
    { level, start }: LevelJob,
    side: Side,
    usable: number,
    budget: Budget,
    wishes?: FleetWishes,
  ): Promise<FleetEstimate> {
    const { physical, implied } = this.resources
    const derated = physical.map(({ size, room }) => ({ size, room: room.map((amount) => amount * usable) }))
    const slots = slotsAt(this.problem, level, horizonFor(this.problem, start), side)
    return estimateFleet(this.problem, slots, [...derated, ...implied], budget, wishes)
  }
}
