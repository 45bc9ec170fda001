<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { balanceWarning } from '@shared/presentation/balance-warning'
import { drawFloor } from '@shared/presentation/drawing'
import { plural, type Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import StatusTag from '../components/StatusTag.vue'
import AxleSummary from './AxleSummary.vue'
import { CURVE_HEIGHT } from './bin-layout'
import BinNumber from './BinNumber.vue'
import BinRoute from './BinRoute.vue'
import FillBars from './FillBars.vue'
import FloorPlan from './FloorPlan.vue'
import LoadCurve from './LoadCurve.vue'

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
const warning = computed(() => balanceWarning(bin, words))
const floorWidth = computed(() => drawFloor({ ...bin, pieces: [] }, room.width, room.height).width)
</script>

<template>
  <article
    class="card bin"
    :class="{ selected }"
    :data-bin="bin.number"
    :aria-label="`Vehicle ${bin.number}`"
    @click="emit('select')"
  >
    <div class="row">
      <button class="row title" :aria-pressed="selected" @focus="emit('select')">
        <BinNumber>{{ bin.number }}</BinNumber><LongId :text="bin.type.id" />
      </button>
      <BinRoute :bin="bin" />
      <span class="muted small grow ellipsis">
        {{ plural(bin.pieces.length, 'piece') }}
        <template v-if="bin.type.arrival !== undefined || bin.arrival">
          · arrives {{ words.time(bin.arrival) }}</template
        >
      </span>
      <slot />
      <StatusTag v-if="warning" tone="warning" :title="warning">check the balance</StatusTag>
      <StatusTag v-if="bin.lateness" tone="warning">{{ words.lateness(bin.lateness) }}</StatusTag>
    </div>
    <template v-if="bin.floor">
      <FloorPlan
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
.title {
  min-width: 0;
  max-width: 55%;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 600;
  line-height: 24px;
}
</style>
