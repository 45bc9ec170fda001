<script setup lang="ts">
import type { ShipmentDraft } from '@shared/model/shipment'
import type { BillingBasis } from '@shared/model/tariff'
import { basesOf } from '@shared/pricing/charge'
import { isWeight, usesTransitDays, type BillingUnit, type Card } from '@shared/rate-cards/card'
import type { CardFault } from '@shared/rate-cards/card-faults'
import { timeKindOf } from '@shared/rate-cards/card-fit'
import { computed } from 'vue'
import { withField, type Row } from '../../tables/table-edits'
import { faultOf, unitOf, withBilling } from './card-edits'
import CardField from './CardField.vue'

const WAYS: Record<string, string> = {
  kg: 'Per kg',
  lb: 'Per lb',
  pallet: 'Per pallet',
  ldm: 'Per loading metre',
  m3: 'Per m³',
  load: 'Per load',
}

const { draft, faults } = defineProps<{ draft: ShipmentDraft; faults: CardFault[] }>()
const card = defineModel<Card>('card', { required: true })
const vehicle = defineModel<Row>('vehicle', { required: true })

const unit = computed(() => (card.value.measure ? undefined : card.value.billing?.unit))
/** A file's factors that the trade has no words for, such as for a space without a unit. */
const factors = computed(() => {
  const { measure = {} } = card.value
  const [first, ...others] = basesOf({ measure, rates: [] }).sort(
    (a, b) => Number(b === 'weight') - Number(a === 'weight'),
  )
  const weight = unitOf(card.value, draft)
  const nameOf = (basis: BillingBasis): string =>
    basis === 'pieces' ? 'piece' : (basis === 'space' && draft.units?.space) || `unit of ${basis}`
  const isPlain = weight !== undefined || (measure[first] === 1 && !others.length)
  return {
    way: !first
      ? ''
      : weight
        ? `Per ${weight}, as in the file`
        : isPlain
          ? `Per ${nameOf(first)}`
          : 'By the largest amount',
    fields: (isPlain ? others : first ? [first, ...others] : []).map((basis) => ({
      basis,
      label: `${weight ? `At least, ${weight}` : 'Amount'} for each ${nameOf(basis)}`,
    })),
  }
})
const timeKind = computed(() => timeKindOf({ ...draft, binTypes: [...draft.binTypes, vehicle.value] }))
const inTransit = computed(() => usesTransitDays(card.value))
const timeHint = computed(() => (timeKind.value === 'numbers' ? 'a number' : 'yyyy-mm-dd hh:mm'))
const leastWeights = computed(() =>
  isWeight(unit.value)
    ? ([
        [
          'volumetric',
          `${unit.value} for each ${unit.value === 'lb' ? 'ft³' : 'm³'}`,
          unit.value === 'kg' ? 'such as 333' : '',
        ],
        ['perLoadingMetre', `${unit.value} for each loading metre`, unit.value === 'kg' ? 'such as 1750' : ''],
        ['perPallet', `${unit.value} for each pallet`, ''],
      ] as const)
    : [],
)

const chosen = ({ target }: Event): string => (target as HTMLSelectElement).value
const set = (field: keyof Card, value: unknown): void => void (card.value = withField(card.value, field, value))
const setVehicle = (field: string, value: unknown): void =>
  void (vehicle.value = withField(vehicle.value, field, value))

function setBilling(field: string, value: unknown): void {
  card.value = withBilling(card.value, withField(card.value.billing ?? { unit: 'kg' as BillingUnit }, field, value))
}
</script>

<template>
  <div class="row terms">
    <CardField
      label="Carrier and service"
      kind="text"
      class="name"
      :model-value="vehicle.id"
      :fault="faultOf(faults, 'id')"
      @update:model-value="setVehicle('id', $event)"
    />
    <CardField
      label="Collects"
      kind="time"
      class="time"
      :placeholder="timeHint"
      :model-value="vehicle.departure"
      :fault="faultOf(faults, 'departure')"
      @update:model-value="setVehicle('departure', $event)"
    />
    <CardField
      :label="inTransit ? 'Delivers, without transit days' : 'Delivers'"
      kind="time"
      class="time"
      end-of-day
      :placeholder="timeHint"
      :model-value="vehicle.arrival"
      :fault="faultOf(faults, 'arrival')"
      @update:model-value="setVehicle('arrival', $event)"
    />
    <label v-if="inTransit && timeKind === 'dates'" class="field time">
      <span class="small muted">Transit days are</span>
      <select
        class="control"
        aria-label="Transit days are"
        :aria-invalid="!card.transitCalendar"
        :value="card.transitCalendar"
        @change="set('transitCalendar', chosen($event))"
      >
        <option value="working">Monday to Friday</option>
        <option value="calendar">Calendar days</option>
      </select>
      <span v-if="!card.transitCalendar" class="small fault">Say which days count.</span>
    </label>
    <CardField
      v-else-if="inTransit && timeKind"
      label="Length of a transit day"
      class="time"
      placeholder="24 if times are hours"
      :model-value="card.dayLength"
      :fault="faultOf(faults, 'dayLength')"
      @update:model-value="set('dayLength', $event)"
    />
    <CardField
      label="Fuel surcharge (%)"
      class="short"
      :scale="100"
      placeholder="none"
      :model-value="card.surcharge"
      :fault="faultOf(faults, 'surcharge')"
      @update:model-value="set('surcharge', $event)"
    />
    <CardField
      label="Fixed fee"
      class="short"
      :model-value="vehicle.cost"
      :fault="faultOf(faults, 'cost')"
      @update:model-value="setVehicle('cost', $event ?? 0)"
    />
  </div>
  <div class="row terms">
    <label class="field way">
      <span class="small muted">Priced</span>
      <select class="control" aria-label="Priced" :value="unit ?? ''" @change="setBilling('unit', chosen($event))">
        <option v-if="!unit" value="">{{ factors.way }}</option>
        <option v-for="(label, way) in WAYS" :key="way" :value="way">{{ label }}</option>
      </select>
    </label>
    <label class="field way">
      <span class="small muted">Billed</span>
      <select
        class="control"
        aria-label="Billed"
        :value="card.per ?? 'bin'"
        @change="set('per', chosen($event) === 'piece' ? 'piece' : undefined)"
      >
        <option value="bin">As one consignment</option>
        <option value="piece">Each parcel alone</option>
      </select>
    </label>
    <CardField
      v-for="[field, label, example] in leastWeights"
      :key="field"
      :label="`At least, ${label}`"
      class="least"
      :placeholder="example"
      :model-value="card.billing?.[field]"
      :fault="faultOf(faults, field)"
      @update:model-value="setBilling(field, $event)"
    />
    <CardField
      v-for="{ basis, label } in factors.fields"
      :key="basis"
      :label="label"
      class="least"
      :model-value="card.measure?.[basis]"
      :fault="faultOf(faults, 'measure')"
      @update:model-value="set('measure', { ...card.measure, [basis]: $event ?? 0 })"
    />
  </div>
</template>

<style scoped>
.terms {
  flex: none;
  gap: 10px;
  align-items: flex-start;
}
.name {
  flex: 1 1 200px;
}
.time {
  flex: 0 1 190px;
}
.short {
  flex: 0 0 125px;
}
.way {
  flex: 0 1 auto;
  min-width: 160px;
  max-width: 420px;
}
.least {
  flex: 0 1 230px;
}
.fault {
  color: var(--danger);
}
select[aria-invalid='true'] {
  border-color: var(--danger);
  background: var(--danger-soft);
}
</style>
