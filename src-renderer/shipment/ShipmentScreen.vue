<script setup lang="ts">
import type { Complaint } from '@shared/basics/errors'
import { sumOf } from '@shared/basics/numbers'
import { TABLE_FIELDS, type TableKind } from '@shared/fields/table-fields'
import { withPalletsOff, withPalletsOn } from '@shared/fields/pallet-switch'
import { buildsPallets } from '@shared/model/cartons'
import { pieceCount } from '@shared/model/shipment'
import { withDimensions } from '@shared/fields/versions'
import { formatNumber, plural, Wording } from '@shared/presentation/wording'
import { FileUp, ListChecks, Settings2 } from '@lucide/vue'
import { storeToRefs } from 'pinia'
import { computed, ref, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { deliver } from '../shell/deliver'
import MenuButton from '../components/MenuButton.vue'
import PalletSwitch from '../components/PalletSwitch.vue'
import StackSwitch from '../components/StackSwitch.vue'
import UndoButtons from '../components/UndoButtons.vue'
import OptimiseButton from '../optimise/OptimiseButton.vue'
import ProductsDialog from '../products/ProductsDialog.vue'
import { runMenuCommand } from '../shell/menu-commands'
import { notify } from '../shell/notices'
import { useShipmentStore } from '../stores/shipment'
import { dormantRules, namesOf } from '../tables/loading-rules'
import EditableTable from './EditableTable.vue'
import LoadingRules from './LoadingRules.vue'
import LockedVehicles from './LockedVehicles.vue'
import { hasPalletsWaiting, withPalletsNamed } from './pallets/pallet-edits'
import PalletBar from './pallets/PalletBar.vue'
import PalletTypesDialog from './pallets/PalletTypesDialog.vue'
import RemarkList from './RemarkList.vue'
import SavedFleets from './SavedFleets.vue'
import ShipmentSettings from './ShipmentSettings.vue'

const shipment = useShipmentStore()
const { draft } = storeToRefs(shipment)
const router = useRouter()
const dialog = ref<'settings' | 'fleets' | 'rules' | 'products' | 'pallets'>()
const tables = { items: useTemplateRef('items'), binTypes: useTemplateRef('binTypes') }

// An empty table explains itself, and is no mistake.
const mistakes = computed(() =>
  shipment.problems.filter(
    ({ path = [] }) => !((path[0] === 'items' || path[0] === 'binTypes') && !draft.value?.[path[0]].length),
  ),
)

const dormant = computed(() => (draft.value ? dormantRules(draft.value) : []))

const itemSummary = computed(() => {
  if (!draft.value?.items.length) return ''
  const weight = sumOf(draft.value.items, (item) => Number(item.weight ?? 0) * Number(item.quantity ?? 1) || 0)
  const total = weight ? `, weighing ${new Wording(draft.value).weight(Number(weight.toPrecision(6)))}` : ''
  return `${plural(pieceCount(draft.value), 'piece')} in ${plural(draft.value.items.length, 'row')}${total}`
})

/** In 1D axles have no column, and are cleared by turning their rule off. */
function hasColumn(table: TableKind, key: string | number): boolean {
  return draft.value?.dimensions !== 1 || TABLE_FIELDS[table].find((field) => field.key === key)?.rule !== 'axles'
}

async function goTo({ path = [] }: Complaint): Promise<void> {
  const [table, index, field] = path
  if (table === 'locked') return
  if (table === 'palletTypes' || table === 'pallets') dialog.value = 'pallets'
  else if (table !== 'items' && table !== 'binTypes') dialog.value = 'settings'
  else if (field && !hasColumn(table, field)) dialog.value = 'rules'
  else if (field) await tables[table].value?.reveal(Number(index), String(field))
}

async function duplicate(): Promise<void> {
  if (!draft.value) return
  const { id } = await api.createShipment({ ...draft.value, name: `${draft.value.name.slice(0, 200)} (what if)` })
  await router.push({ name: 'shipment', params: { shipmentId: id } })
}

async function saveAsFile(): Promise<void> {
  await shipment.flush()
  if (shipment.id) deliver(await api.exportShipment(shipment.id))
}

const more = [
  { label: 'Duplicate', hint: 'to try a what-if', run: duplicate },
  { label: 'Save as a file', hint: 'JSON', run: saveAsFile },
  { label: 'Product list', hint: 'for order lines', run: () => (dialog.value = 'products') },
]

function stack(isOn: boolean): void {
  shipment.update((current) => withDimensions(current, isOn ? 3 : 2))
}

function buildPallets(isOn: boolean): void {
  const isFirstTime = isOn && draft.value && !hasPalletsWaiting(draft.value)
  shipment.update((current) => (isOn ? withPalletsNamed(withPalletsOn(current)) : withPalletsOff(current)))
  const rows = draft.value?.items ?? []
  const loose = rows.filter(({ pallet }) => pallet === undefined).length
  if (!isFirstTime || !rows.length) return
  const choice = loose
    ? `${plural(rows.length - loose, 'row')} of ${formatNumber(rows.length)} ${rows.length - loose === 1 ? 'is' : 'are'} taken for cartons. What is as large as a pallet, or too tall or heavy for one, is loaded as it is.`
    : 'Every row is taken for cartons.'
  notify({ tone: 'good', text: `${choice} Change that in the Pallet type column.` })
}

function rename({ target }: Event): void {
  shipment.update((current) => ({ ...current, name: (target as HTMLInputElement).value }))
}
</script>

<template>
  <div v-if="draft" class="screen stack">
    <h1 class="visually-hidden">Shipment</h1>
    <div class="row">
      <input
        class="control name grow"
        aria-label="Shipment name"
        maxlength="200"
        :value="draft.name"
        @change="rename"
      />
      <StackSwitch v-if="draft.dimensions > 1" :model-value="draft.dimensions === 3" @update:model-value="stack" />
      <UndoButtons :of="shipment" />
      <MenuButton label="More" size="medium" :entries="more" />
      <AppButton @click="runMenuCommand('import')"
        ><template #icon><FileUp :size="16" /></template>Import</AppButton
      >
      <AppButton @click="dialog = 'rules'"
        ><template #icon><ListChecks :size="16" /></template>Loading rules{{
          shipment.shownRules.size ? ` (${shipment.shownRules.size})` : ''
        }}</AppButton
      >
      <AppButton @click="dialog = 'settings'"
        ><template #icon><Settings2 :size="16" /></template>Settings</AppButton
      >
      <OptimiseButton primary />
    </div>
    <LockedVehicles v-if="draft.locked?.length" :locked="draft.locked" />
    <RemarkList class="danger" aria-label="Problems" verb="fix" :remarks="mistakes" @go="goTo" />
    <RemarkList class="warning" aria-label="Notes" verb="check" :remarks="shipment.notes" @go="goTo" />
    <p v-if="dormant.length" class="notice">
      The values for {{ namesOf(dormant) }} in this shipment have no effect.
      <button class="link-button" @click="dialog = 'rules'">Use them as loading rules</button>
    </p>
    <EditableTable
      ref="items"
      :key="`items ${shipment.id}`"
      class="items"
      table="items"
      :draft="draft"
      title="Items"
      noun="item"
      :summary="itemSummary"
    >
      <template #switch>
        <PalletSwitch class="pallet-switch" :model-value="buildsPallets(draft)" @update:model-value="buildPallets" />
      </template>
      <template #bar><PalletBar v-if="buildsPallets(draft)" :draft="draft" @more="dialog = 'pallets'" /></template>
      <template #empty
        >No items yet. Import a list, click here and paste from a spreadsheet, or add them one by one.</template
      >
    </EditableTable>
    <EditableTable
      ref="binTypes"
      :key="`fleet ${shipment.id}`"
      table="binTypes"
      :draft="draft"
      title="Fleet"
      noun="vehicle"
      :summary="draft.binTypes.length ? plural(draft.binTypes.length, 'vehicle type') : ''"
      :style="{
        height: `${(shipment.shownRules.size ? 98 : 84) + 30 * Math.min(buildsPallets(draft) ? 3.5 : 5.5, Math.max(1, draft.binTypes.length))}px`,
        flex: 'none',
      }"
    >
      <template #tools><AppButton size="small" @click="dialog = 'fleets'">Saved fleets</AppButton></template>
      <template #empty
        >No vehicles yet. Import a fleet, use a saved one, or add vehicles and carriers one by one.</template
      >
    </EditableTable>
    <ShipmentSettings v-if="dialog === 'settings'" :draft="draft" @close="dialog = undefined" />
    <LoadingRules v-if="dialog === 'rules'" :draft="draft" @close="dialog = undefined" />
    <PalletTypesDialog v-if="dialog === 'pallets' && buildsPallets(draft)" :draft="draft" @close="dialog = undefined" />
    <ProductsDialog v-if="dialog === 'products'" @close="dialog = undefined" />
    <SavedFleets v-if="dialog === 'fleets'" :draft="draft" @close="dialog = undefined" />
  </div>
</template>

<style scoped>
.screen {
  height: 100%;
  padding: 12px 16px 16px;
}
.name {
  height: 36px;
  border-color: transparent;
  background: none;
  font-size: 19px;
  font-weight: 700;
  text-overflow: ellipsis;
}
.name:hover {
  border-color: var(--border-strong);
}
.pallet-switch {
  margin-right: 8px;
}
.items {
  flex: 1;
  min-height: 170px;
}
</style>
