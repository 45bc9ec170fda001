<script setup lang="ts">
import type { TableKind } from '@shared/api/import'
import type { ShipmentDraft } from '@shared/model/shipment'
import { formatNumber } from '@shared/presentation/wording'
import { computed } from 'vue'
import { writeCell } from '../tables/cell-text'
import { columnsOf } from '../tables/columns'
import type { Row } from '../tables/table-edits'

const { kind, draft } = defineProps<{ kind: TableKind; draft: ShipmentDraft }>()

const rows = computed(() => draft[kind].slice(0, 3) as Row[])
const columns = computed(() =>
  columnsOf(kind, draft).filter(({ field }) => rows.value.some((row) => row[field] !== undefined)),
)
const cells = computed(() =>
  rows.value.map((row) =>
    columns.value.map(({ field, kind: written }) =>
      typeof row[field] === 'number' ? formatNumber(row[field], 6) : writeCell(written, row[field]),
    ),
  ),
)
</script>

<template>
  <div v-if="rows.length" class="field">
    <h3 class="small">The first rows, as understood</h3>
    <div class="card sample" tabindex="0" role="group" aria-label="The first rows, as understood">
      <table class="data-table small">
        <thead>
          <tr>
            <th v-for="column in columns" :key="column.field" :class="column.kind">{{ column.title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in cells" :key="index">
            <td v-for="(cell, at) in row" :key="at" :class="columns[at].kind">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.sample {
  align-self: start;
  max-width: 100%;
  overflow: auto;
  white-space: nowrap;
}
.data-table :is(th, td) {
  padding: 3px 16px;
}
tr:last-child td {
  border-bottom: 0;
}
</style>
