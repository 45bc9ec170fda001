<script setup lang="ts">
import { FileUp, Plus, Trash2 } from '@lucide/vue'
import { idMaker } from '@shared/basics/unique-ids'
import { STACKABLE } from '@shared/fields/stacking-fields'
import { buildsPallets } from '@shared/model/cartons'
import { plural } from '@shared/presentation/wording'
import { PRODUCT_FIELDS, valueFault, type Product } from '@shared/products/product'
import type { CellEditRequestEvent, ColDef, GridApi, GridOptions } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import { useImportStore } from '../import/import-store'
import { showError } from '../shell/notices'
import { GRID_OPTIONS, gridColumn, type CellRemark, type GridRow } from '../shipment/grid-setup'
import { UNIT_SYSTEMS } from '../shipment/presets'
import { useShipmentStore } from '../stores/shipment'
import { readCell, writeCell } from '../tables/cell-text'
import { columnOf, type TableColumn } from '../tables/columns'
import { withCell } from '../tables/table-edits'
import { useProductList } from './use-product-list'

const ALWAYS_SHOWN = ['id', 'name', 'unitsPerCarton', 'length', 'width', 'height', 'weight']
/** Either brings the other. */
const OF_PALLETS = ['pallet', 'perPallet']
const PALLET_COLUMNS: Record<string, Partial<TableColumn>> = {
  pallet: {
    blank: '',
    hint: 'Where pallets are built: EUR, Industrial, Half, 48x40, or a pallet type of the shipment',
  },
  perPallet: { hint: 'The most on one pallet. Type a number, or cartons a layer times layers, as 8 x 5' },
}
const UNITS = [
  { measure: 'length', label: 'Sizes in', options: ['mm', 'cm', 'm', 'in', 'ft'] },
  { measure: 'weight', label: 'Weights in', options: ['g', 'kg', 't', 'oz', 'lb'] },
] as const

defineEmits<{ close: [] }>()
const importing = useImportStore()
const shipment = useShipmentStore()
const { list, load, put, remove, setUnits } = useProductList()
const grid = shallowRef<GridApi<GridRow>>()
const selected = shallowRef<number[]>([])
const search = ref('')
const showsAll = ref(false)

// An import that has just closed may have changed the list.
watch(
  () => !importing.preview,
  (isClosed) => isClosed && load(),
  { immediate: true },
)

const products = computed(() => list.value?.products ?? [])
const isUsed = (key: string): boolean => products.value.some((one) => one[key] !== undefined)
const hasPallets = computed(() => (shipment.draft && buildsPallets(shipment.draft)) || OF_PALLETS.some(isUsed))
const columns = computed(() =>
  PRODUCT_FIELDS.filter(
    ({ key }) =>
      showsAll.value || ALWAYS_SHOWN.includes(key) || (OF_PALLETS.includes(key) ? hasPallets.value : isUsed(key)),
  )
    .flatMap((field) => (field.key === 'maxLoad' ? [STACKABLE, field] : field))
    .map((field) => ({ ...columnOf(field, list.value?.units), ...PALLET_COLUMNS[field.key] })),
)

function remarkAt(index: number, key: string): CellRemark | undefined {
  const field = PRODUCT_FIELDS.find((one) => one.key === key)
  const fault = field && valueFault(field, products.value[index]?.[key])
  return fault ? { message: `${field.label}: ${fault}.`, isNote: false } : undefined
}

const columnDefs = shallowRef<ColDef<GridRow>[]>()
// New definitions reset the columns' widths, so an edit makes none.
watch(
  () => JSON.stringify([columns.value, products.value.length > 0]),
  () => {
    const context = { rows: products.value.slice(0, 1000), units: list.value?.units, remarkAt }
    columnDefs.value = columns.value.map((column) => ({
      ...gridColumn(column, context),
      ...(column.kind !== 'text' && { getQuickFilterText: () => '' }),
    }))
  },
  { immediate: true },
)
const rowData = computed<GridRow[]>((before) =>
  products.value.map((row, index) => (before?.[index]?.row === row ? before[index] : { index, row })),
)

