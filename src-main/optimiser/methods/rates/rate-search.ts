import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { combineLanes } from '../../bounds/prices/combine-lanes'
import type { Usage } from '../../bounds/prices/price-model'
import type { Budget } from '../../model/budget'
import { lanePartsOf, suppliesOf, type LanePart, type Supply } from '../../model/lanes'
import { isSummed } from '../../model/lateness'
import type { Packing } from '../../model/packing'
import { hasShapes, justCheaper, type Problem } from '../../model/problem'
import { arrivalAt } from '../../model/terms'
import type { Bin } from '../../packing/bin'
import { Fleet } from '../../search/fleet'
import { snapshot } from '../../search/snapshot'
import { binsOf } from '../../search/workspace'
import { TUNING } from '../../tuning'
import type { Findings, LevelJob } from '../method'
import type { Toolkit } from '../toolkit'
import { LaneFront, type LaneCell } from './lane-front'
import { LanePlanner, type LanePlan } from './lane-planner'

/** A cell that has been solved so often gets no more time. */
const MOST_EFFORT = 7
/** A level's first task goes on beyond its budget for so many passes, while its plan is missing or rough. */
const FIRST_PASSES = 25

/**
 * Lanes share only the scarce bins and the limit on lateness, so each has a front of its own. The cheapest choice of their cells
 * is a bound, and says which cells to work on. The cheapest choice of their plans is a plan. A worker keeps the fronts for all levels.
 */
export class RateSearch {
  private readonly problem: Problem
  private readonly supplies: Supply[]
  private readonly parts: LanePart[]
  private readonly fronts: LaneFront[] = []
  private readonly contended = new Set<number>()

  constructor(private readonly toolkit: Toolkit) {
    this.problem = toolkit.problem
    this.supplies = suppliesOf(this.problem)
    this.parts = lanePartsOf(this.problem)
  }

  async run({ level, knownCost, round = 0 }: LevelJob, budget: Budget): Promise<Findings> {
    const { problem, supplies, fronts } = this
    const { random } = this.toolkit
    while (fronts.length < this.parts.length) {
      if (budget.overdue()) return {}
      const planner = new LanePlanner(this.parts[fronts.length], supplies, random.below(2 ** 31))
      fronts.push(new LaneFront(planner, supplies, this.contended))
    }
    const lateness = isSummed(problem) ? level - problem.locked.lateness : level
    const limits = [...supplies.map(({ limit }) => limit), lateness]
    const effort = 1 + Math.min(8, round)
    const cheapestPlans = (): LanePlan[] | undefined =>
      combineLanes(
        problem,
        fronts.map(({ planner }) => planner.plans),
        limits,
        effort,
        budget,
      ).chosen
    let [bound, best, exhausted] = [0, cheapestPlans(), false]
    const costOfBest = (): number => (best ? sumOf(best, ({ cost }) => cost) : Infinity)
    for (let pass = 0; ; pass++) {
      const lower = combineLanes(
        problem,
        fronts.map(({ cells }) => cells),
        limits,
        effort,
        budget,
      )
      bound = Math.max(bound, lower.bound)
      const isSettled = bound === Infinity || bound > justCheaper(problem, Math.min(knownCost, costOfBest()))
      const isOvertime = pass > 0 && budget.used() >= 1
      const hasPlanned = budget.used() >= 1 && costOfBest() < Infinity && hasShapes(problem) && pass > 3
      const goesOn = !round && !hasPlanned && pass < FIRST_PASSES && costOfBest() > (1 + TUNING.roughRates) * bound
      if (isSettled || budget.overdue() || (isOvertime && !goesOn)) break
      if (lower.chosen && this.findContention(lower.chosen, lateness)) continue
      const mostEffort = isOvertime ? (best ? 1 : 3) : MOST_EFFORT
      const refine = (cells: LaneCell[] | undefined): Promise<boolean> =>
        this.refine(cells, lateness, mostEffort, budget)
      const seeksPlans = round > 0 && random.chance(0.3)
      const worked =
        (!seeksPlans && (await refine(lower.chosen))) ||
        (await refine(this.hopefulCells(limits, budget))) ||
        (await refine(lower.chosen))
      if (!worked) {
        exhausted = round > 3
        break
      }
      const plans = cheapestPlans()
      if (plans && sumOf(plans, ({ cost }) => cost) < costOfBest()) best = plans
    }
    const packing = best && costOfBest() <= justCheaper(problem, knownCost) ? this.join(best, level) : undefined
    return { bound, packing, exhausted }
  }

