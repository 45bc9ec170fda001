import { groupBy } from '../basics/group-by'
import { buildsPallets } from '../model/cartons'
import type { Pallet } from '../model/pallet'
import { quantityOf, type Item, type Shipment } from '../model/shipment'

/** Cartons share a pallet only if they agree on these, and the pallet then has them too. */
export const SHARED_FIELDS = ['order', 'lane', 'stop', 'class', 'needs', 'ready', 'optional'] as const

export function isCarton({ pallet }: Item): boolean {
  return pallet !== undefined
}

export function cartonItems(shipment: Shipment): Item[] {
  return buildsPallets(shipment) ? shipment.items.filter(isCarton) : []
}

export function sharedValueOf(item: Item, field: (typeof SHARED_FIELDS)[number]): string {
  return String(item[field] === false ? '' : (item[field] ?? ''))
}

/** Equal for cartons that may share a pallet, which makes them a batch. */
export function batchOf(item: Item): string {
  return JSON.stringify([item.pallet, ...SHARED_FIELDS.map((field) => sharedValueOf(item, field))])
}

/** How many cartons of each item these pallets hold. */
export function cartonCounts(pallets: readonly Pallet[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { items } of pallets) for (const { id } of items) counts.set(id, (counts.get(id) ?? 0) + 1)
  return counts
}

/** By batch, the cartons that are on none of these pallets. */
export function unbuiltBatches(cartons: Item[], pallets: readonly Pallet[]): Item[][] {
  const built = cartonCounts(pallets)
  const rest = cartons.map((item) => ({ ...item, quantity: quantityOf(item) - (built.get(item.id) ?? 0) }))
  return [
    ...groupBy(
      rest.filter(({ quantity }) => quantity > 0),
      batchOf,
    ).values(),
  ]
}
