<script setup lang="ts">
import type { PieceReport } from '@shared/model/reports'
import LongId from '../components/LongId.vue'
import StatusTag from '../components/StatusTag.vue'
import VirtualList from '../components/VirtualList.vue'
import { computed, useTemplateRef, watch } from 'vue'
import { usePlanViewStore } from '../stores/plan-view'
import GroupSwatch from './GroupSwatch.vue'

export interface PieceLine {
  badge: string
  id: string
  name?: string
  order?: string
  stop?: number
  /** Absent for one that stays behind. */
  piece?: PieceReport
  detail: string
  warning?: string
  pick?: () => unknown
}

const { selected = undefined } = defineProps<{
  lines: PieceLine[]
  label: string
  empty: string
  selected?: number
  isOfOrders?: boolean
}>()
const view = usePlanViewStore()
const hasOrders = computed(() => view.modes.includes('order') || view.modes.includes('stop'))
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
    :row-height="hasOrders && !isOfOrders ? 62 : 48"
    :label="label"
  >
    <button
      class="line"
      :aria-pressed="index === selected"
      :title="[entry.id, entry.name, entry.detail].filter(Boolean).join('\n')"
      @click="entry.pick?.()"
    >
      <span class="badge muted">{{ entry.badge }}</span>
      <GroupSwatch v-if="entry.piece && view.mode !== 'lateness'" :swatch="view.groupOf(entry.piece)" />
      <span class="grow">
        <span class="row names">
          <LongId class="title" :text="entry.id" />
          <span class="ellipsis grow name">{{ entry.name ? ` ${entry.name}` : '' }}</span>
          <StatusTag v-if="entry.warning" tone="warning">{{ entry.warning }}</StatusTag></span
        >
        <span v-if="entry.order !== undefined || entry.stop" class="row small names">
          <span v-if="entry.stop">Stop {{ entry.stop }}{{ entry.order === undefined ? '' : ' ·' }} </span>
          <template v-if="entry.order !== undefined">Order <LongId :text="entry.order" /></template>
        </span>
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
  line-height: 1.35;
  text-align: left;
}
.line[aria-pressed='true'] {
  background: var(--accent-soft);
}
.badge {
  min-width: 30px;
  text-align: right;
}
.names {
  gap: 4px;
  white-space: nowrap;
}
.name {
  font-size: 13px;
}
.title {
  font-size: 13px;
  font-weight: 600;
}
.detail {
  display: block;
}
</style>
