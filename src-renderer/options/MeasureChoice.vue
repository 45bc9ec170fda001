<script setup lang="ts">
import { LATENESS_MEASURES, type LatenessMeasure } from '@shared/model/shipment'
import { MEASURE_NAMES, type Wording } from '@shared/presentation/wording'
import ViewSwitch from '../components/ViewSwitch.vue'
import { useOptimise } from '../optimise/use-optimise'

const MEANINGS: Record<LatenessMeasure, string> = {
  worst: 'How late the latest piece is',
  orders: 'Orders with a late piece',
  total: 'The sum of all delays',
}
const OPTIONS = LATENESS_MEASURES.map((key) => ({
  key,
  label: MEASURE_NAMES[key],
  title: `${MEANINGS[key]}. Choosing it plans again.`,
}))

defineProps<{ words: Wording }>()
const { optimiseBy } = useOptimise()
</script>

<template>
  <div class="row bar">
    <span class="label">Late means</span>
    <ViewSwitch :model-value="words.measure" label="Late means" :options="OPTIONS" @update:model-value="optimiseBy" />
    <span class="small muted grow"
      >{{ MEANINGS[words.measure] }}{{ words.isWeighted() ? ', weighted by penalty' : '' }}</span
    >
  </div>
</template>

<style scoped>
.bar {
  padding: 7px 14px;
  border-bottom: 1px solid var(--border);
}
.label {
  white-space: nowrap;
}
</style>
