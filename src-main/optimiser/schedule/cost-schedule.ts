import type { Random } from '@shared/basics/random'
import { horizonFor, isShortDock } from '../bounds/dock-blocks'
import type { Packing } from '../model/packing'
import { goesByTotals, hasShapes, type Problem } from '../model/problem'
import { suitsOverloads } from '../search/overload-search'
import { beamShareOf } from '../packing/beam/suitability'
import { blockShareOf, hasOneBin } from '../stacking/blocks/suitability'
import { pieceShareOf } from '../stacking/pieces/suitability'
import type { Job, LevelJob, Report, TimedJob } from '../tasks/tasks'
import { TUNING } from '../tuning'
import type { Staircase, Station, Step } from './staircase'
import { SweepSchedule, type Outlook } from './sweep-schedule'

type CostJob = TimedJob & LevelJob

/** Decides which level to work on next, and how: first sketch the whole front, then go where the gap is widest. */
export class CostSchedule {
  private readonly blockShare: number
  private repairs: Packing[][] = []
  private repairTime = 0
  private sketches = 0
  private spent = 0
  private spentSketching = 0
  /** The shortest task that is worth its overhead. */
  private readonly slice: number
  private readonly isRuledDay: boolean
  private readonly beamShare: number
  private readonly descends: boolean
  private spentBounding = 0
  private readonly isBulk: boolean
  private readonly isHuge: boolean
  private readonly pieceShare: number
  private readonly sweeps: SweepSchedule

  constructor(
    private readonly problem: Problem,
    private readonly staircase: Staircase,
    private readonly random: Random,
    private readonly mostPlans: number,
  ) {
    this.blockShare = blockShareOf(problem)
    const { pieceCount, footprint, company } = problem
    this.isRuledDay = footprint.every((kind) => kind < 4) && company.some(Boolean)
    this.pieceShare = pieceShareOf(problem)
    const forFloors = hasShapes(problem) ? TUNING.floorTimePerPiece * Math.min(pieceCount, 200) + 0.02 * pieceCount : 0
    this.slice = Math.min(TUNING.shortestTask, pieceCount) + 0.012 * pieceCount + forFloors
    this.beamShare = beamShareOf(problem)
    this.descends = this.beamShare > 0.5 && !problem.dockTime && pieceCount <= 1000
    this.sweeps = new SweepSchedule(staircase)
    this.isBulk = goesByTotals(problem) && !problem.dockTime && pieceCount >= TUNING.bulkPieces
    this.isHuge = this.isBulk && pieceCount > TUNING.hugePieces
    if (problem.hasFloor || this.isBulk || !staircase.timed) this.sweeps.stop()
  }

  /** Plans of an earlier front, cheapest first, which are repaired before anything else. */
  inherit(plans: Packing[]): void {
    const { levels, timed } = this.staircase
    const starts = (timed ? plans : []).map((plan) => ({ ...plan, lateness: Math.max(levels.tightest, levels.atMost(plan.lateness)) }))
    starts.unshift(...plans.slice(0, 1).map((plan) => ({ ...plan, lateness: Infinity })))
    // Each batch spans the front, so the first report shows all of it.
    const count = Math.min(starts.length, 8)
    this.repairs = Array.from({ length: count }, (_, batch) => starts.filter((_, index) => index % count === batch))
    this.repairTime = Math.min(this.slice, TUNING.repairTime / starts.length) + 0.01 * this.problem.pieceCount
  }

  /** Undefined when the whole staircase is proved. */
  next(outlook: Outlook): TimedJob | undefined {
    const steps = this.staircase.openSteps()
    if (!steps.length) return undefined
    const starts = this.repairs.shift()
    if (starts) {
      const milliseconds = this.repairTime * starts.length
      this.sketches += starts.length + 2
      const beamWidth = this.beamShare > 0.5 ? Math.ceil(TUNING.beamWidthPerTime * this.repairTime) : 0
      return { kind: 'repair', level: Infinity, station: Infinity, knownCost: Infinity, costBound: 0, starts, beamWidth, milliseconds }
    }
    const opening = this.sketches < 2 ? this.opening(steps) : this.sweeps.next(steps, outlook)
    if (opening) return opening
    const workable = steps.filter((step) => !this.staircase.isProved(this.workingLevel(step), step.plan))
    const maySketch = this.sketches < TUNING.firstSketches || this.isHuge || this.spentSketching < TUNING.sketchShare * this.spent
    const hasRoom = this.staircase.archive.entries.length < this.mostPlans
    const unexplored = steps.filter(
      ({ top, station, plan }) => station?.level !== top && (hasRoom || !plan || !workable.length),
    )
    const job =
      this.ownBound(steps) ??
      (unexplored.length && (maySketch || !workable.length) ? this.sketch(unexplored) : this.deepen(workable))
    if (this.sketches > 2 && this.beamShare && this.random.chance(this.beamShare) && (job.start || job.kind === 'descend' || this.descends))
      job.beamWidth = Math.min(TUNING.widestBeam, Math.ceil((TUNING.beamWidthPerTime * job.milliseconds * 2 ** this.random.between(-1, 1)) / Math.max(1, this.problem.pieceCount / 200)))
    this.staircase.stationAt(job.station).workers++
    return job
  }

