<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { shortened } from '@shared/presentation/captions'
import { drawLoadCurve, legName } from '@shared/presentation/load-curve'
import type { Wording } from '@shared/presentation/wording'
import { computed } from 'vue'

const ROOM_ABOVE = 7
const ROOM_BELOW = 15
const END_ROOM = 40

const { bin, width, height } = defineProps<{ bin: BinReport; width: number; height: number; words: Wording }>()
const base = computed(() => height - ROOM_ABOVE - ROOM_BELOW)
const curve = computed(() => drawLoadCurve(bin, width, base.value))
const pointsOf = (points: { x: number; y: number }[]): string => points.map(({ x, y }) => `${x},${y}`).join(' ')
/** A label near an end of the floor turns inwards. */
const sideOf = (x: number): { dx: number; 'text-anchor': string } =>
  x > width - 2 * END_ROOM ? { dx: -8, 'text-anchor': 'end' } : { dx: 8, 'text-anchor': 'start' }
</script>

<template>
  <svg
    v-if="curve"
    :width="width"
    :height="height"
    role="img"
    :aria-label="`Permitted load along vehicle ${bin.number}`"
  >
    <g :transform="`translate(0 ${ROOM_ABOVE})`">
      <polygon class="permitted" :points="pointsOf(curve.outline)" />
      <path v-if="!curve.isOpen" class="frame" :d="`M${width} 0H0`" stroke-dasharray="2 4" />
      <path class="frame" :d="`M0 0V${base}H${width}`" />
      <text v-if="!curve.isOpen" x="4" y="8" class="quiet">{{ words.weight(Number(curve.top.toPrecision(5))) }}</text>
      <g v-for="({ axle, x }, at) in curve.axles" :key="at">
        <path :d="`M${x} ${base}l5 9h-10z`" fill="var(--text-muted)" />
        <text :x="x" :y="base + 8" v-bind="sideOf(x)" class="quiet">{{ shortened(axle.id, 14) }}</text>
      </g>
      <polyline class="journey" :points="pointsOf(curve.marks)" />
      <g v-for="{ x, y, leg, index } in curve.marks.toReversed()" :key="index" :data-leg="index">
        <title>
          {{ legName(bin.legs ?? [], index) }}: {{ words.weight(leg.weight) }}, centred
          {{ words.offset(leg.centre ?? 0) }} from the front wall
        </title>
        <circle :cx="x" :cy="y" :r="index ? 3.5 : 5" :class="index ? 'later' : 'loaded'" />
        <text v-if="!index" :x="x" :y="y < base / 2 ? y + 13 : y - 4" v-bind="sideOf(x)" font-weight="600">
          This load
        </text>
      </g>
    </g>
  </svg>
</template>

<style scoped>
svg {
  margin-left: 4px;
  overflow: visible;
}
.permitted {
  fill: var(--good-soft);
  stroke: var(--good);
  stroke-width: 1.3;
}
.frame {
  fill: none;
  stroke: var(--border-strong);
}
.journey {
  fill: none;
  stroke: var(--text);
  stroke-dasharray: 2 2;
}
.loaded {
  fill: var(--text);
  stroke: var(--surface);
}
.later {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 1.5;
}
text {
  fill: var(--text);
  stroke: var(--surface);
  stroke-width: 2.5;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 11px;
  dominant-baseline: central;
}
.quiet {
  fill: var(--text-muted);
}
</style>
