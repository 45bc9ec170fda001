<script setup lang="ts">
import type { Point } from '@shared/model/shipment'

defineProps<{ centre?: Point; target?: Point }>()
</script>

<template>
  <g class="marks">
    <path
      v-if="target"
      :transform="`translate(${target.x} ${target.y})`"
      d="M-11 0H11M0 -11V11"
      stroke="var(--text)"
      stroke-width="1.2"
    />
    <g v-if="centre" :transform="`translate(${centre.x} ${centre.y})`">
      <circle r="6" fill="var(--surface)" stroke="var(--text)" />
      <path d="M0 0H6A6 6 0 0 1 0 6zM0 0H-6A6 6 0 0 1 0 -6z" fill="var(--text)" />
    </g>
  </g>
</template>

<style scoped>
.marks {
  pointer-events: none;
}
</style>
