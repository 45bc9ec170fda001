<script setup lang="ts">
import { orderOf } from '@shared/model/orders'
import { lateOrdersOf, type LateOrder } from '@shared/model/plan-facts'
import type { Evaluation } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { explainLateness } from '@shared/workbench/explain'
import { computed } from 'vue'
import { usePlanStore } from '../stores/plan'
import OnTimeQuestion from './OnTimeQuestion.vue'
import { lateLines } from './piece-lines'
import PieceList from './PieceList.vue'
import RescueSteps from './RescueSteps.vue'

const { evaluation, words } = defineProps<{ evaluation: Evaluation; words: Wording }>()
const plan = usePlanStore()
const orders = computed(() => lateOrdersOf(evaluation.bins))
const lines = computed(() => lateLines(orders.value, words, toggle))

/** The late order that the picked piece belongs to. */
const picked = computed(() => {
  const { piece } = plan
  const item = piece && 'bin' in piece ? evaluation.bins[piece.bin]?.pieces[piece.entry]?.item : undefined
  return item && orders.value.find(({ key }) => key === orderOf(item))
})

function toggle(order: LateOrder): void {
  const [{ bin, entry }] = order.items
  plan.select(bin.number - 1, order === picked.value ? undefined : { bin: bin.number - 1, entry })
}
</script>

<template>
  <p class="small explanation" data-testid="why-late">
    {{ explainLateness(evaluation, words) }}
    <span v-if="orders.length" class="muted">Pick an order to see what on time would cost.</span>
  </p>
  <PieceList :lines="lines" label="Late orders" empty="" is-of-orders :selected="picked && orders.indexOf(picked)" />
  <OnTimeQuestion v-if="picked" :order="picked" :evaluation="evaluation" />
  <RescueSteps v-else-if="orders.length" :evaluation="evaluation" :words="words" />
</template>
