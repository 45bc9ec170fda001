<script setup lang="ts">
import { isRecord } from '@shared/basics/records'
import { AXLE_FIELDS } from '@shared/fields/vehicle-fields'
import type { ShipmentDraft } from '@shared/model/shipment'
import { shipmentProblems } from '@shared/validation/shipment-problems'
import { computed, ref } from 'vue'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'
import { columnOf } from '../tables/columns'
import { withField, type Row } from '../tables/table-edits'
import { containerSupports, hasTypicalAxles, presetChassis, PRESETS, type Chassis } from './presets'
import { withoutAxles } from './axle-cells'
import AxleSketch from './AxleSketch.vue'

const { draft, row } = defineProps<{ draft: ShipmentDraft; row: Row }>()
const emit = defineEmits<{ apply: [row: Row]; close: [] }>()

const numberOrNone = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined)

const figures = AXLE_FIELDS.filter(({ kind }) => kind === 'number').map((field) => {
  const { title, blank = '' } = columnOf(field, draft.units)
  const isShare = field.key === 'minShare'
  return { key: field.key, title: isShare ? `${title} (%)` : title, blank: String(blank), scale: isShare ? 100 : 1 }
})

const length = numberOrNone(row.length)
const stored = Array.isArray(row.axles) ? row.axles.filter(isRecord) : []
const axles = ref<Row[]>(stored.length ? stored : [{ id: 'front' }, { id: 'rear' }])
const kingpin = ref(row.kingpin)
/** An empty form is no mistake until it is handed in. */
const showsProblems = ref(stored.length > 0)

const edited = computed((): Row =>
  withField({ ...row, axles: JSON.parse(JSON.stringify(axles.value)) }, 'kingpin', kingpin.value),
)
const problems = computed(() =>
  shipmentProblems({ ...draft, version: 2, items: [], binTypes: [edited.value] })
    .filter(({ path = [] }) => path[2] === 'axles' || path[2] === 'kingpin')
    .map(({ fault = '', found }) => `${fault[0]?.toUpperCase()}${fault.slice(1)}${found ? `, not ${found}` : ''}.`),
)
const placed = computed(() =>
  axles.value.flatMap(({ id, position }) => (typeof position === 'number' ? [{ id: String(id ?? ''), position }] : [])),
)

function take(chassis: Chassis | undefined): void {
  axles.value = chassis?.axles?.map((axle) => ({ ...axle })) ?? []
  kingpin.value = chassis?.kingpin
}

const typical = PRESETS.binTypes.map((preset): MenuEntry => {
  const chassis = presetChassis(preset, draft.units)
  return { label: preset[0], hint: chassis ? '' : 'needs units', disabled: !chassis, run: () => take(chassis) }
})
if (length) typical.push({ label: 'Container of this length', run: () => take(containerSupports(length)) })

function setArticulated(isArticulated: boolean): void {
  const [first = { id: 'front' }, last = { id: 'rear' }] = [axles.value[0], axles.value.slice(1).at(-1)]
  axles.value = isArticulated ? [first, { id: 'drive' }, last] : [first, last]
  if (!isArticulated) kingpin.value = undefined
}

function shown(value: unknown, scale: number): number | undefined {
  return typeof value === 'number' ? Number((value * scale).toPrecision(12)) : undefined
}

function typed({ target }: Event, scale: number): number | undefined {
  const input = target as HTMLInputElement
  return input.value === '' ? undefined : shown(input.valueAsNumber, 1 / scale)
}

function set(index: number, field: string, value: unknown): void {
  axles.value[index] = withField(axles.value[index], field, value)
}

function apply(): void {
  showsProblems.value = true
  if (!problems.value.length) emit('apply', edited.value)
}
</script>

<template>
  <AppDialog :title="`Axles of ${row.id ?? 'this vehicle'}`" :width="700" @close="emit('close')">
    <div class="row">
      <select
        class="control grow"
        aria-label="Kind of vehicle"
        :value="axles.length > 2 ? 'articulated' : 'rigid'"
        @change="setArticulated(($event.target as HTMLSelectElement).value === 'articulated')"
      >
        <option value="rigid">Rigid truck or van on two axles, or a container on two supports</option>
        <option value="articulated">Tractor and semi-trailer: three axles and a kingpin</option>
      </select>
      <MenuButton label="Typical figures" size="medium" :entries="typical" />
    </div>
    <p v-if="typeof row.axles === 'string'" class="notice warning">This could not be read: {{ row.axles }}</p>
    <AxleSketch :axles="placed" :length="length" :kingpin="numberOrNone(kingpin)" />
    <form id="axles" @submit.prevent="apply">
      <table>
        <thead class="small muted">
          <tr>
            <th>Axle, front to rear</th>
            <th v-for="{ key, title } in figures" :key="key">{{ title }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(axle, index) in axles" :key="index">
            <td>
              <input
                class="control"
                maxlength="40"
                :aria-label="`Axle ${index + 1}: name`"
                :value="axle.id"
                @change="set(index, 'id', ($event.target as HTMLInputElement).value.trim() || undefined)"
              />
            </td>
            <td v-for="{ key, title, blank, scale } in figures" :key="key">
              <input
                class="control"
                type="number"
                step="any"
                :aria-label="`Axle ${index + 1}: ${title}`"
                :placeholder="blank"
                :value="shown(axle[key], scale)"
                @change="set(index, key, typed($event, scale))"
              />
            </td>
          </tr>
          <tr v-if="axles.length > 2 || kingpin !== undefined">
            <th scope="row" class="kingpin">Kingpin</th>
            <td>
              <input
                class="control"
                type="number"
                step="any"
                aria-label="Kingpin position"
                :value="numberOrNone(kingpin)"
                @change="kingpin = typed($event, 1)"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </form>
    <p class="small muted">
      Measure from the front wall: a position ahead of it is negative. A group of axles counts as one, at its middle.
      Empty is an axle’s load with no cargo, and its least share is of the load on all axles.
    </p>
    <ul v-if="showsProblems && problems.length" class="notice danger plain-list problems" role="alert">
      <li v-for="message in problems" :key="message">{{ message }}</li>
    </ul>
    <p v-else-if="hasTypicalAxles(edited, draft.units)" class="notice warning">
      These are typical figures. Check them against your vehicle’s plate and its weight when empty.
    </p>
    <template #actions>
      <AppButton v-if="row.axles !== undefined" @click="emit('apply', withoutAxles(row))">Remove the axles</AppButton>
      <span class="grow" />
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="primary" attr-type="submit" form="axles">Apply</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
}
th {
  font-weight: 400;
  text-align: left;
}
td .control {
  width: 100%;
}
.kingpin {
  padding-left: 9px;
}
.problems {
  padding: 8px 12px;
}
</style>
