import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import type { Column } from '../simplex/linear-programme'
import { TUNING } from '../tuning'
import { estimateFleet } from './fleet-model'
import { FleetProgramme, type FleetEstimate, type FleetWishes, type WholeFleet } from './fleet-programme'
import { fewLateLots, lateLots, tiersOf, type LateLot, type Tiers } from './late-lots'
import type { Slots } from './slots'

/** A way for a lot's pieces to go other than on time. Its column counts `pieces` of them. */
interface Escape {
  column: Column
  pieces: number
  /** The last tier that they may then use, or Infinity where they stay behind. */
  tier: number
}

/** By when each piece is to arrive, and which stay behind. Fractions count as on time. */
function timetableOf(
  problem: Problem,
  lots: LateLot[],
  escapes: Escape[][],
  { starts }: Tiers,
  amountOf: (column: Column) => number,
): Pick<WholeFleet, 'left' | 'timetable'> {
  const timetable = problem.ownDue.slice()
  const left: number[] = []
  lots.forEach(({ pieces, isOverdue, delays }, lot) => {
    const endOf = (tier: number): number => (starts[tier + 1] ?? Infinity) - 1
    if (isOverdue && delays.length) for (const piece of pieces) timetable[piece] = endOf(delays[0].tier)
    let [next, owed] = [0, 0]
    for (const { column, pieces: count, tier } of escapes[lot].toReversed()) {
      const amount = amountOf(column)
      owed += count > 1 ? count * Math.floor(amount + 1e-4) : amount
      for (; next < Math.min(pieces.length, Math.floor(owed + 1e-4)); next++) {
        if (tier === Infinity) left.push(pieces[next])
        else timetable[pieces[next]] = endOf(tier)
      }
    }
  })
  return { left, timetable }
}

/**
 * The fleet model where lateness adds up. The level is then one more row: a budget from which pieces buy their way out of
 * the early slots. Each set of slots must hold the pieces that are confined to it, but for those that have paid to go later.
 */
