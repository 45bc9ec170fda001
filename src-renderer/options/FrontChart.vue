<script setup lang="ts">
import type { PlanSummary } from '@shared/runs/run'
import { computed } from 'vue'
import { VChart } from '../components/charts'
import { useTheme } from '../theme/use-theme'
import { frontOption, type FrontView, type PlanPoint } from './front-option'

const { view } = defineProps<{ view: FrontView }>()
const emit = defineEmits<{ select: [plan: PlanSummary] }>()
const { palette } = useTheme()
const option = computed(() => frontOption(view, palette.value))

function choose({ data }: { data?: unknown }): void {
  const plan = (data as PlanPoint | undefined)?.plan
  if (plan) emit('select', plan)
}
</script>

<template>
  <div class="chart" role="img" :aria-label="`Chart of the ${view.plans.length} plans in the list`">
    <VChart
      :option="option"
      :update-options="{ notMerge: true }"
      :init-options="{ renderer: 'svg' }"
      autoresize
      @click="choose"
    />
  </div>
</template>

<style scoped>
.chart {
  flex: 1;
  min-height: 200px;
}
</style>
