import { isBulk } from '../methods/bulk'
import type { CostJob, Report } from '../methods/methods'
import { needsTimetables } from '../model/lateness'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import type { Gains } from './gains'
import { MethodSchedule } from './method-schedule'
import { repairJobs } from './repair-schedule'
import type { Staircase, Step } from './staircase'
import { SweepSchedule, type TimeLeft } from './sweep-schedule'

/** Only annealing's sketches are rough. The others may well settle their levels, so they count for less as sketches. */
const roughnessOf = ({ method }: CostJob): number => (method === 'anneal' ? 1 : 0.35)

/** Decides which level to work on next: first sketch the whole front, then go where the gap is widest. */
export class CostSchedule {
  private readonly methods: MethodSchedule
  private readonly isBulk: boolean
  private readonly sweeps: SweepSchedule
  private repairs: CostJob[] = []
  private hasAskedForBound = false
  private sketches = 0
  private spent = 0
  private spentSketching = 0

  constructor(
    private readonly problem: Problem,
    private readonly staircase: Staircase,

    private readonly mostPlans: number,
    gains: Gains,
  ) {
    this.methods = new MethodSchedule(problem, staircase, gains)
    this.isBulk = isBulk(problem)
    this.sweeps = new SweepSchedule(staircase)
    if (
      problem.hasFloor ||
      problem.prices ||
      needsTimetables(problem) ||
      this.isBulk ||
      !staircase.timed ||
      gains.without.includes('sweep')
    )
      this.sweeps.stop()
  }

  /** Plans of an earlier front, cheapest first, which are repaired before anything else. */
  inherit(plans: Packing[]): void {
    this.repairs = repairJobs(plans, this.staircase, this.methods.slice)
    if (plans.length) this.sketches = TUNING.firstSketches
  }

  /** Undefined when the whole staircase is proved. */
  next(timeLeft: TimeLeft): CostJob | undefined {
    const { staircase } = this
    const steps = staircase.openSteps()
    if (!steps.length) return undefined
    // The front shows only its ends until the sweeps report, so it is sketched first unless they are about all that there is time for.
    const isRushed = timeLeft.milliseconds < 1500 && this.problem.pieceCount <= 120 && !this.problem.dockTime
    const maySweep = this.sketches >= (isRushed ? 2 : TUNING.firstSketches)
    return this.repairs.shift() ?? (maySweep ? this.sweeps.next(steps, timeLeft) : undefined) ?? this.search(steps)
  }

  accept(job: CostJob, report: Report | undefined): void {
    const spans = job.method === 'sweep' || job.method === 'repair'
    if (!spans) this.spent += this.methods.accept(job, report)
    else if (report?.exhausted) this.sweeps.stop()
    if (job.isSketch) this.spentSketching += ((report?.milliseconds ?? 0) - job.milliseconds) * roughnessOf(job)
    for (const { level, bound, milliseconds } of report?.visits ?? []) {
      const station = this.staircase.stationAt(level)
      station.bound = Math.max(station.bound, bound)
      station.spent += milliseconds
      this.spent += milliseconds
      if (spans) this.sketches++
    }
  }

  private search(steps: Step[]): CostJob {
    const { staircase, sketches } = this
    // The two ends of the front come first, side by side.
    if (sketches === 1 && staircase.timed && !steps[0].plan) return this.sketch(staircase.levels.tightest, steps[0])
    const unfinished = sketches > 1 ? this.unfinishedEnd(steps) : undefined
    if (unfinished) return unfinished
    const workable = steps.filter((step) => !staircase.isProved(this.workingLevel(step), step.plan))
    const maySketch =
      sketches < TUNING.firstSketches || this.isBulk || this.spentSketching < TUNING.sketchShare * this.spent
    const hasRoom = staircase.archive.entries.length < this.mostPlans
    const unexplored = steps.filter(
      ({ top, station, plan }) => station?.level !== top && (hasRoom || !plan || !workable.length),
    )
    return unexplored.length && (maySketch || !workable.length) ? this.explore(unexplored) : this.deepen(workable)
  }

  /** An end of the front whose sketch brought no plan gets one that is built a bin at a time, and a 3D front gets its first bound. */
  private unfinishedEnd(steps: Step[]): CostJob | undefined {
    const { staircase, problem } = this
    const last = steps[steps.length - 1]
    const level = last.later ? staircase.levels.tightest : Infinity
    const end = last.plan || this.sketches > TUNING.firstSketches ? undefined : staircase.knownStation(level)
    if (end && !end.workers && (end.tried.orders || end.tried.rates) && !end.tried.anneal)
      return this.sketch(level, last)
    const wantsBound =
      problem.stacking && !this.hasAskedForBound && this.sketches > 3 && steps[0].top === Infinity && steps[0].plan
    if (!wantsBound) return undefined
    this.hasAskedForBound = true
    return this.methods.deepen(Infinity, steps[0])
  }

  private workingLevel({ station, plan, top }: Step): number {
    return station?.level ?? plan?.lateness ?? top
  }

  /** A short search in the middle of the largest stretch of the front that nothing has looked at. */
  private explore(steps: Step[]): CostJob {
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
    return this.sketch(level, step)
  }

  private sketch(level: number, step: Step): CostJob {
    const job = this.methods.sketch(level, step, this.sketches++ < TUNING.firstSketches)
    this.spentSketching += job.milliseconds * roughnessOf(job)
    return job
  }

  private deepen(steps: Step[]): CostJob {
    const { staircase } = this
    const promiseOf = this.methods.promise()
    const ranked = steps.map((step) => {
      const station = staircase.stationAt(this.workingLevel(step))
      // A level that has long had no plan probably has none.
      const gap = step.plan
        ? 1 - staircase.boundAt(station.level) / step.plan.cost
        : station.spent < 10 * this.methods.slice
          ? 0.3
          : 0.005
      const weight = Math.sqrt(Math.max(0.0005, gap)) * (step.later ? 1 : TUNING.cheapestStepWeight)
      const effort = (station.spent + this.methods.slice) * 4 ** station.workers
      return { step, station, rank: effort / weight / promiseOf(station) }
    })
    const { step, station } = ranked.reduce((best, other) => (other.rank < best.rank ? other : best))
    return this.methods.deepen(station.level, step)
  }
}
