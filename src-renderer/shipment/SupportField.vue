<script setup lang="ts">
import { tidy } from '@shared/basics/numbers'
import NumberField from '../components/NumberField.vue'
import { useShipmentStore } from '../stores/shipment'
import { withField } from '../tables/table-edits'

/** `of` names what is stacked. */
defineProps<{ of: string }>()
const shipment = useShipmentStore()

function set(percent: number | undefined): void {
  shipment.update((current) => withField(current, 'support', percent && tidy(percent / 100)))
}
</script>

<template>
  <NumberField
    :label="`Least share of a ${of}’s base that rests on others (70 to 100%)`"
    placeholder="100"
    :min="70"
    :max="100"
    :model-value="shipment.draft?.support && tidy(100 * shipment.draft.support)"
    @update:model-value="set"
  />
</template>
