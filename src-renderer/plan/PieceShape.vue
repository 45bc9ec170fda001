<script setup lang="ts">
import { labelOf, type DrawnPiece } from '@shared/presentation/drawing'
import { computed } from 'vue'

const CHARACTER_WIDTH = 6.2

const { drawn } = defineProps<{ drawn: DrawnPiece; selected: boolean }>()
const late = computed(() => drawn.piece.lateness > 0)
const label = computed(() => labelOf(drawn))
const fontSize = computed(() => Math.min(14, drawn.height - 2, (1.5 * (drawn.width - 2)) / label.value.length - 1))
const caption = computed(() => {
  const { id } = drawn.piece.item
  const room = Math.floor((drawn.width - 4) / CHARACTER_WIDTH)
  // References mostly differ at their ends.
  return drawn.height < 34 || room < 5 ? '' : id.length <= room ? id : `…${id.slice(1 - room)}`
})
</script>

<template>
  <g :class="{ late, picked: selected }" :data-piece="drawn.number">
    <title>{{ label }}: {{ drawn.piece.item.id }}{{ late ? ', late' : '' }}</title>
    <rect class="body" :x="drawn.x" :y="drawn.y" :width="drawn.width" :height="drawn.height" rx="2" />
    <path
      v-if="late"
      class="flag"
      :d="`M${drawn.x} ${drawn.y}h${Math.min(12, drawn.width)}L${drawn.x} ${drawn.y + Math.min(12, drawn.height)}z`"
    />
    <text
      v-if="fontSize >= 7"
      :x="drawn.x + drawn.width / 2"
      :y="drawn.y + drawn.height / 2 - (caption ? 7 : 0)"
      :font-size="fontSize"
      font-weight="600"
      >{{ label }}</text
    >
    <text v-if="caption" :x="drawn.x + drawn.width / 2" :y="drawn.y + drawn.height / 2 + 9" font-size="10">{{
      caption
    }}</text>
  </g>
</template>

<style scoped>
.body {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-width: 0.8;
}
.late .body {
  fill: var(--warning-soft);
  stroke: var(--warning);
}
.flag {
  fill: var(--warning);
}
.picked .body {
  fill: var(--accent);
  stroke: var(--text);
  stroke-width: 2;
}
text {
  fill: var(--text);
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}
.picked text {
  fill: var(--on-accent);
}
</style>
