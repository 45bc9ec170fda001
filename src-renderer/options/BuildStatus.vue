<script setup lang="ts">
import { cartonItems } from '@shared/pallets/batches'
import { describeBuildProgress } from '@shared/presentation/pallet-wording'
import { formatNumber } from '@shared/presentation/wording'
import type { RunSummary } from '@shared/runs/run'
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import { useRunStore } from '../stores/run'

const { run } = defineProps<{ run: RunSummary }>()
const runs = useRunStore()
const isRunning = computed(() => run.status === 'running')
const isBuilding = computed(
  () => isRunning.value && !run.build && runs.shipment && cartonItems(runs.shipment).length > 0,
)
/** How long the search for fewer pallets will take is not known. */
const share = computed(() => {
  const { placed = 0, cartons = 1 } = run.building ?? {}
  return placed < cartons ? { value: placed / cartons } : {}
})
</script>

<template>
  <p v-if="isBuilding" class="row small" data-testid="build-status">
    <strong>Step 1 of 2</strong>
    <progress :key="String('value' in share)" v-bind="share" aria-label="Building pallets" />
    {{ run.building ? describeBuildProgress(run.building) : 'Building pallets' }}…
  </p>
  <p v-else-if="run.build" class="row small" data-testid="build-status">
    <Check :size="15" class="done" />{{ run.build.text }}.
    <span class="muted">This took {{ formatNumber(run.build.seconds, 1) }} s.</span>
    <template v-if="isRunning"><strong>Step 2 of 2</strong>Loading them into vehicles…</template>
  </p>
</template>

<style scoped>
p {
  margin-block: -4px;
}
progress {
  width: 130px;
  accent-color: var(--accent);
}
.done {
  color: var(--good);
}
</style>
