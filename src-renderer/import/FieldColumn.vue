<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { useImportStore } from './import-store'

/** Chooses the column that one field is read from. */
const { table, field } = defineProps<{ table: TablePreview; field: TablePreview['fields'][number] }>()
const importing = useImportStore()

async function map({ target }: Event): Promise<void> {
  const { value } = target as HTMLSelectElement
  const earlier = importing.request?.choices?.[table.kind]?.mapping
  await importing.decide(table.kind, { mapping: { ...earlier, [field.key]: value === '' ? null : Number(value) } })
}
</script>

<template>
  <label class="field">
    <span class="small muted">{{ field.label }}</span>
    <select
      class="control"
      :class="{ mapped: field.column !== null }"
      :value="field.column ?? ''"
      :aria-label="field.label"
      @change="map"
    >
      <option value="">{{ field.rule ? 'not used' : 'not in the file' }}</option>
      <option v-for="(column, index) in table.columns" :key="index" :value="index">
        {{ column.header
        }}{{ index !== field.column && column.samples.length ? ` (${column.samples[0].slice(0, 30)})` : '' }}
      </option>
    </select>
  </label>
</template>

<style scoped>
select:not(.mapped) {
  color: var(--text-muted);
}
.mapped {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