async function editCell({ data, column, newValue }: CellEditRequestEvent<GridRow>): Promise<void> {
  const edited = columns.value.find(({ field }) => field === column.getColId())
  if (!edited) return
  const text = typeof newValue === 'boolean' ? writeCell('flag', newValue) : String(newValue ?? '')
  const old = products.value[data.index]
  await put(withCell(old, edited.field, readCell(edited, text)) as Product, old)
}

function clearSelection(): void {
  selected.value = []
  if (!grid.value?.isDestroyed()) grid.value?.deselectAll()
}

async function add(): Promise<void> {
  search.value = ''
  clearSelection()
  if (!products.value.length && !list.value?.units.length)
    await setUnits(UNIT_SYSTEMS[navigator.language.endsWith('-US') ? 'Imperial' : 'Metric'])
  await put({ id: idMaker(products.value.map(({ id }) => id))('New article') })
  await nextTick()
  await new Promise(requestAnimationFrame)
  const rowIndex = grid.value?.getRowNode('0')?.rowIndex ?? 0
  grid.value?.ensureIndexVisible(rowIndex)
  grid.value?.setFocusedCell(rowIndex, 'id')
}

async function deleteSelected(): Promise<void> {
  const doomed = selected.value.map((index) => products.value[index])
  clearSelection()
  await remove(doomed)
}

async function chooseUnit(measure: string, { target }: Event): Promise<void> {
  await setUnits({ ...list.value?.units, [measure]: (target as HTMLSelectElement).value })
}

const options: GridOptions<GridRow> = {
  ...GRID_OPTIONS,
  onGridReady: ({ api }) => (grid.value = api),
  onCellEditRequest: (event) => void editCell(event).catch(showError),
  onSelectionChanged: ({ api }) => (selected.value = api.getSelectedRows().map(({ index }) => index)),
}
</script>

<template>
  <AppDialog title="Product list" :width="1200" @close="$emit('close')">
    <div class="row">
      <span class="muted grow">{{
        products.length ? `${plural(products.length, 'product')}, with the sizes and weight of a carton` : ''
      }}</span>
      <AppButton v-if="selected.length" size="small" @click="deleteSelected"
        ><template #icon><Trash2 :size="15" /></template>Delete {{ selected.length }}</AppButton
      >
      <template v-if="products.length">
        <label class="row small"><input v-model="showsAll" type="checkbox" />All columns</label>
        <input
          v-model.trim="search"
          type="search"
          class="control search"
          placeholder="Search"
          aria-label="Search the products"
        />
      </template>
      <AppButton size="small" @click="importing.chooseProductList"
        ><template #icon><FileUp :size="15" /></template>Import a list</AppButton
      >
      <AppButton size="small" :disabled="!list" @click="add"
        ><template #icon><Plus :size="15" /></template>Add product</AppButton
      >
    </div>
    <AgGridVue
      v-if="products.length"
      class="card edit-grid grid"
      :grid-options="options"
      :column-defs="columnDefs"
      :row-data="rowData"
      :quick-filter-text="search"
    />
    <p v-else class="muted empty">
      {{
        list
          ? 'No products yet. Import your articles with their sizes and weights, and order lines then need only an article and a quantity.'
          : 'Reading…'
      }}
    </p>
    <template #actions>
      <template v-if="list && products.length">
        <label v-for="{ measure, label, options: labels } in UNITS" :key="measure" class="row small">
          {{ label }}
          <select class="control" :value="list.units[measure] ?? ''" @change="chooseUnit(measure, $event)">
            <option value="">not stated</option>
            <option v-for="unit in new Set([labels, list.units[measure] ?? []].flat())" :key="unit">{{ unit }}</option>
          </select>
        </label>
      </template>
      <span class="grow small muted">{{
        products.length
          ? 'Choosing a unit converts nothing. Changes are saved at once, and apply to later imports.'
          : ''
      }}</span>
      <AppButton type="primary" @click="$emit('close')">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.grid {
  flex: none;
  height: min(62vh, 640px);
  overflow: hidden;
}
.search {
  width: 200px;
  height: 28px;
}
.empty {
  padding: 48px 0;
  text-align: center;
}
</style>
