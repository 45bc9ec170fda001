<script setup lang="ts">
import { coverage, FrontScale } from '@shared/fronts/indicators'
import { paretoFront } from '@shared/fronts/pareto'
import { formatNumber, formatPercent } from '@shared/presentation/wording'
import { computed, shallowRef, watch } from 'vue'
import { api } from '../api/client'
import { VChart } from '../components/charts'
import OverlayMenu from '../options/OverlayMenu.vue'
import { runName } from '../stores/run-label'
import { useOverlayStore } from '../stores/overlay'
import { useRunStore } from '../stores/run'
import { useTheme } from '../theme/use-theme'
import { frontsOption, hypervolumeOption, meansOption, type Study, type Traced } from './analysis-options'

const runs = useRunStore()
const overlay = useOverlayStore()
const { palette } = useTheme()
const loaded = shallowRef<{ traced: Traced[]; lpBound?: number }>()

watch(
  [() => runs.run?.status, () => overlay.shown],
  async () => {
    const shown = [runs.run, overlay.shown?.run]
      .filter((run) => run !== undefined)
      .filter(({ shipmentId }) => shipmentId === runs.run?.shipmentId)
    const analyses = await Promise.all(shown.map(({ id }) => api.getAnalysis(id)))
    const traced = shown.map((run, at) => ({
      name: `${runName(run, runs.runs)} (${run.settings.engine})`,
      front: run.plans,
      samples: analyses[at].samples,
    }))
    loaded.value = traced.length ? { traced, lpBound: analyses[0].lpBound } : undefined
  },
  { immediate: true },
)

const study = computed((): Study | undefined => {
  const { shipment, objectives } = runs
  if (!loaded.value || !shipment) return undefined
  const { traced, lpBound } = loaded.value
  const scale = new FrontScale(
    traced.flatMap(({ front, samples }) => [front, ...samples.map((sample) => sample.front)]),
    objectives,
  )
  return { shipment, objectives, runs: traced, lpBound, scale, palette: palette.value }
})

const charts = computed(() => {
  const of = study.value
  if (!of) return []
  const lateness = runs.words?.latenessName.toLowerCase()
  const means = of.objectives.map((objective) => ({
    title: `Mean ${objective === 'lateness' ? lateness : objective}`,
    option: meansOption(of, objective),
  }))
  return [
    { title: of.runs.length > 1 ? 'The two fronts' : 'The front over the run', option: frontsOption(of) },
    { title: 'Hypervolume over time', option: hypervolumeOption(of) },
    ...means,
  ]
})

const figures = computed(() => {
  if (!study.value) return []
  const { runs: traced, scale, objectives, lpBound } = study.value
  const joint = paretoFront(
    traced.flatMap(({ front }) => front),
    objectives,
  )
  return traced.map(({ name, front }, at) => {
    const other = traced.at(1 - at)
    return {
      Run: name,
      Plans: front.length,
      Cheapest: front.length ? formatNumber(front[0].cost) : '',
      'LP bound': lpBound === undefined ? 'none' : formatNumber(lpBound),
      'Above the bound': lpBound && front.length ? `${formatNumber(100 * (front[0].cost / lpBound - 1), 1)}%` : '',
      Hypervolume: scale.hypervolume(front).toFixed(3),
      ...(other && {
        'Covers of the other': formatPercent(coverage(front, other.front, objectives)),
        'Generational distance': scale.generationalDistance(front, joint).toFixed(3),
      }),
    }
  })
})
</script>

<template>
  <div class="screen stack">
    <div class="row">
      <h1 class="grow">Analysis</h1>
      <OverlayMenu own-runs-only />
      <RouterLink :to="{ name: 'options' }">Back to the options</RouterLink>
    </div>
    <p v-if="runs.run?.status === 'running'" class="notice">The charts fill in when the search has ended.</p>
    <div v-if="figures.length" class="card">
      <table class="data-table">
        <thead>
          <tr>
            <th v-for="(_, title) in figures[0]" :key="title">{{ title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in figures" :key="row.Run">
            <td v-for="(value, title) in row" :key="title">{{ value }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <div class="charts">
      <section v-for="chart in charts" :key="chart.title" class="card" :aria-label="chart.title">
        <h2>{{ chart.title }}</h2>
        <VChart
          class="chart"
          :option="chart.option"
          :update-options="{ notMerge: true }"
          :init-options="{ renderer: 'svg' }"
          autoresize
        />
      </section>
    </div>
  </div>
</template>

<style scoped>
.screen {
  padding: 12px 16px 16px;
}
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}
h2 {
  padding: 10px 14px 0;
}
.chart {
  height: 320px;
}
tbody tr:last-child td {
  border: 0;
}
</style>
