<script setup lang="ts">
import type { Plan } from '@shared/plan'
import { describeProof } from '@shared/wording'
import { ChevronLeft, ChevronRight, FileDown } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { storeToRefs } from 'pinia'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { api } from '../api/client'
import TabStrip from '../components/TabStrip.vue'
import { useSize } from '../components/use-size'
import VirtualList from '../components/VirtualList.vue'
import ExportDialog from '../export/ExportDialog.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useRunStore } from '../stores/run'
import BalanceMarks from './BalanceMarks.vue'
import { binLayout } from './bin-layout'
import BinCard from './BinCard.vue'
import { behindLines, binLines, lateLines } from './piece-lines'
import PieceList from './PieceList.vue'
import PlanTotals from './PlanTotals.vue'

const runs = useRunStore()
const { run, words, evaluator } = storeToRefs(runs)
const route = useRoute()
const router = useRouter()
const planId = computed(() => Number(route.params.planId))
const plan = shallowRef<Plan>()
const binIndex = ref(0)
const entry = ref<number>()
const tab = ref<'vehicle' | 'late' | 'behind'>('vehicle')
const exporting = ref(false)
const list = useTemplateRef<{ reveal(index: number): void }>('list')
const { width } = useSize(useTemplateRef('bins'))

const evaluation = computed(() => plan.value && evaluator.value?.evaluate(plan.value.bins))
const position = computed(() => runs.plans.findIndex(({ id }) => id === planId.value))
const hasFloor = computed(() => runs.shipment?.dimensions === 2)
const layout = computed(() => binLayout(evaluation.value?.bins ?? [], width.value, hasFloor.value))
const proof = computed(() =>
  plan.value ? describeProof(runs.plans[position.value] ?? plan.value, runs.objectives) : '',
)

const lines = computed(() => {
  if (!evaluation.value || !words.value || !evaluator.value) return []
  if (tab.value === 'late') return lateLines(evaluation.value, words.value, pick)
  if (tab.value === 'behind') return behindLines(evaluation.value, evaluator.value, words.value, () => {})
  const bin = evaluation.value.bins.at(binIndex.value)
  return bin ? binLines(bin, words.value, pick) : []
})

function pick(bin: number, piece?: number): void {
  if (piece !== undefined || bin !== binIndex.value) entry.value = piece
  binIndex.value = bin
  list.value?.reveal(bin)
}

async function step(by: number): Promise<void> {
  const next = runs.plans[position.value + by]
  if (next) await router.replace({ name: 'plan', params: { planId: next.id } })
}

watch(
  planId,
  async (id) => {
    if (!run.value || !id) return
    const [, loaded] = await Promise.all([api.choosePlan(run.value.id, id), api.getPlan(run.value.id, id)])
    if (id !== planId.value) return
    plan.value = loaded
    runs.select(runs.plans[position.value])
    entry.value = undefined
    pick(0)
  },
  { immediate: true },
)
useMenuCommand('export-pdf', () => (exporting.value = true))
</script>

<template>
  <div v-if="run && evaluation && words" class="screen stack">
    <div class="row">
      <h1>{{ position < 0 ? 'Plan' : `Plan ${position + 1} of ${runs.plans.length}` }}</h1>
      <NButton size="small" aria-label="Previous plan" title="Cheaper" :disabled="position <= 0" @click="step(-1)"
        ><ChevronLeft :size="16"
      /></NButton>
      <NButton
        size="small"
        aria-label="Next plan"
        title="Dearer"
        :disabled="position + 1 >= runs.plans.length"
        @click="step(1)"
        ><ChevronRight :size="16"
      /></NButton>
      <span class="grow" />
      <NButton type="primary" @click="exporting = true"
        ><template #icon><FileDown :size="16" /></template>Export</NButton
      >
    </div>
    <p v-if="run.outOfDate" class="notice warning">Out of date: the shipment has changed since this plan was made.</p>
    <PlanTotals :evaluation="evaluation" :words="words" :proof="proof" />
    <div class="panes">
      <div ref="bins" class="bins">
        <VirtualList
          ref="list"
          v-slot="{ entry: bin, index }"
          class="grow"
          :entries="evaluation.bins"
          :row-height="layout.rowHeight"
          :columns="layout.columns"
          label="Vehicles"
        >
          <BinCard
            :bin="bin"
            :room="layout.roomFor(bin)"
            :words="words"
            :selected="index === binIndex"
            :selected-piece="index === binIndex ? entry : undefined"
            @select="pick(index)"
            @press="pick(index, $event)"
          />
        </VirtualList>
        <p class="row small muted legend">
          <svg width="12" height="12" aria-hidden="true"><path d="M0 0H12L0 12z" fill="var(--warning)" /></svg>late
          <template v-if="hasFloor">
            <svg width="16" height="16" aria-hidden="true"><BalanceMarks :centre="{ x: 8, y: 8 }" /></svg>centre of
            gravity
            <svg width="16" height="16" aria-hidden="true"><BalanceMarks :target="{ x: 8, y: 8 }" /></svg>balance point
            <svg width="4" height="14" aria-hidden="true"><rect width="4" height="14" fill="var(--text)" /></svg>front
            wall
          </template>
        </p>
      </div>
      <aside class="card side" aria-label="Items">
        <TabStrip
          v-model="tab"
          label="Items"
          :tabs="[
            { key: 'vehicle', label: `Vehicle ${binIndex + 1}` },
            { key: 'late', label: 'Late' },
            { key: 'behind', label: 'Left behind' },
          ]"
        />
        <PieceList
          :key="tab"
          :lines="lines"
          label="Pieces"
          empty="Nothing."
          :selected="tab === 'vehicle' ? entry : undefined"
        />
      </aside>
    </div>
    <ExportDialog v-if="exporting" :run-id="run.id" :plan-id="planId" @close="exporting = false" />
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
  height: 100%;
  padding: 10px 16px 8px;
}
.panes {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) clamp(340px, 31%, 460px);
  grid-template-rows: minmax(0, 1fr);
  gap: 10px;
  min-height: 0;
}
.bins,
.side {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.legend {
  gap: 5px;
  padding-top: 5px;
}
.legend svg:not(:first-child) {
  margin-left: 12px;
}
</style>
