<script setup lang="ts">
import { isPartLoad } from '@shared/presentation/carriage'
import { describeProof, plural } from '@shared/presentation/wording'
import { ChevronLeft, ChevronRight, FileDown, Trash2 } from '@lucide/vue'
import { storeToRefs } from 'pinia'
import { computed, ref, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import UndoButtons from '../components/UndoButtons.vue'
import { useKeys } from '../components/use-keys'
import ExportDialog from '../export/ExportDialog.vue'
import OptimiseButton from '../optimise/OptimiseButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { notify } from '../shell/notices'
import { usePalletStore } from '../stores/pallets'
import { usePlanStore } from '../stores/plan'
import { usePlanViewStore } from '../stores/plan-view'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'
import BinList from './BinList.vue'
import BinOverview from './BinOverview.vue'
import EditOutcome from './EditOutcome.vue'
import MovedCartonsNotice from './pallets/MovedCartonsNotice.vue'
import PalletPanel from './pallets/PalletPanel.vue'
import PalletStage from './pallets/PalletStage.vue'
import PartLoadList from './PartLoadList.vue'
import PlanTotals from './PlanTotals.vue'
import SidePanel from './SidePanel.vue'
import LoadStage from './stacked/LoadStage.vue'
import { provideStackDrag } from './stacked/pointer-drag'
import VehicleStrip from './stacked/VehicleStrip.vue'
import SwatchPatterns from './SwatchPatterns.vue'
import { usePieceDrag } from './use-piece-drag'
import ViewBar from './ViewBar.vue'

const shipment = useShipmentStore()
const runs = useRunStore()
const plan = usePlanStore()
const view = usePlanViewStore()
const pallets = usePalletStore()
const { run, words } = storeToRefs(runs)
const { evaluation } = storeToRefs(plan)
const route = useRoute()
const router = useRouter()
const { ghost, press } = usePieceDrag()
const caption = provideStackDrag()
const dragging = computed(() => Boolean(ghost.value ?? caption.value))
const exporting = ref(false)
const ready = ref(false)

const pallet = computed(() => (view.layout === 'pallets' ? pallets.shown : undefined))
const position = computed(() => runs.allPlans.findIndex(({ id }) => id === plan.id))
const bin = computed(() => evaluation.value?.bins.at(plan.binIndex))
const lockCount = computed(() => shipment.draft?.locked?.length ?? 0)
const proof = computed(() => {
  const stored = runs.allPlans[position.value] ?? plan.opened?.plan
  return stored && plan.isComplete && stored.cost === evaluation.value?.cost
    ? describeProof(stored, runs.objectives, runs.words)
    : ''
})

async function show(planId: number | undefined): Promise<void> {
  if (!planId || !run.value) return
  // After an edit the address still names the original, so going back to that is no navigation.
  if (planId === Number(route.params.planId)) await plan.open(run.value.id, planId)
  else await router.replace({ name: 'plan', params: { planId } })
}

const step = (by: number): Promise<void> => show(runs.allPlans[position.value + by]?.id)

const turnPage = (by: number): void => (pallet.value ? pallets.step(by) : plan.select(plan.binIndex + by))

async function startExport(): Promise<void> {
  await plan.flush()
  exporting.value = plan.isComplete
}

async function deleteEdit(): Promise<void> {
  await plan.flush()
  const { editId, bins } = plan
  const runId = run.value?.id
  if (!editId || !runId) return
  await api.deleteEdit(runId, editId)
  await router.push({ name: 'options' })
  notify({
    tone: 'good',
    text: 'Deleted the edited plan',
    action: { label: 'Undo', run: () => api.saveEdit(runId, bins, null) },
  })
}

watch(
  () => route.params.planId,
  async (planId) => {
    if (run.value && planId) await plan.open(run.value.id, Number(planId))
    ready.value = true
  },
  { immediate: true },
)
useMenuCommand('export-pdf', startExport)
useKeys({
  '[': () => step(-1),
  ']': () => step(1),
  o: () => void (view.showsOverview = !view.showsOverview),
  PageUp: () => turnPage(-1),
  PageDown: () => turnPage(1),
})
</script>

<template>
  <div v-if="ready && run && evaluation && words && plan.id" class="screen stack" :data-plan="plan.id">
    <div class="row">
      <h1>
        {{ runs.nameOf(plan.id) }}{{ position >= 0 && position < runs.plans.length ? ` of ${runs.plans.length}` : '' }}
      </h1>
      <AppButton
        size="small"
        aria-label="Previous plan"
        title="Previous plan ([)"
        :disabled="position <= 0"
        @click="step(-1)"
        ><ChevronLeft :size="16"
      /></AppButton>
      <AppButton
        size="small"
        aria-label="Next plan"
        title="Next plan (])"
        :disabled="position + 1 >= runs.allPlans.length"
        @click="step(1)"
        ><ChevronRight :size="16"
      /></AppButton>
      <span class="grow ellipsis warning-text">
        <template v-if="lockCount && run.outOfDate"
          >{{ plural(lockCount, 'vehicle') }} locked. Change the shipment if you need to, then re-plan.</template
        >
        <template v-else-if="run.outOfDate">Out of date: the shipment has changed since this plan was made.</template>
      </span>
      <UndoButtons :of="pallet ? pallets : plan" />
      <AppButton
        v-if="plan.editId && plan.isComplete"
        quaternary
        aria-label="Delete this edited plan"
        title="Delete this edited plan"
        @click="deleteEdit"
        ><Trash2 :size="16"
      /></AppButton>
      <OptimiseButton v-if="lockCount" />
      <AppButton type="primary" :disabled="!plan.isComplete" @click="startExport"
        ><template #icon><FileDown :size="16" /></template>Export</AppButton
      >
    </div>
    <PlanTotals :evaluation="evaluation" :words="words" :proof="proof" />
    <MovedCartonsNotice />
    <div class="panes">
      <div class="drawings" :class="{ wide: view.showsOverview }">
        <SwatchPatterns />
        <ViewBar :bin="bin" />
        <BinOverview v-if="view.showsOverview" :bins="evaluation.bins" :words="words" />
        <PalletStage v-else-if="pallet && pallets.drawn" :pallet="pallet" :shown="pallets.drawn" :words="words" />
        <template v-else-if="view.layout === 'load' && bin">
          <template v-if="isPartLoad(bin)">
            <VehicleStrip class="strip" :words="words" />
            <PartLoadList :bins="evaluation.bins.filter(isPartLoad)" :words="words" fills @open="plan.select" />
          </template>
          <LoadStage v-else :bin="bin" :words="words" />
          <EditOutcome class="outcome" />
        </template>
        <BinList
          v-else
          :bins="evaluation.bins"
          :words="words"
          :has-floor="runs.shipment?.dimensions !== 1"
          :dragging="dragging"
          @press="press"
        />
      </div>
      <PalletPanel v-if="pallet" :pallet="pallet" :words="words" />
      <SidePanel v-else-if="!view.showsOverview" :evaluation="evaluation" :words="words" :dragging="dragging" />
    </div>
    <p v-if="!plan.isComplete" class="notice warning" role="status">
      {{ evaluation.faults[0] }} Until it is loaded, these changes are not saved and cannot be exported.
    </p>
    <div
      v-if="ghost"
      class="ghost small"
      :style="{
        left: `${ghost.left}px`,
        top: `${ghost.top}px`,
        width: `${ghost.width}px`,
        height: `${ghost.height}px`,
      }"
    >
      <span v-if="ghost.label">{{ ghost.label }}</span>
    </div>
    <p
      v-if="caption?.text"
      class="notice small caption"
      :class="{ danger: caption.isRefusal }"
      :style="{ left: `${caption.x}px`, top: `${caption.y}px` }"
      data-testid="drag-caption"
    >
      {{ caption.text }}
    </p>
    <ExportDialog
      v-if="exporting"
      :run-id="run.id"
      :plan-id="plan.id"
      :types="plan.bins.map(({ type }) => type)"
      @close="exporting = false"
    />
  </div>
</template>

<style scoped>
.screen {
  gap: 10px;
  height: 100%;
  padding: 10px 16px 8px;
}
h1 {
  white-space: nowrap;
}
.warning-text {
  margin-left: 8px;
  color: var(--warning);
}
.panes {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) clamp(350px, 31%, 460px);
  grid-template-rows: minmax(0, 1fr);
  gap: 10px;
  min-height: 0;
}
.drawings {
  display: flex;
  flex-direction: column;
}
.strip {
  flex: none;
  align-self: flex-end;
  margin-bottom: 6px;
}
.outcome {
  margin-top: 6px;
}
.wide {
  grid-column: 1 / -1;
}
.ghost {
  position: fixed;
  z-index: 100;
  display: grid;
  place-content: center;
  border: 2px solid var(--text);
  border-radius: 3px;
  background: color-mix(in srgb, var(--accent) 55%, transparent);
  pointer-events: none;
}
.caption {
  position: fixed;
  z-index: 100;
  max-width: 300px;
  padding: 3px 8px;
  border: 1px solid;
  translate: -50% 24px;
  pointer-events: none;
}
.ghost span {
  padding: 0 5px;
  border-radius: 4px;
  background: var(--surface);
  white-space: nowrap;
}
</style>
