import { Random } from '@shared/basics/random'
import { balance } from '../balance/balancer'
import { branchAndPrice, treeBound } from '../bounds/branch-and-price'
import { estimateFleet, type FleetEstimate } from '../bounds/fleet-model'
import { groupPieces } from '../bounds/groups'
import { withHighs } from '../bounds/linear-model'
import { Master } from '../bounds/master'
import { binsOf, PatternMemory } from '../bounds/pattern-memory'
import { resourcesOf, type Resources } from '../bounds/resources'
import { slotsAt, type Side } from '../bounds/slots'
import { mergeWholeOrders, type Merged } from '../bounds/whole-orders'
import { clockBudget, countedBudget, portion, type Budget } from '../model/budget'
import { isDocked } from '../model/levels'
import type { Packing } from '../model/packing'
import { hasShapes, type Problem } from '../model/problem'
import { LevelSearch, type ProposedBin } from '../search/level-search'
import { Recreator } from '../search/recreate'
import { Workspace } from '../search/workspace'
import { BlockSearch } from '../stacking/blocks/block-search'
import { ReloadSearch } from '../stacking/pieces/reload-search'
import { tidyUp } from '../tidy/tidy'
import type { Report, Task } from './tasks'

type Findings = Omit<Report, 'milliseconds'>
type LevelTask = Exclude<Task, { kind: 'balance' | 'tidy' }>

/** Carries out tasks for one problem, inside a worker. */
export class TaskRunner {
  private readonly random = new Random(0)
  private readonly workspace: Workspace
  private readonly recreator: Recreator
  private readonly memory = new PatternMemory()
  private blocks?: BlockSearch
  private knownResources?: Resources
  private merged?: Merged
  private reloads?: ReloadSearch

  constructor(private readonly problem: Problem) {
    this.workspace = new Workspace(problem, this.random)
    this.recreator = new Recreator(this.workspace)
  }

  async run(task: Task, deadlineIn?: number): Promise<Report> {
    const budget =
      deadlineIn === undefined ? countedBudget(task.milliseconds) : clockBudget(task.milliseconds, deadlineIn)
    this.random.reseed(task.seed)
    const findings = await this.carryOut(task, budget)
    return { ...findings, milliseconds: Math.min(budget.used(), 20) * task.milliseconds }
  }

  private get resources(): Resources {
    return (this.knownResources ??= resourcesOf(this.problem))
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
    const search = new LevelSearch(workspace, recreator, task.level, task.knownCost, task.costBound)
    const findings: Findings = task.kind === 'patterns' ? await this.searchPatterns(task, search, budget) : {}
    const docked = isDocked(this.problem, task.level)
    if (task.kind === 'anneal') search.anneal(task.start, budget)
    if (task.kind === 'squeeze' && task.start) search.squeeze(task.start, budget)
    if (task.kind === 'fleet-bound') {
      const { fleet, bound } = await this.estimate(task, 'relaxed', 1, budget)
      findings.bound = bound
      if (fleet && bound < task.knownCost) {
        if (docked) search.followFleet(fleet.sequence, portion(budget, 0.5))
        // In 1D the patterns that come next do this better.
        else if (this.problem.hasFloor) search.fillFleet(undefined, fleet.counts, portion(budget, 0.5))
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
  private async estimate(
    { level, start }: LevelTask,
    side: Side,
    usable: number,
    budget: Budget,
  ): Promise<FleetEstimate> {
    const { physical, implied } = this.resources
    const derated = physical.map(({ size, room }) => ({ size, room: room.map((amount) => amount * usable) }))
    const slots = slotsAt(this.problem, level, this.horizonFor(start), side)
    const estimate = await withHighs((highs) =>
      estimateFleet(highs, this.problem, slots, [...derated, ...implied], budget),
    )
    return estimate ?? { bound: 0 }
  }

  private horizonFor(start: Packing | undefined): number {
    return Math.ceil(1.2 * (start?.types.length ?? this.problem.maxBins)) + 2
  }

  private async searchPatterns(
    task: Task & { kind: 'patterns' },
    search: LevelSearch,
    budget: Budget,
  ): Promise<Findings> {
    const { problem, random } = this
    const horizon = task.tree?.horizon ?? this.horizonFor(task.start)
    // Where sizes or dock positions must be rounded, tasks take turns: one rounds for a plan, the next for a bound.
    const preferred: Side = task.round % 2 ? 'relaxed' : 'restricted'
    const coarseDock = !slotsAt(problem, task.level, horizon, 'relaxed').exact
    const merged = (this.merged ??= mergeWholeOrders(problem, this.resources.physical))
    const slots = merged.slotsOf(slotsAt(problem, task.level, horizon, coarseDock ? preferred : 'relaxed'))
    const grouping = groupPieces(merged.problem, slots, merged.resources, preferred)
    // With many different pieces on a floor, patterns by area alone prove no more than the fleet model.
    const floorPieces = hasShapes(problem) ? problem.pieceCount / (task.start?.types.length || 1) : 0
    if (!grouping || (floorPieces > 8 && grouping.groups.length > 40)) return { exhausted: true }
    const exact = slots.exact && grouping.exact
    const proves = exact || preferred === 'relaxed'

    const findings = await withHighs((highs): Findings => {
      const master = new Master(highs, merged.problem, slots, grouping)
      try {
        master.seed([...(task.start ? binsOf(task.start) : []), ...this.memory.near(task.level)])
        const propose = (bins: ProposedBin[]): void => search.adopt(bins, portion(budget, 0.1))
        const seeker = { goal: () => search.goal(), propose: exact || !proves ? propose : undefined }
        const root = [{ bound: task.costBound, limits: [] }]
        const nodes = branchAndPrice(master, (proves && task.tree?.nodes) || root, seeker, random, budget)
        this.memory.remember(task.level, master)
        if (!proves) return {}
        const exhausted = hasShapes(problem) && nodes.every(({ leaf }) => leaf)
        return { bound: treeBound(nodes, search.goal()), tree: { nodes, horizon }, exhausted }
      } finally {
        master.dispose()
      }
    })
    return findings ?? { exhausted: true }
  }
}
