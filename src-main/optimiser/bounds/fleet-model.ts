import { sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { withHighs } from '../simplex/highs'
import type { Column, Row } from '../simplex/linear-programme'
import { MOST_ROWS } from '../simplex/simplex'
import { TUNING } from '../tuning'
import { branchAndBound, type WholeSolution } from './branch-and-bound'
import { coverRow } from './cover-row'
import { dockSequence } from './dock-sequence'
import { leftBehind, lotsOf } from './lots'
import { mipInHighs } from './mip-in-highs'
import { certify, modelCost } from './model-cost'
import { pathsTaken } from './paths'
import type { Slot, Slots } from './slots'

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
}

export interface FleetWishes {
  /** As a multiple of the usual number of nodes. HiGHS is asked too above 1, and never below. */
  effort?: number
  /** Any fleet that costs no more will do, and no other is wanted. */
  atMost?: number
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

/**
 * The cheapest whole numbers of bins with room for the pieces, were they liquid. For each choice of slots, the pieces
 * that are confined to it must fit it in total (Hall's condition). The model's size does not grow with the shipment.
 */
export async function estimateFleet(
  problem: Problem,
  model: Slots,
  resources: Resource[],
  budget: Budget,
  { effort = 1, atMost }: FleetWishes = {},
): Promise<FleetEstimate> {
  const { slots, sets, classes } = model
  // With no bin to choose, everything stays behind, and there is no MIP to give a dual bound.
  if (!slots.length) return { bound: certify(problem, sumOf(problem.profit, Number) / problem.costUnit, 1e-9) }
  const rows: Row[] = []
  const column = (cost: number, upper: number, whole: boolean): Column => ({
    // HiGHS takes a cost below its tolerance for nothing, and may then pay it needlessly.
    cost: modelCost(problem, cost) < 1e-6 ? 0 : modelCost(problem, cost),
    lower: 0,
    upper,
    whole,
    rows: [],
    values: [],
  })
  const enter = (into: Column, value: number): void => {
    into.rows.push(rows.length)
    into.values.push(value)
  }
  const wholeSlots = slots.length <= Math.max(TUNING.mostWholeSlots, problem.types.length)
  if (!wholeSlots) pathsTaken.fractionalSlots++
  const bins = slots.map(({ type, limit }) => column(problem.types[type].cost, limit, wholeSlots))
  const totals = (wholeSlots ? [] : problem.types).map(({ count }, type) => {
    const total = column(0, count, true)
    enter(total, -1)
    slots.forEach((slot, at) => slot.type === type && enter(bins[at], 1))
    rows.push({ lower: 0, upper: 0 })
    return total
  })
  const lots = lotsOf(problem, classes, resources)
  const leaving = lots.map(({ profit, count, whole }) => column(profit, count, whole))
  for (const { members, limit } of sets) {
    for (const slot of members) enter(bins[slot], 1)
    rows.push({ lower: 0, upper: limit })
  }

  const needs = classes.map(({ pieces }) =>
    resources.map(({ size }) => sumOf(pieces, (piece) => (problem.profit[piece] > 0 ? size[piece] : 0))),
  )
  const largest = classes.toSorted((a, b) => b.pieces.length - a.pieces.length).slice(0, TUNING.mostClassRows)
  if (largest.length < classes.length) pathsTaken.droppedClassRows++
  const choices = largest.map(({ allowed }) => allowed)
  if (slots.some(({ company }) => company)) choices.push(...unionsOf(choices))
  if (!choices.some((choice) => choice.every(Boolean))) choices.push(new Uint8Array(slots.length).fill(1))
  for (const choice of choices) {
    const confined = classes.map(({ allowed }) => allowed.every((isAllowed, slot) => isAllowed <= choice[slot]))
    for (const [resource, { room }] of resources.entries()) {
      const need = sumOf(needs.keys(), (index) => (confined[index] ? needs[index][resource] : 0))
      if (!need) continue
      const rooms = slots.map(({ type, limit }, slot) => (choice[slot] && limit ? room[type] : 0))
      const frees = lots.map(({ pieceClass, frees }) => (confined[pieceClass] ? frees[resource] : 0))
      // The grid hides a narrow shortage, so the whole fleet is checked without it.
      const supply = sumOf(rooms.keys(), (slot) => rooms[slot] && rooms[slot] * slots[slot].limit)
      if (supply + sumOf(frees.keys(), (lot) => frees[lot] * lots[lot].count) < need * (1 - 1e-10))
        return { bound: Infinity }
      const row = coverRow(need, rooms, frees)
      if (!row) continue
      row.bins.forEach((value, slot) => value && enter(bins[slot], value))
      row.lots.forEach((value, lot) => value && enter(leaving[lot], value))
      rows.push({ lower: row.lower, upper: Infinity })
    }
  }

  const columns = [...totals, ...bins, ...leaving]
  const ranks = [totals.length, totals.length + bins.length]
  // A node of a small model takes only microseconds.
  const cheapness = Math.min(5, Math.ceil(3000 / sumOf(columns, (own) => own.rows.length)))
  const mostNodes = TUNING.mostFleetNodes * cheapness * effort
  const enough = atMost === undefined ? undefined : (atMost / problem.costUnit) * (1 + 1e-8) + 1e-8
  const own: WholeSolution =
    rows.length > MOST_ROWS
      ? { bound: 0, complete: false }
      : branchAndBound(rows, columns, ranks, { mostNodes, enough }, budget)
  if (!own.complete) pathsTaken.fleetCutShort++
  // HiGHS takes long to load and to start, but its cuts settle what branching alone cannot.
  const asksHighs = !own.complete && (effort > 1 || (effort === 1 && !own.values)) && !budget.overdue()
  const second = asksHighs ? await withHighs((highs) => mipInHighs(highs, rows, columns, budget)) : undefined
  const values = second?.values ?? own.values
  return {
    bound: certify(problem, Math.max(own.bound, second?.bound ?? 0), 1e-9),
    fleet: values && {
      ...wholeFleet(problem, slots, values.subarray(totals.length)),
      inDockOrder: problem.dockTime ? dockSequence(model, values.subarray(totals.length), problem.types.length) : [],
      cost: problem.costUnit * sumOf(columns.keys(), (at) => columns[at].cost * values[at]),
      left: leftBehind(problem, lots, values.subarray(ranks[1])),
    },
    cutShort: !own.complete,
  }
}
