import type { PalletApi, PalletPreview } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import { quantityOf } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { summariseBuild } from '@shared/runs/pallet-build'
import { defaultSettings } from '@shared/runs/settings'
import { parseShipment } from '@shared/validation/shipment-problems'
import type { SpawnWorker } from '../optimiser/processes/worker-process'
import { buildPallets } from '../palletiser/build-pallets'
import { keptPallets } from '../palletiser/kept-pallets'
import type { Store } from '../store/store'
import { earlierPallets } from './earlier-pallets'
import type { Host } from './host'

/** Up to here a preview takes the same care as a run's first builds, and so makes the same pallets. */
const MOST_CARTONS_IN_FULL = 20_000

export interface PreviewService extends Pick<PalletApi, 'previewPallets'> {
  /** Rejects the previews that were asked for so far, which would take the cores from a run. */
  cancel(): void
}

/** A build ends only when every carton has its pallet, or when it cannot hand out its next task. */
function until(signal: AbortSignal, spawnWorker: SpawnWorker): SpawnWorker {
  return () => {
    signal.throwIfAborted()
    const worker = spawnWorker()
    return {
      ...worker,
      send(message) {
        signal.throwIfAborted()
        worker.send(message)
      },
    }
  }
}

export function previewService(store: Store, host: Host): PreviewService {
  const { shipments, runs } = store
  const waiting = new Map<number, Promise<PalletPreview>>()
  let queue: Promise<unknown> = Promise.resolve()
  let cancelling = new AbortController()

  async function preview(shipmentId: number, signal: AbortSignal): Promise<PalletPreview> {
    signal.throwIfAborted()
    waiting.delete(shipmentId)
    const shipment = parseShipment(shipments.get(shipmentId).draft)
    const cartons = sumOf(cartonItems(shipment), quantityOf)
    if (!cartons) return { mayShrink: false, misfits: [] }
    const settings = runs.lastWithPallets(shipmentId)?.settings ?? defaultSettings(shipment)
    const earlier = earlierPallets(store, shipmentId, settings).shipment
    const iterations = cartons > MOST_CARTONS_IN_FULL ? undefined : 1
    try {
      const built = await buildPallets({
        shipment,
        earlier,
        settings: { ...settings, timeLimit: 0, iterations },
        spawnWorker: until(signal, host.spawnWorker),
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
      const { signal } = cancelling
      const answer = waiting.get(shipmentId) ?? queue.then(() => preview(shipmentId, signal))
      waiting.set(shipmentId, answer)
      queue = answer.catch(() => {})
      return answer
    },
    cancel() {
      cancelling.abort(new LoadfrontError('input', 'The pallets were not counted, as a run has begun.'))
      cancelling = new AbortController()
      waiting.clear()
    },
  }
}
