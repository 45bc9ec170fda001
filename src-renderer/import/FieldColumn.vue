<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import type { TableField } from './column-fields'
import { useImportStore } from './import-store'

/** Asks for the column of a field that is missing. */
const { table, field } = defineProps<{ table: TablePreview; field: TableField }>()
const importing = useImportStore()

async function choose({ target }: Event): Promise<void> {
  await importing.readColumn(table.kind, Number((target as HTMLSelectElement).value), [field.key])
}
</script>

<template>
  <label class="row small">
    {{ field.label }}
    <select
      class="control"
      :value="field.column ?? ''"
      :aria-label="`The column for “${field.label}”`"
      @change="choose"
    >
      <option value="" disabled>Choose its column…</option>
      <template v-for="({ header, samples }, column) in table.columns" :key="column">
        <option v-if="samples.length" :value="column">{{ header }} ({{ samples[0].slice(0, 30) }})</option>
      </template>
    </select>
  </label>
</template>

<style scoped>
label {
  flex: none;
}
select {
  width: 170px;
  height: 28px;
}
</style>
