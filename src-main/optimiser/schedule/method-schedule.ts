import { maxOf, minOf } from '@shared/basics/numbers'
import { sliceOf, type LevelJob } from '../methods/method'
import { LEVEL_METHODS, type Job, type LevelMethodName, type Report } from '../methods/methods'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import type { Gains } from './gains'
import type { Staircase, Station, Step } from './staircase'

/** What the task's level costs after it. A timetable that had to be rounded can make a plan too late for that level. */
function costAfter({ knownCost, level }: LevelJob, report: Report | undefined): number {
  return report?.packing && report.packing.lateness <= level ? Math.min(knownCost, report.packing.cost) : knownCost
}

/** Decides which method works on a level, and keeps each level's account. */
export class MethodSchedule {
  readonly slice: number
  private readonly names: LevelMethodName[]

  constructor(
    private readonly problem: Problem,
    private readonly staircase: Staircase,

    private readonly gains: Gains,
  ) {
    const all = Object.keys(LEVEL_METHODS) as LevelMethodName[]
    this.names = all.filter((name) => !gains.without.includes(name) && LEVEL_METHODS[name].appliesTo(problem))
    this.slice = sliceOf(problem)
  }

  /** A short task at a level that has had none, or only sketches that failed. */
  sketch(level: number, step: Step, early: boolean): Job<LevelMethodName> {
    for (const [name, job] of this.offers(level, step)) {
      const slices = !job.round && LEVEL_METHODS[name].sketch?.(this.problem, job, early)
      if (slices) return this.issue(name, { ...job, isSketch: true }, slices * this.slice)
    }
    return this.deepen(level, step)
  }

  /** Tasks grow longer for as long as a level stays open. */
  deepen(level: number, step: Step): Job<LevelMethodName> {
    const station = this.staircase.stationAt(level)
    const { tried, spent } = station
    const offers = this.offers(level, step)
    const names = [...offers.keys()]
    const opener = this.isOpened(station) ? undefined : names.find((one) => LEVEL_METHODS[one].opens)
    const claims = this.gains.claims(names)
    const leads = names.map((name, at) => ((tried[name]?.idle ?? 0) + this.slice) / claims[at])
    const name = opener ?? names[leads.indexOf(minOf(leads, Number))]
    return this.issue(name, offers.get(name)!, this.usualDuration(2 * (tried[name]?.idle ?? 0) + 0.2 * spent))
  }

  /** From 0 to 1, how the best method that is left at a station compares with the best of all. */
  promise(): (station: Station) => number {
    const claims = this.gains.claims(this.names)
    return (station) =>
      this.isOpened(station) ? maxOf(claims.keys(), (at) => (station.barred.has(this.names[at]) ? 0 : claims[at])) : 1
  }

  /** Returns the milliseconds that the task counts as. `report` is absent where it was lost. */
  accept(job: Job<LevelMethodName>, report: Report | undefined): number {
    const { method, knownCost, costBound, round, spent = 0 } = job
    const { opens, isSerial } = LEVEL_METHODS[method]
    const station = this.staircase.stationAt(job.level)
    const milliseconds = Math.max(report?.milliseconds ?? 0, 0.2 * this.slice)
    station.workers--
    station.spent += milliseconds
    station.tried[method]!.idle += (costAfter(job, report) < knownCost ? 0 : milliseconds) - job.milliseconds
    station.bound = Math.max(station.bound, report?.bound ?? 0)
    Object.assign(station.notes, report?.notes)
    if (report?.exhausted) station.barred.add(method)
    else if (isSerial && report) station.barred.delete(method)

    // The first bound and the first plan at a level come easily to any method, so they earn nothing.
    if ((!spent && knownCost === Infinity) || (opens && !round)) return milliseconds
    const cost = costAfter(job, report)
    const gap = Math.max(0, cost - Math.max(costBound, report?.bound ?? 0))
    const closed = cost === Infinity ? Number(report?.bound === Infinity) : 1 - gap / (knownCost - costBound)
    this.gains.record(method, Math.sqrt(closed > 0 ? closed : 0) * this.usualDuration(spent), milliseconds)
    return milliseconds
  }

  private isOpened({ tried }: Station): boolean {
    return this.names.some((name) => LEVEL_METHODS[name].opens && tried[name])
  }

  private usualDuration(spent: number): number {
    return Math.min(this.slice + TUNING.taskGrowth * spent, TUNING.longestTask)
  }

  private offers(level: number, { plan, later }: Step): Map<LevelMethodName, LevelJob> {
    const { tried, barred, spent, notes } = this.staircase.stationAt(level)
    const aim = { level, knownCost: plan?.cost ?? Infinity, costBound: this.staircase.boundAt(level) }
    return new Map(
      this.names.flatMap((name) => {
        const job = { ...aim, start: plan ?? later, later, round: tried[name]?.rounds ?? 0, spent, notes }
        return barred.has(name) || LEVEL_METHODS[name].isReady?.(this.problem, job) === false ? [] : [[name, job]]
      }),
    )
  }

  private issue(method: LevelMethodName, job: LevelJob, usual: number): Job<LevelMethodName> {
    const station = this.staircase.stationAt(job.level)
    station.workers++
    const milliseconds = LEVEL_METHODS[method].duration?.(this.problem, usual) ?? usual
    const account = (station.tried[method] ??= { rounds: 0, idle: 0 })
    account.rounds++
    account.idle += milliseconds
    if (LEVEL_METHODS[method].isSerial) station.barred.add(method)
    return { ...job, method, milliseconds }
  }
}
