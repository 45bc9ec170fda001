import { LoadfrontError } from '@shared/basics/errors'
import { PalletChecker } from '@shared/pallets/pallet-faults'
import { withCartons } from '@shared/pallets/palletised'
import { PalletWording } from '@shared/presentation/pallet-wording'
import { plural } from '@shared/presentation/wording'
import { withEdits, type CartonMove, type PalletEdits } from '@shared/workbench/carton-moves'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { api } from '../api/client'
import { shownPallet } from '../plan/pallets/shown-pallet'
import { useHistory } from './history'
import { useRunStore } from './run'
import { useShipmentStore } from './shipment'

/** The open run's pallets with the cartons that were moved by hand, and the one that is shown. Every move is stored at once. */
export const usePalletStore = defineStore('pallets', () => {
  const runs = useRunStore()
  const draft = useShipmentStore()
  const history = useHistory<PalletEdits>()
  const wantedId = ref<string>()
  /** The item whose cartons stand out, and would be moved. */
  const wantedItem = ref<string>()
  const outcome = shallowRef<{ text: string; isRefusal: boolean }>()
  const busy = ref(false)

  const edits = computed(() => history.current.value ?? [])
  const editedIds = computed(() => new Set(edits.value.map(({ id }) => id)))
  const shipment = computed(() => runs.shipment?.cartons && withEdits(runs.shipment, edits.value))
  const words = computed(() => shipment.value && new PalletWording(shipment.value))
  const checker = computed(() => runs.shipment?.cartons && new PalletChecker(withCartons(runs.shipment)))
  const all = computed(() => shipment.value?.pallets ?? [])
  const shown = computed(() => words.value?.pallets.get(wantedId.value ?? '') ?? all.value.at(0))
  const drawn = computed(() => shown.value && checker.value && shownPallet(checker.value.report(shown.value)))
  const lines = computed(() => drawn.value?.lines ?? [])
  const picked = computed(() => lines.value.find(({ item }) => item.id === wantedItem.value))

  function show(id: string | undefined): void {
    wantedId.value = id
    wantedItem.value = outcome.value = undefined
  }

  function togglePicked(id: string | undefined): void {
    wantedItem.value = id === wantedItem.value ? undefined : id
    outcome.value = undefined
  }

  function step(by: number): void {
    const next = shown.value && all.value[all.value.indexOf(shown.value) + by]
    if (next) show(next.id)
  }

  /** `store` resolves to what to do here once it is stored, so the screen never shows what is not. */
  async function change(store: (runId: number) => Promise<() => string | undefined>): Promise<void> {
    const runId = runs.run?.id
    if (runId === undefined || busy.value) return
    busy.value = true
    try {
      // The locks that a move must respect are those of the stored draft.
      await draft.flush()
      const apply = await store(runId)
      const text = runId === runs.run?.id ? apply() : undefined
      outcome.value = text ? { text, isRefusal: false } : undefined
    } catch (error) {
      if (!(error instanceof LoadfrontError) || error.kind !== 'input' || error.problems.length) throw error
      outcome.value = { text: error.message, isRefusal: true }
    } finally {
      busy.value = false
    }
  }

  const move = (wanted: CartonMove): Promise<void> =>
    change(async (runId) => {
      const next = await api.moveCartons(runId, wanted)
      return () => {
        history.push(next)
        const to = wanted.to ?? next.at(-1)?.id
        const isEmptied = !words.value?.pallets.has(wanted.from)
        if (isEmptied) show(to)
        const fate = isEmptied ? `${wanted.from} is empty, and is gone.` : 'Both pallets are laid out anew.'
        return `Moved ${plural(wanted.count, 'carton')} of ${wanted.item} to ${to}. ${fate}`
      }
    })

  const goTo = (state: PalletEdits | undefined, arrive: () => void): Promise<void> =>
    change(async (runId) => {
      if (state) await api.savePalletEdits(runId, state)
      return () => void arrive()
    })

  watch(
    () => runs.storedPalletEdits,
    (stored = []) => {
      history.reset([])
      // Moves from an earlier visit can be undone too, as one step.
      if (stored.length) history.push(stored)
      show(undefined)
    },
    { immediate: true, flush: 'sync' },
  )
  const { canUndo, canRedo } = history
  return {
    shipment,
    words,
    checker,
    all,
    editedIds,
    shown,
    drawn,
    lines,
    picked,
    outcome,
    busy,
    canUndo,
    canRedo,
    show,
    step,
    togglePicked,
    move,
    undo: () => goTo(history.peek(-1), history.undo),
    redo: () => goTo(history.peek(1), history.redo),
    /** Makes these pallets the ones that the next run keeps, even if cartons were moved in another run since. */
    prefer: () => goTo(edits.value, () => {}),
    discard: () => goTo([], () => history.push([])),
  }
})
