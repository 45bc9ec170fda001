import { groupBy } from '@shared/basics/group-by'
import type { Pallet } from '@shared/model/pallet'
import { quantityOf, type Item, type Shipment } from '@shared/model/shipment'
import { batchOf, cartonItems } from '@shared/pallets/batches'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import { batchFor } from './batch-limits'

function buildOf(item: Item): unknown[] {
  const { id, width, length, height, weight, up, rotatable, maxLoad, floorOnly, maxStack, stack, nesting, perPallet } =
    item
  return [
    id,
    quantityOf(item),
    width,
    length,
    height,
    weight,
    up,
    rotatable,
    maxLoad,
    floorOnly,
    maxStack,
    stack,
    nesting,
    perPallet,
  ]
}

/** For each carton's id, all that the pallets of its batch depend on. A new due time, lane or price is none of that. */
function fingerprints(shipment: Shipment): Map<string, string> {
  const prints = new Map<string, string>()
  for (const items of groupBy(cartonItems(shipment), batchOf).values()) {
    const { type, support } = batchFor(shipment, items)
    const { id, width, length, height, maxHeight, maxWeight, overhang } = type
    const builds = items.map((item) => JSON.stringify(buildOf(item))).sort()
    const print = JSON.stringify([id, width, length, height, maxHeight, maxWeight, overhang, support, builds])
    for (const item of items) prints.set(item.id, print)
  }
  return prints
}

/** The shipment's own pallets, and from an earlier run those of each batch that has not changed since, hand edits included. */
export function keptPallets(shipment: Shipment, earlier: PalletisedShipment | undefined): Pallet[] {
  const { pallets: own = [] } = shipment
  if (!earlier?.cartons) return own
  const [now, before] = [fingerprints(shipment), fingerprints(withCartons(earlier))]
  const printOf = ({ items }: Pallet, prints: Map<string, string>): string | undefined => prints.get(items[0].id)
  const ownOf = groupBy(own, (pallet) => printOf(pallet, now))
  const taken = new Set([...own, ...shipment.items].map(({ id }) => id))
  const kept = [...groupBy(earlier.pallets ?? [], (pallet) => printOf(pallet, before))].flatMap(([print, pallets]) => {
    const fixed = ownOf.get(print) ?? []
    const isFixed = (pallet: Pallet): boolean =>
      fixed.some(({ id, items }) => id === pallet.id && JSON.stringify(items) === JSON.stringify(pallet.items))
    const others = pallets.filter((pallet) => !isFixed(pallet))
    const holds = print === printOf(pallets[0], now) && others.length + fixed.length === pallets.length
    return holds && !others.some(({ id }) => taken.has(id)) ? others : []
  })
  return [...own, ...kept]
}
