<script setup lang="ts">
import { areSupports } from '@shared/model/containers'
import { computed } from 'vue'

/** A vehicle from the side, with its axles to scale along the length. */
const {
  axles,
  length = undefined,
  kingpin = undefined,
} = defineProps<{ axles: { id: string; position: number }[]; length?: number; kingpin?: number }>()

const [WIDTH, MARGIN, FLOOR, WHEEL] = [640, 56, 76, 15]

const bodyLength = computed(() => length || Math.max(1, ...axles.map(({ position }) => position)))
const x = computed(() => {
  const positions = [0, bodyLength.value, kingpin ?? 0, ...axles.map(({ position }) => position)]
  const [least, most] = [Math.min(...positions), Math.max(...positions)]
  return (position: number): number => MARGIN + ((position - least) / (most - least)) * (WIDTH - 2 * MARGIN)
})
const onSupports = computed(() => areSupports(axles))
const nose = computed(() => x.value(Math.min(0, ...axles.map(({ position }) => position))) - 30)
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} 132`" role="img" aria-label="The vehicle and its axles, from the side">
    <rect class="body" :x="x(0)" y="8" :width="x(bodyLength) - x(0)" :height="FLOOR - 8" rx="3" />
    <text :x="x(0) + 8" y="26">Front wall: 0</text>
    <text :x="x(bodyLength) - 8" y="26" text-anchor="end">Door{{ length ? `: ${length}` : '' }}</text>
    <template v-if="axles.length && !onSupports">
      <path class="cab" :d="`M${nose} ${FLOOR + 6}V50l12 -24H${Math.min(x(0) - 4, nose + 84)}V${FLOOR + 6}z`" />
      <path class="frame" :d="`M${nose} ${FLOOR + 6}H${x(axles[1]?.position ?? 0) + WHEEL}`" />
    </template>
    <template v-if="kingpin !== undefined">
      <path class="pin" :d="`M${x(kingpin)} ${FLOOR + 4}l-6 -12h12z`" />
      <text :x="x(kingpin)" :y="FLOOR - 13" text-anchor="middle">kingpin</text>
    </template>
    <g v-for="({ id, position }, index) in axles" :key="index" :transform="`translate(${x(position)} ${FLOOR})`">
      <path v-if="onSupports" class="wheel" :d="`M0 2l-${WHEEL} ${2 * WHEEL}h${2 * WHEEL}z`" />
      <circle v-else class="wheel" :cy="WHEEL + 3" :r="WHEEL - 1" />
      <text y="50" text-anchor="middle" class="name">{{ id }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 100%;
}
text {
  fill: var(--text-muted);
  font-size: 12px;
}
.name {
  fill: var(--text);
  font-weight: 600;
}
.body {
  fill: var(--accent-soft);
  stroke: var(--accent);
}
.cab {
  fill: var(--surface-raised);
  stroke: var(--border-strong);
}
.frame {
  stroke: var(--border-strong);
  stroke-width: 3;
}
.pin {
  fill: var(--accent);
}
.wheel {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 3;
}
</style>
