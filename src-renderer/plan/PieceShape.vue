<script setup lang="ts">
import type { ColourGroup } from '@shared/presentation/colouring'
import { labelOf, type DrawnPiece } from '@shared/presentation/drawing'
import { computed } from 'vue'
import { CAPTION_SIZE, captionsIn, LINE_HEIGHT, numberSize } from './fit-text'
import { paintOf } from './paint'

const { drawn, group, selected } = defineProps<{
  drawn: DrawnPiece
  group: ColourGroup
  selected: boolean
  dimmed: boolean
}>()
const late = computed(() => drawn.piece.lateness > 0)
const label = computed(() => labelOf(drawn))
const paint = computed(() =>
  selected ? { fill: 'var(--accent)', ground: 'var(--accent)', stroke: 'var(--text)' } : paintOf(group),
)
const fontSize = computed(() => numberSize(label.value, drawn))
const captions = computed(() => captionsIn(drawn, [group.tags, [drawn.piece.item.id]]))
const middle = computed(() => ({
  x: drawn.x + drawn.width / 2,
  y: drawn.y + (drawn.height - captions.value.length * LINE_HEIGHT) / 2,
}))
const title = computed(() =>
  [`${label.value}: ${drawn.piece.item.id}`, ...group.tags.slice(0, 1), ...(late.value ? ['late'] : [])].join(', '),
)
</script>

<template>
  <g :class="{ late, picked: selected, dimmed }" :data-piece="drawn.number">
    <title>{{ title }}</title>
    <rect
      class="body"
      :x="drawn.x"
      :y="drawn.y"
      :width="drawn.width"
      :height="drawn.height"
      rx="2"
      :fill="paint.fill"
      :stroke="paint.stroke"
    />
    <path
      v-if="late"
      class="flag"
      :d="`M${drawn.x} ${drawn.y}h${Math.min(12, drawn.width)}L${drawn.x} ${drawn.y + Math.min(12, drawn.height)}z`"
    />
    <text v-if="fontSize" v-bind="middle" :font-size="fontSize" font-weight="600" :stroke="paint.ground">{{
      label
    }}</text>
    <text
      v-for="(caption, line) in captions"
      :key="line"
      :x="middle.x"
      :y="middle.y + 1.5 + (line + 1) * LINE_HEIGHT"
      :font-size="CAPTION_SIZE"
      :stroke="paint.ground"
      >{{ caption }}</text
    >
  </g>
</template>

<style scoped>
.body {
  stroke-width: 0.8;
}
.flag {
  fill: var(--warning);
}
.picked .body {
  stroke-width: 2;
}
.dimmed:not(.picked) {
  opacity: 0.22;
}
text {
  fill: var(--text);
  stroke-width: 3;
  stroke-linejoin: round;
  paint-order: stroke;
  text-anchor: middle;
  dominant-baseline: central;
  pointer-events: none;
}
.picked text {
  fill: var(--on-accent);
}
</style>
