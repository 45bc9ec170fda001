import { maxOf } from '@shared/basics/numbers'
import type { Item, Shipment } from '@shared/model/shipment'
import { cartonMisfit } from '@shared/pallets/pallet-faults'
import { Wording } from '@shared/presentation/wording'
import { lanes } from '@shared/rules/lanes'
import { needs } from '@shared/rules/needs'
import { ready } from '@shared/rules/ready'
import type { Batch } from './cargo'

/**
 * These cartons with their pallet's type. A pallet is built no higher and no heavier than some vehicle for its cartons takes,
 * unless a single carton is already beyond that: then the optimiser names the pallet and the reason.
 */
export function batchFor(shipment: Shipment, items: Item[]): Batch {
  const { dimensions, palletTypes = [], support = 1 } = shipment
  const type = palletTypes.find(({ id }) => id === items[0].pallet)!
  const vehicles = shipment.binTypes.filter(
    (vehicle) =>
      vehicle.count !== 0 && ![lanes, needs, ready].some((rule) => rule.obstacle?.(items[0], vehicle, dimensions)),
  )
  const highest = maxOf(vehicles, ({ height = Infinity, doorHeight = Infinity }) =>
    dimensions > 1 ? Math.min(height, doorHeight) : Infinity,
  )
  const heaviest = maxOf(vehicles, ({ capacity = Infinity }) => capacity) - (type.weight ?? 0)
  const isBound = heaviest < (type.maxWeight ?? Infinity)
  if (highest >= type.maxHeight && !isBound) return { type, support, items }
  const lower = {
    ...type,
    maxHeight: Math.min(type.maxHeight, highest),
    maxWeight: isBound ? heaviest : type.maxWeight,
  }
  const isSmall = ({ width = 0, length = 0, height = 0, weight = 0 }: Item): boolean =>
    Math.max(width, length, height) <= lower.maxHeight - (type.height ?? 0) && weight <= heaviest
  const isBeyond = (item: Item): boolean =>
    !isSmall(item) && cartonMisfit(item, lower, new Wording({ ...shipment, items })) !== undefined
  return { type: items.some(isBeyond) ? type : lower, support, items }
}