export async function estimateFleetWithin(
  problem: Problem,
  level: number,
  model: Slots,
  resources: Resource[],
  budget: Budget,
  wishes: FleetWishes = {},
): Promise<FleetEstimate> {
  const { measure, penalty, order, orders, itemOf } = problem
  const { slots, classes } = model
  if (!slots.length) return estimateFleet(problem, model, resources, budget, wishes)
  const programme = new FleetProgramme(problem, model)
  const tiers = tiersOf(slots)
  let lots = lateLots(
    problem,
    model,
    tiers,
    (piece) => itemOf[piece],
    (piece) => penalty[piece],
  )

  // An order that must be late has been paid for, and all of it may go whenever it likes.
  const fines = orders.map(([piece]) => penalty[piece])
  let allowance = level - problem.locked.lateness
  for (const {
    isOverdue,
    profit,
    pieces: [piece],
  } of measure === 'orders' ? lots : []) {
    if (!isOverdue || profit < Infinity) continue
    allowance -= fines[order[piece]]
    fines[order[piece]] = 0
  }
  if (allowance < 0) return { bound: Infinity }
  const hasRow = ({ delays, profit }: LateLot): boolean =>
    delays.length > 0 && (measure === 'total' || profit < Infinity)
  const isExact = lots.filter(hasRow).length <= 1.5 * TUNING.mostLateLots && lots.length <= 12 * TUNING.mostLateLots
  const byOrder = isExact && measure === 'orders'
  const rateOf = (piece: number): number =>
    measure === 'total' ? penalty[piece] : fines[order[piece]] / orders[order[piece]].length
  if (!isExact) lots = fewLateLots(problem, model, tiers, resources[0].size, rateOf)

  const choiceCount = byOrder
    ? new Set(lots.map(({ delays, pieces }) => delays.length && order[pieces[0]])).size
    : sumOf(lots, ({ delays }) => delays.length)
  const whole = isExact && choiceCount <= TUNING.mostWholeDelays
  /** Each column, and what it adds to the lateness. */
  const charges = new Map<Column, number>()
  const add = (cost: number, upper: number, lateness: number): Column => {
    const column = programme.column(cost, upper, whole)
    charges.set(column, lateness)
    return column
  }
  const lateOrders: Column[] = []
  const escapes = lots.map(({ pieces, delays, profit, isOverdue }): Escape[] => {
    const count = pieces.length
    const late =
      byOrder && delays.length ? (lateOrders[order[pieces[0]]] ??= add(0, 1, fines[order[pieces[0]]])) : undefined
    if (late && isOverdue && profit === Infinity) late.lower = 1
    if (late && profit === Infinity) return [{ column: late, pieces: count, tier: delays[0].tier }]
    const own = delays.map(({ tier, lateness }) => ({ column: add(0, count, late ? 0 : lateness), pieces: 1, tier }))
    if (late) {
      programme.enter(late, count)
      programme.enter(own[0].column, -1)
      programme.rows.push({ lower: 0, upper: Infinity })
    }
    if (profit < Infinity) own.push({ column: add(profit, count, 0), pieces: 1, tier: Infinity })
    if (own.length < 2 && !isOverdue) return own
    for (const { column } of own) programme.enter(column, 1)
    programme.rows.push({ lower: isOverdue ? count : 0, upper: count })
    return own
  })
  const unit = maxOf(charges.values(), Number, 1)
  for (const [column, lateness] of charges) if (lateness) programme.enter(column, lateness / unit)
  programme.rows.push({ lower: 0, upper: (allowance * (1 + 1e-12) + 1e-7) / unit })

  const totals = lots.map(({ pieces }) => resources.map(({ size }) => sumOf(pieces, (piece) => size[piece])))
  const largest = lots.map(({ pieces }) => resources.map(({ size }) => maxOf(pieces, (piece) => size[piece])))
  for (const choice of choicesByTier(programme.choices(), tiers)) {
    // Up to this tier, all the slots of a class are in the choice.
    const reach = classes.map(({ allowed }) =>
      minOf(slots.keys(), (slot) => (allowed[slot] > choice[slot] ? tiers.ofSlot[slot] - 1 : tiers.starts.length)),
    )
    const confined = [...lots.keys()].filter((lot) => lots[lot].onTime <= reach[lots[lot].pieceClass])
    resources.forEach(({ room }, resource) => {
      const need = sumOf(confined, (lot) => totals[lot][resource])
      if (!need) return
      const rooms = slots.map(({ type }, slot) => choice[slot] && Math.min(room[type], need))
      const scale = maxOf(rooms, Number) || need
      rooms.forEach((own, slot) => own && programme.enter(programme.bins[slot], own / scale))
      for (const lot of confined) {
        for (const { column, pieces, tier } of escapes[lot])
          if (tier > reach[lots[lot].pieceClass] && largest[lot][resource])
            programme.enter(column, (pieces * largest[lot][resource]) / scale)
      }
      programme.rows.push({ lower: (need / scale) * (1 - 1e-11), upper: Infinity })
    })
  }

  const columns = [...charges.keys()]
  const places = new Map(columns.map((column, at) => [column, at]))
  const read = (values: Float64Array): ReturnType<typeof timetableOf> =>
    timetableOf(problem, lots, escapes, tiers, (column) => values[places.get(column)!])
  return programme.solve(columns, read, { ...wishes, onGrid: false }, budget)
}

/** Each choice of slots up to each tier, the widest choices first. */
function choicesByTier(choices: Uint8Array[], { starts, ofSlot }: Tiers): Uint8Array[] {
  const widest = choices.toSorted((a, b) => sumOf(b, Number) - sumOf(a, Number))
  const all = widest.flatMap((choice) =>
    starts.map((_, tier) => choice.map((isIn, slot) => Number(isIn && ofSlot[slot] <= tier))).reverse(),
  )
  return [...new Map(all.map((choice) => [choice.join(''), choice])).values()].slice(0, TUNING.mostLateChoices)
}
