import type { BinReport } from './reports'
import { penaltyOf, type Item } from './shipment'

/** Equal for the items of one order. An item without an order is one of its own. */
export function orderOf({ id, order }: Item): string {
  return order === undefined ? `item ${id}` : `order ${order}`
}

/** A piece without a stop comes off last. */
export function stopOf({ stop }: Item): number {
  return stop ?? Infinity
}

/** The orders whose pieces all go in one bin or all stay behind, with their items. */
export function wholeOrders(items: readonly Item[]): Map<string, Item[]> {
  const orders = new Map<string, Item[]>()
  for (const item of items) if (item.together) orders.set(orderOf(item), [])
  if (orders.size) for (const item of items) orders.get(orderOf(item))?.push(item)
  return orders
}

/** The numbers of the bins that carry each order. */
export function binsByOrder(bins: readonly BinReport[]): Map<string, number[]> {
  const carriers = new Map<string, number[]>()
  for (const { number, pieces } of bins) {
    for (const item of new Set(pieces.map((piece) => piece.item))) {
      const order = orderOf(item)
      const numbers = carriers.get(order)
      if (!numbers) carriers.set(order, [number])
      else if (numbers.at(-1) !== number) numbers.push(number)
    }
  }
  return carriers
}

/** The numbered stops of some items, in unloading order. */
export function stopsOf(items: readonly Item[]): number[] {
  return [...new Set(items.flatMap(({ stop }) => stop ?? []))].sort((a, b) => a - b)
}

/** For each item, what its order counts when it is late: the largest penalty among all of its items. */
export function orderPenalties(items: readonly Item[]): number[] {
  const largest = new Map<string | undefined, number>()
  for (const item of items)
    if (item.order !== undefined) largest.set(item.order, Math.max(largest.get(item.order) ?? 0, penaltyOf(item)))
  return items.map((item) => largest.get(item.order) ?? penaltyOf(item))
}
