<script setup lang="ts">
import { NSGA2_DEFAULTS, type Nsga2Settings } from '@shared/runs/nsga2-settings'
import type { RunSettings } from '@shared/runs/settings'
import NumberField from '../components/NumberField.vue'

defineProps<{ stacks: boolean }>()
const engine = defineModel<RunSettings['engine']>('engine', { required: true })
const seed = defineModel<number | undefined>('seed')
const nsga2 = defineModel<Nsga2Settings>('nsga2', { required: true })

function set<Key extends keyof Nsga2Settings>(key: Key, value: Nsga2Settings[Key] | undefined): void {
  nsga2.value = { ...nsga2.value, [key]: value ?? NSGA2_DEFAULTS[key] }
}
</script>

<template>
  <details :open="engine !== 'auto'">
    <summary>Advanced settings</summary>
    <div class="fields">
      <label class="field">
        <span class="small muted">Engine</span>
        <select v-model="engine" class="control">
          <option value="auto">Automatic (best)</option>
          <option value="nsga2" :disabled="stacks">NSGA-II ({{ stacks ? 'does not stack' : 'for study' }})</option>
        </select>
      </label>
      <NumberField v-model="seed" label="Seed" whole />
      <template v-if="engine === 'nsga2'">
        <NumberField
          label="Population"
          whole
          :min="2"
          :max="2000"
          :model-value="nsga2.population"
          @update:model-value="set('population', $event)"
        />
        <NumberField
          label="Generations"
          whole
          :min="1"
          :max="100000"
          :model-value="nsga2.generations"
          @update:model-value="set('generations', $event)"
        />
        <NumberField
          label="Mutation rate"
          :max="1"
          :model-value="nsga2.mutationRate"
          @update:model-value="set('mutationRate', $event)"
        />
        <label class="field">
          <span class="small muted">Start</span>
          <select class="control" :value="nsga2.start" @change="set('start', nsga2.start === 'lp' ? 'random' : 'lp')">
            <option value="lp">From the LP relaxation</option>
            <option value="random">At random</option>
          </select>
        </label>
      </template>
    </div>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
  margin-top: 8px;
}
</style>
