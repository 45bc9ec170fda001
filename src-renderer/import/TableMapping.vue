<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { isStacking } from '@shared/fields/field'
import type { ShipmentDraft } from '@shared/model/shipment'
import { formatNumber, plural } from '@shared/presentation/wording'
import { computed, ref, watchEffect } from 'vue'
import AppButton from '../components/AppButton.vue'
import { writeCell } from '../tables/cell-text'
import { columnsOf } from '../tables/columns'
import type { Row } from '../tables/table-edits'
import FieldColumn from './FieldColumn.vue'
import { useImportStore } from './import-store'

const MOST_PROBLEMS = 500
const ENCODINGS = [
  'utf-8',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'shift_jis',
  'gbk',
  'utf-16le',
]

const { table, draft } = defineProps<{ table: TablePreview; draft: ShipmentDraft }>()
const importing = useImportStore()
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value
const choices = computed(() => importing.request?.choices?.[table.kind] ?? {})
const plainFields = computed(() => table.fields.filter(({ rule }) => !rule))
const ruleFields = computed(() => table.fields.filter((field) => field.rule && !isStacking(field)))
const stackingFields = computed(() =>
  table.fields.filter((field) => isStacking(field) && (draft.dimensions === 3 || field.column !== null)),
)
const showsRules = ref(false)
watchEffect(() => {
  const atFault = (key: string): boolean => table.problems.some(({ field }) => field === key)
  if (ruleFields.value.some(({ key, column }) => column !== null || atFault(key))) showsRules.value = true
})

const understood = computed(() => {
  const rows = draft[table.kind].slice(0, 5) as Row[]
  const columns = columnsOf(table.kind, draft).filter(({ field }) => rows.some((row) => row[field] !== undefined))
  const cells = rows.map((row) =>
    columns.map(({ field, kind }) =>
      typeof row[field] === 'number' ? formatNumber(row[field], 6) : writeCell(kind, row[field]),
    ),
  )
  return { columns, cells }
})
</script>

<template>
  <div class="stack">
    <div
      v-for="question in table.questions"
      :key="question.choice"
      class="notice warning row"
      role="group"
      aria-label="Question"
    >
      <strong class="grow">{{ question.message }}</strong>
      <AppButton
        v-for="answer in question.answers"
        :key="answer.value"
        size="small"
        type="primary"
        @click="importing.decide(table.kind, { [question.choice]: answer.value })"
      >
        {{ answer.label }}
      </AppButton>
    </div>
    <div v-if="table.problems.length" class="notice danger">
      <strong
        >{{ plural(table.problems.length, 'problem') }}. Change the columns below, or import now and fix the marked
        cells.</strong
      >
      <ul class="lines small" tabindex="0" aria-label="Problems">
        <li v-for="(problem, index) in table.problems.slice(0, MOST_PROBLEMS)" :key="index">{{ problem.message }}</li>
      </ul>
    </div>

    <div class="fields">
      <label v-if="table.sheets.length > 1" class="field">
        <span class="small muted">Sheet</span>
        <select
          class="control"
          :value="table.sheet"
          @change="importing.decide(table.kind, { sheet: valueOf($event), mapping: undefined })"
        >
          <option v-for="sheet in table.sheets" :key="sheet">{{ sheet }}</option>
        </select>
      </label>
      <FieldColumn v-for="field in plainFields" :key="field.key" :table="table" :field="field" />
      <label v-if="!table.sheets.length" class="field">
        <span class="small muted">Text encoding</span>
        <select
          class="control"
          :value="choices.encoding ?? ''"
          @change="importing.decide(table.kind, { encoding: valueOf($event) || undefined })"
        >
          <option value="">automatic</option>
          <option v-for="encoding in ENCODINGS" :key="encoding">{{ encoding }}</option>
        </select>
      </label>
    </div>
    <details v-if="stackingFields.length" open>
      <summary class="small">Stacking</summary>
      <div class="fields">
        <FieldColumn v-for="field in stackingFields" :key="field.key" :table="table" :field="field" />
      </div>
    </details>
    <details :open="showsRules">
      <summary class="small">Loading rules</summary>
      <div class="fields">
        <FieldColumn v-for="field in ruleFields" :key="field.key" :table="table" :field="field" />
      </div>
    </details>

    <div class="card sample" tabindex="0" role="group" aria-label="The first rows as they were understood">
      <table class="data-table small">
        <thead>
          <tr>
            <th v-for="column in understood.columns" :key="column.field" :class="column.kind">{{ column.title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in understood.cells" :key="index">
            <td v-for="(cell, at) in row" :key="at" :class="understood.columns[at].kind">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <ul v-if="table.notes.length" class="notes small muted" aria-label="Assumed and skipped">
      <li v-for="note in table.notes" :key="note">{{ note }}</li>
    </ul>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
  gap: 8px;
}
summary {
  cursor: pointer;
}
details .fields {
  margin-top: 6px;
}
.sample {
  overflow: auto;
  white-space: nowrap;
}
.lines,
.notes {
  margin: 0;
  padding-left: 18px;
}
.lines {
  max-height: 110px;
  overflow: auto;
}
</style>
