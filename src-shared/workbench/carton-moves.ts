import type { Pallet } from '../model/pallet'
import { batchOf } from '../pallets/batches'
import { palletised, withCartons, type PalletisedShipment } from '../pallets/palletised'

export interface CartonMove {
  item: string
  count: number
  /** Pallet ids. Null stands for a new pallet. */
  from: string
  to: string | null
}

/** What moves by hand have made of a run's pallets: those that changed or are new. An emptied one has no cartons. */
export type PalletEdits = Pallet[]

export function mergeEdits(pallets: readonly Pallet[], edits: PalletEdits): Pallet[] {
  return [...new Map([...pallets, ...edits].map((pallet) => [pallet.id, pallet])).values()]
}

export function editedPallets({ pallets = [] }: PalletisedShipment, edits: PalletEdits): Pallet[] {
  return mergeEdits(pallets, edits).filter(({ items }) => items.length)
}

export function withEdits(shipment: PalletisedShipment, edits: PalletEdits): PalletisedShipment {
  return edits.length ? palletised(withCartons(shipment), editedPallets(shipment, edits)) : shipment
}

/** The pallets whose cartons may share one with those of some of the given pallets, which are among them. */
export function batchMates({ cartons = [], pallets = [] }: PalletisedShipment, given: readonly Pallet[]): Pallet[] {
  const batches = new Map(cartons.map((item) => [item.id, batchOf(item)]))
  const wanted = new Set(given.map(({ items }) => batches.get(items[0].id)))
  return pallets.filter(({ items }) => wanted.has(batches.get(items[0].id)))
}
