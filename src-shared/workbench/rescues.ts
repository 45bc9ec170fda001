import { tidy } from '../basics/numbers'
import { paretoFront } from '../fronts/pareto'
import { orderOf } from '../model/orders'
import type { ObjectiveValues } from '../model/plan'
import { lateOrdersOf } from '../model/plan-facts'
import type { Evaluation } from '../model/reports'
import { listed, type Wording } from '../presentation/wording'

/** The names of the orders whose fate differs between two plans. */
export interface OrderChanges {
  rescued: string[]
  /** Late in the first plan, and no longer late only because pieces of them stay behind. */
  dropped: string[]
  newlyLate: string[]
}

/** How many pieces of each order are on board. */
export function piecesByOrder({ bins }: Evaluation): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { pieces } of bins)
    for (const { item } of pieces) counts.set(orderOf(item), (counts.get(orderOf(item)) ?? 0) + 1)
  return counts
}

export function orderChanges(from: Evaluation, to: Evaluation): OrderChanges {
  const [before, after] = [from, to].map(({ bins }) => new Map(lateOrdersOf(bins).map(({ key, name }) => [key, name])))
  const [loadedBefore, loadedAfter] = [from, to].map(piecesByOrder)
  const changes: OrderChanges = { rescued: [], dropped: [], newlyLate: [] }
  for (const [key, name] of before) {
    const hasShrunk = (loadedAfter.get(key) ?? 0) < (loadedBefore.get(key) ?? 0)
    if (!after.has(key)) changes[hasShrunk ? 'dropped' : 'rescued'].push(name)
  }
  for (const [key, name] of after) if (!before.has(key)) changes.newlyLate.push(name)
  for (const names of Object.values<string[]>({ ...changes }))
    names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  return changes
}

/** "SO-12 and SO-31 arrive on time", "SO-4 becomes late". */
export function describeChanges({ rescued, dropped, newlyLate }: OrderChanges): string[] {
  const clause = (names: string[], one: string, several: string): string[] =>
    names.length ? [`${listed(names)} ${names.length > 1 ? several : one}`] : []
  return [
    ...clause(rescued, 'arrives on time', 'arrive on time'),
    ...clause(dropped, 'leaves pieces behind', 'leave pieces behind'),
    ...clause(newlyLate, 'becomes late', 'become late'),
  ]
}

/** The plans that lead from this lateness towards on time, each the cheapest that is less late than the one before. */
export function stepsFrom<Entry extends ObjectiveValues>(lateness: number, front: readonly Entry[]): Entry[] {
  return paretoFront(
    front.filter((plan) => plan.lateness < lateness),
    ['cost', 'lateness'],
  )
}

/** "180 more: SO-12 and SO-31 arrive on time". */
export function describeRescue(from: Evaluation, to: Evaluation, words: Wording): string {
  const changes = describeChanges(orderChanges(from, to))
  // The names say it all where orders are simply counted.
  if (!words.countsOrders || !changes.length) changes.push(words.latenessChange(tidy(to.lateness - from.lateness)))
  return `${words.step(from, to, ['cost']) || 'Same cost'}: ${changes.join('; ')}`
}
