<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { plural, type Wording } from '@shared/presentation/wording'
import StatusTag from '../components/StatusTag.vue'
import FillBars from './FillBars.vue'
import FloorPlan from './FloorPlan.vue'

const { selectedPiece = undefined } = defineProps<{
  bin: BinReport
  room: { width: number; height: number }
  words: Wording
  selected: boolean
  selectedPiece?: number
}>()
const emit = defineEmits<{ select: []; press: [entry: number, event: PointerEvent] }>()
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
      <button class="title ellipsis" :aria-pressed="selected" @focus="emit('select')">
        <span class="number">{{ bin.number }}</span>{{ bin.type.id }}
      </button>
      <span class="muted small grow ellipsis">
        {{ plural(bin.pieces.length, 'piece') }}
        <template v-if="bin.type.arrival !== undefined || bin.arrival">
          · arrives {{ words.time(bin.arrival) }}</template
        >
      </span>
      <slot />
      <StatusTag v-if="bin.lateness" tone="warning">{{ words.lateness(bin.lateness) }}</StatusTag>
    </div>
    <template v-if="bin.floor">
      <FloorPlan
        :bin="bin"
        v-bind="room"
        :selected="selectedPiece"
        @press="(entry, event) => emit('press', entry, event)"
      />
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
  max-width: 55%;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 600;
  line-height: 24px;
}
.number {
  margin-right: 8px;
  padding: 1px 7px;
  border-radius: 5px;
  background: var(--text);
  color: var(--surface);
}
</style>
