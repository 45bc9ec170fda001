<script setup lang="ts">
import { drawFillBars, type DrawnPiece } from '@shared/presentation/drawing'
import type { BinReport } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import { usePlanViewStore } from '../stores/plan-view'
import PieceShape from './PieceShape.vue'

const CAPTION_ROOM = 230
const NARROWEST_PIECE = 22

const {
  bin,
  width,
  height,
  selected = undefined,
} = defineProps<{ bin: BinReport; width: number; height: number; words: Wording; selected?: number }>()
const emit = defineEmits<{ press: [entry: number, event: PointerEvent] }>()
const view = usePlanViewStore()
const barWidth = computed(() => Math.max(50, width - CAPTION_ROOM))
const bars = computed(() => drawFillBars(bin, barWidth.value, height, NARROWEST_PIECE))
const isSelected = ({ number, lastNumber = number }: DrawnPiece): boolean =>
  selected !== undefined && selected + 1 >= number && selected < lastNumber
</script>

<template>
  <div v-for="bar in bars" :key="bar.measure" class="row">
    <svg :width="barWidth" :height="height" role="img" :aria-label="`The ${bar.measure} of vehicle ${bin.number}`">
      <rect :width="barWidth" :height="height" rx="2" fill="var(--surface-raised)" stroke="var(--border-strong)" />
      <PieceShape
        v-for="drawn in bar.pieces"
        :key="drawn.number"
        :drawn="drawn"
        :group="view.groupOf(drawn.piece)"
        :dimmed="view.isDimmed(view.groupOf(drawn.piece))"
        :selected="isSelected(drawn)"
        @pointerdown="emit('press', drawn.number - 1, $event)"
      />
    </svg>
    <span class="small ellipsis"
      ><span class="muted measure">{{ bar.measure }}</span> {{ words.share(bar.measure, bar.used, bar.capacity) }}</span
    >
  </div>
</template>

<style scoped>
svg {
  flex: none;
  overflow: visible;
}
.measure {
  text-transform: capitalize;
}
</style>
