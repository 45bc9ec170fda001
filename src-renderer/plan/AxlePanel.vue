<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { legName } from '@shared/presentation/load-curve'
import type { Wording } from '@shared/presentation/wording'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import { gaugesOf } from './axle-gauges'
import AxleGauge from './AxleGauge.vue'

const { bin, words } = defineProps<{ bin: BinReport; words: Wording }>()
const gauges = computed(() => gaugesOf(bin, words))
</script>

<template>
  <p v-if="!bin.legs" class="muted grow empty">
    {{ bin.type.id }} has no axle data. Give its axles in the fleet to have them checked.
  </p>
  <div v-else class="grow small legs" tabindex="0" role="group" :aria-label="`Axle loads of vehicle ${bin.number}`">
    <section v-for="(leg, index) in bin.legs" :key="index">
      <div class="row heading">
        <h2 class="grow">{{ legName(bin.legs, index) }}</h2>
        <span class="muted">{{ words.weight(leg.weight) }} on board</span>
      </div>
      <template v-for="(gauge, at) in gauges[index]" :key="at">
        <LongId :text="gauge.axle.id" />
        <AxleGauge :gauge="gauge" :label="`${legName(bin.legs, index)}, ${gauge.axle.id}`" />
        <span class="reading" :class="{ broken: gauge.isBroken }">{{ gauge.reading }}</span>
        <span v-if="gauge.share" class="muted share">{{ gauge.share }}</span>
      </template>
    </section>
  </div>
</template>

<style scoped>
.empty {
  padding: 16px;
}
.legs {
  display: grid;
  grid-template-columns: fit-content(30%) minmax(50px, 1fr) auto;
  align-content: start;
  column-gap: 10px;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
section {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
  padding: 6px 12px;
  border-bottom: 1px solid var(--border);
}
.heading {
  grid-column: 1 / -1;
}
h2 {
  font-size: 13px;
}
.reading {
  text-align: right;
}
.broken {
  color: var(--danger);
  font-weight: 700;
}
.share {
  grid-column: 2 / -1;
  margin-top: -3px;
  font-size: 11.5px;
}
</style>
