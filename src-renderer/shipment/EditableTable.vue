<script setup lang="ts">
import type { TableKind } from '@shared/import'
import type { ShipmentDraft } from '@shared/shipment'
import type { CellEditRequestEvent, ColDef, GridApi, GridOptions } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { Plus, Trash2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, nextTick, shallowRef, watch } from 'vue'
import { useShipmentStore } from '../stores/shipment'
import { readCell } from './cell-text'
import { columnsOf } from './columns'
import { GRID_THEME, gridColumn, type GridRow } from './grid-setup'
import { appendRows, withField, type Row } from './table-edits'

const { table, draft, noun } = defineProps<{
  table: TableKind
  draft: ShipmentDraft
  title: string
  noun: string
  summary: string
}>()
const shipment = useShipmentStore()
const grid = shallowRef<GridApi<GridRow>>()
const selected = shallowRef<number[]>([])

const rows = computed(() => draft[table] as Row[])
const columns = computed(() => columnsOf(table, draft))

const problems = computed(() => {
  const own = shipment.problems.filter(({ path }) => path?.[0] === table && path.length === 3)
  return new Map(own.map(({ path = [], message }) => [`${path[1]} ${path[2]}`, message]))
})
const problemAt = (index: number, field: string): string | undefined => problems.value.get(`${index} ${field}`)
const columnDefs = shallowRef<ColDef<GridRow>[]>()
// New definitions reset the columns' widths, so an ordinary edit makes none.
watch(
  () => JSON.stringify([draft.dimensions, draft.units, rows.value.length > 0]),
  () => (columnDefs.value = columns.value.map((column) => gridColumn(column, rows.value, problemAt))),
  { immediate: true },
)
// Unchanged rows keep their objects, so the grid redraws only what was edited.
const rowData = computed<GridRow[]>((before) =>
  rows.value.map((row, index) => (before?.[index]?.row === row ? before[index] : { index, row })),
)
watch(problems, () => grid.value?.refreshCells({ force: true }), { flush: 'post' })

function change(edit: (current: Row[]) => Row[]): void {
  shipment.update((current) => ({ ...current, [table]: edit(current[table] as Row[]) }))
}

function editCell({ data, column, newValue }: CellEditRequestEvent<GridRow>): void {
  const edited = columns.value.find(({ field }) => field === column.getColId())
  if (!edited) return
  const value = typeof newValue === 'boolean' ? newValue : readCell(edited.kind, String(newValue ?? ''))
  const stored = edited.kind === 'flag' && value === edited.blank ? undefined : value
  if (stored !== data.row[edited.field])
    change((current) => current.with(data.index, withField(data.row, edited.field, stored)))
}

async function reveal(index: number, field: string): Promise<void> {
  await nextTick()
  await new Promise(requestAnimationFrame)
  const rowIndex = grid.value?.getRowNode(String(index))?.rowIndex ?? 0
  grid.value?.ensureIndexVisible(rowIndex)
  grid.value?.ensureColumnVisible(field)
  grid.value?.setFocusedCell(rowIndex, field)
}

async function addRow(): Promise<void> {
  const index = rows.value.length
  change((current) => appendRows(current, [{ id: `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}` }]))
  await reveal(index, 'id')
}

function deleteSelected(): void {
  const doomed = new Set(selected.value)
  grid.value?.deselectAll()
  change((current) => current.filter((_, index) => !doomed.has(index)))
}

const options: GridOptions<GridRow> = {
  theme: GRID_THEME,
  getRowId: ({ data }) => String(data.index),
  readOnlyEdit: true,
  stopEditingWhenCellsLoseFocus: true,
  enterNavigatesVerticallyAfterEdit: true,
  suppressMovableColumns: true,
  suppressNoRowsOverlay: true,
  animateRows: false,
  tooltipShowDelay: 300,
  rowSelection: { mode: 'multiRow', selectAll: 'filtered' },
  selectionColumnDef: { width: 34, minWidth: 34 },
  // Arrow keys move between cells. Tab does so only while editing, or it could never get past 5,000 rows.
  tabToNextCell: ({ editing, nextCellPosition }) => (editing && nextCellPosition) || false,
  onGridReady: ({ api }) => (grid.value = api),
  onCellEditRequest: editCell,
  onSelectionChanged: ({ api }) => (selected.value = api.getSelectedRows().map(({ index }) => index)),
}

defineExpose({ reveal })
</script>

<template>
  <section class="card table" :aria-label="title">
    <div class="row toolbar">
      <h2>{{ title }}</h2>
      <span class="muted grow ellipsis">{{ summary }}</span>
      <NButton v-if="selected.length" size="small" @click="deleteSelected"
        ><template #icon><Trash2 :size="15" /></template>Delete {{ selected.length }}</NButton
      >
      <slot name="tools" />
      <NButton size="small" @click="addRow"
        ><template #icon><Plus :size="15" /></template>Add {{ noun }}</NButton
      >
    </div>
    <p v-if="!rows.length" class="empty muted"><slot name="empty" /></p>
    <AgGridVue v-else class="grid" :grid-options="options" :column-defs="columnDefs" :row-data="rowData" />
  </section>
</template>

<style scoped>
.table {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.toolbar {
  padding: 7px 10px 7px 14px;
  border-bottom: 1px solid var(--border);
}
.grid {
  flex: 1;
  min-height: 0;
}
.empty {
  margin: auto;
  padding: 12px;
}
.grid :deep(.cell-blank) {
  color: var(--text-muted);
}
.grid :deep(.cell-problem:not(.ag-cell-inline-editing)) {
  background: var(--danger-soft);
  box-shadow: inset 0 -2px var(--danger);
  color: var(--danger);
}
.grid :deep(.cell-problem:not(.ag-cell-inline-editing))::before {
  position: absolute;
  left: 2px;
  font-weight: 800;
  content: '!';
}
</style>
