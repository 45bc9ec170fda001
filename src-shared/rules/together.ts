import { sumOf } from '../basics/numbers'
import { binsByOrder, orderOf, wholeOrders } from '../model/orders'
import type { BinReport } from '../model/reports'
import { quantityOf } from '../model/shipment'
import type { Rule } from './rule'

function named(order: string): string {
  return order.replace(/^order /, 'Order ').replace(/^item /, 'Item ')
}

function piecesOf(order: string, bins: readonly BinReport[], vehicle: number): number {
  const pieces = bins.find(({ number }) => number === vehicle)?.pieces ?? []
  return pieces.filter(({ item }) => orderOf(item) === order).length
}

export const together: Rule = {
  name: 'orders kept together',
  isUsed: ({ items }) => items.some(({ together }) => together),

  *planFaults(bins, { items, locked = [] }) {
    const carriers = binsByOrder(bins)
    for (const [order, members] of wholeOrders(items)) {
      const numbers = carriers.get(order) ?? []
      if (numbers.length > 1) yield `${named(order)} must stay together, and is in vehicles ${numbers.join(' and ')}.`
      // Nothing can be added to a locked vehicle, so loading more would not mend this.
      else if (numbers[0] <= locked.length && piecesOf(order, bins, numbers[0]) < sumOf(members, quantityOf))
        yield `${named(order)} must stay together, and locked vehicle ${numbers[0]} has only part of it.`
    }
  },

  *omissions(bins, unpacked, { items }) {
    const carriers = binsByOrder(bins)
    const left = new Set(unpacked.map(({ id }) => id))
    for (const members of wholeOrders(items).values()) {
      const rest = members.find(({ id }) => left.has(id))
      if (rest && carriers.has(orderOf(rest)))
        yield `${named(orderOf(rest))} must stay together, and some of ${rest.id} would stay behind.`
    }
  },
}