  /** Says whether these cells' solutions or plans together exceed a supply that was not yet known to run short. */
  private findContention(cells: LaneCell[], level: number): boolean {
    const { fronts, contended } = this
    const { size } = contended
    const plans = cells.map((cell, lane) => fronts[lane].planner.cheapestWithin(fronts[lane].cornerOf(cell, level)))
    this.supplies.forEach(({ limit }, at) => {
      if (sumOf(cells.keys(), (lane) => Math.max(cells[lane].point?.[at] ?? 0, plans[lane]?.usage[at] ?? 0)) > limit)
        contended.add(at)
    })
    if (contended.size > size) for (const front of fronts) front.redivide()
    return contended.size > size
  }

  /** By how much the lane's best plan for a cell's corner misses its bound. */
  private gapOf(front: LaneFront, cell: LaneCell, level: number): number {
    const plan = front.planner.cheapestWithin(front.cornerOf(cell, level))
    if (!plan) return 0.3 * cell.cost + this.problem.costUnit
    return cell.cost > justCheaper(this.problem, plan.cost) ? 0 : plan.cost - cell.cost
  }

  /** Where the model is too hopeful, its favourite cells never make plans. So here a cell counts for more the more it has been tried. */
  private hopefulCells(limits: Usage, budget: Budget): LaneCell[] | undefined {
    const offers = this.fronts.map((front) =>
      front.cells.map((cell) => {
        const gap = this.gapOf(front, cell, limits.at(-1)!)
        const isVain = cell.effort > 1 && !front.planner.cheapestWithin(front.cornerOf(cell, limits.at(-1)!))
        return { cell, usage: cell.usage, cost: cell.cost + gap * (isVain ? cell.effort : 1 - 0.5 ** cell.effort) }
      }),
    )
    return combineLanes(this.problem, offers, limits, 0.5, budget).chosen?.map(({ cell }) => cell)
  }

  /** Works on those of the lanes' cells that promise most for their effort, and says whether there was one. */
  private async refine(
    cells: LaneCell[] | undefined,
    level: number,
    mostEffort: number,
    budget: Budget,
  ): Promise<boolean> {
    if (!cells) return false
    const { fronts, problem } = this
    const promises = cells.map((cell, lane) =>
      cell.effort < mostEffort ? this.gapOf(fronts[lane], cell, level) / 4 ** cell.effort : 0,
    )
    const most = maxOf(promises, Number)
    const leastOf = (front: LaneFront): number => minOf(front.cells, ({ usage }) => usage.at(-1)!)
    const spare = level - sumOf(fronts, leastOf)
    for (const [lane, cell] of cells.entries()) {
      const isWorth = promises[lane] > 0 && promises[lane] >= 0.05 * most
      if (!isWorth || budget.overdue() || (cell.effort > 1 && promises[lane] < most && budget.used() >= 1)) continue
      await fronts[lane].refine(cell, isSummed(problem) ? leastOf(fronts[lane]) + spare : level, level, budget)
    }
    return most > 0
  }

  /** Undefined where the dock or a limit that the lanes did not know forbids it. */
  private join(plans: LanePlan[], level: number): Packing | undefined {
    const { problem, workspace, timetables } = this.toolkit
    timetables.follow(level, isSummed(problem) ? problem.ownDue : undefined)
    const bins = plans.flatMap(({ packing }, lane) => {
      const own = { ...packing, pieces: packing.pieces.map((piece) => this.parts[lane].pieces[piece]) }
      return binsOf(workspace, own)
    })
    const slackOf = ({ due, type }: Bin): number => due - problem.types[type].arrival
    const fleet = new Fleet(problem, Infinity)
    for (const [rank, bin] of bins.sort((a, b) => slackOf(a) - slackOf(b) || 0).entries()) {
      bin.position = rank
      const arrival = arrivalAt(problem, bin.type, rank + 1)
      if (
        !fleet.canOpen(bin.type) ||
        bin.pieces.subarray(0, bin.size).some((piece) => arrival > problem.deadline[piece])
      )
        return undefined
      fleet.claim(bin)
    }
    const packing = snapshot(workspace.gate, bins, true)
    for (const bin of bins) workspace.recycle(bin)
    return packing
  }
}
