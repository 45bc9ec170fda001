import type { Random } from '@shared/basics/random'
import { horizonFor, isShortDock } from '../bounds/dock-blocks'
import type { CostJob, Job, LevelJob } from '../methods/tasks'
import type { Packing } from '../model/packing'
import { goesByTotals, hasShapes, type Problem } from '../model/problem'
import { beamShareOf } from '../packing/beam/suitability'
import { blockShareOf, hasOneBin } from '../packing/blocks/suitability'
import { pieceShareOf } from '../packing/pieces/suitability'
import { suitsOverloads } from '../search/overload-search'
import { TUNING } from '../tuning'
import type { Staircase, Station, Step } from './staircase'

/** Decides how to work on a level, by what suits the shipment and what has been tried there. */
export class Methods {
  /** The shortest task that is worth its overhead. */
  readonly slice: number
  /** A 1D shipment with so many bins that the pattern programme's solution is nearly a plan. */
  readonly isBulk: boolean
  private readonly beamShare: number
  private readonly blockShare: number
  private readonly pieceShare: number
  private readonly descends: boolean
  private readonly isRuledDay: boolean

  constructor(
    private readonly problem: Problem,
    private readonly staircase: Staircase,
    private readonly random: Random,
  ) {
    const { pieceCount, footprint, company, dockTime } = problem
    const forFloors = hasShapes(problem) ? TUNING.floorTimePerPiece * Math.min(pieceCount, 200) + 0.02 * pieceCount : 0
    this.slice = Math.min(TUNING.shortestTask, pieceCount) + 0.012 * pieceCount + forFloors
    this.isBulk = goesByTotals(problem) && !dockTime && pieceCount >= TUNING.bulkPieces
    this.beamShare = beamShareOf(problem)
    this.blockShare = blockShareOf(problem)
    this.pieceShare = pieceShareOf(problem)
    this.descends = this.beamShare > 0.5 && !dockTime
    this.isRuledDay = footprint.every((kind) => kind < 4) && company.some(Boolean)
  }

  /** A short search at a level that nothing has looked at. The `early` ones only show the front's shape. */
  sketch(level: number, step: Step, early: boolean): CostJob {
    const { problem, random, slice } = this
    const { plan, later } = step
    const aim = this.aim(level, step)
    const milliseconds = (early ? 0.15 : 0.4) * slice
    if (this.isBulk && (!early || problem.pieceCount >= 5 * TUNING.bulkPieces))
      return { kind: 'bulk', ...aim, milliseconds }
    if (later && this.descends) return this.descent(level, step, TUNING.descentTime * slice)
    if (later && !early && this.overloadsSuit(later)) return this.overloading(level, step)
    const large = problem.pieceCount > 1000
    // Annealing cannot find the right mix of types for hundreds of places at a dock, but the fleet model can.
    if (large && !early && later && this.isLongDock(later) && random.chance(0.6))
      return { kind: 'fill-fleet', ...aim, start: later, milliseconds: 2 * slice }
    const start = large || random.chance(0.2) ? undefined : random.chance(0.5) ? later : plan
    const kind = start && start === later && problem.hasFloor && !early ? 'squeeze' : 'anneal'
    return { kind, ...aim, start, beamWidth: early ? 0 : this.beamWidth(milliseconds), milliseconds }
  }

  /** A longer search, or a bound, at the level on which a step is being worked. */
  deepen(station: Station, step: Step): CostJob {
    const { random, problem } = this
    const { level, searched, priced } = station
    const aim = { ...this.aim(level, step), start: step.plan ?? step.later }
    const milliseconds = Math.min(this.slice + 0.5 * (searched + priced), TUNING.longestTask)
    const overloads = aim.start !== undefined && level < Infinity && this.overloadsSuit(aim.start)
    if (overloads && (!station.overloads || random.chance(TUNING.overloadChance))) return this.overloading(level, step)
    const isFirst = station.fleetModel === 'untried' && !overloads
    const thorough = station.fleetModel === 'cut short' && searched > TUNING.thoroughFleetAfter
    if (this.descends && (isFirst || random.chance(TUNING.descentChance)))
      return this.descent(level, step, milliseconds)
    if (isFirst || thorough) {
      station.fleetModel = 'done'
      return { kind: isFirst && this.isBulk ? 'bulk' : 'fleet-bound', ...aim, thorough, milliseconds }
    }
    if (
      station.pricing === 'idle' &&
      this.wantsPatterns(station, aim.start) &&
      (!overloads || searched > TUNING.longestTask)
    ) {
      const most = problem.stacking && !problem.byPlaces ? TUNING.longestStackedPatterns : Infinity
      station.pricing = 'busy'
      const round = station.pricingRounds++
      return { kind: 'patterns', ...aim, round, tree: station.tree, milliseconds: Math.min(2 * milliseconds, most) }
    }
    // The beam that suits the shipment better draws first.
    const reloads = this.pieceShare > 0 && random.chance(this.pieceShare)
    if (reloads && this.pieceShare > 0.5) return { kind: 'reload', ...aim, milliseconds }
    if (this.blockShare && random.chance(this.blockShare)) return { kind: 'blocks', ...aim, milliseconds }
    if (reloads) return { kind: 'reload', ...aim, milliseconds }
    const search = this.drawSearch(step)
    const leaps = search.start === step.later && step.plan && random.chance(TUNING.leapChance)
    const leap = leaps ? this.aim(this.leapFrom(level, step), step) : {}
    return { ...aim, ...leap, ...search, station: level, beamWidth: this.beamWidth(milliseconds), milliseconds }
  }

