<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { maxOf } from '@shared/basics/numbers'
import { computed } from 'vue'
import { useImportStore } from './import-store'

/** The top of the sheet as it stands in the file. */
const { table } = defineProps<{ table: TablePreview }>()
const importing = useImportStore()

const width = computed(() => maxOf(table.firstRows, ({ cells }) => cells.length, 1))
const rows = computed(() => [...table.firstRows, { number: 0, cells: [] }])

async function pick(headerRow: number): Promise<void> {
  await importing.reread(table.kind, { sheet: table.sheet, headerRow })
}
</script>

<template>
  <div class="card sheet" role="radiogroup" aria-label="Which row names the columns?">
    <table class="data-table small">
      <tbody>
        <tr
          v-for="{ number, cells } in rows"
          :key="number"
          :class="{ chosen: number === table.headerRow, muted: number < table.headerRow }"
          @click="pick(number)"
        >
          <th scope="row" :colspan="number ? 1 : width + 1">
            <label class="row" @click.stop>
              <input type="radio" name="header-row" :checked="number === table.headerRow" @change="pick(number)" />
              {{ number ? `Row ${number}` : 'No row names the columns' }}
            </label>
          </th>
          <td v-for="at in number ? width : 0" :key="at" class="ellipsis">{{ cells[at - 1] }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.sheet {
  max-height: 200px;
  overflow: auto;
  white-space: nowrap;
}
tr,
label {
  cursor: pointer;
}
tr:hover {
  background: var(--surface-raised);
}
tr.chosen {
  background: var(--accent-soft);
  font-weight: 600;
}
.data-table th {
  width: 1%;
  font-weight: inherit;
}
.data-table :is(th, td) {
  padding-block: 3px;
}
td {
  max-width: 260px;
}
</style>
