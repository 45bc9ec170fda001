<script setup lang="ts">
import { planNames } from '@shared/front-chart'
import type { PlanSummary } from '@shared/run'
import { ArrowRight, Square } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import MenuButton from '../components/MenuButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useRunStore } from '../stores/run'
import type { FrontView } from './front-option'
import FrontChart from './FrontChart.vue'
import OptimiseButton from './OptimiseButton.vue'
import PlanList from './PlanList.vue'
import { runHint, runName } from './run-label'
import RunStatus from './RunStatus.vue'

const runs = useRunStore()
const { run } = storeToRefs(runs)
const router = useRouter()

const view = computed((): FrontView | undefined => {
  const { shipment, objectives, plans, selected } = runs
  const names = new Map(planNames(plans, objectives).map((earned, index) => [plans[index].id, earned]))
  return shipment && plans.length ? { shipment, objectives, plans, selected, names } : undefined
})

const earlierRuns = computed(() =>
  runs.runs.map((other) => ({
    label: runName(other, runs.runs),
    hint: runHint(other),
    run: () => router.push({ name: 'options', params: { runId: other.id } }),
  })),
)

async function stop(): Promise<void> {
  if (run.value) await api.stopRun(run.value.id)
}

async function open(plan: PlanSummary | undefined): Promise<void> {
  if (plan) await router.push({ name: 'plan', params: { planId: plan.id } })
}

useMenuCommand('stop', stop)
</script>

<template>
  <div v-if="run" class="screen stack">
    <div class="row">
      <RunStatus :run="run" class="grow" />
      <MenuButton v-if="runs.runs.length > 1" :label="runName(run, runs.runs)" size="medium" :entries="earlierRuns" />
      <NButton v-if="run.status === 'running'" @click="stop"
        ><template #icon><Square :size="14" /></template>Stop</NButton
      >
      <OptimiseButton v-else />
      <NButton v-if="view" type="primary" icon-placement="right" @click="open(runs.selected)"
        >Open this plan<template #icon><ArrowRight :size="16" /></template
      ></NButton>
    </div>
    <p v-if="view && run.failure" class="notice danger" role="alert">
      These plans are not saved. {{ run.failure.message }}
    </p>
    <p v-if="run.outOfDate" class="notice warning">
      Out of date: the shipment has changed since this run. These plans are for the shipment as it was.
    </p>

    <div v-if="view" class="panes">
      <section class="card pane"><FrontChart :view="view" @select="runs.select" /></section>
      <section class="card pane"><PlanList :view="view" @select="runs.select" @open="open" /></section>
    </div>
    <div v-else-if="run.failure" class="card stack failure" role="alert">
      <h2>{{ run.failure.message }}</h2>
      <p v-for="(problem, index) in run.failure.problems.slice(0, 100)" :key="index" class="notice danger">
        {{ problem.message }}
      </p>
      <div>
        <NButton type="primary" @click="router.push({ name: 'shipment', params: { shipmentId: run.shipmentId } })"
          >Change the shipment</NButton
        >
      </div>
    </div>
    <p v-else class="card muted waiting">
      {{ run.status === 'running' ? 'Looking for the first plan…' : 'The search ended before it had a plan.' }}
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
