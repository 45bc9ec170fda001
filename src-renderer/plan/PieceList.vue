<script setup lang="ts">
import StatusTag from '../components/StatusTag.vue'
import VirtualList from '../components/VirtualList.vue'
import { useTemplateRef, watch } from 'vue'

export interface PieceLine {
  badge: string
  title: string
  detail: string
  warning?: string
  pick?: () => unknown
}

const { selected = undefined } = defineProps<{ lines: PieceLine[]; label: string; empty: string; selected?: number }>()
const list = useTemplateRef<{ reveal(index: number): void }>('list')
watch(
  () => selected,
  (index) => index !== undefined && list.value?.reveal(index),
  { flush: 'post' },
)
</script>

<template>
  <p v-if="!lines.length" class="muted empty">{{ empty }}</p>
  <VirtualList
    v-else
    ref="list"
    v-slot="{ entry, index }"
    class="grow"
    :entries="lines"
    :row-height="48"
    :label="label"
  >
    <button
      class="line"
      :aria-pressed="index === selected"
      :title="`${entry.title}\n${entry.detail}`"
      @click="entry.pick?.()"
    >
      <span class="badge muted">{{ entry.badge }}</span>
      <span class="grow">
        <span class="row"
          ><span class="ellipsis grow title">{{ entry.title }}</span
          ><StatusTag v-if="entry.warning" tone="warning">{{ entry.warning }}</StatusTag></span
        >
        <span class="small muted ellipsis detail">{{ entry.detail }}</span>
      </span>
    </button>
  </VirtualList>
</template>

<style scoped>
.empty {
  flex: 1;
  padding: 16px;
}
.line {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 0 10px 0 4px;
  border: 0;
  border-bottom: 1px solid var(--border);
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
}
.line[aria-pressed='true'] {
  background: var(--accent-soft);
}
.badge {
  min-width: 30px;
  text-align: right;
}
.title {
  font-size: 13px;
  font-weight: 600;
}
.detail {
  display: block;
}
</style>
