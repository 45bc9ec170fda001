<script setup lang="ts">
import { counterpartOf, describeOnTime, withDeadlines } from '@shared/workbench/on-time'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { useOnTimeStore } from '../stores/on-time'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'

const shipment = useShipmentStore()
const runs = useRunStore()
const onTime = useOnTimeStore()
const router = useRouter()
const answer = ref('')
const question = computed(() => (onTime.question?.runId === runs.run?.id ? onTime.question : undefined))

watch(
  [question, () => runs.run?.status],
  async ([open, status], _, onCleanup) => {
    const { evaluator, words, plans } = runs
    if (!open || !evaluator || !words) return
    answer.value = `Planning again, with a deadline for ${open.order}…`
    if (status === 'running') return
    const counterpart = counterpartOf(open.asked.plan, plans)
    if (!counterpart) {
      answer.value = `No plan was found that gets ${open.order} there on time.`
      return
    }
    let isStale = false
    onCleanup(() => (isStale = true))
    const { bins } = await api.getPlan(open.runId, counterpart.id)
    if (isStale) return
    answer.value = describeOnTime(open.order, open.asked.plan, evaluator.evaluate(bins), words)
    if (runs.run?.chosenPlanId === undefined) runs.select(counterpart)
  },
  { immediate: true },
)

async function takeBack(): Promise<void> {
  if (!question.value) return
  const { replaced, asked, runId } = question.value
  shipment.update((draft) => withDeadlines(draft, replaced))
  onTime.question = undefined
  await Promise.all([api.stopRun(runId), shipment.flush()])
  await router.push({ name: 'plan', params: { runId: asked.runId, planId: asked.planId } })
}
</script>

<template>
  <div v-if="question" class="notice row" role="status" data-testid="on-time-answer">
    <p class="grow">{{ answer }}</p>
    <AppButton v-if="runs.plans.length" size="small" @click="onTime.question = undefined">Keep the deadline</AppButton>
    <AppButton size="small" @click="takeBack">Take the deadline back</AppButton>
  </div>
</template>
