<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { isPartLoad, wholeVehicles } from '@shared/presentation/carriage'
import type { Wording } from '@shared/presentation/wording'
import { computed, useTemplateRef, watch } from 'vue'
import { useSize } from '../components/use-size'
import VirtualList from '../components/VirtualList.vue'
import { usePlanStore } from '../stores/plan'
import { usePlanViewStore } from '../stores/plan-view'
import { binLayout } from './bin-layout'
import BinCard from './BinCard.vue'
import EditOutcome from './EditOutcome.vue'
import MarksLegend from './MarksLegend.vue'
import PartLoadList from './PartLoadList.vue'

const { bins, hasFloor, dragging } = defineProps<{
  bins: BinReport[]
  words: Wording
  hasFloor: boolean
  dragging: boolean
}>()
const emit = defineEmits<{ press: [bin: number, entry: number, event: PointerEvent] }>()
const plan = usePlanStore()
const view = usePlanViewStore()
const list = useTemplateRef<{ reveal(index: number): void }>('list')
const { width } = useSize(useTemplateRef('frame'))
const vehicles = computed(() => wholeVehicles(bins))
const partLoads = computed(() => bins.filter(isPartLoad))
const layout = computed(() => binLayout(vehicles.value, width.value, hasFloor))
let pressing = false

/** Scrolling now would pull a piece from under the pointer. */
function holdStill(): void {
  pressing = true
  setTimeout(() => (pressing = false))
}

// The rows have their height only once the list is measured.
const isMeasured = computed(() => width.value > 0)
watch(
  [() => plan.binIndex, () => plan.opened, isMeasured],
  () => {
    const row = vehicles.value.findIndex(({ number }) => number - 1 === plan.binIndex)
    if (!pressing && !dragging && row >= 0) list.value?.reveal(row)
  },
  {
    flush: 'post',
  },
)
</script>

<template>
  <div ref="frame" class="grow bins">
    <VirtualList
      v-if="vehicles.length || !partLoads.length"
      ref="list"
      v-slot="{ entry: bin }"
      class="grow"
      :entries="vehicles"
      :row-height="layout.rowHeight"
      :columns="layout.columns"
      label="Vehicles"
      @pointerdown.capture="holdStill"
    >
      <BinCard
        :bin="bin"
        :room="layout.roomFor(bin)"
        :words="words"
        :selected="bin.number - 1 === plan.binIndex"
        :selected-piece="view.pickedIn(bin.number - 1)"
        @select="bin.number - 1 !== plan.binIndex && plan.select(bin.number - 1)"
        @press="(entry, event) => emit('press', bin.number - 1, entry, event)"
      />
    </VirtualList>
    <PartLoadList
      v-if="partLoads.length"
      :bins="partLoads"
      :words="words"
      :fills="!vehicles.length"
      @open="plan.select"
    />
    <EditOutcome class="refusal" />
    <MarksLegend
      v-if="vehicles.length || !partLoads.length"
      :has-floor="hasFloor"
      :has-door="view.isStacked"
      :has-axles="bins.some(({ legs }) => legs)"
      :has-legs="bins.some(({ legs = [] }) => legs.length > 1)"
    />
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
</style>
