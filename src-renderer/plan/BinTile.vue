<script setup lang="ts">
import { fullness } from '@shared/model/plan-facts'
import type { BinReport } from '@shared/model/reports'
import { routeOf } from '@shared/presentation/captions'
import { describeWarning, loadWarnings, warningsInBrief } from '@shared/presentation/load-warnings'
import { formatPercent, plural, type Wording } from '@shared/presentation/wording'
import { Lock, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import { usePlanViewStore } from '../stores/plan-view'
import BinNumber from './BinNumber.vue'
import BinRoute from './BinRoute.vue'
import { drawStackedThumbnail, drawThumbnail } from './overview'
import { paintOf } from './paint'
import FlatCanvas from './stacked/FlatCanvas.vue'

const { bin, width, height, words } = defineProps<{
  bin: BinReport
  width: number
  height: number
  words: Wording
  selected: boolean
  locked: boolean
}>()
const view = usePlanViewStore()
const drawing = computed(() => drawThumbnail(bin, width, height, view.colouring))
const stacked = computed(() => (bin.volume === undefined ? undefined : drawStackedThumbnail(bin, width, height)))
const warnings = computed(() => loadWarnings(bin, words))
const hasRoute = computed(() => Object.values(routeOf(bin)).some(Boolean))
const hint = computed(() =>
  [plural(bin.pieces.length, 'piece'), ...words.loadOf(bin), ...warnings.value.map(describeWarning)].join('\n'),
)
</script>

<template>
  <button class="card small tile" :aria-current="selected" :data-tile="bin.number" :title="hint">
    <span class="row line">
      <strong class="row grow line"
        ><BinNumber>{{ bin.number }}</BinNumber
        ><LongId :text="bin.type.id"
      /></strong>
      <Lock v-if="locked" :size="13" role="img" aria-label="Locked" />
      <TriangleAlert
        v-if="warnings.length"
        :size="14"
        class="warning"
        role="img"
        :aria-label="warningsInBrief(warnings)"
      />
      <span class="muted">{{ formatPercent(fullness(bin)) }}<span class="visually-hidden"> full</span></span>
    </span>
    <span v-if="stacked" class="views" :style="{ height: `${height}px` }" aria-hidden="true">
      <FlatCanvas v-for="(drawn, index) in stacked" :key="index" v-bind="drawn" />
    </span>
    <svg v-else :width="width" :height="height" class="drawing" aria-hidden="true">
      <path :d="drawing.outline" fill="var(--surface-raised)" stroke="var(--border-strong)" />
      <path
        v-for="[group, path] in drawing.groups"
        :key="group.rank"
        :d="path"
        :fill="paintOf(group).fill"
        :stroke="paintOf(group).stroke"
        stroke-width="0.6"
        :opacity="view.isDimmed(group) ? 0.15 : 1"
      />
      <path v-if="drawing.front" :d="drawing.front" stroke="var(--text)" stroke-width="2.5" />
    </svg>
    <span class="row line">
      <BinRoute v-if="hasRoute" :bin="bin" class="grow" />
      <span v-else class="muted grow ellipsis">{{ plural(bin.pieces.length, 'piece') }}</span>
      <strong v-if="bin.lateness" class="warning">{{ words.lateness(bin.lateness) }}</strong>
    </span>
  </button>
</template>

<style scoped>
.tile {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: stretch;
  justify-content: space-between;
  margin-bottom: 6px;
  padding: 4px 8px 2px;
  border-radius: 8px;
  outline-offset: -2px;
  color: inherit;
  font-family: inherit;
  line-height: 18px;
  text-align: left;
  cursor: pointer;
}
.tile:hover,
.tile[aria-current='true'] {
  border-color: var(--accent);
}
.line {
  gap: 5px;
  white-space: nowrap;
}
svg {
  flex: none;
}
.views {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
}
.views > * {
  box-shadow: -2px 0 0 1px var(--text);
}
.drawing {
  overflow: visible;
}
.warning {
  color: var(--warning);
}
</style>
