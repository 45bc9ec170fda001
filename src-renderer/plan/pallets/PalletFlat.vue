<script setup lang="ts">
import type { PalletType } from '@shared/model/pallet'
import {
  drawFlatView,
  outlineOf,
  pieceAt,
  project,
  type FlatView,
  type SeenPiece,
} from '@shared/presentation/flat-views'
import { computed } from 'vue'
import FlatCanvas from '../stacked/FlatCanvas.vue'
import type { FlatLook } from '../stacked/paint-flat'
import type { ShownPallet } from './shown-pallet'

const NAMES: Record<FlatView, string> = { top: 'from above', side: 'from its side', door: 'from its end' }

const {
  shown,
  type,
  from,
  scale,
  placed,
  picked = undefined,
} = defineProps<{
  shown: ShownPallet
  type: PalletType
  from: FlatView
  scale: number
  placed: number
  picked?: number
}>()
const emit = defineEmits<{ pick: [rank: number | undefined] }>()
const size = computed(() => outlineOf(shown.bin.type, from).map((side) => side * scale))
/** Each carton with the number of its item. */
const seen = computed(() =>
  drawFlatView(shown.bin, from, scale, (entry) => entry < placed).map((carton) => ({
    ...carton,
    number: shown.groups[carton.number - 1].rank + 1,
  })),
)
const look = computed((): Pick<FlatLook, 'groupOf' | 'isDimmed'> => {
  const groups = new Map(shown.groups.map((group) => [group.rank + 1, group]))
  return {
    groupOf: ({ number }) => groups.get(number)!,
    isDimmed: ({ rank }) => picked !== undefined && rank !== picked,
  }
})
const deck = computed(() => {
  const { width, length, height = 0, overhang = 0 } = type
  return project(
    { x: overhang, y: overhang, z: -height, seat: -height, width, length, height },
    shown.bin.type,
    from,
    scale,
  )
})
const captionsOf = ({ piece: { item } }: SeenPiece): string[][] => [[item.name ?? [], item.id].flat()]

function press({ offsetX: x, offsetY: y }: PointerEvent): void {
  const carton = pieceAt(seen.value, { x, y })
  emit('pick', carton && carton.number - 1)
}
</script>

<template>
  <div
    class="flat"
    role="img"
    :aria-label="`The pallet ${NAMES[from]}`"
    :data-view="from"
    :style="{ paddingBottom: `${from === 'top' ? 0 : deck.height}px` }"
  >
    <FlatCanvas
      :pieces="seen"
      :width="size[0]"
      :height="size[1]"
      :captions-of="captionsOf"
      :look="look"
      @pointerdown="press"
    />
    <svg :width="size[0]" :height="size[1]"><rect v-bind="deck" :class="{ under: from === 'top' }" /></svg>
  </div>
</template>

<style scoped>
.flat {
  position: relative;
  flex: none;
  margin: auto;
}
svg {
  position: absolute;
  overflow: visible;
  fill: var(--border-strong);
  stroke: var(--text);
  pointer-events: none;
  inset: 0;
}
.under {
  fill: none;
  stroke-dasharray: 5 4;
}
</style>
