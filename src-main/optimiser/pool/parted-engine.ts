import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf, tidy } from '@shared/basics/numbers'
import { paretoFront, thin } from '@shared/fronts/pareto'
import type { PlanBin } from '@shared/model/plan'
import type { RunSettings } from '@shared/runs/settings'
import type { Report, Task } from '../methods/methods'
import type { EarlierFront } from '../model/inherit'
import { joinPackings } from '../model/join-packings'
import type { Packing } from '../model/packing'
import type { Part } from '../model/parts'
import type { Problem } from '../model/problem'
import type { WorkerSeat } from '../processes/worker-seat'
import { Director, mostPlans, type Referee } from '../schedule/director'
import type { Gains } from '../schedule/gains'
import type { TimeLeft } from '../schedule/sweep-schedule'
import { dispatch } from './dispatch'
import type { Engine } from './engine'

/** A point of the whole front: one plan of each part. */
interface Choice {
  cost: number
  lateness: number
  packings: Packing[]
}

/** The `auto` engine for a shipment of independent parts. Each has its own director, and costs and bounds add up. */
export class PartedEngine implements Engine {
  private readonly directors: Director[]
  /** Milliseconds handed out to each part. */
  private readonly spent: number[]
  private joined: { packings: Packing[]; whole: Packing }[] = []

  constructor(
    private readonly problem: Problem,
    private readonly parts: Part[],
    private readonly settings: RunSettings,
    refereeFor: (part: Problem) => Referee,
    gains: Gains,
  ) {
    this.directors = parts.map((part, index) => {
      const own = part.compile()
      return new Director(own, settings.objectives, settings.seed + index, refereeFor(own), gains)
    })
    this.spent = parts.map(() => 0)
  }

  get fewestMissing(): number {
    return sumOf(this.directors, (director) => (director.hasPlan() ? 0 : director.fewestMissing))
  }

  inherit({ shipment, plans }: EarlierFront, locked: PlanBin[] | undefined): void {
    const { items } = this.problem.shipment
    const partOf = new Map(
      this.parts.flatMap(({ pieces }, part) => pieces.map((piece) => [items[this.problem.itemOf[piece]].id, part])),
    )
    const divided = plans.map(({ bins }) => groupBy(bins, (bin) => partOf.get(bin.items[0].id)))
    const before = groupBy(shipment.items, ({ id }) => partOf.get(id))
    this.directors.forEach((director, part) => {
      const own = plans.map((plan, index) => ({ ...plan, bins: divided[index].get(part) ?? [] }))
      director.inherit({ shipment: { ...shipment, items: before.get(part) ?? [] }, plans: own }, locked)
    })
  }

  search(seats: WorkerSeat[], millisecondsLeft: () => number, onReport: () => void): Promise<void> {
    // Each part needs its share of a counted run.
    const iterations = this.settings.iterations && this.settings.iterations * this.parts.length
    return dispatch(this, { ...this.settings, iterations }, seats, millisecondsLeft, onReport)
  }

  /** Parts without a plan come first, and then the one that has had the least time for what it may still save. */
  next({ milliseconds, workers, worker }: TimeLeft): Task | undefined {
    if (this.isRefuted()) return undefined
    const ranks = this.directors.map((director, part) => {
      const [cheapest] = director.wholeFront()
      if (!cheapest) return -1 / (1 + this.spent[part])
      const gap = Math.max(cheapest.cost - director.boundFor(cheapest), this.problem.costUnit)
      // A worker that keeps to its own parts prepares only those, and has their layouts at hand.
      const isOwn = worker === undefined || this.parts.length < 2 * workers || part % workers === worker
      return ((isOwn ? 1 : 3) * this.spent[part]) / Math.sqrt(gap * this.parts[part].pieces.length)
    })
    const timeLeft = {
      milliseconds: (milliseconds * Math.min(workers, this.parts.length)) / this.parts.length,
      workers: 1,
    }
    return this.firstTask(
      [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]),
      (director) => director.next(timeLeft),
    )
  }

  nextFinishing(millisecondsLeft: number): Task | undefined {
    const work = sumOf(this.directors, (director) => director.finishingWork())
    return this.firstTask([...this.parts.keys()], (director) =>
      director.nextFinishing((millisecondsLeft * director.finishingWork()) / work),
    )
  }

  finishingTime(runTime: number): number {
    const times = this.directors.map((director) => director.finishingTime(runTime))
    const share = maxOf(this.directors, (director) => director.finishingShare())
    return Math.min(share * runTime, sumOf(times, Number))
  }

  accept(task: Task, report: Report | undefined): void {
    this.spent[task.part ?? 0] += Math.max(report?.milliseconds ?? 0, 0.1 * task.milliseconds) - task.milliseconds
    this.directors[task.part ?? 0].accept(task, report)
  }

  hasPlan(): boolean {
    return this.directors.every((director) => director.hasPlan())
  }

  front(): Packing[] {
    const choices = thin(this.wholeFront(), this.settings.objectives, mostPlans(this.problem.pieceCount))
    this.joined = choices.map(
      ({ packings }) =>
        this.joined.find((known) => known.packings.every((packing, part) => packing === packings[part])) ?? {
          packings,
          whole: joinPackings(this.problem, this.parts, packings),
        },
    )
    return this.joined.map(({ whole }) => whole)
  }

  wholeFront(): Choice[] {
    const fronts = this.directors.map((director) => director.wholeFront())
    const levels = new Set(
      fronts.flatMap((plans) => plans.map(({ lateness }) => Math.max(lateness, this.problem.locked.lateness))),
    )
    const choices = [...levels].flatMap((level) => {
      const packings = fronts.flatMap((plans) => plans.find(({ lateness }) => lateness <= level) ?? [])
      return packings.length < fronts.length
        ? []
        : [{ cost: tidy(sumOf(packings, ({ cost }) => cost)), lateness: level, packings }]
    })
    return paretoFront(choices, this.settings.objectives)
  }

  boundFor({ lateness }: Packing): number {
    return tidy(sumOf(this.directors, (director) => director.boundAt(lateness)))
  }

  boundIfLessLate({ lateness }: Packing): number {
    if (!this.settings.objectives.includes('lateness') || this.problem.latenessError) return 0
    return tidy(sumOf(this.directors, (director) => director.boundAt(lateness - 1)))
  }

  isProved(): boolean {
    return this.isRefuted() || this.directors.every((director) => director.isProved())
  }

  private isRefuted(): boolean {
    return this.directors.some((director) => !director.hasPlan() && director.isProved())
  }

  private firstTask(parts: number[], taskOf: (director: Director) => Task | undefined): Task | undefined {
    for (const part of parts) {
      const task = taskOf(this.directors[part])
      if (!task) continue
      this.spent[part] += task.milliseconds
      return { ...task, part }
    }
    return undefined
  }
}
