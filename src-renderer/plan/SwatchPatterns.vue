<script setup lang="ts">
import type { Pattern } from '@shared/presentation/colouring'
import { computed } from 'vue'
import { usePlanViewStore } from '../stores/plan-view'
import { paintOf, patternId } from './paint'

const STROKES: Record<Pattern, string> = {
  plain: '',
  rising: 'M-1 1l2 -2M0 8L8 0M7 9l2 -2',
  dots: 'M2 2h0M6 6h0',
  falling: 'M-1 7l2 2M0 0L8 8M7 -1l2 2',
  grid: 'M4 0V8M0 4H8',
  rows: 'M0 2H8M0 6H8',
  rings: 'M2 4a2 2 0 1 0 4 0a2 2 0 1 0 -4 0',
  columns: 'M2 0V8M6 0V8',
  cross: 'M0 0L8 8M0 8L8 0',
}

const view = usePlanViewStore()
const swatches = computed(
  () => new Map(view.groups.filter(({ pattern }) => pattern !== 'plain').map((group) => [patternId(group), group])),
)
</script>

<template>
  <svg class="visually-hidden" aria-hidden="true">
    <pattern v-for="[id, swatch] in swatches" :id="id" :key="id" width="8" height="8" patternUnits="userSpaceOnUse">
      <rect width="8" height="8" :fill="paintOf(swatch).ground" />
      <path
        :d="STROKES[swatch.pattern]"
        :stroke="paintOf(swatch).stroke"
        :stroke-width="swatch.pattern === 'dots' ? 2 : 0.9"
        stroke-linecap="round"
        opacity="0.45"
      />
    </pattern>
  </svg>
</template>
