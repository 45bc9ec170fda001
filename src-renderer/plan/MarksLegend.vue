<script setup lang="ts">
import BalanceMarks from './BalanceMarks.vue'

defineProps<{ hasFloor: boolean; hasDoor?: boolean; hasAxles: boolean; hasLegs: boolean }>()
</script>

<template>
  <p class="row small muted legend">
    <svg width="12" height="12" aria-hidden="true"><path d="M0 0H12L0 12z" fill="var(--warning)" /></svg>late
    <template v-if="hasFloor">
      <svg width="16" height="16" aria-hidden="true"><BalanceMarks :centre="{ x: 8, y: 8 }" /></svg>centre of gravity
      <svg width="16" height="16" aria-hidden="true"><BalanceMarks :target="{ x: 8, y: 8 }" /></svg>balance point
      <svg width="4" height="14" aria-hidden="true"><rect width="4" height="14" fill="var(--text)" /></svg>front wall
    </template>
    <template v-if="hasDoor">
      <svg width="4" height="14" aria-hidden="true">
        <path d="M2 0V14" stroke="var(--text)" stroke-width="2" stroke-dasharray="5 4" /></svg
      >door
    </template>
    <template v-if="hasAxles">
      <svg width="18" height="14" aria-hidden="true">
        <path d="M1 13V9L7 2H11L17 9V13z" fill="var(--good-soft)" stroke="var(--good)" /></svg
      >permitted load
    </template>
    <template v-if="hasLegs">
      <svg width="10" height="10" aria-hidden="true">
        <circle cx="5" cy="5" r="3.5" fill="var(--surface)" stroke="var(--text)" stroke-width="1.5" /></svg
      >after a stop
    </template>
  </p>
</template>

<style scoped>
.legend {
  flex-wrap: wrap;
  gap: 0 5px;
  padding-top: 5px;
}
svg:not(:first-child) {
  margin-left: 12px;
}
</style>
