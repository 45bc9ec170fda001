<script setup lang="ts">
import { isPartLoad } from '@shared/presentation/carriage'
import { termsOf } from '@shared/pricing/terms'
import { missingPrice } from '@shared/workbench/quotes'
import { ArrowDown, ArrowUp, Lock, LockOpen } from '@lucide/vue'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import MenuButton from '../components/MenuButton.vue'
import { useKeys } from '../components/use-keys'
import { usePlanStore } from '../stores/plan'
import { useRunStore } from '../stores/run'

const runs = useRunStore()
const plan = usePlanStore()
const bin = computed(() => plan.bins[plan.binIndex])
const report = computed(() => plan.evaluation?.bins[plan.binIndex])
const locked = computed(() => plan.locks[plan.binIndex] >= 0)
const hasFloor = computed(() => runs.shipment?.dimensions !== 1)

/** A floor of another size needs a new layout. Under a roof that is too low, the refusal offers one. */
function changeType(type: string): Promise<void> {
  const [before, after] = [bin.value.type, type].map((id) => runs.evaluator?.binTypes.get(id))
  const sameFloor = !hasFloor.value || (before?.width === after?.width && before?.length === after?.length)
  const wanted = { ...bin.value, type }
  if (sameFloor) return plan.edit((editor) => editor.replaceBin(plan.binIndex, wanted))
  return plan.repack(plan.bins.with(plan.binIndex, wanted), [plan.binIndex])
}

/** What the load would cost with each type. */
const types = computed(() => {
  const { evaluator, words } = runs
  const items = report.value?.pieces.map(({ item }) => item) ?? []
  if (!evaluator || !words) return []
  return evaluator.shipment.binTypes.map((type) => {
    const terms = termsOf(type, items)
    return {
      label: type.id,
      hint: missingPrice(type, terms, words) ?? words.money(terms.cost),
      disabled: type.id === bin.value.type || terms.cost === Infinity,
      run: () => changeType(type.id),
    }
  })
})
const repack = (): Promise<void> => plan.repack(plan.bins, [plan.binIndex])
const shift = (by: number): Promise<void> =>
  plan.edit((editor) => editor.reorder(plan.binIndex, plan.binIndex + by), plan.binIndex + by)

useKeys({
  'Alt+ArrowUp': () => shift(-1),
  'Alt+ArrowDown': () => shift(1),
  l: () => plan.toggleLock(plan.binIndex),
})
</script>

<template>
  <div class="row tools" role="group" aria-label="This vehicle">
    <MenuButton label="Type" :entries="types" />
    <AppButton
      v-if="hasFloor && report && !isPartLoad(report)"
      size="small"
      title="Lay this load out anew, within the rules"
      :loading="plan.busy"
      @click="repack"
      >Repack</AppButton
    >
    <AppButton size="small" aria-label="Earlier at the dock" title="Earlier at the dock (Alt+↑)" @click="shift(-1)"
      ><ArrowUp :size="15"
    /></AppButton>
    <AppButton size="small" aria-label="Later at the dock" title="Later at the dock (Alt+↓)" @click="shift(1)"
      ><ArrowDown :size="15"
    /></AppButton>
    <AppButton
      size="small"
      title="A locked vehicle is kept as it is when you plan again (L)"
      @click="plan.toggleLock(plan.binIndex)"
    >
      <template #icon><component :is="locked ? LockOpen : Lock" :size="14" /></template>{{ locked ? 'Unlock' : 'Lock' }}
    </AppButton>
  </div>
</template>

<style scoped>
.tools {
  flex-wrap: wrap;
  gap: 5px;
  padding: 7px 10px;
  border-bottom: 1px solid var(--border);
}
</style>
