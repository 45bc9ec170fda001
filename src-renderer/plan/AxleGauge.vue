<script setup lang="ts">
import type { Gauge } from './axle-gauges'

defineProps<{ gauge: Gauge; label: string }>()
</script>

<template>
  <span
    class="gauge"
    :class="{ broken: gauge.isBroken, limited: gauge.axle.max !== undefined }"
    role="meter"
    :aria-label="label"
    :aria-valuenow="Math.round(100 * gauge.fill)"
    :aria-valuetext="[gauge.reading, gauge.share].filter(Boolean).join(', ')"
  >
    <span class="fill" :style="{ width: `${100 * gauge.fill}%` }" />
    <span v-if="gauge.least !== undefined" class="least" :style="{ left: `${100 * gauge.least}%` }" />
  </span>
</template>

<style scoped>
.gauge {
  position: relative;
  display: block;
  height: 8px;
  background: var(--border);
}
.fill {
  display: block;
  height: 100%;
  background: var(--accent);
}
.broken .fill {
  background: var(--danger);
}
.least,
.limited::after {
  position: absolute;
  top: -2px;
  bottom: -2px;
  width: 2px;
  background: var(--text);
  content: '';
}
.limited::after {
  right: 0;
}
</style>
