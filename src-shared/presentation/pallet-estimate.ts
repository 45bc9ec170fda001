import { groupBy } from '../basics/group-by'
import { maxOf, sumOf } from '../basics/numbers'
import type { PalletType } from '../model/pallet'
import { quantityOf, type Item, type ShipmentDraft } from '../model/shipment'
import { readableFleet, readableItems, totalOf } from '../model/totals'
import { batchOf } from '../pallets/batches'

/** The share of a pallet's room that its cartons mostly take. */
const USUAL_FILL = 0.8

export function isDraftCarton({ version }: ShipmentDraft, { pallet }: Item): boolean {
  return version >= 3 && Boolean(pallet)
}

const amount = (value: unknown, otherwise: number): number =>
  typeof value === 'number' && value > 0 ? value : otherwise

function palletsFor(cartons: Item[], type: PalletType | undefined, vehicleHeight: number): Item | undefined {
  if (!type) return undefined
  const [width, length, deck] = [type.width, type.length, type.height].map((size) => amount(size, 0))
  const room = amount(type.maxHeight, 0) - deck
  if (!width || !length || room <= 0) return undefined
  const [volume, weight] = [totalOf(cartons, 'volume'), totalOf(cartons, 'weight')]
  const share = (item: Item): number => {
    const byVolume = totalOf([item], 'volume') / (USUAL_FILL * width * length * room)
    return Math.max(byVolume, quantityOf(item) / amount(item.perPallet, Infinity))
  }
  const quantity = Math.ceil(Math.max(1, sumOf(cartons, share), weight / amount(type.maxWeight, Infinity)) - 1e-9)
  const height = deck + Math.min(room, volume / (USUAL_FILL * width * length * quantity))
  return {
    id: type.id,
    quantity,
    width,
    length,
    // With nothing on top, a pallet uses up the room above it.
    height: amount(type.maxLoad, 0) ? height : Math.max(height, vehicleHeight),
    weight: amount(type.weight, 0) + weight / quantity,
    space: type.space === 0 ? 0 : amount(type.space, 1),
  }
}

/** Roughly the pallets that a draft's cartons will make, as items. Undefined if a pallet type cannot be read. */
export function estimatedPallets(draft: ShipmentDraft): Item[] | undefined {
  const cartons = readableItems(draft).filter((item) => isDraftCarton(draft, item) && quantityOf(item) > 0)
  const types = Array.isArray(draft.palletTypes) ? draft.palletTypes : []
  const vehicleHeight = maxOf(readableFleet(draft), ({ height = 0 }) => height)
  const pallets = [...groupBy(cartons, batchOf).values()].map((batch) =>
    palletsFor(
      batch,
      types.find((type) => type?.id === batch[0].pallet),
      vehicleHeight,
    ),
  )
  return pallets.every((pallet) => pallet !== undefined) ? pallets : undefined
}
