<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { computed } from 'vue'
import { fieldAt, fieldSuggestedAt, groupOf, type TableField } from './column-fields'
import { useImportStore } from './import-store'

/** One column of the file, with its first values and the field that it is read as. */
const { table, column, stacks, builds } = defineProps<{
  table: TablePreview
  column: number
  stacks: boolean
  builds: boolean
}>()
const importing = useImportStore()

const header = computed(() => table.columns[column].header)
const samples = computed(() => table.columns[column].samples.slice(0, 3).join(' · '))
const field = computed(() => fieldAt(table, column))
const suggested = computed(() => fieldSuggestedAt(table, column))
// "Temperature" may be a rule although no field can hold its values.
const isWarnedOf = computed(
  () => !field.value && table.warnings.some((warning) => warning.includes(`"${header.value}"`)),
)
const hasProblems = computed(() => table.problems.some((problem) => problem.column === header.value))
const idColumn = computed(() => table.fields.find(({ key }) => key === 'id')?.column)
const mayHoldIds = computed(
  () => field.value?.rule && (idColumn.value === column || (idColumn.value === null && field.value.key === 'order')),
)

const groups = computed(() =>
  [
    ['basics', 'Basics'],
    ['rules', 'Loading rules'],
    ['stacking', stacks ? 'Stacking' : 'Stacking, once “Stack pieces” is on'],
    ['pallets', builds ? 'Pallets' : 'Pallets, once “Build pallets” is on'],
  ]
    .map(([group, label]) => ({ label, fields: table.fields.filter((one) => groupOf(one) === group) }))
    .filter(({ fields }) => fields.length),
)

const isUsable = (one: TableField): boolean =>
  ({ basics: true, rules: true, stacking: stacks, pallets: builds })[groupOf(one)]

function optionText({ label, column: from }: TableField): string {
  return from === null || from === column ? label : `${label} (now “${table.columns[from].header.slice(0, 30)}”)`
}

async function readAs(key: string): Promise<void> {
  const keepsIds = idColumn.value === column && table.fields.some((one) => one.key === key && one.rule)
  await importing.readColumn(table.kind, column, key ? [key, ...(keepsIds ? ['id'] : [])] : [])
}

async function choose({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement
  await readAs(select.value).catch((error: unknown) => {
    select.value = field.value?.key ?? ''
    throw error
  })
}

async function toggleIds(key: string): Promise<void> {
  await importing.readColumn(table.kind, column, idColumn.value === column ? [key] : [key, 'id'])
}
</script>

<template>
  <li class="column small" :class="{ read: field, notable: suggested || isWarnedOf, faulty: hasProblems }">
    <strong class="ellipsis" :title="header">{{ header }}</strong>
    <span class="ellipsis muted samples" :title="samples">{{ samples || 'empty' }}</span>
    <select
      class="control"
      :value="field?.key ?? ''"
      :aria-label="`Read “${header}” as`"
      :title="field?.label"
      @change="choose"
    >
      <option value="">Not used</option>
      <optgroup v-for="group in groups" :key="group.label" :label="group.label">
        <option v-for="one in group.fields" :key="one.key" :value="one.key" :disabled="!isUsable(one)">
          {{ optionText(one) }}
        </option>
      </optgroup>
    </select>
    <label v-if="field && mayHoldIds" class="row ids">
      <input type="checkbox" :checked="idColumn === column" @change="toggleIds(field.key)" />
      Also the reference
    </label>
    <button v-else-if="suggested && isUsable(suggested)" class="link-button hint" @click="readAs(suggested.key)">
      Use as “{{ suggested.label }}”
    </button>
    <span v-else-if="suggested" class="hint">For {{ groupOf(suggested) }}</span>
  </li>
</template>

<style scoped>
.column {
  display: flex;
  flex-direction: column;
  min-width: 126px;
  max-width: 240px;
  padding: 6px 7px 7px;
  border: 1px dashed var(--border);
  border-radius: 8px;
}
.read {
  border-style: solid;
  background: var(--surface-raised);
}
.notable {
  border: 1px solid var(--warning);
  background: var(--warning-soft);
}
.faulty {
  border: 1px solid var(--danger);
  background: var(--danger-soft);
}
.samples {
  max-width: 170px;
}
select {
  field-sizing: content;
  height: 28px;
  margin-top: 4px;
  padding: 0 2px;
  color: var(--text-muted);
  text-overflow: ellipsis;
}
.read select {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--text);
}
option:enabled,
optgroup {
  background: var(--surface);
  color: var(--text);
}
.ids,
.hint {
  gap: 2px;
  margin-top: 3px;
}
.hint {
  color: var(--warning);
}
</style>
