import { binsByOrder, orderOf, wholeOrders } from '../model/orders'
import type { Rule } from './rule'

function named(order: string): string {
  return order.replace(/^order /, 'Order ').replace(/^item /, 'Item ')
}

export const together: Rule = {
  name: 'orders kept together',
  isUsed: ({ items }) => items.some(({ together }) => together),

  *planFaults(bins, { items }) {
    const carriers = binsByOrder(bins)
    for (const order of wholeOrders(items).keys()) {
      const numbers = carriers.get(order) ?? []
      if (numbers.length > 1) yield `${named(order)} must stay together, and is in vehicles ${numbers.join(' and ')}.`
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
