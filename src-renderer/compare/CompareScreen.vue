<script setup lang="ts">
import type { Evaluation } from '@shared/model/reports'
import { computed, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import StatusTag from '../components/StatusTag.vue'
import VirtualList from '../components/VirtualList.vue'
import { useRunStore } from '../stores/run'
import { compareFigures, compareListings } from './comparison'

const LINE = 21

const runs = useRunStore()
const route = useRoute()
const router = useRouter()
const columns = shallowRef<{ id: number; name: string; plan: Evaluation }[]>([])

watch(
  () => route.params.planIds,
  async (ids = []) => {
    const { run, evaluator } = runs
    if (!run || !evaluator) return
    const load = async (id: number): Promise<(typeof columns.value)[number]> => ({
      id,
      name: runs.nameOf(id),
      plan: evaluator.evaluate((await api.getPlan(run.id, id)).bins),
    })
    columns.value = await Promise.all([ids].flat().map(Number).map(load))
  },
  { immediate: true },
)

const plans = computed(() => columns.value.map(({ plan }) => plan))
const figures = computed(() => (runs.shipment ? compareFigures(runs.shipment, plans.value) : []))
const listings = computed(() =>
  runs.shipment && plans.value.length ? compareListings(runs.shipment, plans.value, columns.value[0].name) : [],
)
</script>

<template>
  <div class="screen stack">
    <div class="row">
      <h1 class="grow">Compare plans</h1>
      <RouterLink :to="{ name: 'options' }">Back to the options</RouterLink>
    </div>
    <div class="card">
      <table class="data-table">
        <thead>
          <tr>
            <td class="first" />
            <th v-for="{ id, name } in columns" :key="id" scope="col">
              <div class="row">
                <h2>{{ name }}</h2>
                <AppButton
                  size="small"
                  type="primary"
                  :aria-label="`Open ${name}`"
                  @click="router.push({ name: 'plan', params: { planId: id } })"
                  >Open</AppButton
                >
              </div>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(figure, row) in figures" :key="row" :class="{ part: figure.isPart }">
            <th scope="row">{{ figure.label }}</th>
            <td v-for="(text, at) in figure.texts" :key="at">
              {{ text }} <StatusTag v-if="figure.best[at]" tone="good">best</StatusTag>
            </td>
          </tr>
          <tr v-for="listing in listings" :key="listing.label">
            <th scope="row">{{ listing.label }}</th>
            <td v-for="({ summary, lines }, at) in listing.cells" :key="at">
              {{ summary }}
              <VirtualList
                v-if="lines.length"
                v-slot="{ entry }"
                :entries="lines"
                :row-height="LINE"
                :label="`${listing.label}: ${columns[at].name}`"
                :style="{ height: `${LINE * Math.min(5.5, lines.length)}px` }"
              >
                <span class="small muted ellipsis" :title="entry">{{ entry }}</span>
              </VirtualList>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.screen {
  padding: 12px 16px 16px;
}
table {
  table-layout: fixed;
}
.first {
  width: 200px;
}
h2 {
  color: var(--text);
}
td,
tbody th {
  vertical-align: top;
  overflow-wrap: anywhere;
}
.part > * {
  padding-block: 2px;
  color: var(--text-muted);
  font-weight: 400;
}
.part th {
  padding-left: 26px;
}
tbody tr:last-child > * {
  border: 0;
}
</style>
