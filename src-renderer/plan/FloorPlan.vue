<script setup lang="ts">
import { drawFloor } from '@shared/presentation/drawing'
import type { BinReport } from '@shared/model/reports'
import { computed } from 'vue'
import { usePlanViewStore } from '../stores/plan-view'
import BalanceMarks from './BalanceMarks.vue'
import PieceShape from './PieceShape.vue'

const {
  bin,
  width,
  height,
  selected = undefined,
} = defineProps<{ bin: BinReport; width: number; height: number; selected?: number }>()
const emit = defineEmits<{ press: [entry: number, event: PointerEvent] }>()
const view = usePlanViewStore()
const drawing = computed(() => drawFloor(bin, width, height))
</script>

<template>
  <svg
    :width="drawing.width"
    :height="drawing.height"
    role="img"
    :aria-label="`Floor plan of vehicle ${bin.number}`"
    data-drawing
  >
    <rect :width="drawing.width" :height="drawing.height" class="floor" />
    <path :d="drawing.lengthwise ? `M-2 0V${drawing.height}` : `M0 -2H${drawing.width}`" class="front">
      <title>Front wall</title>
    </path>
    <PieceShape
      v-for="(drawn, entry) in drawing.pieces"
      :key="entry"
      :drawn="drawn"
      :group="view.groupOf(drawn.piece)"
      :dimmed="view.isDimmed(view.groupOf(drawn.piece))"
      :selected="entry === selected"
      @pointerdown="emit('press', entry, $event)"
    />
    <BalanceMarks v-if="bin.pieces.length" :centre="drawing.centreOfGravity" :target="drawing.balancePoint" />
  </svg>
</template>

<style scoped>
svg {
  margin-left: 4px;
  overflow: visible;
}
.floor {
  fill: var(--surface-raised);
  stroke: var(--border-strong);
}
.front {
  stroke: var(--text);
  stroke-width: 4;
}
</style>
