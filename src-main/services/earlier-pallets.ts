import type { PalletisedShipment } from '@shared/pallets/palletised'
import type { RunSettings } from '@shared/runs/settings'
import type { Store } from '../store/store'

/** The pallets that a new run may keep. A repeatable run keeps none, and nor does one with a new seed. */
export function earlierPallets(
  { runs }: Store,
  shipmentId: number,
  settings: RunSettings,
): PalletisedShipment | undefined {
  const last = runs.lastWithPlans(shipmentId)
  if (!last?.build || settings.iterations || last.settings.seed !== settings.seed) return undefined
  return runs.shipment(last.id)
}
