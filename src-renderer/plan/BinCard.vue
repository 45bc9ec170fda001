<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { drawFloor } from '@shared/presentation/drawing'
import type { Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import AxleSummary from './AxleSummary.vue'
import { CURVE_HEIGHT } from './bin-layout'
import BinHeading from './BinHeading.vue'
import FillBars from './FillBars.vue'
import FloorPlan from './FloorPlan.vue'
import LoadCurve from './LoadCurve.vue'
import FlatView from './stacked/FlatView.vue'

const {
  bin,
  room,
  words,
  selectedPiece = undefined,
} = defineProps<{
  bin: BinReport
  room: { width: number; height: number }
  words: Wording
  selected: boolean
  selectedPiece?: number
}>()
const emit = defineEmits<{ select: []; press: [entry: number, event: PointerEvent] }>()
const stackScale = computed(() => {
  const { width = 1, length = 1, height = 1 } = bin.type
  return bin.volume === undefined ? undefined : Math.min(room.width / length, room.height / (width + height))
})
const floorWidth = computed(() =>
  stackScale.value
    ? stackScale.value * (bin.type.length ?? 1)
    : drawFloor({ ...bin, pieces: [] }, room.width, room.height).width,
)
</script>

<template>
  <article
    class="card bin"
    :class="{ selected }"
    :data-bin="bin.number"
    :aria-label="`Vehicle ${bin.number}`"
    @click="emit('select')"
  >
    <BinHeading :bin="bin" :words="words" @select="emit('select')" />
    <template v-if="bin.floor">
      <template v-if="stackScale">
        <div v-for="from in ['top', 'side'] as const" :key="from" class="row view">
          <FlatView :bin="bin" :from="from" :scale="stackScale" />
          <span class="muted name" aria-hidden="true">{{ from }}</span>
        </div>
      </template>
      <FloorPlan
        v-else
        :bin="bin"
        v-bind="room"
        :selected="selectedPiece"
        @press="(entry, event) => emit('press', entry, event)"
      />
      <template v-if="bin.legs">
        <LoadCurve :bin="bin" :width="floorWidth" :height="CURVE_HEIGHT" :words="words" />
        <AxleSummary :bin="bin" :words="words" />
      </template>
      <p class="small muted ellipsis">{{ words.loadOf(bin).join(' · ') }}</p>
    </template>
    <FillBars
      v-else
      :bin="bin"
      v-bind="room"
      :words="words"
      :selected="selectedPiece"
      @press="(entry, event) => emit('press', entry, event)"
    />
  </article>
</template>

<style scoped>
.bin {
  display: flex;
  flex-direction: column;
  gap: 5px;
  margin-bottom: 10px;
  padding: 7px 12px 4px;
  user-select: none;
}
.bin > * {
  flex: none;
}
.selected {
  border-color: var(--accent);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.name {
  font-size: 11px;
  line-height: 1;
  text-transform: capitalize;
  writing-mode: vertical-rl;
}
.view {
  gap: 6px;
  margin: 1px 0 2px 4px;
}
</style>