  /** For a search of so many milliseconds, or 0 where the draw is for the greedy packers. */
  beamWidth(milliseconds: number): number {
    const { random, beamShare, problem } = this
    if (!beamShare || !random.chance(beamShare)) return 0
    const usual = (TUNING.beamWidthPerTime * milliseconds) / Math.max(1, problem.pieceCount / 200)
    return Math.ceil(usual * 2 ** random.between(-1, 1))
  }

  /** It leaves more room empty at first, and where the plan is so poor that any success is welcome. */
  private descent(level: number, step: Step, milliseconds: number): CostJob {
    const { random } = this
    const station = this.staircase.stationAt(level)
    const aim = this.aim(level, step)
    const isPoor = aim.costBound < 0.85 * aim.knownCost
    const usable = 1 - TUNING.spareRoom * (!station.searched ? 1 : random.between(0, isPoor ? 1.5 : 0.7))
    const start = random.chance(TUNING.descentStartChance) ? step.later : undefined
    if (station.fleetModel === 'untried') station.fleetModel = 'done'
    return { kind: 'descend', ...aim, start, usable, beamWidth: this.beamWidth(milliseconds), milliseconds }
  }

  private overloading(level: number, step: Step): CostJob {
    const station = this.staircase.stationAt(level)
    const least = Math.min(TUNING.overloadTimePerPiece * this.problem.pieceCount, TUNING.longestTask / 3)
    const milliseconds = Math.min(least + 0.5 * station.searched, TUNING.longestTask)
    const resumes = station.overloads++ % 2 === 1
    return { kind: 'overload', ...this.aim(level, step), start: step.plan ?? step.later, resumes, milliseconds }
  }

  /** A level some way down the step, so that a cheap plan need not work its way down one item at a time. */
  private leapFrom(level: number, { plan, later }: Step): number {
    if (!plan || !later) return level
    const target = this.staircase.levels.atMost(Math.floor(level - (level - plan.lateness) * this.random.next() ** 2))
    return this.staircase.isProved(target, plan) ? level : target
  }

  private isLongDock({ types: bins }: Packing): boolean {
    const { dockTime, types } = this.problem
    return dockTime > 0 && types.length > 1 && bins.length * types.length > TUNING.longDockSlots
  }

  private overloadsSuit(plan: Packing): boolean {
    const { problem } = this
    if (problem.pieceCount > TUNING.mostOverloadPieces) return false
    return this.isLongDock(plan) && !isShortDock(problem, horizonFor(problem, plan)) && suitsOverloads(problem)
  }

  private wantsPatterns({ searched, priced }: Station, start: Packing | undefined): boolean {
    const hasFloor = hasShapes(this.problem)
    // The beam search for a single bin needs the time more.
    if (this.blockShare && priced && hasOneBin(this.problem)) return false
    // Pricing each type at each place of a long dock is slow, so the search has a head start there.
    // Without any plan it has one too, and then the patterns may prove that there is none.
    if ((!start || this.isLongDock(start)) && searched < TUNING.longDockHeadStart * this.slice) return false
    // Patterns are what proves the rules on company, and a load of a few kinds of pallet mostly fits as they say.
    const share = !hasFloor ? TUNING.patternShare1d : this.isRuledDay ? TUNING.patternShareRuled : TUNING.patternShare2d
    const expected = hasFloor ? this.slice : 0
    return priced + expected <= share * (searched + priced + expected)
  }

  private drawSearch({
    plan,
    later,
  }: Step): Pick<Job & { kind: 'anneal' | 'squeeze' | 'fill-fleet' }, 'kind' | 'start'> {
    const { random, problem } = this
    // A plan of many bins is improved in many places at once, which only annealing does. A dock ties them all together.
    if (plan && !problem.dockTime && plan.types.length > TUNING.manyBins && random.chance(0.85))
      return { kind: 'anneal', start: plan }
    const start = (random.chance(TUNING.laterStartChance) ? later : plan) ?? plan ?? later
    const crowded = problem.hasFloor && plan !== undefined && plan.pieces.length > 8 * plan.types.length
    if (problem.types.length > 1 && random.chance(TUNING.fillFleetChance)) return { kind: 'fill-fleet', start }
    if (
      plan &&
      random.chance(problem.types.length === 1 || crowded ? TUNING.crowdedSqueezeChance : TUNING.squeezeChance)
    )
      return { kind: 'squeeze', start }
    return { kind: 'anneal', start: random.chance(plan ? TUNING.freshStartChance : 0.5) ? undefined : start }
  }

  private aim(level: number, { plan }: Step): LevelJob {
    return { level, station: level, knownCost: plan?.cost ?? Infinity, costBound: this.staircase.boundAt(level) }
  }
}
