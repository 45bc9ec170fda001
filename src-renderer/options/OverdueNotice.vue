<script setup lang="ts">
import { hiddenByOverdue } from '@shared/presentation/overdue'
import { listed } from '@shared/presentation/wording'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useOptimise } from '../optimise/use-optimise'
import { useRunStore } from '../stores/run'

const MOST_NAMED = 5

const runs = useRunStore()
const { optimiseBy } = useOptimise()

/** Not during the search, whose first plans have late pieces that later ones may not. */
const names = computed(() => {
  const { run, shipment, plans, objectives } = runs
  if (!shipment || run?.status === 'running' || !objectives.includes('lateness')) return []
  return hiddenByOverdue(shipment, plans).map(({ id, order }) => (order === undefined ? id : `${id} (order ${order})`))
})
</script>

<template>
  <div v-if="names.length" class="notice warning row" role="status" data-testid="overdue">
    <p class="grow">
      <strong>No vehicle can deliver {{ listed(names, MOST_NAMED) }} on time.</strong>
      That sets the worst delay, and hides options that may get other orders there on time.
    </p>
    <AppButton size="small" type="primary" @click="optimiseBy('orders')">Count late orders instead</AppButton>
  </div>
</template>
