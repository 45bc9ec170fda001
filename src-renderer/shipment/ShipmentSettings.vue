<script setup lang="ts">
import { usesDateTimes, type Dimensions, type ShipmentDraft } from '@shared/model/shipment'
import { withDimensions } from '@shared/fields/versions'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import { useShipmentStore } from '../stores/shipment'
import ApartPairs from './ApartPairs.vue'
import { UNIT_SYSTEMS } from './presets'
import SupportField from './SupportField.vue'
import { withField } from '../tables/table-edits'

const UNITS = { length: 'Length', weight: 'Weight', space: 'Space', currency: 'Currency' } as const

defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ close: [] }>()
const shipment = useShipmentStore()

const textOf = ({ target }: Event): string => (target as HTMLInputElement).value.trim()

function set(field: keyof ShipmentDraft, value: unknown): void {
  shipment.update((current) => withField(current, field, value))
}

function packBy(event: Event): void {
  shipment.update((current) => withDimensions(current, Number(textOf(event)) as Dimensions))
}
</script>

<template>
  <AppDialog title="Shipment settings" :width="560" @close="emit('close')">
    <label class="field">
      <span class="small muted">Pack by</span>
      <select class="control" :value="draft.dimensions" @change="packBy">
        <option :value="3">Stack pieces: they may stand on one another (3D)</option>
        <option :value="2">Floor plan: every piece gets a place (2D)</option>
        <option :value="1">Weight and space only (1D)</option>
      </select>
    </label>
    <div class="row">
      <NumberField
        class="grow"
        :label="`Dock time for each vehicle${usesDateTimes(draft) ? ' (hours)' : ''}`"
        placeholder="none"
        :model-value="draft.loadingTime"
        @update:model-value="set('loadingTime', $event)"
      />
      <NumberField
        class="grow"
        label="Most vehicles in all"
        placeholder="no limit"
        whole
        :model-value="draft.maxBins"
        @update:model-value="set('maxBins', $event)"
      />
    </div>
    <label v-if="draft.dimensions > 1" class="field">
      <span class="small muted">Judge a plan’s balance by</span>
      <select class="control" :value="draft.imbalance ?? 'mean'" @change="set('imbalance', textOf($event))">
        <option value="mean">The average vehicle</option>
        <option value="worst">The worst vehicle</option>
        <option value="total">The sum of all vehicles</option>
      </select>
    </label>
    <SupportField v-if="draft.dimensions === 3" of="stacked piece" />
    <template v-if="shipment.shownRules.has('apart')">
      <h3>Goods kept apart</h3>
      <ApartPairs :draft="draft" />
    </template>
    <div class="row">
      <h3 class="grow">Unit labels</h3>
      <AppButton
        v-for="(units, system) in UNIT_SYSTEMS"
        :key="system"
        size="small"
        @click="set('units', { ...draft.units, ...units })"
        >{{ system }}</AppButton
      >
    </div>
    <div class="row">
      <label v-for="(label, measure) in UNITS" :key="measure" class="field grow">
        <span class="small muted">{{ label }}</span>
        <input
          class="control"
          maxlength="20"
          :value="draft.units?.[measure]"
          @change="set('units', withField(draft.units ?? {}, measure, textOf($event) || undefined))"
        />
      </label>
    </div>
    <p class="small muted">Labels only: changing one does not convert the numbers.</p>
    <template #actions><AppButton type="primary" @click="emit('close')">Done</AppButton></template>
  </AppDialog>
</template>
