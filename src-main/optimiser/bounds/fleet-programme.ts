import { sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import { withHighs } from '../simplex/highs'
import type { Column } from '../simplex/linear-programme'
import { MOST_ROWS } from '../simplex/simplex'
import { TUNING } from '../tuning'
import { branchAndBound, type WholeSolution } from './branch-and-bound'
import { dockSequence } from './dock-sequence'
import { mipInHighs } from './mip-in-highs'
import { certify } from './model-cost'
import { pathsTaken } from './paths'
import { Programme } from './programme'
import type { Slot, Slots } from './slots'
import { stopCharges } from './stop-charges'

export interface WholeFleet {
  /** With the profit of the pieces that it leaves behind. */
  cost: number
  left: number[]
  /** How many bins it has of each type. */
  counts: number[]
  /** The slot of each bin, from the one that serves the most urgent pieces. */
  slots: Slot[]
  /** Their types in the order of the dock's blocks, and mixed within each. */
  inDockOrder: number[]
  /** Where lateness adds up: by when each piece is to arrive. */
  timetable?: Float64Array
}

export interface FleetWishes {
  /** As a multiple of the usual number of nodes. HiGHS is asked too above 1, and never below. */
  effort?: number
  /** Any fleet that costs no more will do, and no other is wanted. */
  atMost?: number
  /** A fleet within this share of the cheapest will do, or the best that the budget finds. */
  gap?: number
}

export interface FleetEstimate {
  /** Infinity when no fleet has room. */
  bound: number
  /** The cheapest, where one was found. */
  fleet?: WholeFleet
  /** More effort may raise the bound. */
  cutShort?: boolean
}

/** Where choices of slots are not nested, as those of two lanes are not, their unions confine more pieces. */
function unionsOf(choices: Uint8Array[]): Uint8Array[] {
  const known = new Map(choices.map((choice) => [choice.join(''), choice]))
  const { size } = known
  for (const one of known.values()) {
    for (const other of choices) {
      if (known.size >= TUNING.mostClassRows) break
      if (!one.some((isAllowed, slot) => isAllowed && other[slot])) continue
      const union = one.map((isAllowed, slot) => isAllowed | other[slot])
      if (!known.has(union.join(''))) known.set(union.join(''), union)
    }
  }
  return [...known.values()].slice(size)
}

/** What the fleet models share: a number of bins for each slot, the limits on those, and the search for whole numbers. */
export class FleetProgramme extends Programme {
  readonly bins: Column[]
  private readonly totals: Column[]
  /** What every fleet pays besides its columns. */
  private readonly stopCharges: number

  constructor(
    problem: Problem,
    private readonly model: Slots,
  ) {
    super(problem)
    const { slots, sets } = model
    const wholeSlots = slots.length <= Math.max(TUNING.mostWholeSlots, problem.types.length)
    if (!wholeSlots) pathsTaken.fractionalSlots++
    const stops = stopCharges(problem)
    this.stopCharges = stops.inAll / problem.costUnit
    this.bins = slots.map(({ type, limit }) => this.column(problem.types[type].cost - stops.each, limit, wholeSlots))
    this.totals = (wholeSlots ? [] : problem.types).map(({ count }, type) => {
      const total = this.column(0, count, true)
      this.enter(total, -1)
      slots.forEach((slot, at) => slot.type === type && this.enter(this.bins[at], 1))
      this.rows.push({ lower: 0, upper: 0 })
      return total
    })
    for (const { members, limit } of sets) {
      for (const slot of members) this.enter(this.bins[slot], 1)
      this.rows.push({ lower: 0, upper: limit })
    }
  }

  /** Sets of slots to which some pieces are confined. One of them has all slots. */
  choices(): Uint8Array[] {
    const { slots, classes } = this.model
    const largest = classes.toSorted((a, b) => b.pieces.length - a.pieces.length).slice(0, TUNING.mostClassRows)
    if (largest.length < classes.length) pathsTaken.droppedClassRows++
    const choices = largest.map(({ allowed }) => allowed)
    if (slots.some(({ company }) => company)) choices.push(...unionsOf(choices))
    if (!choices.some((choice) => choice.every(Boolean))) choices.push(new Uint8Array(slots.length).fill(1))
    return choices
  }

  /** `read` makes the rest of a fleet from the values of the `others`. HiGHS may be asked only where all rows are `onGrid`. */
  async solve(
    others: Column[],
    read: (values: Float64Array) => Pick<WholeFleet, 'left' | 'timetable'>,
    { effort = 1, atMost, gap, onGrid }: FleetWishes & { onGrid: boolean },
    budget: Budget,
  ): Promise<FleetEstimate> {
    const { problem, model, rows, totals, bins, stopCharges } = this
    const columns = [...totals, ...bins, ...others]
    const ranks = [totals.length, totals.length + bins.length]
    // A node of a small model takes only microseconds.
    const cheapness = Math.min(5, Math.ceil(3000 / sumOf(columns, (own) => own.rows.length)))
    const mostNodes = TUNING.mostFleetNodes * cheapness * effort
    const enough = atMost === undefined ? undefined : (atMost / problem.costUnit) * (1 + 1e-8) + 1e-8 - stopCharges
    const own: WholeSolution =
      rows.length > MOST_ROWS
        ? { bound: 0, complete: false }
        : branchAndBound(rows, columns, ranks, { mostNodes, enough, gap }, budget)
    if (!own.complete) pathsTaken.fleetCutShort++
    // HiGHS takes long to load and to start, but its cuts settle what branching alone cannot.
    const asksHighs = onGrid && !own.complete && (effort > 1 || (effort === 1 && !own.values)) && !budget.overdue()
    const second = asksHighs ? await withHighs((highs) => mipInHighs(highs, rows, columns, budget)) : undefined
    const values = second?.values ?? own.values
    return {
      bound: certify(problem, stopCharges + Math.max(own.bound, second?.bound ?? 0), 1e-9),
      fleet: values && {
        ...wholeFleet(problem, model.slots, values.subarray(totals.length)),
        inDockOrder: problem.dockTime ? dockSequence(model, values.subarray(totals.length), problem.types.length) : [],
        cost: problem.costUnit * (stopCharges + sumOf(columns.keys(), (at) => columns[at].cost * values[at])),
        ...read(values.subarray(ranks[1])),
      },
      cutShort: !own.complete,
    }
  }
}

/** Rounds the bins in each slot, carrying each type's fractions on to its next slot. */
function wholeFleet(
  { types }: Problem,
  slots: Slot[],
  amounts: ArrayLike<number>,
): Pick<WholeFleet, 'counts' | 'slots'> {
  const counts = types.map(() => 0)
  const wanted = types.map(() => 0)
  const chosen: Slot[] = []
  for (const slot of [...slots.keys()].sort((a, b) => slots[a].earliestDue - slots[b].earliestDue || 0)) {
    const { type } = slots[slot]
    for (wanted[type] += amounts[slot]; counts[type] < wanted[type] - 0.25; counts[type]++) chosen.push(slots[slot])
  }
  return { counts, slots: chosen }
}
