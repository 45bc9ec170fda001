<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { describeWarning, loadWarnings, warningsInBrief } from '@shared/presentation/load-warnings'
import { plural, type Wording } from '@shared/presentation/wording'
import { isPriced } from '@shared/pricing/terms'
import { Lock, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import StatusTag from '../components/StatusTag.vue'
import { usePlanStore } from '../stores/plan'
import BinNumber from './BinNumber.vue'
import BinRoute from './BinRoute.vue'

const { bin, words } = defineProps<{ bin: BinReport; words: Wording }>()
const emit = defineEmits<{ select: [] }>()
const plan = usePlanStore()
const warnings = computed(() => loadWarnings(bin, words))
</script>

<template>
  <div class="row">
    <button class="row title" :aria-pressed="bin.number - 1 === plan.binIndex" @focus="emit('select')">
      <BinNumber>{{ bin.number }}</BinNumber><LongId :text="bin.type.id" />
    </button>
    <BinRoute :bin="bin" />
    <span class="muted small grow ellipsis">
      {{ plural(bin.pieces.length, 'piece') }}
      <template v-if="bin.type.arrival !== undefined || bin.arrival"> · arrives {{ words.time(bin.arrival) }}</template>
    </span>
    <StatusTag v-if="plan.locks[bin.number - 1] >= 0"><Lock :size="11" /> locked</StatusTag>
    <StatusTag v-if="warnings.length" tone="warning" :title="warnings.map(describeWarning).join('\n')"
      ><TriangleAlert :size="11" /> {{ warningsInBrief(warnings) }}</StatusTag
    >
    <StatusTag v-if="bin.lateness" tone="warning">{{ words.lateness(bin.lateness) }}</StatusTag>
    <strong v-if="isPriced(bin.type)" class="cost">{{ words.money(bin.terms.cost) }}</strong>
  </div>
</template>

<style scoped>
.cost {
  white-space: nowrap;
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
