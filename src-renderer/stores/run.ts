import { Evaluator } from '@shared/evaluation/evaluate'
import { normalise, pickPlan } from '@shared/fronts/pareto'
import type { PlanSummary, Run, RunSummary } from '@shared/runs/run'
import type { RunSettings } from '@shared/runs/settings'
import { Wording } from '@shared/presentation/wording'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { api, onApiEvent, onReconnect } from '../api/client'
import { useShipmentStore } from './shipment'

/** The runs of the open shipment, and the one that is open. */
export const useRunStore = defineStore('run', () => {
  const edited = useShipmentStore()
  const runs = shallowRef<RunSummary[]>([])
  const opened = shallowRef<Run>()
  /** What the planner last picked. While the search goes on, a better plan may take its place. */
  const picked = shallowRef<PlanSummary>()
  let shipmentId: number | undefined

  const latest = computed(() => runs.value.find(({ id }) => id === opened.value?.id))
  /** The run has built its pallets since its shipment was fetched. Its plans wait until that is fetched again. */
  const lacksPallets = computed(() => latest.value?.build !== undefined && !opened.value?.shipment.cartons)
  const run = computed((): RunSummary | undefined =>
    lacksPallets.value && latest.value ? { ...latest.value, status: 'running', plans: [] } : latest.value,
  )
  const storedPalletEdits = computed(() => opened.value?.palletEdits)
  const shipment = computed(() => opened.value?.shipment)
  const evaluator = computed(() => shipment.value && new Evaluator(shipment.value))
  const words = computed(() => shipment.value && new Wording(shipment.value))
  const plans = computed(() => run.value?.plans ?? [])
  /** The front, then the plans that were adjusted by hand, then those that were opened and have left the front. */
  const allPlans = computed(() => [...plans.value, ...(run.value?.edits ?? []), ...(run.value?.replaced ?? [])])
  const objectives = computed(() => run.value?.settings.objectives ?? [])

  const selected = computed((): PlanSummary | undefined => {
    const wanted = picked.value?.id ?? run.value?.chosenPlanId
    const same = allPlans.value.find(({ id }) => id === wanted)
    if (same || !picked.value) return same ?? plans.value[pickPlan(plans.value, objectives.value, 'balanced')]
    const [target, ...points] = normalise([picked.value, ...plans.value], objectives.value)
    const distances = points.map((point) => Math.hypot(...point.map((value, axis) => value - target[axis])))
    return plans.value[distances.indexOf(Math.min(...distances))]
  })

  function select(plan: PlanSummary | undefined): void {
    picked.value = plan
  }

  function nameOf(planId: number): string {
    const [found, adjusted] = [plans.value, run.value?.edits.toSorted((a, b) => a.id - b.id) ?? []].map(
      (list) => list.findIndex(({ id }) => id === planId) + 1,
    )
    if (found || adjusted) return found ? `Plan ${found}` : `Edited plan ${adjusted}`
    const earlier = (run.value?.replaced.findIndex(({ id }) => id === planId) ?? -1) + 1
    return earlier ? `Earlier plan ${earlier}` : 'Plan'
  }

  function receive(summary: RunSummary): void {
    if (summary.shipmentId !== shipmentId) return
    runs.value = [summary, ...runs.value.filter(({ id }) => id !== summary.id)].sort((a, b) => b.id - a.id)
  }

  async function refresh(): Promise<void> {
    const asked = shipmentId
    const listed = asked === undefined ? [] : await api.listRuns(asked)
    if (asked === shipmentId) runs.value = listed
  }

  /** Without a run id, the run that is open stays so, for the way back from the Shipment screen. */
  async function open(ofShipment: number | undefined, runId: number | undefined): Promise<void> {
    if (ofShipment !== shipmentId) opened.value = picked.value = undefined
    shipmentId = ofShipment
    const isOther = runId !== undefined && runId !== opened.value?.id
    const [next] = await Promise.all([isOther ? api.getRun(runId) : opened.value, refresh()])
    if (isOther) picked.value = undefined
    opened.value = next
  }

  /** Stops this shipment's runs, which would only compete for the cores, and returns the new run's id. */
  async function start(ofShipment: number, settings: RunSettings): Promise<number> {
    for (const { id, status } of runs.value)
      if (status === 'running' && ofShipment === shipmentId) await api.stopRun(id)
    return (await api.startRun(ofShipment, settings)).id
  }

  async function fetchPallets(): Promise<void> {
    if (!lacksPallets.value || !opened.value) return
    const next = await api.getRun(opened.value.id)
    if (next.id === opened.value?.id) opened.value = next
  }

  watch([lacksPallets, opened], fetchPallets)
  onApiEvent((event) => event.type === 'run' && receive(event.run))
  onReconnect(() => refresh().then(fetchPallets))
  // A saved edit may have put runs out of date.
  watch(
    () => edited.unsaved,
    (unsaved) => unsaved || refresh(),
  )
  return {
    runs,
    run,
    shipment,
    storedPalletEdits,
    evaluator,
    words,
    plans,
    allPlans,
    objectives,
    selected,
    select,
    nameOf,
    open,
    start,
  }
})
