import { maxOf, sumOf } from '@shared/basics/numbers'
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
import type { LanePart, Supply } from '../../model/lanes'
import type { Packing } from '../../model/packing'
import { hasShapes, justCheaper, type Problem } from '../../model/problem'
import { costOf } from '../../model/terms'
import { dealBookings } from '../../orders/deal-bookings'
import { goesInRows } from '../../packing/pallets/suitability'
import { snapshot } from '../../search/snapshot'
import { TUNING } from '../../tuning'
import { orders } from '../orders'
import { regroupPlan } from '../regroup'
import { Toolkit } from '../toolkit'

export interface LanePlan extends Offer {
  packing: Packing
}

/** The share of a floor that a first proposal counts on: of pallets, whose estimates are close, and of any other load. */
const USABLE = { estimated: 0.98, other: 0.85 }

/** So many times the usual milliseconds, as far as the task's own length allows. */
function growing(budget: Budget, usual: number, factor: number): Budget {
  return allowance(budget, Math.min(usual * factor, usual + 2 * budget.milliseconds()))
}

/** One lane's price models, and the plans that come of their solutions. */
export class LanePlanner {
  readonly plans: LanePlan[] = []
  readonly problem: Problem
  readonly hasGuests: boolean
  readonly toolkit: Toolkit
  private readonly model: PriceModel
  private readonly isMerged: boolean
  private readonly roomy = new Map<number, PriceModel>()

  constructor(
    part: LanePart,
    private readonly supplies: Supply[],
    seed: number,
  ) {
    const problem = (this.problem = part.compile())
    this.hasGuests = part.guests !== undefined
    this.toolkit = new Toolkit(problem)
    this.toolkit.random.reseed(seed)
    const { physical, implied } = this.toolkit.resources
    const lots = priceLotsOf(problem, physical[0]?.size ?? problem.weight, TUNING.mostPriceLots, 'relaxed', part.guests)
    this.isMerged = lots.length > (hasShapes(problem) ? 1 : 3) * TUNING.mostProposalLots
    this.model = new PriceModel(problem, lots, [...physical, ...implied], supplies, this.linksStops)
  }

  /** Where floors are many pieces' work, regrouping sees to the stops sooner than branching would. */
  private get linksStops(): boolean {
    return !(this.isMerged && hasShapes(this.problem))
  }

  cheapestWithin(limits: Usage): LanePlan | undefined {
    return this.plans.find(({ usage }) => isWithin(usage, limits))
  }

  /** A bound for a region, and the usage at which to divide it. Of the model's solution there it tries to make a plan. */
  async solve(region: Region, effort: number, budget: Budget): Promise<{ bound: number; usage?: Usage }> {
    const { problem, toolkit } = this
    const cheapest = (): LanePlan | undefined => this.cheapestWithin(region.high)
    const isLoose = hasShapes(problem) || this.isMerged || this.hasGuests
    // More nodes would add little to the bound of a large, loose model, and its solutions make no plans.
    const estimate =
      this.isMerged && effort % 3
        ? { bound: 0 }
        : this.solveIn(this.model, region, this.isMerged ? effort / 3 : effort, budget)
    const { solution }: PriceEstimate = estimate
    let { bound } = estimate
    // Where bins are all that is paid for, the fleet model sees more of a floor.
    if (isLoose && !this.hasGuests && !effort && bound < Infinity)
      bound = Math.max(
        bound,
        (await toolkit.estimateWithin({ level: region.high.at(-1)! }, budget, { effort: 0.3 })).bound,
      )
    if (bound < Infinity && bound <= justCheaper(problem, cheapest()?.cost ?? Infinity)) {
      const isPlanned = solution && !this.hasGuests && this.realise(solution, 1, effort, hasShapes(problem), budget)
      const isDispatched = !isPlanned && effort % 3 !== 1 && (await this.dispatch(region.high, bound, effort, budget))
      if (!isPlanned && !isDispatched && (problem.hasFloor || isLoose)) this.propose(region, effort, budget)
    }
    return { bound, usage: (isLoose ? (cheapest() ?? solution) : (solution ?? cheapest()))?.usage }
  }

