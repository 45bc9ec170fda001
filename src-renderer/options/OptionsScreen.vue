<script setup lang="ts">
import type { PlanSummary } from '@shared/runs/run'
import { ArrowRight, Square } from '@lucide/vue'
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import MenuButton from '../components/MenuButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useChoiceStore } from '../stores/choice'
import { useOverlayStore } from '../stores/overlay'
import { useRunStore } from '../stores/run'
import MovedCartonsNotice from '../plan/pallets/MovedCartonsNotice.vue'
import BuildStatus from './BuildStatus.vue'
import ChoiceBar from './ChoiceBar.vue'
import type { FrontView } from './front-option'
import FrontChart from './FrontChart.vue'
import MeasureChoice from './MeasureChoice.vue'
import OnTimeAnswer from './OnTimeAnswer.vue'
import OverdueNotice from './OverdueNotice.vue'
import OptimiseButton from '../optimise/OptimiseButton.vue'
import OverlayMenu from './OverlayMenu.vue'
import PlanList from './PlanList.vue'
import { runHint, runName } from '../stores/run-label'
import RunStatus from './RunStatus.vue'

const runs = useRunStore()
const choice = useChoiceStore()
const overlay = useOverlayStore()
const { run } = storeToRefs(runs)
const router = useRouter()

const view = computed((): FrontView | undefined => {
  const { shipment, objectives, plans, selected } = runs
  const other = overlay.shown && { name: overlay.shown.name, plans: overlay.shown.run.plans }
  const { allowed, names } = choice
  return shipment && plans.length
    ? { shipment, objectives, plans, allowed, selected, names, overlay: other }
    : undefined
})

const waiting = computed(() =>
  runs.words?.proofScope && !run.value?.build
    ? 'The options follow once the pallets are built.'
    : 'Looking for the first plan…',
)

const runEntries = computed(() => [
  ...runs.runs.map((other) => ({
    label: runName(other, runs.runs),
    hint: runHint(other),
    run: () => router.push({ name: 'options', params: { runId: other.id } }),
  })),
  { label: 'Analyse this run', run: () => router.push({ name: 'analysis' }) },
])

async function compare(): Promise<void> {
  const planIds = runs.allPlans.map(({ id }) => id).filter((id) => choice.compared.includes(id))
  await router.push({ name: 'compare', params: { planIds } })
}

async function stop(): Promise<void> {
  if (run.value) await api.stopRun(run.value.id)
}

async function open(plan: PlanSummary | undefined): Promise<void> {
  if (plan) await router.push({ name: 'plan', params: { planId: plan.id } })
}

useMenuCommand('stop', stop)
// The next screen is fetched while the planner reads this one.
void import('../plan/PlanScreen.vue')
</script>

<template>
  <div v-if="run" class="screen stack">
    <div class="row">
      <RunStatus :run="run" :proof-scope="runs.words?.proofScope" class="grow" />
      <MenuButton :label="runName(run, runs.runs)" size="medium" :entries="runEntries" />
      <AppButton v-if="run.status === 'running'" @click="stop"
        ><template #icon><Square :size="14" /></template>Stop</AppButton
      >
      <OptimiseButton v-else />
      <AppButton
        v-if="view"
        :disabled="!choice.allowed.length"
        type="primary"
        icon-placement="right"
        @click="open(runs.selected)"
        >Open this plan<template #icon><ArrowRight :size="16" /></template
      ></AppButton>
    </div>
    <BuildStatus :run="run" />
    <MovedCartonsNotice />
    <p v-if="view && run.failure" class="notice danger" role="alert">
      These plans are not saved. {{ run.failure.message }}
    </p>
    <p v-if="run.outOfDate" class="notice warning">
      Out of date: the shipment has changed since this run. These plans are for the shipment as it was.
    </p>

    <OnTimeAnswer />
    <OverdueNotice />

    <div v-if="view" class="panes">
      <section class="card pane" aria-label="Chart">
        <MeasureChoice v-if="runs.words?.hasDueTimes" :words="runs.words" />
        <div class="anchor">
          <div class="overlay"><OverlayMenu /></div>
        </div>
        <FrontChart :view="view" @select="runs.select" />
        <ChoiceBar />
      </section>
      <section class="card pane" aria-label="Options">
        <div v-if="choice.mayShorten || choice.allowed.length < runs.allPlans.length" class="row small bar top">
          <span class="grow" role="status">{{
            choice.allowed.length
              ? `Showing ${choice.listed.length} of ${runs.allPlans.length}`
              : 'No plan is within your limits.'
          }}</span>
          <label v-if="choice.mayShorten" class="row"
            ><input v-model="choice.showsAll" type="checkbox" />List all {{ choice.allowed.length }}</label
          >
        </div>
        <PlanList v-if="choice.listed.length" :view="view" @select="runs.select" @open="open" />
        <div v-if="runs.selected && choice.listed.length && runs.allPlans.length > 1" class="row bar">
          <AppButton size="small" title="Space, in the list" @click="choice.toggleCompared(runs.selected)">{{
            choice.compared.includes(runs.selected.id) ? 'Take out of the comparison' : 'Add to a comparison'
          }}</AppButton>
          <AppButton v-if="choice.compared.length > 1" size="small" type="primary" @click="compare"
            >Compare {{ choice.compared.length }} plans</AppButton
          >
          <span v-else-if="choice.compared.length" class="small muted">Now add another.</span>
        </div>
      </section>
    </div>
    <div v-else-if="run.failure" class="card stack failure" role="alert">
      <h2>{{ run.failure.message }}</h2>
      <p v-for="(problem, index) in run.failure.problems.slice(0, 100)" :key="index" class="notice danger">
        {{ problem.message }}
      </p>
      <div>
        <AppButton type="primary" @click="router.push({ name: 'shipment', params: { shipmentId: run.shipmentId } })"
          >Change the shipment</AppButton
        >
      </div>
    </div>
    <p v-else class="card muted waiting">
      {{ run.status === 'running' ? waiting : 'The search ended before it had a plan.' }}
    </p>
  </div>
</template>

<style scoped>
.screen {
  height: 100%;
  padding: 12px 16px 16px;
}
.panes {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) clamp(380px, 38%, 560px);
  grid-template-rows: minmax(0, 1fr);
  gap: 12px;
  min-height: 0;
}
.anchor {
  position: relative;
}
.overlay {
  position: absolute;
  z-index: 1;
  top: 40px;
  right: 12px;
}
.bar {
  padding: 7px 14px;
  border-top: 1px solid var(--border);
}
.bar.top {
  border-top: 0;
  border-bottom: 1px solid var(--border);
}
.pane {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.failure {
  padding: 20px;
}
.waiting {
  display: grid;
  flex: 1;
  place-content: center;
}
</style>
