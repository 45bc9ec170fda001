<script setup lang="ts">
const { tone = 'accent' } = defineProps<{ tone?: 'accent' | 'good' | 'warning' | 'danger' }>()
</script>

<template>
  <span class="tag" :style="{ color: `var(--${tone})`, background: `var(--${tone}-soft)` }"><slot /></span>
</template>

<style scoped>
.tag {
  flex: none;
  padding: 1px 8px;
  border-radius: 10px;
  font-size: 12px;
  font-weight: 600;
  white-space: nowrap;
}
</style>
