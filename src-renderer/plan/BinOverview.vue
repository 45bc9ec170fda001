<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { computed, useTemplateRef } from 'vue'
import { useSize } from '../components/use-size'
import VirtualList from '../components/VirtualList.vue'
import { usePlanStore } from '../stores/plan'
import { usePlanViewStore } from '../stores/plan-view'
import BinTile from './BinTile.vue'
import { overviewLayout } from './overview'

const { bins } = defineProps<{ bins: BinReport[]; words: Wording }>()
const plan = usePlanStore()
const view = usePlanViewStore()
const { width, height } = useSize(useTemplateRef('frame'))
const layout = computed(() => overviewLayout(bins, width.value, height.value))

function open(index: number): void {
  plan.select(index)
  view.showsOverview = false
}
</script>

<template>
  <div ref="frame" class="grow overview">
    <VirtualList
      v-slot="{ entry: bin, index }"
      class="grow"
      :entries="bins"
      :row-height="layout.rowHeight"
      :columns="layout.columns"
      label="Overview"
    >
      <BinTile
        :bin="bin"
        v-bind="layout.roomFor(bin)"
        :words="words"
        :selected="index === plan.binIndex"
        :locked="plan.locks[index] >= 0"
        @click="open(index)"
      />
    </VirtualList>
  </div>
</template>

<style scoped>
.overview {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
</style>
