<script setup lang="ts">
import type { Evaluation } from '@shared/model/reports'
import { binName } from '@shared/presentation/carriage'
import { loadWarnings } from '@shared/presentation/load-warnings'
import type { Wording } from '@shared/presentation/wording'
import { isPriced } from '@shared/pricing/terms'
import { computed, ref, watch } from 'vue'
import TabStrip from '../components/TabStrip.vue'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'
import AxlePanel from './AxlePanel.vue'
import LatePanel from './LatePanel.vue'
import LoadWarnings from './LoadWarnings.vue'
import { behindLines, binLines } from './piece-lines'
import PieceList from './PieceList.vue'
import PieceTools from './PieceTools.vue'
import PricePanel from './PricePanel.vue'
import VehicleTools from './VehicleTools.vue'

type Tab = 'vehicle' | 'axles' | 'late' | 'behind'
const EMPTY: Record<Tab, string> = {
  vehicle: 'This plan uses no vehicles.',
  axles: '',
  late: '',
  behind: 'Nothing is left behind.',
}

const { evaluation, words } = defineProps<{ evaluation: Evaluation; words: Wording; dragging: boolean }>()
const runs = useRunStore()
const plan = usePlanStore()
const tab = ref<Tab>('vehicle')
const bin = computed(() => evaluation.bins.at(plan.binIndex))
const tabs = computed((): { key: Tab; label: string }[] => [
  { key: 'vehicle', label: bin.value ? binName(bin.value) : 'Vehicle 1' },
  ...(evaluation.bins.some(({ legs }) => legs) ? [{ key: 'axles' as const, label: 'Axles' }] : []),
  { key: 'late', label: 'Late' },
  { key: 'behind', label: 'Left behind' },
])

const warnings = computed(() => (bin.value ? loadWarnings(bin.value, words) : []))

const pick = (bin: number, entry: number): void => plan.select(bin, { bin, entry })
const lines = computed(() => {
  if (tab.value === 'behind' && runs.evaluator)
    return behindLines(evaluation, runs.evaluator, words, (id) => plan.select(plan.binIndex, { id }))
  return bin.value ? binLines(bin.value, words, pick) : []
})

const selectedLine = computed(() => {
  const { piece } = plan
  if (!piece) return undefined
  if ('bin' in piece) return tab.value === 'vehicle' ? piece.entry : undefined
  return tab.value === 'behind' ? evaluation.unpacked.findIndex(({ id }) => id === piece.id) : undefined
})

watch(
  () => plan.piece,
  (piece) => {
    if (piece && 'id' in piece) tab.value = 'behind'
    else if (piece && tab.value === 'behind') tab.value = 'vehicle'
  },
)
watch(tabs, (offered) => {
  if (!offered.some(({ key }) => key === tab.value)) tab.value = 'vehicle'
})
</script>

<template>
  <aside class="card side" aria-label="Items" data-drop="behind">
    <TabStrip v-model="tab" label="Items" :tabs="tabs" />
    <VehicleTools v-if="evaluation.bins.length" v-show="tab === 'vehicle'" />
    <PricePanel v-if="tab === 'vehicle' && bin && isPriced(bin.type)" :bin="bin" :words="words" />
    <p v-if="tab === 'behind' && lines.length && !plan.piece" class="small explanation">
      Pick an item to see why it stays behind, or to load it.
    </p>
    <LoadWarnings
      v-if="warnings.length && (tab === 'vehicle' || tab === 'axles')"
      :warnings="warnings"
      @pick="pick(plan.binIndex, $event)"
    />
    <AxlePanel v-if="tab === 'axles' && bin" :bin="bin" :words="words" />
    <LatePanel v-else-if="tab === 'late'" :evaluation="evaluation" :words="words" />
    <PieceList v-else :key="tab" :lines="lines" label="Pieces" :empty="EMPTY[tab]" :selected="selectedLine" />
    <PieceTools v-if="plan.piece" :piece="plan.piece" />
    <p v-if="dragging" class="target">Drop here to leave it behind</p>
  </aside>
</template>

<style scoped>
.side {
  position: relative;
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.side :deep(.explanation) {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-raised);
  overflow-wrap: anywhere;
}
.target {
  position: absolute;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius);
  background: var(--accent-soft);
  font-weight: 600;
  inset: 0;
}
</style>
