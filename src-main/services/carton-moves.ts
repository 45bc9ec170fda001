import type { PalletApi } from '@shared/api/api'
import { LoadfrontError } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import type { Shipment } from '@shared/model/shipment'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'
import { parseShipment } from '@shared/validation/shipment-problems'
import { editedPallets, mergeEdits, withEdits, type PalletEdits } from '@shared/workbench/carton-moves'
import { Refusal } from '@shared/workbench/refusal'
import { keptPallets } from '../palletiser/kept-pallets'
import { moveCartons } from '../palletiser/move-cartons'
import type { Store } from '../store/store'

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

export function cartonMoveService({ shipments, runs }: Store): Omit<PalletApi, 'previewPallets'> {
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
  }
}
