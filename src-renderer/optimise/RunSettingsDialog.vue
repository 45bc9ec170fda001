<script setup lang="ts">
import { NSGA2_DEFAULTS } from '@shared/runs/nsga2-settings'
import { OBJECTIVES } from '@shared/model/plan'
import type { Dimensions } from '@shared/model/shipment'
import type { RunSettings } from '@shared/runs/settings'
import { reactive, watch } from 'vue'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import EngineSettings from './EngineSettings.vue'

const { initial } = defineProps<{ initial: RunSettings; dimensions: Dimensions }>()
const emit = defineEmits<{ start: [settings: RunSettings]; close: [] }>()
const form = reactive({
  ...initial,
  seed: initial.seed as number | undefined,
  timeLimit: initial.timeLimit as number | undefined,
  nsga2: initial.nsga2 ?? NSGA2_DEFAULTS,
})

// The generations, and not the clock, should end the dissertation's method.
watch(
  () => form.engine,
  (engine) => (form.timeLimit = engine === 'nsga2' ? 600 : 10),
)

function start(): void {
  const { engine, timeLimit = initial.timeLimit, seed = initial.seed } = form
  const objectives = OBJECTIVES.filter((objective) => form.objectives.includes(objective))
  emit('start', { objectives, engine, timeLimit, seed, nsga2: engine === 'nsga2' ? form.nsga2 : undefined })
}
</script>

<template>
  <AppDialog title="Goals and time" :width="500" @close="emit('close')">
    <fieldset class="stack">
      <legend class="small muted">Weigh cost against</legend>
      <label class="row"
        ><input v-model="form.objectives" type="checkbox" value="lateness" /> Lateness
        <span class="muted">how late the latest item is</span></label
      >
      <label v-if="dimensions > 1" class="row"
        ><input v-model="form.objectives" type="checkbox" value="imbalance" /> Balance
        <span class="muted">how far the load’s weight is off centre</span></label
      >
    </fieldset>
    <NumberField v-model="form.timeLimit" label="Search for at most (seconds)" :min="1" :max="86400" />
    <EngineSettings
      v-model:engine="form.engine"
      v-model:seed="form.seed"
      v-model:nsga2="form.nsga2"
      :stacks="dimensions === 3"
    />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="primary" @click="start">Optimise</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
fieldset {
  gap: 6px;
  margin: 0;
  padding: 4px 0 0;
  border: 0;
}
legend {
  padding: 0;
}
</style>
