<script setup lang="ts">
import type { Evaluation } from '@shared/model/reports'
import type { Wording } from '@shared/presentation/wording'
import { explainLateness } from '@shared/workbench/explain'
import { computed, ref, watch } from 'vue'
import TabStrip from '../components/TabStrip.vue'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'
import { behindLines, binLines, lateLines } from './piece-lines'
import PieceList from './PieceList.vue'
import PieceTools from './PieceTools.vue'
import VehicleTools from './VehicleTools.vue'

type Tab = 'vehicle' | 'late' | 'behind'
const EMPTY: Record<Tab, string> = {
  vehicle: 'This plan uses no vehicles.',
  late: '',
  behind: 'Nothing is left behind.',
}

const { evaluation, words } = defineProps<{ evaluation: Evaluation; words: Wording; dragging: boolean }>()
const runs = useRunStore()
const plan = usePlanStore()
const tab = ref<Tab>('vehicle')
const tabs = computed((): { key: Tab; label: string }[] => [
  { key: 'vehicle', label: `Vehicle ${plan.binIndex + 1}` },
  { key: 'late', label: 'Late' },
  { key: 'behind', label: 'Left behind' },
])

const pick = (bin: number, entry: number): void => plan.select(bin, { bin, entry })
const lines = computed(() => {
  if (tab.value === 'late') return lateLines(evaluation, words, pick)
  if (tab.value === 'behind' && runs.evaluator)
    return behindLines(evaluation, runs.evaluator, words, (id) => plan.select(plan.binIndex, { id }))
  const bin = evaluation.bins.at(plan.binIndex)
  return bin ? binLines(bin, words, pick) : []
})

const selectedLine = computed(() => {
  const { piece } = plan
  if (!piece || tab.value === 'late') return undefined
  if ('bin' in piece) return tab.value === 'vehicle' ? piece.entry : undefined
  return tab.value === 'behind' ? evaluation.unpacked.findIndex(({ id }) => id === piece.id) : undefined
})

watch(
  () => plan.piece,
  (piece) => {
    if (piece && (tab.value !== 'late' || 'id' in piece)) tab.value = 'id' in piece ? 'behind' : 'vehicle'
  },
)
</script>

<template>
  <aside class="card side" aria-label="Items" data-drop="behind">
    <TabStrip v-model="tab" label="Items" :tabs="tabs" />
    <VehicleTools v-if="evaluation.bins.length" v-show="tab === 'vehicle'" />
    <p v-if="tab === 'late'" class="small explanation" data-testid="why-late">
      {{ explainLateness(evaluation, runs.plans, words) }}
    </p>
    <p v-if="tab === 'behind' && lines.length && !plan.piece" class="small explanation">
      Pick an item to see why it stays behind, or to load it.
    </p>
    <PieceList :key="tab" :lines="lines" label="Pieces" :empty="EMPTY[tab]" :selected="selectedLine" />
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
.explanation {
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
