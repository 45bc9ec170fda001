import { LoadfrontError } from '@shared/basics/errors'
import { withMeasure } from '@shared/fields/versions'
import { OBJECTIVES } from '@shared/model/plan'
import { measureOf, type LatenessMeasure } from '@shared/model/shipment'
import { defaultSettings, type RunSettings } from '@shared/runs/settings'
import { computed, type ComputedRef } from 'vue'
import { useRouter } from 'vue-router'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'

export interface Optimiser {
  settings: ComputedRef<RunSettings | undefined>
  /** Starts a run of the open shipment and shows its options. Gives its id, unless another was just being started. */
  optimise(chosen?: RunSettings): Promise<number | undefined>
  /** Sets what late means in the shipment, and plans again. */
  optimiseBy(measure: LatenessMeasure): Promise<void>
}

export function useOptimise(): Optimiser {
  const shipment = useShipmentStore()
  const runs = useRunStore()
  const router = useRouter()
  let isStarting = false

  /** The last run's, as far as they still suit the shipment. */
  const settings = computed((): RunSettings | undefined => {
    if (!shipment.draft) return undefined
    const defaults = defaultSettings(shipment.draft)
    const last = runs.runs.at(0)
    if (!last) return defaults
    const objectives = last.settings.objectives.filter(
      (objective) => objective !== 'imbalance' || shipment.draft?.dimensions !== 1,
    )
    return { ...last.settings, objectives: objectives.length > 1 || !last.outOfDate ? objectives : defaults.objectives }
  })

  async function optimise(chosen: RunSettings | undefined = settings.value): Promise<number | undefined> {
    const shipmentId = shipment.id
    if (!chosen || shipmentId === undefined || isStarting) return undefined
    isStarting = true
    try {
      // A cell that is still being edited hands in its text when it loses the focus.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur()
      await new Promise((resolve) => setTimeout(resolve, 20))
      if (shipment.problems.length)
        throw new LoadfrontError('input', 'The shipment is not ready yet.', shipment.problems)
      await shipment.flush()
      const runId = await runs.start(shipmentId, chosen)
      await router.push({ name: 'options', params: { shipmentId, runId } })
      return runId
    } finally {
      isStarting = false
    }
  }

  async function optimiseBy(measure: LatenessMeasure): Promise<void> {
    const last = settings.value
    if (!last || !shipment.draft || isStarting) return
    if (measureOf(shipment.draft) !== measure) shipment.update((draft) => withMeasure(draft, measure))
    const objectives = OBJECTIVES.filter((objective) => objective === 'lateness' || last.objectives.includes(objective))
    await optimise({ ...last, objectives })
  }

  return { settings, optimise, optimiseBy }
}
