import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Cutoffs } from '../../bounds/branch-and-bound'
import { isWithin, type Offer } from '../../bounds/prices/combine-lanes'
import { priceLotsOf } from '../../bounds/prices/price-lots'
import {
  PriceModel,
  type PriceEstimate,
  type PriceSolution,
  type Region,
  type Usage,
} from '../../bounds/prices/price-model'
import { allowance, portion, type Budget } from '../../model/budget'
import type { Supply } from '../../model/lanes'
import type { Packing } from '../../model/packing'
import { hasShapes, justCheaper, type Problem } from '../../model/problem'
import { costOf } from '../../model/terms'
import { dealBookings } from '../../orders/deal-bookings'
import { snapshot } from '../../search/snapshot'
import { TUNING } from '../../tuning'
import { regroupPlan } from '../regroup'
import { Toolkit } from '../toolkit'

export interface LanePlan extends Offer {
  packing: Packing
}

/** The share of a floor that a first proposal counts on: of pallets, whose estimates are close, and of any other load. */
const USABLE = { estimated: 0.98, other: 0.85 }

/** One lane's price models, and the plans that come of their solutions. */
export class LanePlanner {
  readonly plans: LanePlan[] = []
  readonly toolkit: Toolkit
  private readonly model: PriceModel
  private readonly isMerged: boolean
  private readonly roomy = new Map<number, PriceModel>()

  constructor(
    readonly problem: Problem,
    private readonly supplies: Supply[],
    seed: number,
  ) {
    this.toolkit = new Toolkit(problem)
    this.toolkit.random.reseed(seed)
    const { physical, implied } = this.toolkit.resources
    const lots = priceLotsOf(problem, physical[0]?.size ?? problem.weight, TUNING.mostPriceLots, 'relaxed')
    this.isMerged = lots.length > TUNING.mostProposalLots
    this.model = new PriceModel(problem, lots, [...physical, ...implied], supplies)
  }

  cheapestWithin(limits: Usage): LanePlan | undefined {
    return this.plans.find(({ usage }) => isWithin(usage, limits))
  }

  /** The model's bound for a region and its solution there, of which it tries to make a plan. */
  async solve(region: Region, effort: number, budget: Budget): Promise<PriceEstimate> {
    const { problem, toolkit } = this
    const known = this.cheapestWithin(region.high)?.cost
    const cutoffs = this.cutoffs(effort)
    const estimate = this.model.solve(
      region,
      { ...cutoffs, known, mostNodes: cutoffs.mostNodes / (this.isMerged ? 8 : 1) },
      budget,
    )
    const { solution } = estimate
    // Where bins are all that is paid for, the fleet model sees more of a floor.
    if ((hasShapes(problem) || this.isMerged) && !effort && estimate.bound < Infinity) {
      const { bound } = await toolkit.estimateWithin({ level: region.high.at(-1)! }, budget, { effort: 0.3 })
      estimate.bound = Math.max(estimate.bound, bound)
    }
    if (estimate.bound === Infinity || (known !== undefined && estimate.bound > justCheaper(problem, known)))
      return estimate
    const isPlanned = solution && this.realise(solution, 1, effort, hasShapes(problem), budget)
    const proposal =
      !isPlanned && (problem.hasFloor || this.isMerged) ? this.propose(region, effort, budget) : undefined
    return { bound: estimate.bound, solution: solution ?? proposal }
  }

  /** Regroups the cheapest plan within these limits. */
  polish(limits: Usage, effort: number, budget: Budget): void {
    const start = this.cheapestWithin(limits)
    if (!start) return
    const own = allowance(budget, this.timeFor(effort))
    this.within(limits, (level) => regroupPlan(this.toolkit, start.packing, level, own))
  }

  private cutoffs(effort: number): Cutoffs {
    return { mostNodes: TUNING.priceNodes * 4 ** effort, gap: effort < 2 ? TUNING.priceGap / 4 ** effort : 1e-11 }
  }

  private timeFor(effort: number): number {
    return (0.5 + (hasShapes(this.problem) ? 0.15 : 0.02) * this.problem.pieceCount) * 2 ** effort
  }

