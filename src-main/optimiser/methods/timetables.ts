import { minOf } from '@shared/basics/numbers'
import { arrivalsIn, isSummed, needsTimetables } from '../model/lateness'
import type { Packing, ProposedBin } from '../model/packing'
import type { Problem } from '../model/problem'
import { arrivalAt } from '../model/terms'

/**
 * The packers and most methods know only a time by which each piece must arrive. A timetable gives them one, whatever the
 * measure, and the search then runs at level 0. It is written into the problem's own `due`, which all its views share.
 */
export class Timetables {
  readonly areNeeded: boolean
  private readonly usual: Float64Array

  /** `onChange` hears of each new timetable. */
  constructor(
    private readonly problem: Problem,
    private readonly onChange: () => void,
  ) {
    this.areNeeded = needsTimetables(problem)
    this.usual = this.areNeeded ? problem.due.slice() : problem.due
  }

  /** Whether the times that `follow` sets for this level alone admit every plan within it, so that bounds hold. */
  isExact(level: number): boolean {
    return !isSummed(this.problem) || level === Infinity
  }

  /** Sets the times for a level, and returns the level to search at. Where lateness adds up, only a `timetable` limits it. */
  follow(level: number, timetable?: Float64Array): number {
    if (!this.areNeeded) return level
    const { due, deadline, together, orders } = this.problem
    const delay = isSummed(this.problem) ? Infinity : level
    for (let piece = 0; piece < due.length; piece++)
      due[piece] = Math.min(deadline[piece], timetable?.[piece] ?? this.usual[piece] + delay)
    for (const pieces of timetable ? orders : []) {
      const earliest = together[pieces[0]] ? minOf(pieces, (piece) => due[piece]) : undefined
      if (earliest !== undefined) for (const piece of pieces) due[piece] = earliest
    }
    this.onChange()
    return due.some(Number.isFinite) ? 0 : Infinity
  }

  /** One that makes no plan later than this one. Undefined where the level says as much. */
  of(plan: Packing | ProposedBin[], level: number): Float64Array | undefined {
    if (this.isExact(level)) return undefined
    const { measure, ownDue, penalty, orders, profit, types, fits, fitClass } = this.problem
    const arrivals = arrivalsIn(this.problem, plan)
    // An inherited plan may lack a piece that cannot be on time.
    const isStranded = (piece: number): boolean =>
      arrivals[piece] === -Infinity &&
      profit[piece] === Infinity &&
      types.every((_, type) => !fits[fitClass[piece]][type] || arrivalAt(this.problem, type, 1) > ownDue[piece])
    const timetable = ownDue.map((due, piece) =>
      !penalty[piece] || isStranded(piece) ? Infinity : Math.max(due, arrivals[piece]),
    )
    for (const pieces of measure === 'orders' ? orders : [])
      if (pieces.some((piece) => timetable[piece] > ownDue[piece]))
        for (const piece of pieces) timetable[piece] = Infinity
    return timetable
  }
}
