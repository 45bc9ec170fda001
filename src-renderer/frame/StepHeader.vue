<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { useRoute, type RouteLocationRaw } from 'vue-router'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'
import logo from './logo.svg'

interface Step {
  label: string
  name: string
  to?: RouteLocationRaw
}

const route = useRoute()
const shipment = useShipmentStore()
const runs = useRunStore()

const currentStep = computed(() => (route.name === 'compare' || route.name === 'analysis' ? 'options' : route.name))
const steps = computed((): Step[] => {
  const shipmentId = shipment.id
  const runId = (runs.run ?? runs.runs.at(0))?.id
  const planId = route.params.planId ?? runs.selected?.id
  return [
    { label: 'Shipment', name: 'shipment', to: { name: 'shipment', params: { shipmentId } } },
    { label: 'Options', name: 'options', to: runId ? { name: 'options', params: { shipmentId, runId } } : undefined },
    { label: 'Plan', name: 'plan', to: planId ? { name: 'plan', params: { shipmentId, runId, planId } } : undefined },
    { label: 'Export', name: 'export' },
  ]
})
</script>

<template>
  <header>
    <div class="row side">
      <RouterLink to="/" class="row brand" aria-label="Loadfront home"
        ><img :src="logo" alt="" width="26" />Loadfront</RouterLink
      >
      <template v-if="shipment.draft">
        <ChevronRight :size="15" class="muted separator" />
        <span class="ellipsis">{{ shipment.draft.name }}</span>
      </template>
    </div>
    <nav v-if="shipment.draft" aria-label="Steps">
      <ol class="plain-list row">
        <li v-for="(step, index) in steps" :key="step.name">
          <RouterLink v-if="step.to" :to="step.to" class="step" :class="{ current: step.name === currentStep }">
            <span class="number" aria-hidden="true">{{ index + 1 }}</span>{{ step.label }}
          </RouterLink>
          <span v-else class="step muted"
            ><span class="number" aria-hidden="true">{{ index + 1 }}</span
            >{{ step.label }}</span
          >
        </li>
      </ol>
    </nav>
    <div class="row side end small">
      <template v-if="shipment.draft">
        <button
          v-if="shipment.saveFailure"
          class="link-button failure"
          :title="shipment.saveFailure"
          @click="shipment.flush()"
        >
          Not saved. Try again
        </button>
        <span v-else class="muted">{{ shipment.unsaved ? 'Saving…' : 'All changes saved' }}</span>
      </template>
    </div>
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  gap: 16px;
  align-items: center;
  height: 50px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.side {
  flex: 1;
  min-width: 0;
}
.end {
  justify-content: flex-end;
}
.separator {
  flex: none;
}
.brand {
  color: var(--text);
  font-size: 16px;
  font-weight: 700;
  text-decoration: none;
}
.step {
  display: flex;
  gap: 7px;
  align-items: center;
  padding: 5px 12px 5px 6px;
  border-radius: 16px;
  text-decoration: none;
}
a.step {
  color: var(--text);
}
a.step:hover,
.step.current {
  background: var(--accent-soft);
}
.step.current {
  font-weight: 600;
}
.number {
  display: grid;
  place-content: center;
  width: 21px;
  height: 21px;
  border: 1px solid currentcolor;
  border-radius: 50%;
  font-size: 12px;
}
.current .number {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.failure {
  color: var(--danger);
}
</style>