  /** Regroups the cheapest plan within these limits. */
  polish(limits: Usage, effort: number, budget: Budget): void {
    const start = this.cheapestWithin(limits)
    if (start)
      this.within(limits, (level) =>
        regroupPlan(this.toolkit, start.packing, level, this.timeToRegroup(effort, budget)),
      )
  }

  private solveIn(model: PriceModel, region: Region, effort: number, budget: Budget): PriceEstimate {
    const cutoffs = {
      mostNodes: TUNING.priceNodes * 4 ** effort,
      gap: effort < 2 ? TUNING.priceGap / 4 ** effort : 1e-11,
      known: this.cheapestWithin(region.high)?.cost,
    }
    return model.solve(region, cutoffs, growing(budget, model.usualTime, 3 ** effort))
  }

  private timeToRegroup(effort: number, budget: Budget): Budget {
    return growing(budget, 0.5 + (hasShapes(this.problem) ? 0.2 : 0.03) * this.problem.pieceCount, 2 ** effort)
  }

  /** Where a lane fills whole vehicles with pallets, it is planned as a day without part loads. Says whether that was tried with success. */
  private async dispatch(limits: Usage, costBound: number, round: number, budget: Budget): Promise<boolean> {
    const { problem, toolkit } = this
    const whole = [...problem.types.keys()].filter((type) => problem.prices!.isFlat(type))
    if (!this.isMerged || !goesInRows(problem) || !whole.length) return false
    const known = this.cheapestWithin(limits)
    const own = this.timeToRegroup(round, budget)
    const job = {
      level: limits.at(-1)!,
      knownCost: known?.cost ?? Infinity,
      costBound,
      start: known?.packing,
      round,
      isSketch: !round,
    }
    const restore = this.confine(limits, whole)
    const { packing } = await orders.run(toolkit, { ...job, milliseconds: own.milliseconds() }, own)
    restore()
    return this.keep(packing) || known !== undefined
  }

  /** Solves by estimates of the floor, with more room to spare after each failure. */
  private propose({ low, high }: Region, effort: number, budget: Budget): void {
    const { problem, toolkit } = this
    const { random, regrouper } = toolkit
    const first = !hasShapes(problem) ? 1 : regrouper.grouping.estimates ? USABLE.estimated : USABLE.other
    let usable = first + (effort && first < 1 ? 0.02 * (random.below(6) - 2) : 0)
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
        this.roomy.set(key, new PriceModel(problem, lots, limits, this.supplies, this.linksStops))
      }
      const { solution } = this.solveIn(
        this.roomy.get(key)!,
        { low: low.map(() => 0), high },
        Math.min(2, effort),
        budget,
      )
      if (!solution || this.realise(solution, key / 100, effort, false, budget)) return
    }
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
    const own = this.timeToRegroup(effort, budget)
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
    const restore = this.confine(limits)
    const packing = search(limits.at(-1)!)
    restore()
    return this.keep(packing)
  }

  /** Until the function that it returns is called, the lane has only so many bins, and only of these types. */
  private confine(limits: Usage, allowed?: number[]): () => void {
    const { problem } = this
    const { types, maxBins } = problem
    const counts = types.map(({ count }) => count)
    for (const [at, { types: own }] of this.supplies.entries()) {
      if (own.some((type) => types[type].source !== types[own[0]].source))
        problem.maxBins = Math.min(maxBins, limits[at])
      else for (const type of own) types[type].count = Math.min(types[type].count, limits[at])
    }
    for (const [at, type] of types.entries()) if (allowed && !allowed.includes(at)) type.count = 0
    return () => {
      types.forEach((type, at) => (type.count = counts[at]))
      problem.maxBins = maxBins
    }
  }

  private keep(packing: Packing | undefined): boolean {
    if (!packing || packing.cost === Infinity) return false
    const { supplies } = this
    const used = supplies.map(({ types }) => sumOf(packing.types, (type) => Number(types.includes(type))))
    const plan = { packing, cost: packing.cost, usage: [...used, packing.lateness] }
    if ((this.cheapestWithin(plan.usage)?.cost ?? Infinity) <= plan.cost) return true
    const others = this.plans.filter(({ usage, cost }) => cost < plan.cost || !isWithin(plan.usage, usage))
    this.plans.splice(0, Infinity, ...[...others, plan].sort((a, b) => a.cost - b.cost))
    return true
  }
}
