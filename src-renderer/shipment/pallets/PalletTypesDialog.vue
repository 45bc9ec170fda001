<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { PALLET_PRESETS } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { computed } from 'vue'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import MenuButton from '../../components/MenuButton.vue'
import { useShipmentStore } from '../../stores/shipment'
import SupportField from '../SupportField.vue'
import {
  cartonMaker,
  lockedPallets,
  palletTypesOf,
  withLockedPalletsOnly,
  withoutType,
  withPreset,
} from './pallet-edits'
import PalletTypeField from './PalletTypeField.vue'

const LINES = [
  ['id', 'length', 'width', 'height', 'weight', 'space'],
  ['maxHeight', 'maxWeight', 'overhang', 'maxLoad', 'floorOnly'],
]

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ close: [] }>()
const shipment = useShipmentStore()

const types = computed(() => palletTypesOf(draft))
const problems = computed(() =>
  shipment.problems.filter(({ path = [] }) => path[0] === 'palletTypes' || path[0] === 'pallets').slice(0, 3),
)
const suitableRows = computed(() => {
  const asCarton = cartonMaker(draft)
  return draft.items.filter((row) => asCarton(row) !== row).length
})
const locked = computed(() => lockedPallets(draft).length)
const built = computed(() => (Array.isArray(draft.pallets) ? draft.pallets.length : 0) - locked.value)

const presets = PALLET_PRESETS.map((preset) => ({
  label: `${preset.label} pallet`,
  run: () => shipment.update((current) => withPreset(current, palletTypesOf(current).length, preset)),
}))

function fill(): void {
  shipment.update((current) => ({ ...current, items: current.items.map(cartonMaker(current)) }))
}
</script>

<template>
  <AppDialog title="Pallet types" :width="1140" @close="emit('close')">
    <p class="muted">
      A row’s <strong>Pallet type</strong> says what its cartons go on. The height allowed includes the deck, and the
      weight allowed is that of the cartons.
    </p>
    <p v-for="{ message } in problems" :key="message" class="notice danger" role="alert">{{ message }}</p>
    <div v-for="(type, index) in types" :key="index" class="card type" role="group" :aria-label="String(type.id)">
      <PalletTypeField v-for="name in LINES.flat()" :key="name" class="field" v-bind="{ draft, index, name }" />
      <AppButton
        v-if="types.length > 1"
        class="remove"
        size="small"
        :aria-label="`Remove ${type.id}`"
        :title="`Its cartons go on ${types[index ? 0 : 1].id}`"
        @click="shipment.update((current) => withoutType(current, index))"
        ><template #icon><Trash2 :size="15" /></template>Remove</AppButton
      >
    </div>
    <SupportField class="support" :of="draft.dimensions === 3 ? 'carton or stacked piece' : 'carton'" />
    <p v-if="suitableRows" class="notice row">
      <span class="grow">{{ plural(suitableRows, 'row') }} without a pallet type would fit on one.</span>
      <AppButton size="small" @click="fill">Put on pallets</AppButton>
    </p>
    <p v-if="built" class="notice row">
      <span class="grow">The shipment came with {{ plural(built, 'built pallet') }}, which every run keeps.</span>
      <AppButton size="small" @click="shipment.update(withLockedPalletsOnly)">Build again</AppButton>
    </p>
    <p v-if="locked" class="notice">Locked vehicles keep their {{ plural(locked, 'pallet') }} until you unlock them.</p>
    <template #actions>
      <MenuButton label="Add a type" size="medium" :entries="presets" />
      <span class="grow" />
      <AppButton type="primary" @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.type {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  gap: 8px 10px;
  align-items: end;
  padding: 10px 12px 12px;
  background: var(--surface-raised);
}
.remove {
  justify-self: end;
}
.support :deep(input) {
  width: 100px;
}
</style>
