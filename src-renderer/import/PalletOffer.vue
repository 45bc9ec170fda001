<script setup lang="ts">
import type { ImportPreview, TablePreview } from '@shared/api/import'
import { sumOf } from '@shared/basics/numbers'
import { suitsPallet } from '@shared/fields/pallet-switch'
import { PALLET_PRESETS, palletTypeFrom } from '@shared/model/pallet-presets'
import { formatNumber, listed, plural } from '@shared/presentation/wording'
import { computed } from 'vue'
import PalletSwitch from '../components/PalletSwitch.vue'
import { useImportStore } from './import-store'
import { passedOverHeaders } from './passed-over'

/** Fewer small pieces than this hardly make a pallet, unless they are order lines. */
const FEWEST_CARTONS = 30

/** Cartons may also be loaded loose, so pallets are offered and never assumed. */
const { preview, tables } = defineProps<{ preview: ImportPreview; tables: TablePreview[] }>()
const importing = useImportStore()

const isOn = computed(() => importing.request?.buildPallets === true)
const unread = computed(() => passedOverHeaders(tables, 'pallets'))
const looksLikeCartons = computed(() => {
  const { draft, products } = preview
  const type = palletTypeFrom(PALLET_PRESETS[0], draft)
  const cartons = draft.items.filter((row) => row.length && row.width && row.height && suitsPallet(row, type))
  return sumOf(cartons, ({ quantity = 1 }) => Number(quantity) || 0) >= (products ? 1 : FEWEST_CARTONS)
})

const outcome = computed(() => {
  const { items } = preview.draft
  if (!preview.tables.length) return 'The list’s columns for pallets are read, and kept for later orders.'
  const cartons = items.filter(({ pallet }) => pallet !== undefined)
  if (!cartons.length) return 'No row suits a pallet, so all are loaded as they are.'
  const types = listed([...new Set(cartons.map(({ pallet }) => String(pallet)))])
  const rows =
    cartons.length < items.length ? `${formatNumber(cartons.length)} of ${plural(items.length, 'row')}` : 'every row'
  return `The cartons of ${rows} go on pallets (${types}). You can change the pallet and its height on the next screen.`
})
</script>

<template>
  <div v-if="isOn || looksLikeCartons || unread.length" class="notice row offer" role="group" aria-label="Pallets">
    <PalletSwitch :model-value="isOn" @update:model-value="importing.buildPallets" />
    <span v-if="isOn" class="grow">{{ outcome }}</span>
    <span v-else class="grow">
      {{ looksLikeCartons ? 'These look like cartons, which could go on pallets before they are loaded.' : '' }}
      {{ unread.length ? `Switch it on to read ${unread.join(', ')}.` : '' }}
    </span>
  </div>
</template>

<style scoped>
.offer {
  gap: 14px;
}
</style>
