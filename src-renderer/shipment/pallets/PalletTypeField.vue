<script setup lang="ts">
import { PALLET_TYPE_FIELDS } from '@shared/fields/pallet-fields'
import type { ShipmentDraft } from '@shared/model/shipment'
import { computed } from 'vue'
import { useShipmentStore } from '../../stores/shipment'
import { readCell, writeCell } from '../../tables/cell-text'
import { columnOf } from '../../tables/columns'
import { palletTypesOf, withTypeField } from './pallet-edits'

/** One field of one pallet type. Like a cell, it keeps a mistake and shows it. */
const { draft, index, name } = defineProps<{ draft: ShipmentDraft; index: number; name: string }>()
const shipment = useShipmentStore()

const column = computed(() =>
  columnOf(
    PALLET_TYPE_FIELDS.find(({ key }) => key === name)!,
    draft.units,
  ),
)
const value = computed((): unknown => Reflect.get(palletTypesOf(draft)[index], name))
const problem = computed(() => shipment.problems.find(({ path }) => path?.join() === `palletTypes,${index},${name}`))

function set({ target }: Event): void {
  const input = target as HTMLInputElement
  const text = column.value.kind === 'flag' ? writeCell('flag', input.checked) : input.value
  shipment.update((current) => withTypeField(current, index, name, readCell(column.value, text)))
}
</script>

<template>
  <label :title="problem?.message ?? column.hint">
    <span class="small muted">{{ column.title }}</span>
    <input v-if="column.kind === 'flag'" type="checkbox" :checked="value === true" @change="set" />
    <input
      v-else
      class="control"
      :inputmode="column.kind === 'number' ? 'decimal' : 'text'"
      :value="writeCell(column.kind, value)"
      :placeholder="String(column.blank ?? '')"
      :aria-invalid="problem !== undefined"
      @change="set"
    />
  </label>
</template>

<style scoped>
input[aria-invalid='true'] {
  border-color: var(--danger);
  background: var(--danger-soft);
}
input[type='checkbox'] {
  width: 16px;
  height: 32px;
  margin: 0;
}
</style>
