<script setup lang="ts">
import type { ImportPreview } from '@shared/api/import'
import { TABLE_KINDS } from '@shared/fields/table-fields'
import type { ShipmentDraft } from '@shared/model/shipment'
import { computed } from 'vue'
import StackSwitch from '../components/StackSwitch.vue'
import { useImportStore } from './import-store'
import { passedOverHeaders } from './passed-over'

/** Heights do not say that goods may be stacked, so stacking is offered and never assumed. */
const { preview, joined } = defineProps<{ preview: ImportPreview; joined: ShipmentDraft | undefined }>()
const importing = useImportStore()

const isOn = computed(() => preview.draft.dimensions === 3)
const hasHeights = computed(() =>
  TABLE_KINDS.every((kind) =>
    (preview.draft[kind].length ? preview.draft : joined)?.[kind].some(({ height }) => height !== undefined),
  ),
)
const unread = computed(() => passedOverHeaders(preview.tables, 'stacking'))
const isOffered = computed(() => preview.draft.dimensions === 2 && (hasHeights.value || unread.value.length > 0))
</script>

<template>
  <div v-if="isOn || isOffered" class="notice row offer" role="group" aria-label="Stacking">
    <StackSwitch :model-value="isOn" @update:model-value="importing.stack" />
    <span v-if="isOn" class="grow">Pieces may stand on one another, within the limits that their columns give.</span>
    <span v-else class="grow">
      {{ hasHeights ? 'Items and vehicles have heights, so pieces could stand on one another.' : '' }}
      {{ unread.length ? `Switch it on to read ${unread.join(', ')}.` : '' }}
    </span>
  </div>
</template>

<style scoped>
.offer {
  gap: 14px;
}
</style>
