import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Column } from '../simplex/linear-programme'
import { TUNING } from '../tuning'
import { fewLateLots, lateLots, tiersOf, type LateLot, type Tiers } from './late-lots'
import type { Programme } from './programme'
import type { Slots } from './slots'

/** A way for a lot's pieces to go other than on time. Its column counts `pieces` of them. */
export interface Escape {
  column: Column
  pieces: number
  /** The last tier that they may then use, or Infinity where they stay behind. */
  tier: number
}

export interface LateChoices {
  tiers: Tiers
  lots: LateLot[]
  /** For each lot. */
  escapes: Escape[][]
  columns: Column[]
  /** Each lot is one item, and late orders are counted as such. */
  isExact: boolean
}

/**
 * Where lateness adds up, the level is a budget from which pieces buy their way out of the early slots. This writes those
 * choices and the budget's row into a programme. Undefined where the orders that must be late exceed it.
 */
export function lateChoices(
  problem: Problem,
  level: number,
  model: Slots,
  size: Float64Array,
  programme: Programme,
): LateChoices | undefined {
  const { measure, penalty, order, orders, itemOf } = problem
  const tiers = tiersOf(model.slots)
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
  if (allowance < 0) return undefined
  const hasRow = ({ delays, profit }: LateLot): boolean =>
    delays.length > 0 && (measure === 'total' || profit < Infinity)
  const isExact = lots.filter(hasRow).length <= 1.5 * TUNING.mostLateLots && lots.length <= 12 * TUNING.mostLateLots
  const byOrder = isExact && measure === 'orders'
  const rateOf = (piece: number): number =>
    measure === 'total' ? penalty[piece] : fines[order[piece]] / orders[order[piece]].length
  if (!isExact) lots = fewLateLots(problem, model, tiers, size, rateOf)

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
      programme.rows.push({ lower: 0, upper: count })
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

  return { tiers, lots, escapes, columns: [...charges.keys()], isExact }
}
