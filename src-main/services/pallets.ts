import type { PalletApi, PalletPreview } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import { quantityOf } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { summariseBuild } from '@shared/runs/pallet-build'
import { defaultSettings } from '@shared/runs/settings'
import { parseShipment } from '@shared/validation/shipment-problems'
import { buildPallets } from '../palletiser/build-pallets'
import { keptPallets } from '../palletiser/kept-pallets'
import type { Store } from '../store/store'
import { earlierPallets } from './earlier-pallets'
import type { Host } from './host'

/** Up to here a preview takes the same care as a run's first builds, and so makes the same pallets. */
const MOST_CARTONS_IN_FULL = 20_000

export function palletService(store: Store, host: Host): PalletApi {
  const { shipments, runs } = store
  const waiting = new Map<number, Promise<PalletPreview>>()
  let queue: Promise<unknown> = Promise.resolve()

  async function preview(shipmentId: number): Promise<PalletPreview> {
    waiting.delete(shipmentId)
    const shipment = parseShipment(shipments.get(shipmentId).draft)
    const cartons = sumOf(cartonItems(shipment), quantityOf)
    if (!cartons) return { mayShrink: false, misfits: [] }
    const settings = runs.lastWithPlans(shipmentId)?.settings ?? defaultSettings(shipment)
    const earlier = earlierPallets(store, shipmentId, settings)
    const iterations = cartons > MOST_CARTONS_IN_FULL ? undefined : 1
    try {
      const built = await buildPallets({
        shipment,
        earlier,
        settings: { ...settings, timeLimit: 0, iterations },
        spawnWorker: host.spawnWorker,
        onWarning: host.log,
      })
      const build = summariseBuild(built)
      return { build, mayShrink: build.pallets > keptPallets(shipment, earlier).length + 1, misfits: [] }
    } catch (error) {
      if (!(error instanceof LoadfrontError) || error.kind !== 'infeasible') throw error
      return { mayShrink: false, misfits: error.problems }
    }
  }

  return {
    // One at a time, and calls that wait share an answer, so that typing cannot pile up builds.
    previewPallets(shipmentId) {
      const answer = waiting.get(shipmentId) ?? queue.then(() => preview(shipmentId))
      waiting.set(shipmentId, answer)
      queue = answer.catch(() => {})
      return answer
    },
  }
}