  /** Solves by estimates of the floor, with more room to spare after each failure. */
  private propose({ low, high }: Region, effort: number, budget: Budget): PriceSolution | undefined {
    const { problem, toolkit } = this
    const { random, regrouper } = toolkit
    const first = !hasShapes(problem) ? 1 : regrouper.grouping.estimates ? USABLE.estimated : USABLE.other
    let usable = first + (effort && first < 1 ? 0.02 * (random.below(6) - 2) : 0)
    // The region's corner may hold only for the relaxed model, so later attempts try a bin or two more.
    const most = high.map((limit, at) =>
      effort && at < this.supplies.length ? Math.min(limit, low[at] + random.below(3)) : limit,
    )
    for (let attempt = 0; attempt < 3 && !budget.overdue(); attempt++, usable -= (1 - first + 0.02) * attempt) {
      const key = Math.round(100 * usable)
      if (!this.roomy.has(key)) {
        const limits = regrouper.grouping.limits(key / 100).map(({ size, room }) => {
          // A piece that suits a type goes into it, whatever its share of a usual load.
          const largest = (type: number): number =>
            maxOf(size.keys(), (piece) => problem.fits[problem.fitClass[piece]][type] * size[piece], 0)
          return { size, room: room.map((own, type) => Math.max(own, largest(type))) }
        })
        const lots = priceLotsOf(problem, limits[problem.hasFloor ? 0 : 1].size, TUNING.mostProposalLots, 'restricted')
        this.roomy.set(key, new PriceModel(problem, lots, limits, this.supplies))
      }
      const cutoffs = { ...this.cutoffs(Math.min(2, effort)), known: this.cheapestWithin(most)?.cost }
      const { solution } = this.roomy.get(key)!.solve({ low: low.map(() => 0), high: most }, cutoffs, budget)
      if (!solution || this.realise(solution, key / 100, effort, false, budget)) return solution
    }
    return undefined
  }

  /** Says whether a plan came of it. One that is `choosy` gives up on bins that seem too full. */
  private realise(
    { bookings, usage, cost }: PriceSolution,
    usable: number,
    effort: number,
    choosy: boolean,
    budget: Budget,
  ): boolean {
    const { problem, toolkit } = this
    const { workspace, regrouper, timetables } = toolkit
    const { grouping } = regrouper
    const { bins, fits } = dealBookings(
      workspace,
      grouping.limits(choosy && grouping.laysOutAtOnce ? USABLE.other : usable),
      bookings,
    )
    if (choosy && !fits) return false
    const own = allowance(budget, this.timeFor(effort))
    return this.within(usage, (level) => {
      if (grouping.laysOutAtOnce) {
        const search = toolkit.search({
          level: timetables.follow(level, timetables.of(bins, level)),
          knownCost: Infinity,
          costBound: cost,
        })
        search.adopt(bins, portion(own, 0.3))
        return search.best()
      }
      const timing = { level: timetables.follow(level), lateness: level }
      const carried = new Set(bins.flatMap(({ pieces }) => pieces))
      const dealt =
        sumOf(bins, (bin) => costOf(problem, bin)) +
        sumOf(problem.profit.keys(), (piece) => (carried.has(piece) ? 0 : problem.profit[piece]))
      const fitted = regrouper.fit(timing, bins, Infinity, dealt > cost * (1 + 1e-9), own)
      return fitted && snapshot(workspace.gate, fitted, true)
    })
  }

  /** Runs a search with no more bins than these, keeps its plan, and says whether it had one. */
  private within(limits: Usage, search: (level: number) => Packing | undefined): boolean {
    const { problem, supplies } = this
    const [counts, maxBins] = [problem.types.map(({ count }) => count), problem.maxBins]
    supplies.forEach(({ types }, at) => {
      if (types.some((type) => problem.types[type].source !== problem.types[types[0]].source))
        problem.maxBins = Math.min(maxBins, limits[at])
      else for (const type of types) problem.types[type].count = Math.min(problem.types[type].count, limits[at])
    })
    const packing = search(limits.at(-1)!)
    problem.types.forEach((type, at) => (type.count = counts[at]))
    problem.maxBins = maxBins
    if (!packing || packing.cost === Infinity) return false
    const used = supplies.map(({ types }) => sumOf(packing.types, (type) => Number(types.includes(type))))
    const plan = { packing, cost: packing.cost, usage: [...used, packing.lateness] }
    if ((this.cheapestWithin(plan.usage)?.cost ?? Infinity) <= plan.cost) return true
    const others = this.plans.filter(({ usage, cost }) => cost < plan.cost || !isWithin(plan.usage, usage))
    this.plans.splice(0, Infinity, ...[...others, plan].sort((a, b) => a.cost - b.cost))
    return true
  }
}