  accept(job: Job & LevelJob, report: Report | undefined): void {
    if (job.kind === 'sweep' || job.kind === 'repair') return this.acceptSweep(report)
    const station = this.staircase.stationAt(job.station)
    const milliseconds = Math.max(report?.milliseconds ?? 0, 0.2 * this.slice)
    station.workers--
    station.bound = Math.max(station.bound, report?.bound ?? 0)
    this.spent += milliseconds
    if (job.kind === 'fleet-bound' && !job.knownCost) return void (this.spentBounding += report?.milliseconds ?? 0)
    const ranModel = job.kind === 'fleet-bound' || (job.kind === 'descend' && !station.searched)
    if (ranModel && !job.thorough && !report?.exhausted) station.fleetModel = 'cut short'
    if (job.kind === 'bulk') {
      station.priced += milliseconds
      station.fleetModel = 'done'
    } else if (job.kind === 'patterns') {
      station.priced += milliseconds
      station.pricing = !report || report.exhausted ? 'exhausted' : 'idle'
      station.tree = report?.tree ?? station.tree
    } else if (job.kind !== 'fleet-bound' || this.problem.hasFloor) station.searched += milliseconds
  }

  /** The two ends of the front come first, side by side. */
  private opening([step]: Step[]): CostJob | undefined {
    const { staircase } = this
    if (this.sketches !== 1 || !staircase.timed || step.plan) return undefined
    const level = staircase.levels.tightest
    this.sketches++
    staircase.stationAt(level).workers++
    return { kind: this.isHuge ? 'bulk' : 'anneal', ...this.aim(level, step), milliseconds: 0.15 * this.slice }
  }

  /** A step's bound is that of its loosest level, and the one at its plan's own level may be far higher. */
  private ownBound(steps: Step[]): CostJob | undefined {
    const { staircase } = this
    if (!this.problem.hasFloor || !staircase.timed || this.sketches < 4 || this.spentBounding > TUNING.boundShare * this.spent) return undefined
    for (const { plan } of steps) {
      const station = plan && !staircase.isProved(plan.lateness, plan) && staircase.stationAt(plan.lateness)
      if (!station || station.hasOwnBound || station.fleetModel !== 'untried') continue
      station.hasOwnBound = true
      const { level } = station
      return { kind: 'fleet-bound', level, station: level, knownCost: 0, costBound: 0, start: plan, milliseconds: 0.05 * this.slice }
    }
    return undefined
  }

  /** `usable` rises with the time that the level has had, as the search gets closer to a perfect fill. */
  private descent(level: number, step: Step, milliseconds: number): CostJob {
    const station = this.staircase.stationAt(level)
    const derating = station.searched ? TUNING.sketchDerating * this.random.next() : TUNING.sketchDerating
    const start = this.random.chance(TUNING.descentStart) ? step.later : undefined
    if (station.fleetModel === 'untried') station.fleetModel = 'done'
    return { kind: 'descend', ...this.aim(level, step), start, usable: 1 - derating, milliseconds }
  }

  private acceptSweep(report: Report | undefined): void {
    if (report?.exhausted) this.sweeps.stop()
    for (const { level, bound, milliseconds } of report?.visits ?? []) {
      const station = this.staircase.stationAt(level)
      station.bound = Math.max(station.bound, bound)
      station.priced += milliseconds
      this.spent += milliseconds
      this.sketches++
    }
  }

  private workingLevel({ station, plan, top }: Step): number {
    return station?.level ?? plan?.lateness ?? top
  }

