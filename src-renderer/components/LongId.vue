<script setup lang="ts">
import { computed } from 'vue'

/** Ids often differ only at the end, so one that has too little room loses its middle. */
const { text } = defineProps<{ text: string }>()
const KEPT_AT_END = 8

const parts = computed(() => {
  const characters = [...text]
  const cut = characters.length > KEPT_AT_END + 4 ? -KEPT_AT_END : characters.length
  return [characters.slice(0, cut).join(''), characters.slice(cut).join('')]
})
</script>

<template>
  <span class="long-id" :title="text"
    ><span class="start">{{ parts[0] }}</span
    ><span class="end">{{ parts[1] }}</span></span
  >
</template>

<style scoped>
.long-id {
  display: inline-flex;
  min-width: 0;
  max-width: 100%;
  overflow: hidden;
  vertical-align: bottom;
  white-space: pre;
}
.start {
  overflow: hidden;
  text-overflow: ellipsis;
}
.end {
  flex: none;
}
</style>
