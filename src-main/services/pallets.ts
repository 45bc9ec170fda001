import type { PalletApi, PalletPreview } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { maxOf, sumOf } from '@shared/basics/numbers'
import { quantityOf, type Shipment } from '@shared/model/shipment'
import { cartonItems } from '@shared/pallets/batches'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import { summariseBuild } from '@shared/runs/pallet-build'
import { defaultSettings } from '@shared/runs/settings'
import { parseShipment } from '@shared/validation/shipment-problems'
import { editedPallets, mergeEdits, withEdits, type PalletEdits } from '@shared/workbench/carton-moves'
import { Refusal } from '@shared/workbench/refusal'
import { buildPallets } from '../palletiser/build-pallets'
import { keptPallets } from '../palletiser/kept-pallets'
import { moveCartons } from '../palletiser/move-cartons'
import type { Store } from '../store/store'
import { earlierPallets } from './earlier-pallets'
import type { Host } from './host'

/** Up to here a preview takes the same care as a run's first builds, and so makes the same pallets. */
const MOST_CARTONS_IN_FULL = 20_000

/** After the highest number, since an id that has gone would mean another pallet in the old plans. */
function nextPalletId(rows: readonly { id: string }[]): string {
  return `P${1 + maxOf(rows, ({ id }) => Number(/^P(\d{1,9})$/.exec(id)?.[1] ?? 0), 0)}`
}

/** An edit that the next run would not keep is refused now, and not lost then. */
function refuseUnkept(present: Shipment, edited: PalletisedShipment, changed: PalletEdits): void {
  const own = changed.find(({ id }) => present.pallets?.some((pallet) => pallet.id === id))
  const isLocked = present.locked?.some(({ items }) => items.some(({ id }) => id === own?.id))
  if (isLocked) throw new Refusal(`${own?.id} is in a locked vehicle, and must stay as it is.`)
  if (own) throw new Refusal(`The shipment lists ${own.id} as built already, so it must stay as it is.`)
  const kept = new Set(keptPallets(present, edited).map(({ id }) => id))
  if (changed.some(({ id, items }) => items.length && !kept.has(id)))
    throw new Refusal(
      'These cartons or their pallets have changed in the shipment. Optimise again, and then move them.',
    )
}

export function palletService(store: Store, host: Host): PalletApi {
  const { shipments, runs } = store
  const waiting = new Map<number, Promise<PalletPreview>>()
  let queue: Promise<unknown> = Promise.resolve()

  async function preview(shipmentId: number): Promise<PalletPreview> {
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

  function builtShipment(runId: number): PalletisedShipment {
    const shipment = runs.shipment(runId)
    if (!shipment.cartons) throw new LoadfrontError('input', 'This run has built no pallets.')
    return shipment
  }

  const presentShipment = (runId: number): Shipment =>
    parseShipment(shipments.get(runs.summary(runId).shipmentId).draft)

  return {
    async moveCartons(runId, move) {
      const [built, present, before] = [builtShipment(runId), presentShipment(runId), runs.handwork(runId).edits]
      const newId = nextPalletId([
        ...withCartons(built).items,
        ...built.items,
        ...before,
        ...present.items,
        ...(present.pallets ?? []),
      ])
      const changed = moveCartons(withCartons(built), editedPallets(built, before), move, newId)
      const edits = mergeEdits(before, changed).filter(
        ({ id, items }) => items.length || built.pallets?.some((pallet) => pallet.id === id),
      )
      refuseUnkept(present, withEdits(built, edits), changed)
      runs.savePalletEdits(runId, edits)
      return edits
    },
    async savePalletEdits(runId, edits) {
      const built = builtShipment(runId)
      const [fault] = new PalletChecker(withCartons(built)).faults(editedPallets(built, edits), true)
      if (fault) throw new Refusal(fault)
      const stored = new Set(runs.handwork(runId).edits.map((pallet) => JSON.stringify(pallet)))
      const changed = edits.filter((pallet) => !stored.has(JSON.stringify(pallet)))
      if (changed.length) refuseUnkept(presentShipment(runId), withEdits(built, edits), changed)
      runs.savePalletEdits(runId, edits)
    },
    // One at a time, and calls that wait share an answer, so that typing cannot pile up builds.
    previewPallets(shipmentId) {
      const answer = waiting.get(shipmentId) ?? queue.then(() => preview(shipmentId))
      waiting.set(shipmentId, answer)
      queue = answer.catch(() => {})
      return answer
    },
  }
}
