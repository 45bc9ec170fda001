<script setup lang="ts">
import NumberField from '../components/NumberField.vue'
import { useChoiceStore } from '../stores/choice'
import { useRunStore } from '../stores/run'

const runs = useRunStore()
const choice = useChoiceStore()
</script>

<template>
  <div class="row bar" role="group" aria-label="Narrow down">
    <NumberField v-model="choice.limits.cost" class="grow" label="Budget" placeholder="no limit" />
    <template v-if="runs.objectives.includes('lateness')">
      <NumberField
        v-model="choice.limits.lateness"
        class="grow"
        :label="runs.words?.inHours ? 'At most hours late' : 'At most this late'"
        placeholder="no limit"
      />
      <NumberField
        v-model="choice.rate"
        class="grow"
        :label="runs.words?.inHours ? 'An hour late costs me' : 'A unit late costs me'"
        placeholder="not set"
      />
    </template>
    <NumberField
      v-if="runs.objectives.includes('imbalance')"
      v-model="choice.limits.imbalance"
      class="grow"
      label="At most off balance"
      placeholder="no limit"
    />
  </div>
</template>

<style scoped>
.bar {
  padding: 8px 14px 12px;
  border-top: 1px solid var(--border);
}
</style>
