<script setup lang="ts">
import { PALLET_PRESETS } from '@shared/model/pallet-presets'
import type { ShipmentDraft } from '@shared/model/shipment'
import { listed, plural } from '@shared/presentation/wording'
import { computed } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { useShipmentStore } from '../../stores/shipment'
import { palletTypesOf, presetOf, withPreset } from './pallet-edits'
import PalletTypeField from './PalletTypeField.vue'
import { useBuildPreview } from './use-build-preview'

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ more: [] }>()
const shipment = useShipmentStore()
const { preview, failure, isStale } = useBuildPreview()

const types = computed(() => palletTypesOf(draft))
const preset = computed(() => presetOf(types.value[0], draft))
const looseRows = computed(() => draft.items.filter(({ pallet }) => pallet === undefined).length)

const outcome = computed(() => {
  if (looseRows.value === draft.items.length) return 'No row has a pallet type yet'
  if (shipment.problems.length) return 'Pallets are counted once the shipment is complete'
  if (!preview.value) return failure.value ?? 'Counting pallets…'
  const { build, misfits } = preview.value
  if (!misfits.length) return build?.text ?? 'There are no cartons'
  return misfits.length > 1 ? `${plural(misfits.length, 'row')} fit no pallet` : 'A row fits no pallet'
})

const detail = computed(() => {
  const [misfit] = preview.value?.misfits ?? []
  if (misfit) return misfit.message
  const loose = `${plural(looseRows.value, 'row')} without a pallet type ${looseRows.value > 1 ? 'go' : 'goes'} as ${looseRows.value > 1 ? 'they are' : 'it is'}.`
  return [preview.value?.mayShrink && 'Optimising may find fewer.', looseRows.value && loose].filter(Boolean).join(' ')
})

function choose({ target }: Event): void {
  const chosen = PALLET_PRESETS.find(({ label }) => label === (target as HTMLSelectElement).value)
  if (chosen) shipment.update((current) => withPreset(current, 0, chosen))
}
</script>

<template>
  <div class="row bar" role="group" aria-label="Pallets">
    <template v-if="types.length === 1">
      <select class="control" aria-label="Pallet" :value="preset?.label ?? ''" @change="choose">
        <option v-if="!preset" value="">{{ types[0].id }}</option>
        <option v-for="{ label } in PALLET_PRESETS" :key="label" :value="label">{{ label }} pallet</option>
      </select>
      <PalletTypeField class="row limit" :draft="draft" :index="0" name="maxHeight" />
      <PalletTypeField class="row limit" :draft="draft" :index="0" name="maxWeight" />
    </template>
    <span v-else-if="types.length" class="ellipsis names">On {{ listed(types.map(({ id }) => String(id))) }}</span>
    <AppButton size="small" @click="emit('more')">Pallet types</AppButton>
    <p
      class="grow said"
      :class="{ muted: isStale, misfit: preview?.misfits.length }"
      role="status"
      :aria-busy="isStale"
    >
      <strong class="ellipsis" :title="outcome">{{ outcome }}</strong>
      <span v-if="detail" class="small muted ellipsis" :title="detail">{{ detail }}</span>
    </p>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  gap: 10px;
  height: 44px;
  padding: 0 14px;
  border-bottom: 1px solid var(--border);
  background: var(--accent-soft);
}
select {
  flex: none;
  max-width: 160px;
  height: 28px;
}
.limit {
  flex: none;
  gap: 5px;
}
.limit :deep(input) {
  width: 68px;
  height: 28px;
}
.names {
  max-width: 40%;
}
.said {
  display: grid;
  line-height: 1.25;
  text-align: right;
}
.misfit strong {
  color: var(--danger);
}
</style>
