<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue'
import type { TablePreview } from '@shared/api/import'
import type { ShipmentDraft } from '@shared/model/shipment'
import { computed, ref } from 'vue'
import AppButton from '../components/AppButton.vue'
import ColumnCard from './ColumnCard.vue'
import HeaderRowPicker from './HeaderRowPicker.vue'
import { useImportStore } from './import-store'
import TableProblems from './TableProblems.vue'
import UnderstoodRows from './UnderstoodRows.vue'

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
// A product list keeps all that it knows, whatever today's shipment does.
const builds = computed(() => table.kind === 'products' || importing.request?.buildPallets === true)
const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value
// Where no header is known, the likeliest cause is that the wrong row was taken.
const picksHeader = ref(table.fields.every(({ column }) => column === null))
</script>

<template>
  <div class="stack mapping">
    <TableProblems :table="table" />
    <div class="row small">
      <h3 class="grow small">
        {{ picksHeader ? 'Pick the row that names the columns' : 'The file’s columns, and what each is read as' }}
      </h3>
      <label v-if="table.sheets.length > 1" class="row muted">
        Sheet
        <select class="control" :value="table.sheet" @change="importing.reread(table.kind, { sheet: valueOf($event) })">
          <option v-for="sheet in table.sheets" :key="sheet">{{ sheet }}</option>
        </select>
      </label>
      <label v-if="!table.sheets.length" class="row muted">
        Text encoding
        <select
          class="control"
          :value="importing.request?.choices?.[table.kind]?.encoding ?? ''"
          @change="importing.decide(table.kind, { encoding: valueOf($event) || undefined })"
        >
          <option value="">automatic</option>
          <option v-for="encoding in ENCODINGS" :key="encoding">{{ encoding }}</option>
        </select>
      </label>
      <AppButton
        size="small"
        class="small"
        icon-placement="right"
        :aria-expanded="picksHeader"
        @click="picksHeader = !picksHeader"
      >
        {{ table.headerRow ? `Headers in row ${table.headerRow}` : 'No header row' }}
        <template #icon><component :is="picksHeader ? ChevronUp : ChevronDown" :size="14" /></template>
      </AppButton>
    </div>
    <HeaderRowPicker v-if="picksHeader" :table="table" />
    <ul class="plain-list columns" aria-label="Columns">
      <ColumnCard
        v-for="(_, column) in table.columns"
        :key="column"
        :table="table"
        :column="column"
        :stacks="draft.dimensions === 3 || builds"
        :builds="builds"
      />
    </ul>
    <UnderstoodRows v-if="table.kind !== 'products'" :kind="table.kind" :draft="draft" />
    <ul v-if="table.notes.length" class="notes small muted" aria-label="Assumed and skipped">
      <li v-for="note in table.notes" :key="note">{{ note }}</li>
    </ul>
  </div>
</template>

<style scoped>
.mapping {
  gap: 8px;
}
select {
  max-width: 220px;
  height: 28px;
}
.columns {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
.notes {
  margin: 0;
  padding-left: 18px;
}
</style>
