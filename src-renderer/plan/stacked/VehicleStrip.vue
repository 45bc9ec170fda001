<script setup lang="ts">
import { loadWarnings } from '@shared/presentation/load-warnings'
import type { Wording } from '@shared/presentation/wording'
import { ChevronLeft, ChevronRight, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { usePlanStore } from '../../stores/plan'

const MOST = 10

const { words } = defineProps<{ words: Wording }>()
const plan = usePlanStore()
const indexes = computed(() => {
  const first = Math.max(0, Math.min(plan.binIndex - MOST / 2, plan.bins.length - MOST))
  return [...plan.bins.keys()].slice(first, first + MOST)
})
const hasMore = computed(() => plan.bins.length > MOST)

function isWarnedOf(index: number): boolean {
  const bin = plan.evaluation?.bins[index]
  return bin !== undefined && loadWarnings(bin, words).length > 0
}
</script>

<template>
  <div v-if="plan.bins.length > 1" class="row strip" role="group" aria-label="Choose a vehicle">
    <AppButton
      v-if="hasMore"
      size="small"
      quaternary
      aria-label="Previous vehicle"
      @click="plan.select(plan.binIndex - 1)"
      ><ChevronLeft :size="15"
    /></AppButton>
    <AppButton
      v-for="index in indexes"
      :key="index"
      size="small"
      :aria-label="`Vehicle ${index + 1}`"
      :aria-pressed="index === plan.binIndex"
      :title="plan.bins[index].type"
      :data-bin="index + 1"
      @click="plan.select(index)"
      >{{ index + 1 }}<TriangleAlert v-if="isWarnedOf(index)" :size="11" class="mark"
    /></AppButton>
    <AppButton v-if="hasMore" size="small" quaternary aria-label="Next vehicle" @click="plan.select(plan.binIndex + 1)"
      ><ChevronRight :size="15"
    /></AppButton>
  </div>
</template>

<style scoped>
.strip {
  gap: 3px;
  overflow: auto hidden;
  scrollbar-width: thin;
}
button {
  min-width: 28px;
  padding: 0 4px;
  outline-offset: -2px;
}
.mark {
  margin-left: 2px;
  color: var(--warning);
}
[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
