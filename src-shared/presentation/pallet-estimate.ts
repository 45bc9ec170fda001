import { groupBy } from '../basics/group-by'
import { maxOf, sumOf } from '../basics/numbers'
import { asLoadedIn, isCartonIn, sizedPalletTypes } from '../model/cartons'
import { quantityOf, type Item, type ShipmentDraft } from '../model/shipment'
import { readableFleet, readableItems, totalOf } from '../model/totals'
import { batchOf } from '../pallets/batches'

/** Roughly the pallets that a draft's cartons will make, an item for each batch. Undefined if a pallet type has no sizes. */
export function estimatedPallets(draft: ShipmentDraft): Item[] | undefined {
  const cartons = readableItems(draft).filter((item) => isCartonIn(draft, item) && quantityOf(item) > 0)
  const types = sizedPalletTypes(draft)
  if (cartons.some(({ pallet }) => !types.has(pallet))) return undefined
  const asLoaded = asLoadedIn(draft)
  const vehicleHeight = maxOf(readableFleet(draft), ({ height = 0 }) => height)
  return [...groupBy(cartons, batchOf).values()].map((batch) => {
    // Other cartons may fill the room that an item's own limit leaves.
    const shares = batch.map((item) => asLoaded({ ...item, perPallet: undefined }))
    const least = maxOf(batch, (item) => quantityOf(asLoaded(item)), 1)
    const quantity = Math.ceil(Math.max(least, sumOf(shares, quantityOf)) - 1e-9)
    const { maxHeight, maxLoad, weight } = types.get(batch[0].pallet)!
    return {
      ...shares[0],
      quantity,
      // With nothing on top, a pallet uses up the room above it.
      height: maxLoad ? maxHeight : Math.max(maxHeight, vehicleHeight),
      weight: (Number(weight) || 0) + totalOf(batch, 'weight') / quantity,
    }
  })
}
