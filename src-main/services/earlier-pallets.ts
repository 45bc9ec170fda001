import type { Pallet } from '@shared/model/pallet'
import { palletised, withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import type { RunSettings } from '@shared/runs/settings'
import { batchMates, withEdits } from '@shared/workbench/carton-moves'
import type { Store } from '../store/store'

export interface EarlierPallets {
  shipment?: PalletisedShipment
  /** Those of its pallets that were made by hand. */
  byHand: Pallet[]
}

/** The pallets that a new run may keep. A new seed asks for a fresh build of all but the handwork, and a repeatable run keeps none. */
export function earlierPallets({ runs }: Store, shipmentId: number, settings: RunSettings): EarlierPallets {
  const last = settings.iterations ? undefined : runs.lastWithPallets(shipmentId)
  if (!last) return { byHand: [] }
  const { edits, inherited } = runs.handwork(last.id)
  const shipment = withEdits(runs.shipment(last.id), edits)
  const ids = new Set([...inherited, ...edits.map(({ id }) => id)])
  const byHand = shipment.pallets?.filter(({ id }) => ids.has(id)) ?? []
  if (last.settings.seed === settings.seed) return { shipment, byHand }
  return { shipment: palletised(withCartons(shipment), batchMates(shipment, byHand)), byHand }
}

/** The ids of the pallets made by hand that a new run has kept. */
export function handworkIn({ pallets = [] }: PalletisedShipment, { byHand }: EarlierPallets): string[] {
  const keyOf = ({ id, items }: Pallet): string => JSON.stringify([id, items])
  const [ids, keys] = [new Set(byHand.map(({ id }) => id)), new Set(byHand.map(keyOf))]
  return pallets.filter((pallet) => ids.has(pallet.id) && keys.has(keyOf(pallet))).map(({ id }) => id)
}
