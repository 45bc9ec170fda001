import { maxOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import { branchAndPrice, treeBound, type TreeNode } from '../bounds/branch-and-price'
import { horizonFor, type Side } from '../bounds/dock-blocks'
import { groupPieces, type PieceGroups } from '../bounds/groups'
import { latenessMaster } from '../bounds/lateness-master'
import { Master } from '../bounds/master'
import { PatternMemory } from '../bounds/pattern-memory'
import { slotsAt, withSpan, type Slots } from '../bounds/slots'
import { mergeWholeOrders, type Merged } from '../bounds/whole-orders'
import { portion, type Budget } from '../model/budget'
import type { Packing, ProposedBin } from '../model/packing'
import { hasShapes, type Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import type { Batch } from '../search/bulk-plan'
import type { LevelSearch } from '../search/level-search'
import { TUNING } from '../tuning'
import type { Findings, LevelJob } from './method'

/** A pattern programme that is exact for the levels from `top` down to `bottom`. */
export interface SpanningMaster {
  master: Master
  top: number
  bottom: number
}

/** Whether a programme is exact, and solved in some dozens of milliseconds. Its pivots grow with the rows, and its pricing with the table. */
function isQuick({ groups, rooms, exact }: PieceGroups, { slots }: Slots): boolean {
  const cells = maxOf(rooms, (room) => (room.length === 1 ? room[0] * groups.length : Infinity))
  const most = cells <= TUNING.quickTableCells ? TUNING.mostQuickRows : TUNING.mostQuickRowsBySearch
  return exact && groups.length + (slots.length > 60 ? slots.length : 0) <= most
}

/** With many different pieces on a floor, patterns by area alone prove no more than the fleet model. */
export function isByAreaAlone(problem: Problem, plan: Packing | undefined, groups: number): boolean {
  return hasShapes(problem) && problem.pieceCount > 8 * (plan?.types.length || 1) && groups > 40
}

/** Sets up the pattern programmes of one problem, and hands their patterns on from level to level. */
export class PatternSearch {
  private readonly memory = new PatternMemory()
  private readonly merged: Merged

  constructor(
    private readonly problem: Problem,
    private readonly resources: Resource[],
    private readonly random: Random,
  ) {
    this.merged = mergeWholeOrders(problem, resources)
  }

  search(task: LevelJob, search: LevelSearch, budget: Budget): Findings {
    const { problem, merged } = this
    const horizon = task.notes?.tree?.horizon ?? horizonFor(problem, task.start)
    const coarseDock = !slotsAt(problem, task.level, horizon, 'relaxed').exact
    // Where sizes or dock positions must be rounded, tasks take turns: one rounds for a plan, the next for a bound.
    const preferred: Side = (task.round ?? 0) % 2 ? 'relaxed' : 'restricted'
    const slots = merged.slotsOf(slotsAt(problem, task.level, horizon, coarseDock ? preferred : 'relaxed'))
    const grouping = groupPieces(merged.problem, slots, merged.resources, preferred)
    if (!grouping || isByAreaAlone(problem, task.start, grouping.groups.length)) return { exhausted: true }
    const exact = slots.exact && grouping.exact
    const proves = exact || preferred === 'relaxed'

    const master = this.memory.seed(new Master(merged.problem, slots, grouping), task.level, task.start)
    const open = (proves && task.notes?.tree?.nodes) || [{ bound: task.costBound, limits: [] }]
    const nodes = this.branch(master, open, search, exact || !proves, budget)
    this.remember(task.level, master)
    if (!proves) return {}
    const exhausted = hasShapes(problem) && nodes.every(({ leaf }) => leaf)
    return { bound: treeBound(nodes, search.goal()), notes: { tree: { nodes, horizon } }, exhausted }
  }

  /** Where lateness adds up. `adopt` makes a plan of some bins. Undefined where the programme would be too large. */
  searchWithin(
    job: LevelJob,
    adopt: (bins: ProposedBin[]) => Packing | undefined,
    budget: Budget,
  ): Findings | undefined {
    const { problem } = this
    const { level, start, notes } = job
    const horizon = notes?.tree?.horizon ?? horizonFor(problem, start)
    const fresh = latenessMaster(problem, level, slotsAt(problem, 0, horizon, 'relaxed'), this.resources)
    if (!fresh) return undefined
    const master = this.memory.seed(fresh, level, start)
    let packing: Packing | undefined
    const goal = (): number => packing?.cost ?? job.knownCost
    const propose = (bins: ProposedBin[]): void => {
      const plan = adopt(bins)
      if (plan && plan.lateness <= level && plan.cost < goal()) packing = plan
    }
    const open = notes?.tree?.nodes ?? [{ bound: job.costBound, limits: [] }]
    const nodes = branchAndPrice(master, open, { goal, propose }, this.random, budget)
    this.remember(level, master)
    const exhausted = hasShapes(problem) && nodes.every(({ leaf }) => leaf)
    return { packing, bound: treeBound(nodes, goal()), notes: { tree: { nodes, horizon } }, exhausted }
  }

  /**
   * For thousands of bins, whole numbers hardly matter: the programme's solution, rounded down, is nearly all of a plan.
   * Sizes that must be rounded give only the batches or only the bound, as `side` says.
   */
  inBulk(level: number, slots: Slots, side: Side, budget: Budget): { bound: number; batches?: Batch[] } {
    const { merged } = this
    const grouping = groupPieces(merged.problem, slots, merged.resources, side)
    if (!grouping) return { bound: 0 }
    const master = this.memory.seed(new Master(merged.problem, slots, grouping), level, undefined)
    const mayGoOn = (round: number, gap: number): boolean => gap > TUNING.bulkGap && round < TUNING.mostBulkRounds
    const { bound, cost } = master.optimise(master.fullDemands(), Infinity, budget, mayGoOn)
    if (side === 'restricted') this.remember(level, master)
    const batches = master.patterns.flatMap(({ slot, load }, pattern): Batch[] => {
      const count = Math.floor(master.patternValues[pattern] + 1e-6)
      if (!(count > 0)) return []
      const parts = load.map(([group, each]) => ({ queue: grouping.groups[group].pieces, each }))
      return [{ type: slots.slots[slot].type, count, parts }]
    })
    return {
      bound: grouping.exact || side === 'relaxed' ? bound : 0,
      batches: cost < Infinity && (grouping.exact || side === 'restricted') ? batches : undefined,
    }
  }

  /** The relaxed programme of a long dock, where it is small enough to solve for every plan. */
  atLongDock(level: number, start: Packing | undefined): Master | undefined {
    const { problem, merged } = this
    const slots = slotsAt(problem, level, horizonFor(problem, start), 'relaxed')
    const grouping = groupPieces(merged.problem, slots, merged.resources, 'relaxed')
    if (!grouping || !isQuick(grouping, slots)) return undefined
    return this.memory.seed(new Master(merged.problem, slots, grouping), level, start)
  }

  /** It reaches down to `bottom` if that takes few more rows. Undefined where it would be slow, or not exact. */
  spanning(top: number, bottom: number, start: Packing | undefined): SpanningMaster | undefined {
    const { problem, merged } = this
    const slots = merged.slotsOf(slotsAt(problem, top, horizonFor(problem, start), 'relaxed'))
    const plain = slots.exact ? groupPieces(merged.problem, slots, merged.resources, 'relaxed') : undefined
    if (!plain || !isQuick(plain, slots)) return undefined
    const wide =
      top < Infinity && groupPieces(merged.problem, withSpan(problem, slots, top - bottom), merged.resources, 'relaxed')
    const spans = wide && wide.exact && wide.groups.length <= 1.3 * plain.groups.length + TUNING.mostSpanGroups
    const master = this.memory.seed(new Master(merged.problem, slots, spans ? wide : plain), top, start)
    return { master, top, bottom: spans ? bottom : top }
  }

  branch(master: Master, open: TreeNode[], search: LevelSearch, makesPlans: boolean, budget: Budget): TreeNode[] {
    const propose = (bins: ProposedBin[]): void => search.adopt(bins, portion(budget, 0.1))
    const seeker = { goal: () => search.goal(), propose: makesPlans ? propose : undefined }
    return branchAndPrice(master, open, seeker, this.random, budget)
  }

  remember(level: number, master: Master): void {
    this.memory.remember(level, master)
  }
}
