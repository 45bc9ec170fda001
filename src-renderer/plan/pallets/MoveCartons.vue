<script setup lang="ts">
import type { Pallet } from '@shared/model/pallet'
import type { PalletLine } from '@shared/presentation/pallet-wording'
import { plural } from '@shared/presentation/wording'
import { batchMates } from '@shared/workbench/carton-moves'
import { computed, ref, watch } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { usePalletStore } from '../../stores/pallets'
import { useRunStore } from '../../stores/run'

const { pallet, line } = defineProps<{ pallet: Pallet; line: PalletLine }>()
const runs = useRunStore()
const pallets = usePalletStore()
const count = ref(line.count)
const to = ref<string | null>(null)

/** The lowest first, since they are the likeliest to have room. */
const targets = computed(() => {
  const { shipment } = pallets
  if (!shipment) return []
  const heights = new Map(shipment.items.map(({ id, height = 0 }) => [id, height]))
  return batchMates(shipment, [pallet])
    .filter(({ id }) => id !== pallet.id)
    .map(({ id, items }) => ({ id, cartons: items.length, height: heights.get(id) ?? 0 }))
    .sort((a, b) => a.height - b.height)
})

watch(
  () => line,
  () => (count.value = line.count),
)
watch(
  targets,
  (offered) => {
    if (!offered.some(({ id }) => id === to.value)) to.value = offered.at(0)?.id ?? null
  },
  { immediate: true },
)
</script>

<template>
  <form
    class="row small"
    aria-label="Move cartons"
    @submit.prevent="pallets.move({ item: line.item.id, count, from: pallet.id, to })"
  >
    <input
      v-model.number="count"
      class="control"
      type="number"
      min="1"
      :max="line.count"
      required
      aria-label="Cartons to move"
    />
    to
    <select v-model="to" class="control grow" aria-label="To pallet">
      <option v-for="{ id, cartons, height } in targets" :key="id" :value="id">
        {{ id }}: {{ plural(cartons, 'carton') }}, {{ runs.words?.length(height) }}
      </option>
      <option :value="null">a new pallet</option>
    </select>
    <AppButton size="small" type="primary" attr-type="submit" :loading="pallets.busy">Move</AppButton>
  </form>
</template>

<style scoped>
.row {
  gap: 6px;
}
.control {
  height: 28px;
}
input.control {
  flex: none;
  width: 62px;
}
</style>
