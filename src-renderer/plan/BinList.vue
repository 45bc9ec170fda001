<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { Lock } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import StatusTag from '../components/StatusTag.vue'
import { useSize } from '../components/use-size'
import VirtualList from '../components/VirtualList.vue'
import { usePlanStore } from '../stores/plan'
import BalanceMarks from './BalanceMarks.vue'
import { binLayout } from './bin-layout'
import BinCard from './BinCard.vue'
import EditOutcome from './EditOutcome.vue'

const { bins, hasFloor, dragging } = defineProps<{
  bins: BinReport[]
  words: Wording
  hasFloor: boolean
  dragging: boolean
}>()
const emit = defineEmits<{ press: [bin: number, entry: number, event: PointerEvent] }>()
const plan = usePlanStore()
const list = useTemplateRef<{ reveal(index: number): void }>('list')
const { width } = useSize(useTemplateRef('frame'))
const layout = computed(() => binLayout(bins, width.value, hasFloor))
const pieceIn = (bin: number): number | undefined =>
  plan.piece && 'bin' in plan.piece && plan.piece.bin === bin ? plan.piece.entry : undefined
let pressing = false

function press(bin: number, entry: number, event: PointerEvent): void {
  // Scrolling now would pull the piece from under the pointer.
  pressing = true
  emit('press', bin, entry, event)
  setTimeout(() => (pressing = false))
}

watch([() => plan.binIndex, () => plan.opened], () => !pressing && !dragging && list.value?.reveal(plan.binIndex), {
  flush: 'post',
})
</script>

<template>
  <div ref="frame" class="bins">
    <VirtualList
      ref="list"
      v-slot="{ entry: bin, index }"
      class="grow"
      :entries="bins"
      :row-height="layout.rowHeight"
      :columns="layout.columns"
      label="Vehicles"
    >
      <BinCard
        :bin="bin"
        :room="layout.roomFor(bin)"
        :words="words"
        :selected="index === plan.binIndex"
        :selected-piece="pieceIn(index)"
        @select="index !== plan.binIndex && plan.select(index)"
        @press="(entry, event) => press(index, entry, event)"
      >
        <StatusTag v-if="plan.locks[index] >= 0"><Lock :size="11" /> locked</StatusTag>
      </BinCard>
    </VirtualList>
    <EditOutcome class="refusal" />
    <p class="row small muted legend">
      <svg width="12" height="12" aria-hidden="true"><path d="M0 0H12L0 12z" fill="var(--warning)" /></svg>late
      <template v-if="hasFloor">
        <svg width="16" height="16" aria-hidden="true"><BalanceMarks :centre="{ x: 8, y: 8 }" /></svg>centre of gravity
        <svg width="16" height="16" aria-hidden="true"><BalanceMarks :target="{ x: 8, y: 8 }" /></svg>balance point
        <svg width="4" height="14" aria-hidden="true"><rect width="4" height="14" fill="var(--text)" /></svg>front wall
      </template>
    </p>
  </div>
</template>

<style scoped>
.bins {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.refusal {
  margin-top: 6px;
}
.legend {
  gap: 5px;
  padding-top: 5px;
}
.legend svg:not(:first-child) {
  margin-left: 12px;
}
</style>
