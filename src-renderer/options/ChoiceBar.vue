<script setup lang="ts">
import { computed } from 'vue'
import NumberField from '../components/NumberField.vue'
import { useChoiceStore } from '../stores/choice'
import { useRunStore } from '../stores/run'

const runs = useRunStore()
const choice = useChoiceStore()

const labels = computed((): { limit: string; rate: string } => {
  const { words } = runs
  const weighted = words?.isWeighted() ? 'weighted ' : ''
  if (words?.measure === 'orders')
    return { limit: `At most ${weighted}late orders`, rate: `A ${weighted}late order costs me` }
  const [limit, unit] = words?.inHours ? ['At most hours late', 'An hour'] : ['At most this late', 'A unit']
  if (words?.measure !== 'total') return { limit, rate: `${unit} late costs me` }
  return weighted
    ? { limit: 'At most weighted delay', rate: `A weighted ${words.inHours ? 'hour' : 'unit'} late costs me` }
    : { limit: `${limit} in total`, rate: `${unit} late costs me, per piece` }
})
</script>

<template>
  <div class="row bar" role="group" aria-label="Narrow down">
    <NumberField v-model="choice.limits.cost" class="grow" label="Budget" placeholder="no limit" />
    <template v-if="runs.objectives.includes('lateness')">
      <NumberField v-model="choice.limits.lateness" class="grow" :label="labels.limit" placeholder="no limit" />
      <NumberField v-model="choice.rate" class="grow" :label="labels.rate" placeholder="not set" />
    </template>
    <NumberField
      v-if="runs.objectives.includes('imbalance')"
      v-model="choice.limits.imbalance"
      class="grow"
      label="At most off balance"
      placeholder="no limit"
    />
  </div>
</template>

<style scoped>
.bar {
  padding: 8px 14px 12px;
  border-top: 1px solid var(--border);
}
</style>
