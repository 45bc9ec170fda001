<script setup lang="ts" generic="Entry">
import { computed, ref, useTemplateRef } from 'vue'
import { useSize } from './use-size'

/** Renders only the rows in view, so thousands cost no more than ten. */
const {
  entries,
  rowHeight,
  columns = 1,
} = defineProps<{ entries: readonly Entry[]; rowHeight: number; columns?: number; label: string }>()
defineSlots<{ default(props: { entry: Entry; index: number }): unknown }>()

const viewport = useTemplateRef('viewport')
const { height } = useSize(viewport)
const top = ref(0)
const margin = computed(() => Math.max(rowHeight, 150))
const rowCount = computed(() => Math.ceil(entries.length / columns))
const firstRow = computed(() =>
  Math.max(0, Math.min(rowCount.value - 1, Math.floor((top.value - margin.value) / rowHeight))),
)
const shown = computed(() => {
  const end = Math.min(entries.length, columns * Math.ceil((top.value + height.value + margin.value) / rowHeight))
  const start = firstRow.value * columns
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset)
})

function reveal(index: number): void {
  const rowTop = Math.floor(index / columns) * rowHeight
  // What was picked may just have brought up tools that take some of the list's room.
  const room = viewport.value?.clientHeight ?? 0
  const nearest = Math.min(rowTop, Math.max(top.value, rowTop + rowHeight - room))
  viewport.value?.scrollTo({ top: nearest })
  top.value = nearest
}

defineExpose({ reveal })
</script>

<template>
  <div
    ref="viewport"
    class="viewport"
    tabindex="0"
    role="group"
    :aria-label="label"
    @scroll.passive="top = viewport?.scrollTop ?? 0"
  >
    <div
      class="rows"
      :style="{
        height: `${rowCount * rowHeight}px`,
        paddingTop: `${firstRow * rowHeight}px`,
        gridAutoRows: `${rowHeight}px`,
        gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
      }"
    >
      <template v-for="index in shown" :key="index"><slot :entry="entries[index]" :index="index" /></template>
    </div>
  </div>
</template>

<style scoped>
.viewport {
  min-height: 0;
  overflow: hidden auto;
  overflow-anchor: none;
  outline-offset: -2px;
}
.rows {
  display: grid;
  column-gap: 10px;
}
</style>
