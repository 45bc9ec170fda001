import type { Shipment } from '@shared/model/shipment'
import type { Shortage } from '../shortage/shortage'
import { SWITCHABLE_RULES, withoutRules } from '../shortage/suspects'
import { inOneOrder } from './rule-oracle'
import { exactFront } from './subset-oracle'

function isTrue(shipment: Shipment, { kind, rules, items }: Shortage): boolean {
  if (kind === 'rule') {
    const ignored = SWITCHABLE_RULES.filter(({ name }) => rules.includes(name))
    return items.length > 0 && exactFront(withoutRules(shipment, ignored)).length > 0
  }
  if (!items.length) return true
  // The items that are named, with their orders, must have no plan even if all others may stay behind.
  const named = shipment.items.filter(({ id }) => items.includes(id))
  const rows = shipment.items.map((item) =>
    named.some((other) => inOneOrder(item, other)) ? item : { ...item, optional: true },
  )
  return !exactFront({ ...shipment, items: rows }).length
}

/** The shortages whose rules or items the oracle refutes. */
export function falseShortages(shipment: Shipment, shortages: Shortage[]): string[] {
  return shortages.filter((shortage) => !isTrue(shipment, shortage)).map(({ message }) => `Untrue: ${message}`)
}
