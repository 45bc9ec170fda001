<script setup lang="ts">
import { computed } from 'vue'
import { usePalletStore } from '../stores/pallets'
import { usePlanViewStore } from '../stores/plan-view'
import { paintOf, patternId, STROKES, strokeWidthOf } from './paint'

const view = usePlanViewStore()
const pallets = usePalletStore()
const groups = computed(() => (view.layout === 'pallets' ? (pallets.drawn?.groups ?? []) : view.groups))
const swatches = computed(
  () => new Map(groups.value.filter(({ pattern }) => pattern !== 'plain').map((group) => [patternId(group), group])),
)
</script>

<template>
  <svg class="visually-hidden" aria-hidden="true">
    <pattern v-for="[id, swatch] in swatches" :id="id" :key="id" width="8" height="8" patternUnits="userSpaceOnUse">
      <rect width="8" height="8" :fill="paintOf(swatch).ground" />
      <path
        :d="STROKES[swatch.pattern]"
        :stroke="paintOf(swatch).stroke"
        :stroke-width="strokeWidthOf(swatch.pattern)"
        stroke-linecap="round"
        opacity="0.45"
      />
    </pattern>
  </svg>
</template>
