import { LoadfrontError } from '@shared/basics/errors'
import { tidy } from '@shared/basics/numbers'
import { isSameBin } from '@shared/model/locks'
import type { Plan, PlanBin } from '@shared/model/plan'
import { hasPrices } from '@shared/pricing/terms'
import type { Edited, Loaded, PieceRef, PlanEditor } from '@shared/workbench/edits'
import { withLock, withOnlyLocks } from '@shared/workbench/locking'
import { describeCostChange } from '@shared/workbench/quotes'
import { Refusal } from '@shared/workbench/refusal'
import { editorFor } from '@shared/workbench/stack-edits'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { api } from '../api/client'
import { useHistory } from './history'
import { usePalletStore } from './pallets'
import { useRunStore } from './run'
import { useShipmentStore } from './shipment'

/** An edit that waits for the planner to pick a second piece. */
export interface Pairing {
  prompt: string
  change(other: Loaded): Edited
}

/** The open plan and the edits to it. Every complete state is saved at once as a plan of its own. */
export const usePlanStore = defineStore('plan', () => {
  const runs = useRunStore()
  const shipment = useShipmentStore()
  const pallets = usePalletStore()
  const opened = shallowRef<{ runId: number; id: number; plan: Plan; wasEdited: boolean }>()
  const history = useHistory<PlanBin[]>()
  const editId = ref<number>()
  const binIndex = ref(0)
  const piece = shallowRef<PieceRef>()
  /** Why the last move was refused. */
  const refusal = shallowRef<LoadfrontError>()
  /** What the last edit did beyond what was asked. */
  const notes = shallowRef<string[]>([])
  const busy = ref(false)
  /** In 3D, whether what rests on the picked piece goes with it. */
  const withStack = ref(true)
  const pairing = shallowRef<Pairing>()
  let saving: Promise<void> = Promise.resolve()
  /** The last complete state, until it is stored. */
  let unsaved: PlanBin[] | undefined
  let latestOpening = 0

  const bins = computed(() => history.current.value ?? [])
  const id = computed(() => editId.value ?? opened.value?.id)
  const evaluation = computed(() =>
    opened.value && opened.value.runId === runs.run?.id ? runs.evaluator?.evaluate(bins.value) : undefined,
  )
  const isComplete = computed(() => evaluation.value?.faults.length === 0)
  const editor = computed(() => runs.evaluator && editorFor(runs.evaluator, bins.value, lockedBins.value))

  /** For each bin, its index among the shipment's locks, or −1. Equal bins each need a lock of their own. */
  const locks = computed(() => {
    const locked = shipment.draft?.locked ?? []
    const found = bins.value.map((bin) => locked.indexOf(bin))
    locked.forEach((lock, index) => {
      if (found.includes(index)) return
      const at = bins.value.findIndex(
        (bin, position) => found[position] < 0 && bin.items.length === lock.items.length && isSameBin(bin, lock),
      )
      if (at >= 0) found[at] = index
    })
    return found
  })

  const lockedBins = computed(() => bins.value.filter((_, index) => locks.value[index] >= 0))

  async function open(runId: number, planId: number): Promise<void> {
    const turn = ++latestOpening
    await leave()
    if (turn !== latestOpening) return
    // Choosing comes first, because it keeps a running search from deleting the plan.
    await api.choosePlan(runId, planId)
    const before = saving
    const plan = await api.getPlan(runId, planId)
    if (turn !== latestOpening) return
    // An edit was made meanwhile, and must be stored while its own plan is still the open one.
    if (saving !== before) return open(runId, planId)
    const wasEdited = runs.run?.edits.some((edit) => edit.id === planId) ?? false
    opened.value = { runId, id: planId, plan, wasEdited }
    editId.value = wasEdited ? planId : undefined
    history.reset(plan.bins)
    pairing.value = undefined
    select(0)
    runs.select(runs.allPlans.find((other) => other.id === planId))
  }

  /** Rejects while an edit cannot be stored, unless it never can be, as when a restore has removed its run. */
  async function leave(): Promise<void> {
    try {
      do await flush()
      while (unsaved)
    } catch (error) {
      if (!(error instanceof LoadfrontError) || !['not-found', 'input'].includes(error.kind)) throw error
      unsaved = undefined
    }
  }

  async function store(): Promise<void> {
    const state = unsaved
    if (!opened.value || !state) return
    const { runId, plan, wasEdited } = opened.value
    const untouched = state === plan.bins && !wasEdited
    if (!untouched) editId.value = await api.saveEdit(runId, state, editId.value ?? null)
    else if (editId.value !== undefined) {
      // The edit goes only once the original is known to be there.
      await api.choosePlan(runId, opened.value.id)
      await api.deleteEdit(runId, editId.value)
      editId.value = undefined
    }
    if (unsaved === state) unsaved = undefined
    if (runId === runs.run?.id) runs.select(runs.allPlans.find((other) => other.id === id.value))
  }

  /** Resolves once the last complete state is stored. A save that failed is tried again. */
  const flush = (): Promise<void> => (saving = saving.then(store, store))

  function save(): Promise<void> {
    if (isComplete.value) unsaved = bins.value
    return flush()
  }

  function select(bin: number, picked?: PieceRef): void {
    const waiting = pairing.value
    if (picked) pairing.value = undefined
    if (waiting && picked && 'bin' in picked) return void edit(() => waiting.change(picked))
    binIndex.value = Math.max(0, Math.min(bin, bins.value.length - 1))
    piece.value = picked
    refusal.value = undefined
    notes.value = []
  }

  /** The worst delay shows on its vehicle. A count or a sum changes without a sign in the drawing. */
  function noteOnLateness(before: number): string[] {
    const change = tidy((evaluation.value?.lateness ?? 0) - before)
    return change && runs.words && runs.words.measure !== 'worst'
      ? [`That makes ${runs.words.latenessChange(change)}.`]
      : []
  }

  /** Where a load's price depends on what is in it, any move may change the cost. */
  function noteOnCost(before: number): string[] {
    const change = tidy((evaluation.value?.cost ?? 0) - before)
    return change && runs.words && runs.shipment && hasPrices(runs.shipment)
      ? [`The plan now costs ${describeCostChange(change, runs.words)}.`]
      : []
  }

  /** `bin` is the one to select afterwards, where the edit does not say. */
  async function edit(
    change: (editor: PlanEditor) => Edited | Promise<Edited>,
    bin: number = binIndex.value,
  ): Promise<void> {
    if (!editor.value || busy.value) return
    busy.value = true
    pairing.value = undefined
    try {
      const before = bins.value
      const edited = await change(editor.value)
      if (bins.value !== before) return
      const { cost = 0, lateness = 0 } = evaluation.value ?? {}
      history.push(edited.bins)
      select(edited.piece && 'bin' in edited.piece ? edited.piece.bin : bin, edited.piece)
      notes.value = [...edited.notes, ...noteOnCost(cost), ...noteOnLateness(lateness)]
    } catch (error) {
      if (!(error instanceof LoadfrontError) || error.kind !== 'input') throw error
      refusal.value = error
      notes.value = []
      return
    } finally {
      busy.value = false
    }
    await save()
  }

  /** Has the optimiser lay out some of the wanted bins anew, and takes the plan that results. */
  function repack(wanted: readonly PlanBin[], indexes: number[]): Promise<void> {
    return edit(
      async (using) => {
        using.checkLocks(wanted.map((bin, index) => (indexes.includes(index) ? { ...bin } : bin)))
        const repacked = [...wanted]
        for (const index of indexes) repacked[index] = await api.repackBin(runs.run?.id ?? 0, wanted[index])
        return using.replaceAll(repacked)
      },
      wanted.slice(0, indexes[0]).filter(({ items }) => items.length).length,
    )
  }

  async function travel(step: () => void): Promise<void> {
    step()
    pairing.value = undefined
    select(binIndex.value)
    await save()
  }

  function toggleLock(index: number): void {
    pairing.value = undefined
    const [lock, bin] = [locks.value[index], bins.value.at(index)]
    if (!bin) return
    if (lock >= 0) return shipment.update((draft) => withOnlyLocks(draft, draft.locked?.toSpliced(lock, 1) ?? []))
    try {
      const moved = bin.items.find(({ id }) => pallets.editedIds.has(id))
      if (moved) throw new Refusal(`Cartons of ${moved.id} were moved. Plan again before you lock its vehicle.`)
      shipment.update((draft) => withLock(draft, bin, runs.shipment?.cartons && runs.shipment.pallets))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refusal.value = error
      notes.value = []
    }
  }

  const { canUndo, canRedo } = history
  const [undo, redo] = [history.undo, history.redo].map((step) => () => travel(step))
  return {
    opened,
    id,
    editId,
    bins,
    evaluation,
    isComplete,
    editor,
    locks,
    binIndex,
    piece,
    refusal,
    notes,
    busy,
    withStack,
    pairing,
    canUndo,
    canRedo,
    open,
    flush,
    hasUnsavedEdit: (): boolean => unsaved !== undefined,
    select,
    edit,
    repack,
    undo,
    redo,
    toggleLock,
  }
})
