import { toFailure } from '@shared/basics/errors'
import type { RuleKey } from '@shared/fields/field'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withLowestVersion } from '@shared/fields/versions'
import { shipmentNotes } from '@shared/validation/shipment-notes'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { api, onReconnect } from '../api/client'
import { notify, showError } from '../shell/notices'
import { withStartingMeasure } from '../shipment/starting-measure'
import { dormantRules, rulesIn } from '../tables/loading-rules'
import { useHistory } from './history'

/** The open shipment. Drafts are never changed in place, and every new one is saved at once. */
export const useShipmentStore = defineStore('shipment', () => {
  const id = ref<number>()
  const history = useHistory<ShipmentDraft>()
  const { current: draft, canUndo, canRedo } = history
  const saved = shallowRef<ShipmentDraft>()
  /** Why the last save failed. The draft stays here until one succeeds. */
  const saveFailure = ref<string>()
  let revision = 0
  let saving: Promise<void> = Promise.resolve()

  const problems = computed(() => (draft.value ? shipmentProblems(draft.value) : []))
  /** What is allowed, and probably not meant. The note on the version is for those who edit the file. */
  const notes = computed(() =>
    draft.value ? shipmentNotes(draft.value).filter(({ path }) => path?.[0] !== 'version') : [],
  )
  const unsaved = computed(() => draft.value !== saved.value)

  /** The loading rules whose columns show. A rule stays when its last value is cleared, until it is turned off. */
  const shownRules = shallowRef<ReadonlySet<RuleKey>>(new Set())

  function showRule(rule: RuleKey, isShown: boolean): void {
    const others = [...shownRules.value].filter((other) => other !== rule)
    if (isShown !== shownRules.value.has(rule)) shownRules.value = new Set(isShown ? [...others, rule] : others)
  }

  watch(
    draft,
    (current) => {
      if (!current) return
      const dormant = dormantRules(current)
      if (current.version > 1) for (const rule of rulesIn(current)) showRule(rule, !dormant.includes(rule))
      else if (dormant.length) shownRules.value = new Set()
    },
    { flush: 'sync' },
  )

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

  function thenSave(step: () => void): void {
    step()
    flush().catch(showError)
  }

  /** The shipments that were begun in this window: from tables, or without any item. */
  const newIds = new Set<number | undefined>()

  async function createFromTables(read: ShipmentDraft): Promise<number> {
    const created = await api.createShipment(withStartingMeasure(read))
    newIds.add(created.id)
    return created.id
  }

  function edited(before: ShipmentDraft, change: (current: ShipmentDraft) => ShipmentDraft): ShipmentDraft {
    const after = withLowestVersion(change(before), before)
    return newIds.has(id.value) ? withStartingMeasure(after, before) : after
  }

  const update = (change: (current: ShipmentDraft) => ShipmentDraft): void =>
    thenSave(() => draft.value && history.push(edited(draft.value, change)))
  const undo = (): void => thenSave(history.undo)
  const redo = (): void => thenSave(history.redo)

  async function open(shipmentId: number | undefined): Promise<void> {
    if (shipmentId === id.value) return
    await flush()
    const stored = shipmentId === undefined ? undefined : await api.getShipment(shipmentId)
    id.value = stored?.id
    if (stored && !stored.draft.items.length) newIds.add(stored.id)
    revision = stored?.revision ?? 0
    saved.value = stored?.draft
    shownRules.value = new Set()
    history.reset(stored?.draft)
  }

  onReconnect(flush)
  return {
    id,
    draft,
    problems,
    notes,
    shownRules,
    showRule,
    unsaved,
    saveFailure,
    canUndo,
    canRedo,
    flush,
    createFromTables,
    update,
    undo,
    redo,
    open,
  }
})