  /** A short search in the middle of the largest stretch of the front that nothing has looked at. */
  private sketch(steps: Step[]): CostJob {
    const { levels, archive } = this.staircase
    const plans = archive.entries
    const latenessRange = (plans[0]?.lateness ?? 0) - levels.tightest || 1
    const costRange = (plans.at(-1)?.cost ?? 0) - (plans[0]?.cost ?? 0) || 1
    const lengthOf = (step: Step): number => {
      const { plan, later, station } = step
      if (!later || (!plan && !station)) return Infinity
      const unseen = later.lateness - this.workingLevel(step)
      const drop = plan ? ((plan.cost - later.cost) * unseen) / (later.lateness - plan.lateness) : 0
      return unseen / latenessRange + drop / costRange
    }
    const step = steps.reduce((longest, other) => (lengthOf(other) > lengthOf(longest) ? other : longest))
    const { plan, later, station, top } = step
    const from = this.workingLevel(step)
    let level = top
    if (later && !plan && !station) level = levels.tightest
    // A step whose first half held nothing new is probably one step.
    else if (later && (!plan || from - plan.lateness < 1.5 * (later.lateness - from))) {
      level = levels.atMost(Math.floor((from + later.lateness) / 2))
      if (level <= from) level = top
    }
    const early = this.sketches < TUNING.firstSketches
    const large = this.problem.pieceCount > 1000
    // Annealing cannot find the right mix of types for hundreds of places at a dock, but the fleet model can.
    const guided = large && !early && later !== undefined && this.isLongDock(later) && this.random.chance(0.6)
    if (!early && later && this.isLine(later)) return this.lineJob(level, step)
    const milliseconds = (guided ? 2 : early ? 0.15 : 0.4) * this.slice
    this.sketches++
    this.spentSketching += milliseconds
    if (this.descends && later) return this.descent(level, step, TUNING.descentTime * this.slice)
    if (this.isHuge) return { kind: 'bulk', ...this.aim(level, step), milliseconds }
    if (guided) return { kind: 'fill-fleet', ...this.aim(level, step), start: later, milliseconds }
    const start = large || this.random.chance(0.2) ? undefined : this.random.chance(0.5) ? later : plan
    const kind = start && start === later && this.problem.hasFloor && !early ? 'squeeze' : 'anneal'
    return { kind, ...this.aim(level, step), start, milliseconds }
  }

  private deepen(steps: Step[]): CostJob {
    const { staircase } = this
    const ranked = steps.map((step) => {
      const station = staircase.stationAt(this.workingLevel(step))
      const gap = step.plan ? 1 - staircase.boundAt(station.level) / step.plan.cost : 0.005
      const weight = Math.sqrt(Math.max(0.0005, gap)) * (step.later ? 1 : TUNING.cheapestStepWeight)
      const effort = (station.searched + station.priced + this.slice) * 4 ** station.workers
      return { step, station, rank: effort / weight }
    })
    const { step, station } = ranked.reduce((best, other) => (other.rank < best.rank ? other : best))
    const aim = { ...this.aim(station.level, step), start: step.plan ?? step.later }
    const milliseconds = Math.min(this.slice + 0.5 * (station.searched + station.priced), TUNING.longestTask)
    if (aim.start && this.isLine(aim.start) && station.pricing === 'idle' && station.level < Infinity && station.searched >= TUNING.lineSearchShare * station.priced - this.slice)
      return this.lineJob(station.level, step)
    if (this.descends && (station.fleetModel === 'untried' || this.random.chance(TUNING.descentChance))) return this.descent(station.level, step, milliseconds)
    if (this.isBulk && station.fleetModel === 'untried') {
      station.fleetModel = 'done'
      return { kind: 'bulk', ...aim, milliseconds }
    }
    const thorough = station.fleetModel === 'cut short' && station.searched > TUNING.thoroughFleetAfter
    if (station.fleetModel === 'untried' || thorough) {
      station.fleetModel = 'done'
      return { kind: 'fleet-bound', ...aim, thorough, milliseconds }
    }
    if (station.pricing === 'idle' && this.wantsPatterns(station, aim.start)) {
      station.pricing = 'busy'
      return {
        kind: 'patterns',
        ...aim,
        round: station.pricingRounds++,
        tree: station.tree,
        milliseconds: Math.min(
          2 * milliseconds,
          this.problem.stacking && !this.problem.byPlaces ? TUNING.longestStackedPatterns : Infinity,
        ),
      }
    }
    // The beam that suits the shipment better draws first.
    const reloads = this.pieceShare > 0 && this.random.chance(this.pieceShare)
    if (reloads && this.pieceShare > 0.5) return { kind: 'reload', ...aim, milliseconds }
    if (this.blockShare && this.random.chance(this.blockShare)) return { kind: 'blocks', ...aim, milliseconds }
    if (reloads) return { kind: 'reload', ...aim, milliseconds }
    const search = this.drawSearch(step)
    const leaps = search.start === step.later && step.plan && this.random.chance(TUNING.leapChance)
    const leap = leaps ? this.aim(this.leapFrom(station.level, step), step) : {}
    return { ...aim, ...leap, ...search, station: station.level, milliseconds }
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

  private isLine(plan: Packing): boolean {
    const { problem } = this
    return this.isLongDock(plan) && !isShortDock(problem, horizonFor(problem, plan)) && suitsOverloads(problem)
  }

  /** Patterns for the bound and the fleet, and then the search that overloads its bins. */
  private lineJob(level: number, step: Step): CostJob {
    const station = this.staircase.stationAt(level)
    const least = TUNING.lineTimePerPiece * this.problem.pieceCount
    const milliseconds = Math.min(least + 0.5 * station.priced, Math.max(least, TUNING.longestTask))
    if (!station.pricingRounds) this.spentSketching += TUNING.lineSketchWeight * milliseconds
    station.pricing = 'busy'
    const { tree } = station
    return { kind: 'patterns', ...this.aim(level, step), start: step.plan ?? step.later, round: station.pricingRounds++, tree, milliseconds }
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
