import { toFailure } from '@shared/errors'
import type { ShipmentDraft } from '@shared/shipment'
import { shipmentProblems } from '@shared/shipment-problems'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { api, onReconnect } from '../api/client'
import { notify, showError } from '../shell/notices'

/** The open shipment. Drafts are never changed in place, and every new one is saved at once. */
export const useShipmentStore = defineStore('shipment', () => {
  const id = ref<number>()
  const draft = shallowRef<ShipmentDraft>()
  const saved = shallowRef<ShipmentDraft>()
  /** Why the last save failed. The draft stays here until one succeeds. */
  const saveFailure = ref<string>()
  let revision = 0
  let saving: Promise<void> = Promise.resolve()

  const problems = computed(() => (draft.value ? shipmentProblems(draft.value) : []))
  const unsaved = computed(() => draft.value !== saved.value)

  async function saveLatest(): Promise<void> {
    const latest = draft.value
    if (id.value === undefined || !latest || latest === saved.value) return
    try {
      const receipt = await api.saveShipment(id.value, latest, revision)
      revision = receipt.revision
      if (receipt.keptAs)
        notify({
          tone: 'warning',
          text: `Another window had changed this shipment. Its version is kept as “${receipt.keptAs}”.`,
        })
      saved.value = latest
      saveFailure.value = undefined
    } catch (error) {
      saveFailure.value = toFailure(error).message
      throw error
    }
  }

  /** Resolves once all that has been typed is stored. */
  function flush(): Promise<void> {
    return (saving = saving.then(saveLatest, saveLatest))
  }

  function update(change: (current: ShipmentDraft) => ShipmentDraft): void {
    if (!draft.value) return
    draft.value = change(draft.value)
    flush().catch(showError)
  }

  async function open(shipmentId: number | undefined): Promise<void> {
    if (shipmentId === id.value) return
    await flush()
    const stored = shipmentId === undefined ? undefined : await api.getShipment(shipmentId)
    id.value = stored?.id
    revision = stored?.revision ?? 0
    draft.value = saved.value = stored?.draft
  }

  onReconnect(flush)
  return { id, draft, problems, unsaved, saveFailure, flush, update, open }
})
