<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { binName, describeBins } from '@shared/presentation/carriage'
import { goodsOf, invoiceTotal } from '@shared/presentation/invoice'
import { listed, type Wording } from '@shared/presentation/wording'
import { sumOf } from '@shared/basics/numbers'
import { Lock } from '@lucide/vue'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import StatusTag from '../components/StatusTag.vue'
import VirtualList from '../components/VirtualList.vue'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'
import BinNumber from './BinNumber.vue'
import BinRoute from './BinRoute.vue'

const ROW_HEIGHT = 46
const HEADING_HEIGHT = 30

/** `fills`: nothing is drawn above it, so it may take all the room. */
const { bins, words } = defineProps<{ bins: BinReport[]; words: Wording; fills: boolean }>()
const emit = defineEmits<{ open: [index: number] }>()
const runs = useRunStore()
const plan = usePlanStore()
const list = useTemplateRef<{ reveal(index: number): void }>('list')
const heading = computed(() => describeBins(bins, runs.shipment?.binTypes ?? []))

function revealSelected(): void {
  const index = bins.findIndex(({ number }) => number - 1 === plan.binIndex)
  if (index >= 0) list.value?.reveal(index)
}

watch(() => plan.binIndex, revealSelected, { flush: 'post' })
onMounted(revealSelected)
</script>

<template>
  <section
    class="card loads"
    :class="{ fills }"
    :style="{ height: `${HEADING_HEIGHT + bins.length * ROW_HEIGHT + 2}px` }"
  >
    <h2 class="row small heading" :style="{ height: `${HEADING_HEIGHT}px` }">
      <span class="grow">Part loads: {{ heading }}</span>
      {{ words.money(sumOf(bins, ({ terms }) => terms.cost)) }}
    </h2>
    <VirtualList
      ref="list"
      v-slot="{ entry: bin }"
      class="grow"
      :entries="bins"
      :row-height="ROW_HEIGHT"
      label="Part loads"
    >
      <button
        class="load"
        :data-bin="bin.number"
        :aria-pressed="bin.number - 1 === plan.binIndex"
        :title="binName(bin)"
        @click="emit('open', bin.number - 1)"
      >
        <span class="row">
          <BinNumber>{{ bin.number }}</BinNumber>
          <strong class="ellipsis carrier">{{ bin.type.id }}</strong>
          <BinRoute :bin="bin" />
          <span class="grow small muted ellipsis goods">{{ listed(goodsOf(bin.pieces)) }}</span>
          <StatusTag v-if="plan.locks[bin.number - 1] >= 0"><Lock :size="11" /> locked</StatusTag>
          <StatusTag v-if="bin.lateness" tone="warning">{{ words.lateness(bin.lateness) }}</StatusTag>
          <strong>{{ words.money(bin.terms.cost) }}</strong>
        </span>
        <span class="row small muted">
          <span class="grow ellipsis">{{ invoiceTotal(bin, words).text }}</span>
          <span v-if="bin.type.arrival !== undefined || bin.arrival">arrives {{ words.time(bin.arrival) }}</span>
        </span>
      </button>
    </VirtualList>
  </section>
</template>

<style scoped>
.loads {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 46%;
  margin-top: 6px;
  overflow: hidden;
}
.fills {
  flex: 0 1 auto;
  max-height: none;
  margin: 0 0 auto;
}
.heading {
  flex: none;
  margin: 0;
  padding: 0 12px;
  background: var(--surface-raised);
  font-weight: 600;
}
.load {
  padding: 0 12px;
  border: 0;
  border-top: 1px solid var(--border);
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  line-height: 1.35;
  text-align: left;
  white-space: nowrap;
  cursor: pointer;
}
.load[aria-pressed='true'] {
  background: var(--accent-soft);
}
.carrier {
  flex: none;
  max-width: 35%;
}
.goods {
  flex-basis: 0;
}
</style>
