<script setup lang="ts">
import type { Swatch } from '@shared/presentation/colouring'
import { paintOf } from './paint'

defineProps<{ swatch: Swatch }>()
</script>

<template>
  <svg width="16" height="16" aria-hidden="true">
    <rect x="0.5" y="0.5" width="15" height="15" rx="2" :fill="paintOf(swatch).fill" :stroke="paintOf(swatch).stroke" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
