<script setup lang="ts">
import type { LateOrder } from '@shared/model/plan-facts'
import type { Evaluation } from '@shared/model/reports'
import { deadlinesFor, obstacleToOnTime, withDeadlines } from '@shared/workbench/on-time'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useOptimise } from '../optimise/use-optimise'
import { useOnTimeStore } from '../stores/on-time'
import { usePalletStore } from '../stores/pallets'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'

const { order, evaluation } = defineProps<{ order: LateOrder; evaluation: Evaluation }>()
const shipment = useShipmentStore()
const runs = useRunStore()
const plan = usePlanStore()
const pallets = usePalletStore()
const onTime = useOnTimeStore()
const { optimise } = useOptimise()

/** A price is only true against a whole plan of the shipment as it is. */
const obstacle = computed(() => {
  const impossible = runs.evaluator && obstacleToOnTime(runs.evaluator, order)
  if (impossible) return impossible
  if (runs.run?.outOfDate) return 'The shipment has changed. Optimise again to ask what on time would cost.'
  if (pallets.editedIds.size) return 'Cartons have been moved. Plan again to ask what on time would cost.'
  return plan.isComplete ? undefined : 'Complete the plan to ask what on time would cost.'
})

async function ask(): Promise<void> {
  await plan.flush()
  const { run, evaluator } = runs
  if (!run || !evaluator || plan.id === undefined || shipment.unsaved) return
  const { wanted, replaced } = deadlinesFor(evaluator, order.key)
  const question = { order: order.name, asked: { runId: run.id, planId: plan.id, plan: evaluation }, replaced }
  shipment.update((draft) => withDeadlines(draft, wanted))
  try {
    const runId = await optimise(run.settings)
    if (runId !== undefined) onTime.question = { ...question, runId }
  } catch (error) {
    shipment.update((draft) => withDeadlines(draft, replaced))
    throw error
  }
}
</script>

<template>
  <div class="small question" data-testid="on-time-question">
    <p v-if="obstacle">{{ obstacle }}</p>
    <AppButton v-else size="small" type="primary" title="Makes its due time a deadline, and plans again" @click="ask"
      >What would on time cost?</AppButton
    >
  </div>
</template>

<style scoped>
.question {
  padding: 8px 12px;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}
</style>
