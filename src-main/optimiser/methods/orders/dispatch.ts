import { minOf, sumOf } from '@shared/basics/numbers'
import type { WholeFleet } from '../../bounds/fleet-programme'
import { stopCharges } from '../../bounds/stop-charges'
import { allowance, portion, type Budget } from '../../model/budget'
import { isSummed } from '../../model/lateness'
import type { Packing } from '../../model/packing'
import { justCheaper, type Problem } from '../../model/problem'
import { costOfBins } from '../../model/terms'
import { dealOrders } from '../../orders/deal-orders'
import { snapshot } from '../../search/snapshot'
import { descend } from '../descend'
import type { Findings, LevelJob } from '../method'
import { regroupPlan } from '../regroup'
import type { Toolkit } from '../toolkit'

/** The estimates of a floor err a little either way, so a fleet may be asked to hold this much more than they allow. */
const MOST_USABLE = 1.07
/** While much is still to be gained, a task may take this many times its budget. */
const OVERDRAFT = 4
/** In milliseconds, for a fleet where lateness adds up. That model is large, and any good fleet will do. */
const PROPOSAL_TIME = 12

/** One task of the method `orders`. */
export class Dispatch {
  private readonly problem: Problem
  private readonly isEstimated: boolean
  private readonly level: number
  /** The share of each floor that the fleet model counts on. */
  private usable: number
  private best?: Packing

  constructor(
    private readonly toolkit: Toolkit,
    private readonly job: LevelJob,
    private readonly budget: Budget,
  ) {
    const { problem, random, regrouper } = toolkit
    const { round, start, level } = job
    this.problem = problem
    this.isEstimated = regrouper.grouping.estimates !== undefined
    this.usable = !this.isEstimated ? 1 : round ? random.between(0.96, 1.01) : 0.97
    // Where lateness adds up, the cheapest fleet at the top of a step may be one that only the model can fill.
    const leaps =
      isSummed(problem) && round && start && start.lateness < level && level < Infinity && random.chance(0.5)
    this.level = leaps ? Math.floor(random.between(start.lateness, level)) : level
  }

  async run(): Promise<Findings> {
    const { problem, job, budget, level, isEstimated } = this
    const isCostly = isSummed(problem) && isEstimated
    let [failures, isPromising, isExhausted] = [0, true, false]
    let filled: WholeFleet | undefined
    while (!budget.overdue() && budget.used() < (isPromising ? OVERDRAFT : 1)) {
      const known = this.best?.cost ?? job.knownCost
      const goal = justCheaper(problem, known)
      if (goal < job.costBound) break
      const fleet = await this.fleetAt(level)
      if (!fleet || fleet.cost > justCheaper(problem, known - this.avoidableStops())) {
        isExhausted = (this.usable += isCostly ? 0.025 : 0.015) > (isEstimated ? MOST_USABLE + 1e-9 : 1)
        if (isExhausted) break
        continue
      }
      const packing = this.fit(level, fleet, goal)
      // After a failure, one more bin would still be a gain. After a success, it was more than a few optional pieces.
      isPromising = packing ? packing.cost < 0.98 * known : fleet.cost + problem.costUnit < known
      if (packing) [this.best, filled] = [packing, fleet]
      else this.usable -= 0.02 * 2 ** Math.min(3, failures++)
      if (packing && !isCostly) await this.descend(fleet)
    }
    if (this.best && isCostly)
      this.best = regroupPlan(this.toolkit, this.best, level, portion(budget, 0.7)) ?? this.best
    if (filled && isCostly && !job.isSketch) await this.descend(filled)
    return {
      packing: this.best,
      exhausted: isExhausted && !failures && !this.best && level === job.level && isEstimated,
    }
  }

  /** What the best plan pays for stops beyond the least, which the fleet model assumes. */
  private avoidableStops(): number {
    const { problem, job } = this
    const plan = this.best ?? (job.start?.cost === job.knownCost ? job.start : undefined)
    if (!plan || !problem.prices) return 0
    const { each, inAll } = stopCharges(problem)
    return Math.max(0, costOfBins(problem, plan) - inAll - sumOf(plan.types, (type) => problem.types[type].cost - each))
  }

  private async fleetAt(level: number, atMost?: number): Promise<WholeFleet | undefined> {
    const { toolkit, problem, budget } = this
    const limiting = toolkit.regrouper.grouping
      .limits(this.usable)
      .filter(({ size, room }) => minOf(room, Number) < sumOf(size, Number))
    const anyPiece = { size: problem.weight.map(() => 1), room: problem.types.map(() => problem.pieceCount) }
    const isRushed = this.isEstimated && !toolkit.timetables.isExact(level)
    const wishes = {
      resources: [...limiting, anyPiece],
      side: 'restricted' as const,
      effort: 0.3,
      atMost,
      gap: isRushed ? 0.002 : undefined,
    }
    const own = isRushed ? allowance(budget, PROPOSAL_TIME + 0.1 * budget.milliseconds()) : budget
    return (await toolkit.estimateWithin({ level, start: this.best ?? this.job.start }, own, wishes)).fleet
  }

  private fit(level: number, fleet: WholeFleet, costLimit: number): Packing | undefined {
    const { problem, job, budget } = this
    const { workspace, regrouper, timetables, random } = this.toolkit
    const start = random.chance(0.5) ? (this.best ?? job.start) : undefined
    const limits = regrouper.grouping.limits(this.usable)
    const dealt = dealOrders(workspace, limits, timetables.follow(level, fleet.timetable), fleet, start)
    const timing = { level: timetables.follow(level), lateness: level }
    let bins = regrouper.fit(timing, dealt, costLimit, !job.isSketch, portion(budget, job.isSketch ? 0.5 : 1))
    // The same bins may well be less late.
    if (bins && isSummed(problem))
      bins = regrouper.tidy({ ...timing, lateness: Math.min(level, Number.MAX_VALUE) }, bins, portion(budget, 0.25))
    return bins && snapshot(workspace.gate, bins, true)
  }

  /** Takes the best plan's money to the tightest level that it can serve. */
  private async descend(fleet: WholeFleet): Promise<void> {
    const { problem, job, budget } = this
    const best = this.best!
    if (!job.later && job.level === Infinity && !isSummed(problem)) return
    const from = { level: best.lateness, fleet: { ...fleet, cost: best.cost } }
    const tightest = await descend(problem, from, (level, atMost) => this.fleetAt(level, atMost), budget)
    if (tightest.level < best.lateness)
      this.best = this.fit(tightest.level, tightest.fleet, best.cost * (1 + 1e-12)) ?? best
  }
}
