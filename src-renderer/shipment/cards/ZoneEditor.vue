<script setup lang="ts">
import { LIMITS } from '@shared/model/limits'
import { isWeight, lanesOf, UNIT_NAMES, zoneName, type BillingUnit, type Zone } from '@shared/rate-cards/card'
import type { CardFault } from '@shared/rate-cards/card-faults'
import { readLanePatterns } from '@shared/rate-cards/lanes'
import { Plus, Trash2, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import AppButton from '../../components/AppButton.vue'
import { withField } from '../../tables/table-edits'
import { faultOf, nextBand, sentenceOf } from './card-edits'
import CardField from './CardField.vue'

const { faults, unit = undefined } = defineProps<{
  index: number
  faults: CardFault[]
  unit?: BillingUnit
  isOnly: boolean
}>()
const zone = defineModel<Zone>({ required: true })
const emit = defineEmits<{ remove: [] }>()

const names = computed(() => (unit ? UNIT_NAMES[unit] : ['unit', 'units']))
/** How many units a rate is shown for. Fractions of a cent tell a card that was priced for each 100. */
const size = ref(zone.value.bands.some(({ each }) => /\.\d{3}/.test(String(each))) ? 100 : 1)
const scale = computed(() => (isWeight(unit) ? size.value : 1))
const own = computed(() => faults.filter(({ band }) => band === undefined))
const faultsIn = (band: number): CardFault[] => faults.filter((fault) => fault.band === band)

const set = (field: keyof Zone, value: unknown): void => void (zone.value = withField(zone.value, field, value))

function setLanes(text: unknown): void {
  zone.value = withField(
    withField(zone.value, 'lanes', undefined),
    'lanePatterns',
    text && readLanePatterns(String(text)),
  )
}

function setBand(at: number, field: string, value: unknown): void {
  set('bands', zone.value.bands.with(at, withField(zone.value.bands[at], field, value)))
}
</script>

<template>
  <section class="zone" aria-label="Zone">
    <div class="row fields">
      <CardField
        label="Zone"
        kind="text"
        class="grow"
        :placeholder="zoneName({}, index)"
        :model-value="zone.zone"
        :fault="faultOf(own, 'zone')"
        @update:model-value="set('zone', $event)"
      />
      <CardField
        label="Minimum charge"
        class="short"
        placeholder="none"
        :model-value="zone.minimum"
        :fault="faultOf(own, 'minimum')"
        @update:model-value="set('minimum', $event)"
      />
      <CardField
        v-if="zone.arrival !== undefined"
        label="Arrives"
        kind="time"
        class="time"
        end-of-day
        :model-value="zone.arrival"
        :fault="faultOf(own, 'arrival')"
        @update:model-value="set('arrival', $event)"
      />
      <CardField
        v-else
        label="Transit days"
        class="short"
        :model-value="zone.transitDays"
        :fault="faultOf(own, 'transitDays')"
        @update:model-value="set('transitDays', $event)"
      />
      <AppButton
        v-if="!isOnly"
        class="remove"
        size="small"
        quaternary
        aria-label="Delete this zone"
        @click="emit('remove')"
        ><Trash2 :size="16"
      /></AppButton>
    </div>
    <CardField
      label="Lanes, or postcode prefixes like 75*"
      kind="text"
      class="lanes"
      :placeholder="lanesOf(zone) ? 'none yet' : isOnly ? 'all lanes' : 'all other lanes'"
      :model-value="lanesOf(zone)?.join(', ')"
      :fault="faultOf(own, 'lanes', 'lanePatterns')"
      @update:model-value="setLanes"
    />
    <div class="band small muted">
      <span>Up to ({{ names[1] }})</span>
      <span>Price</span>
      <select v-if="isWeight(unit)" v-model="size" class="control" aria-label="Rates are for">
        <option :value="1">plus, per {{ unit }}</option>
        <option :value="100">plus, per 100 {{ unit }}</option>
      </select>
      <span v-else>plus, per {{ names[0] }}</span>
    </div>
    <div class="bands">
      <div v-for="(band, at) in zone.bands" :key="at" class="band">
        <CardField
          bare
          :label="`Band ${at + 1}, up to`"
          :placeholder="at === zone.bands.length - 1 ? 'no end' : ''"
          :model-value="band.upTo"
          :fault="faultOf(faultsIn(at), 'upTo')"
          @update:model-value="setBand(at, 'upTo', $event)"
        />
        <CardField
          bare
          :label="`Band ${at + 1}, price`"
          :model-value="band.price"
          :fault="faultOf(faultsIn(at), 'price')"
          @update:model-value="setBand(at, 'price', $event)"
        />
        <CardField
          bare
          :label="`Band ${at + 1}, rate`"
          :scale="scale"
          :model-value="band.each"
          :fault="faultOf(faultsIn(at), 'each')"
          @update:model-value="setBand(at, 'each', $event)"
        />
        <AppButton
          size="tiny"
          quaternary
          :disabled="zone.bands.length < 2"
          :aria-label="`Delete band ${at + 1}`"
          @click="set('bands', zone.bands.toSpliced(at, 1))"
          ><X :size="14"
        /></AppButton>
        <p v-for="fault in faultsIn(at)" :key="fault.field" class="small fault" role="alert">{{ sentenceOf(fault) }}</p>
      </div>
      <AppButton
        size="small"
        class="add"
        :disabled="zone.bands.length >= LIMITS.bands"
        @click="set('bands', [...zone.bands, nextBand(zone.bands)])"
        ><template #icon><Plus :size="15" /></template>Add band</AppButton
      >
    </div>
  </section>
</template>

<style scoped>
.zone {
  display: flex;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
}
.fields {
  align-items: flex-start;
}
.fields,
.lanes {
  flex: none;
}
.short {
  width: 108px;
}
.time {
  width: 146px;
}
.remove {
  margin-top: 23px;
}
.band {
  display: grid;
  grid-template-columns: 1fr 1fr 1.3fr 28px;
  gap: 0 6px;
  align-items: center;
  margin-bottom: 2px;
  text-align: right;
}
.band select {
  height: 24px;
  padding: 0 4px;
}
.band.muted,
.bands {
  overflow-y: auto;
  scrollbar-gutter: stable;
}
.band.muted {
  flex: none;
}
.bands {
  flex: 1;
  min-height: 0;
}
.fault {
  grid-column: 1 / -1;
  color: var(--danger);
  text-align: left;
}
.add {
  margin-top: 4px;
}
</style>
