<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import { tightestGauges } from './axle-gauges'
import AxleGauge from './AxleGauge.vue'

const { bin, words } = defineProps<{ bin: BinReport; words: Wording }>()
const gauges = computed(() => tightestGauges(bin, words))
</script>

<template>
  <div class="row small axles">
    <span class="muted">{{ (bin.legs?.length ?? 0) > 1 ? 'Axles, on their tightest leg' : 'Axles' }}</span>
    <span
      v-for="(gauge, at) in gauges"
      :key="at"
      class="row axle"
      :title="[gauge.reading, gauge.share].filter(Boolean).join('\n')"
    >
      <LongId :text="gauge.axle.id" />
      <AxleGauge class="bar" :gauge="gauge" :label="`Axle ${gauge.axle.id}`" />
      {{ gauge.brief }}
    </span>
  </div>
</template>

<style scoped>
.axles {
  gap: 16px;
  overflow: hidden;
  white-space: nowrap;
}
.axle {
  gap: 6px;
  min-width: 0;
}
.bar {
  flex: 0 1 80px;
  width: 80px;
  min-width: 24px;
}
</style>
