<script setup lang="ts">
import type { TableKind } from '@shared/api/import'
import type { Complaint } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import type { ShipmentDraft } from '@shared/model/shipment'
import type { CellEditRequestEvent, CellKeyDownEvent, ColDef, GridApi, GridOptions } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { Plus, Trash2 } from '@lucide/vue'
import { computed, nextTick, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import AppButton from '../components/AppButton.vue'
import MenuButton from '../components/MenuButton.vue'
import { useImportStore } from '../import/import-store'
import { notify } from '../shell/notices'
import { useShipmentStore } from '../stores/shipment'
import { readCell, writeCell } from '../tables/cell-text'
import { columnsOf, type TableColumn } from '../tables/columns'
import { withoutAxles } from './axle-cells'
import AxlesDialog from './AxlesDialog.vue'
import CardDialog from './cards/CardDialog.vue'
import EditRowsDialog from './EditRowsDialog.vue'
import { GRID_OPTIONS, gridColumn, type CellRemark, type GridRow } from './grid-setup'
import { cartonMaker, withPalletsNamed } from './pallets/pallet-edits'
import { clipboardCells, hasHeaders, pasteCells } from './paste'
import { presetRow, PRESETS } from './presets'
import { valueCount } from '../tables/loading-rules'
import { appendRows, cellOf, withCell, type Row } from '../tables/table-edits'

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
const section = useTemplateRef('section')
const search = ref('')
const editingRows = ref(false)
/** The row whose axles are open in their dialog. */
const editingAxles = ref<number>()
/** The row whose rate card is open. A new carrier's is the one after the last. */
const editingCard = ref<number>()
const importing = useImportStore()

const rows = computed(() => draft[table] as Row[])
const columns = computed(() => columnsOf(table, draft, shipment.shownRules))

const remarks = computed(() => {
  const byCell = new Map<string, CellRemark>()
  const add = ({ path = [], message }: Complaint, isNote: boolean): void => {
    const cell = `${path[1]} ${path[2]}`
    if (path[0] === table && path.length >= 3 && !byCell.has(cell)) byCell.set(cell, { message, isNote })
  }
  shipment.problems.forEach((problem) => add(problem, false))
  shipment.notes.forEach((note) => add(note, true))
  return byCell
})
const remarkAt = (index: number, field: string): CellRemark | undefined => remarks.value.get(`${index} ${field}`)
const columnDefs = shallowRef<ColDef<GridRow>[]>()
// New definitions reset the columns' widths, so an edit makes none unless the ids need other room.
watch(
  () => JSON.stringify([columns.value, maxOf(rows.value, ({ id }) => String(id ?? '').length, 0)]),
  () => {
    const context = { rows: rows.value, units: draft.units, remarkAt }
    columnDefs.value = columns.value.map((column) => gridColumn(column, context))
  },
  { immediate: true },
)
// A rule that was just ticked has empty columns, which may lie out of sight.
watch(columns, async (now, before) => {
  const added = now.filter(
    ({ field, rule }) => rule && !before.some((other) => other.field === field) && !valueCount(draft, rule),
  )
  // Building pallets brings the columns of stacking too, which matter less than its own.
  const isPallet = ({ field }: TableColumn): boolean => field === 'pallet'
  const shown = now.some(isPallet) && !before.some(isPallet) ? 'perPallet' : added.at(-1)?.field
  await nextTick()
  await new Promise(requestAnimationFrame)
  if (shown && !grid.value?.isDestroyed()) grid.value?.ensureColumnVisible(shown)
})
// Unchanged rows keep their objects, so the grid redraws only what was edited.
const rowData = computed<GridRow[]>((before) =>
  rows.value.map((row, index) => (before?.[index]?.row === row ? before[index] : { index, row })),
)
watch(remarks, () => grid.value?.refreshCells({ force: true }), { flush: 'post' })

// A selection is of places in the table, which mean other rows once some have come or gone.
watch(
  () => rows.value.length,
  (length) => {
    selected.value = []
    if (length && !grid.value?.isDestroyed()) grid.value?.deselectAll()
  },
)

function change(edit: (current: Row[]) => Row[]): void {
  shipment.update((current) => withPalletsNamed({ ...current, [table]: edit(current[table] as Row[]) }))
}

/** While pallets are built, a new row is cartons if it suits one. */
function asNew(row: Row): Row {
  return table === 'items' ? cartonMaker(draft)(row) : row
}

function editCell({ data, column, newValue }: CellEditRequestEvent<GridRow>): void {
  const edited = columns.value.find(({ field }) => field === column.getColId())
  if (!edited) return
  const text = typeof newValue === 'boolean' ? writeCell('flag', newValue) : String(newValue ?? '')
  const value = readCell(edited, text)
  if (JSON.stringify(value) !== JSON.stringify(cellOf(data.row, edited.field)))
    change((current) => current.with(data.index, withCell(data.row, edited.field, value)))
}

function openCell({ data, column, event }: Pick<CellKeyDownEvent<GridRow>, 'data' | 'column' | 'event'>): void {
  const field = column?.getColId()
  if (!data || (field !== 'axles' && field !== 'tariff')) return
  const key = event instanceof KeyboardEvent ? event.key : 'Enter'
  if (key === 'Enter' || key === 'F2') (field === 'axles' ? editingAxles : editingCard).value = data.index
  else if (key === 'Delete' && data.row[field] !== undefined)
    change((current) =>
      current.with(data.index, field === 'axles' ? withoutAxles(data.row) : withCell(data.row, field, undefined)),
    )
}

async function applyCard(row: Row): Promise<void> {
  const index = editingCard.value ?? rows.value.length
  editingCard.value = undefined
  change((current) => current.toSpliced(index, 1, row))
  await reveal(index, 'tariff')
}

function applyAxles(row: Row): void {
  const index = editingAxles.value
  editingAxles.value = undefined
  if (index !== undefined) change((current) => current.with(index, row))
}

async function reveal(index: number, field: string): Promise<void> {
  search.value = ''
  await nextTick()
  await new Promise(requestAnimationFrame)
  const rowIndex = grid.value?.getRowNode(String(index))?.rowIndex ?? 0
  grid.value?.ensureIndexVisible(rowIndex)
  grid.value?.ensureColumnVisible(field)
  grid.value?.setFocusedCell(rowIndex, field)
}

async function addRow(row?: Row): Promise<void> {
  const index = rows.value.length
  change((current) =>
    appendRows(current, [row ?? asNew({ id: `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}` })]),
  )
  await reveal(index, 'id')
}

const presets = computed(() =>
  PRESETS[table].map((preset) => ({
    label: preset[0],
    run() {
      const row = presetRow(preset, draft)
      if (row?.axles)
        notify({ tone: 'good', text: `${preset[0]} has typical sizes and axle limits. Check them against yours.` })
      return row
        ? addRow(row)
        : notify({
            tone: 'warning',
            text: 'A preset needs to know your units of length and weight. Set them under Settings.',
          })
    },
  })),
)

function editSelected(column: TableColumn, text: string): void {
  const chosen = new Set(selected.value)
  editingRows.value = false
  change((current) =>
    current.map((row, index) => (chosen.has(index) ? withCell(row, column.field, readCell(column, text)) : row)),
  )
}

/** Cells go in from the focused one on. A block that comes with its headers is imported, so that its columns are matched. */
async function paste(event: ClipboardEvent): Promise<void> {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  const focus = document.activeElement
  if (
    !text ||
    !section.value?.contains(focus) ||
    focus?.closest('dialog, select') ||
    focus?.matches('input:not([type=checkbox])')
  )
    return
  event.preventDefault()
  const cells = clipboardCells(text)
  const focused = rows.value.length ? grid.value?.getFocusedCell() : undefined
  const from = Math.max(
    0,
    columns.value.findIndex(({ field }) => field === focused?.column.getColId()),
  )
  if (hasHeaders(cells, columns.value, from)) return importing.addBrowserFiles([new File([text], `Pasted ${noun}s`)])
  const targets = focused
    ? cells.flatMap((_, offset) => grid.value?.getDisplayedRowAtIndex(focused.rowIndex + offset)?.data?.index ?? [])
    : []
  const fitting = columns.value.slice(from)
  if (cells.some((row) => row.slice(fitting.length).some(Boolean)))
    return notify({
      tone: 'warning',
      text: 'Nothing was pasted: the block is wider than the table. Copy it with its headers to match the columns.',
    })
  const namesPallets = fitting.slice(0, cells[0]?.length).some(({ field }) => field === 'pallet')
  change((current) =>
    pasteCells(current, cells, fitting, targets).map((row, at) =>
      at < current.length || namesPallets ? row : asNew(row),
    ),
  )
}

function deleteSelected(): void {
  const doomed = new Set(selected.value)
  change((current) => current.filter((_, index) => !doomed.has(index)))
}

const options: GridOptions<GridRow> = {
  ...GRID_OPTIONS,
  onGridReady: ({ api }) => (grid.value = api),
  onCellEditRequest: editCell,
  onCellDoubleClicked: openCell,
  onCellKeyDown: (event) => 'column' in event && openCell(event),
  onSelectionChanged: ({ api }) => (selected.value = api.getSelectedRows().map(({ index }) => index)),
}

// With nothing selected, the browser sends a paste to the page and not to the focused cell.
onMounted(() => window.addEventListener('paste', paste))
onUnmounted(() => window.removeEventListener('paste', paste))

defineExpose({ reveal })
</script>

<template>
  <section ref="section" class="card table" :aria-label="title">
    <div class="row toolbar">
      <h2>{{ title }}</h2>
      <span class="muted grow ellipsis">{{ summary }}</span>
      <slot name="switch" />
      <AppButton v-if="selected.length" size="small" @click="editingRows = true">Edit {{ selected.length }}</AppButton>
      <AppButton v-if="selected.length" size="small" @click="deleteSelected"
        ><template #icon><Trash2 :size="15" /></template>Delete {{ selected.length }}</AppButton
      >
      <input
        v-if="rows.length > 1"
        v-model="search"
        type="search"
        class="control search"
        placeholder="Search"
        :aria-label="`Search the ${title.toLowerCase()}`"
      />
      <slot name="tools" />
      <MenuButton v-if="table === 'binTypes' || draft.dimensions > 1" label="Presets" :entries="presets" />
      <AppButton v-if="table === 'binTypes'" size="small" @click="editingCard = rows.length"
        ><template #icon><Plus :size="15" /></template>Add carrier</AppButton
      >
      <AppButton size="small" @click="addRow()"
        ><template #icon><Plus :size="15" /></template>Add {{ noun }}</AppButton
      >
    </div>
    <slot name="bar" />
    <p v-if="!rows.length" class="empty muted" tabindex="0" data-takes-paste><slot name="empty" /></p>
    <AgGridVue
      v-else
      class="edit-grid grid"
      data-takes-paste
      :grid-options="options"
      :column-defs="columnDefs"
      :row-data="rowData"
      :quick-filter-text="search"
    />
    <EditRowsDialog
      v-if="editingRows"
      :columns="columns.slice(1).filter(({ kind }) => kind !== 'structure')"
      :count="selected.length"
      @apply="editSelected"
      @close="editingRows = false"
    />
    <AxlesDialog
      v-if="editingAxles !== undefined"
      :draft="draft"
      :row="rows[editingAxles]"
      @apply="applyAxles"
      @close="editingAxles = undefined"
    />
    <CardDialog
      v-if="editingCard !== undefined"
      :draft="draft"
      :row="rows[editingCard]"
      @apply="applyCard"
      @close="editingCard = undefined"
    />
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
.search {
  width: 160px;
  height: 28px;
}
.grid {
  flex: 1;
  min-height: 0;
}
.empty {
  margin: auto;
  padding: 12px;
}
</style>
