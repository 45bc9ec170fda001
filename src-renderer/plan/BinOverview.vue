<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { isPartLoad, wholeVehicles } from '@shared/presentation/carriage'
import type { Wording } from '@shared/presentation/wording'
import { computed, useTemplateRef } from 'vue'
import { useSize } from '../components/use-size'
import VirtualList from '../components/VirtualList.vue'
import { usePlanStore } from '../stores/plan'
import { usePlanViewStore } from '../stores/plan-view'
import BinTile from './BinTile.vue'
import { overviewLayout } from './overview'
import PartLoadList from './PartLoadList.vue'

const { bins } = defineProps<{ bins: BinReport[]; words: Wording }>()
const plan = usePlanStore()
const view = usePlanViewStore()
const { width, height } = useSize(useTemplateRef('frame'))
const vehicles = computed(() => wholeVehicles(bins))
const partLoads = computed(() => bins.filter(isPartLoad))
const layout = computed(() => overviewLayout(vehicles.value, width.value, height.value))

function open(index: number): void {
  plan.select(index)
  view.showsOverview = false
}
</script>

<template>
  <div v-show="vehicles.length" ref="frame" class="grow overview">
    <VirtualList
      v-slot="{ entry: bin }"
      class="grow"
      :entries="vehicles"
      :row-height="layout.rowHeight"
      :columns="layout.columns"
      label="Overview"
    >
      <BinTile
        :bin="bin"
        v-bind="layout.roomFor(bin)"
        :words="words"
        :selected="bin.number - 1 === plan.binIndex"
        :locked="plan.locks[bin.number - 1] >= 0"
        @click="open(bin.number - 1)"
      />
    </VirtualList>
  </div>
  <PartLoadList v-if="partLoads.length" :bins="partLoads" :words="words" :fills="!vehicles.length" @open="open" />
</template>

<style scoped>
.overview {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
</style>
