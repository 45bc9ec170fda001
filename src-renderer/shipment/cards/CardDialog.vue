<script setup lang="ts">
import * as check from '@shared/fields/checks'
import type { ShipmentDraft } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { zoneName, type Card, type Zone } from '@shared/rate-cards/card'
import { cardFaults, repeatedLanes, type CardFault } from '@shared/rate-cards/card-faults'
import { cardDoubts, misfits, openTime, timeKindOf } from '@shared/rate-cards/card-fit'
import { FileUp } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import { withField, type Row } from '../../tables/table-edits'
import { editableCard, emptyCard, nextZone, sentenceOf, unitOf, unpricedBands, withImported } from './card-edits'
import CardPreview from './CardPreview.vue'
import CardTerms from './CardTerms.vue'
import PriceTrial from './PriceTrial.vue'
import { useCardImport } from './use-card-import'
import ZoneEditor from './ZoneEditor.vue'
import ZoneList from './ZoneList.vue'

/** Without `row`, it adds a carrier's service to the fleet. */
const { draft, row = undefined } = defineProps<{ draft: ShipmentDraft; row?: Row }>()
const emit = defineEmits<{ apply: [row: Row]; close: [] }>()

const first = { vehicle: row ?? { cost: 0 }, card: row && editableCard(row, draft) }
const vehicle = shallowRef<Row>(first.vehicle)
const card = shallowRef(first.card)
const selected = ref(0)
const isImporting = ref(!card.value)
const isLeaving = ref(false)
const { request, preview, failure, busy, addFiles, chooseFiles, decide, reset } = useCardImport(draft.units?.currency)

const others = draft.binTypes.filter((other) => other !== row)
const shipment = computed(() => ({ ...draft, binTypes: [...others, vehicle.value] }))
const unanswered = computed(() => preview.value?.questions.filter(({ given }) => given === undefined).length ?? 0)

function vehicleFaults(current: Card): CardFault[] {
  const { id, cost, departure, arrival } = vehicle.value
  const wanted = timeKindOf({ ...draft, binTypes: others })
  const timeFault = (time: unknown): string | undefined => {
    if (time === undefined) return undefined
    if (check.time(time)) return 'must be a number, or like 2026-03-06 17:00'
    return wanted && (wanted === 'dates') !== (typeof time === 'string')
      ? `must be ${wanted === 'dates' ? 'a date' : 'a number'}, like the other times`
      : undefined
  }
  const open = row ? undefined : openTime(current, vehicle.value, shipment.value)
  return Object.entries({
    id:
      id === undefined
        ? 'is missing: give it a name'
        : others.some((other) => other.id === id)
          ? 'is already in the fleet'
          : check.id(id),
    cost: check.amount(cost ?? 0),
    departure: open === 'departure' ? 'is missing: transit days count from this' : timeFault(departure),
    arrival: open === 'arrival' ? 'is missing: say when it delivers' : timeFault(arrival),
  }).flatMap(([field, fault]) => (fault ? { field, fault } : []))
}

const ownFaults = computed(() => (card.value ? [...cardFaults(card.value), ...unpricedBands(card.value.rates)] : []))
const unfit = computed(() => (card.value && !cardFaults(card.value).length ? misfits(card.value, shipment.value) : []))
/** A measure that today's items lack does not keep a card from being saved for another day. */
const faults = computed(() =>
  card.value
    ? [
        ...vehicleFaults(card.value),
        ...ownFaults.value,
        ...repeatedLanes(card.value.rates, true),
        ...unfit.value.filter(({ field }) => field !== 'measure'),
      ]
    : [],
)
const remarks = computed(() => {
  if (!card.value || cardFaults(card.value).length)
    return faults.value.filter(({ field, zone }) => field === 'rates' && zone === undefined)
  const lacking = unfit.value.filter(({ field }) => field === 'measure')
  return lacking.length ? lacking : cardDoubts(card.value, shipment.value).filter(({ field }) => field !== 'surcharge')
})
const faultsOf = (zone: number | undefined): CardFault[] => faults.value.filter((fault) => fault.zone === zone)
const isSound = computed(() => !ownFaults.value.some(({ zone }) => zone === undefined || zone === selected.value))
const faultyZone = computed(() => faults.value.find(({ zone }) => zone !== undefined && zone !== selected.value)?.zone)

function setZones(rates: Zone[], index: number = selected.value): void {
  if (card.value) card.value = { ...card.value, rates }
  selected.value = Math.min(index, rates.length - 1)
}

function edit(next: Card | undefined): void {
  card.value = next
  selected.value = 0
  isImporting.value = false
  reset()
}

function useImported(): void {
  const name = request.value?.files[0].name.replace(/\.\w+$/, '')
  if (vehicle.value.id === undefined && !name?.startsWith('Pasted')) vehicle.value = { id: name, ...vehicle.value }
  if (preview.value?.card) edit(withImported(card.value, preview.value.card))
}

async function take(files: File[]): Promise<void> {
  isImporting.value = true
  await addFiles(files)
}

/** A block of cells is a card. Anything less is for the field that has the focus. */
async function paste(event: ClipboardEvent): Promise<void> {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!text.trim() || (!isImporting.value && !/\t.*\n.*\t/.test(text))) return
  event.preventDefault()
  await take([new File([text], request.value ? 'Pasted zones' : 'Pasted card')])
}

function close(): void {
  if (card.value === first.card && vehicle.value === first.vehicle) emit('close')
  else isLeaving.value = true
}

function save(): void {
  if (!faults.value.length) emit('apply', { ...vehicle.value, cost: vehicle.value.cost ?? 0, tariff: card.value })
}
</script>

<template>
  <AppDialog
    :title="row ? `Rate card: ${row.id ?? ''}` : 'Add a carrier'"
    :width="isImporting && !preview ? 640 : 1200"
    @close="close"
    @paste="paste"
    @dragover.stop.prevent
    @drop.stop.prevent="take([...($event.dataTransfer?.files ?? [])])"
  >
    <template v-if="isImporting || !card">
      <p v-if="failure" class="notice danger" role="alert">{{ failure }}</p>
      <CardPreview
        v-if="preview"
        :preview="preview"
        :source="request?.files.map(({ name }) => name).join(' and ') ?? ''"
        @decide="decide"
      />
      <template v-else>
        <p>
          Bring the card as the carrier sent it: zones by bands in either direction, or a row for each rate. A list of
          zones may be in the same file or in another.
        </p>
        <textarea
          class="control paste"
          aria-label="Paste the card"
          placeholder="Paste cells from a spreadsheet here, or drop a CSV or XLSX file"
          autofocus
          @input="($event.target as HTMLTextAreaElement).value = ''"
        />
      </template>
    </template>
    <div v-else class="editor">
      <CardTerms v-model:card="card" v-model:vehicle="vehicle" :draft="draft" :faults="faultsOf(undefined)" />
      <p v-if="remarks.length" class="notice warning small" role="alert">{{ remarks.map(sentenceOf).join(' ') }}</p>
      <div class="panes">
        <ZoneList
          v-model="selected"
          :zones="card.rates"
          :faults="faults"
          @add="setZones([...card.rates, nextZone(card.rates)], Infinity)"
        />
        <ZoneEditor
          :key="selected"
          :model-value="card.rates[selected]"
          :index="selected"
          :faults="faultsOf(selected)"
          :unit="unitOf(card, draft)"
          :is-only="card.rates.length === 1"
          @update:model-value="setZones(card.rates.with(selected, $event))"
          @remove="setZones(card.rates.toSpliced(selected, 1))"
        />
        <PriceTrial v-model="selected" :card="card" :vehicle="vehicle" :draft="shipment" :is-sound="isSound" />
      </div>
    </div>
    <template #actions>
      <template v-if="isLeaving">
        <span class="grow" role="alert">Your changes to this card are not saved.</span>
        <AppButton @click="emit('close')">Discard them</AppButton>
        <AppButton type="primary" @click="isLeaving = false">Keep editing</AppButton>
      </template>
      <template v-else-if="preview">
        <AppButton @click="reset">Start again</AppButton>
        <AppButton v-if="!preview.problems.length" @click="chooseFiles">Add a list of zones</AppButton>
        <span class="grow small muted end">{{
          unanswered ? `Answer the ${unanswered > 1 ? `${unanswered} questions` : 'question'} first.` : ''
        }}</span>
        <AppButton @click="close">Cancel</AppButton>
        <AppButton type="primary" :disabled="busy || unanswered > 0 || !preview.card" @click="useImported"
          >Use these prices</AppButton
        >
      </template>
      <template v-else-if="isImporting || !card">
        <AppButton @click="edit(card ?? emptyCard(draft))">{{ card ? 'Back to the card' : 'Type it in' }}</AppButton>
        <AppButton type="primary" :loading="busy" @click="chooseFiles"
          ><template #icon><FileUp :size="16" /></template>Choose a file</AppButton
        >
      </template>
      <template v-else>
        <AppButton @click="isImporting = true"
          ><template #icon><FileUp :size="16" /></template>Import or paste</AppButton
        >
        <AppButton v-if="row?.tariff" quaternary @click="emit('apply', withField(row, 'tariff', undefined))"
          >Remove the card</AppButton
        >
        <span class="grow small end faults">
          <template v-if="faults.length">{{ plural(faults.length, 'thing') }} to fix. </template>
          <button v-if="faultyZone !== undefined" class="link-button" @click="selected = faultyZone">
            Go to {{ zoneName(card.rates[faultyZone], faultyZone) }}
          </button>
        </span>
        <AppButton @click="close">Cancel</AppButton>
        <AppButton type="primary" :aria-disabled="faults.length > 0" :class="{ waiting: faults.length }" @click="save"
          >Save</AppButton
        >
      </template>
    </template>
  </AppDialog>
</template>

<style scoped>
.editor {
  display: flex;
  flex-direction: column;
  gap: 8px;
  height: clamp(480px, 100vh - 165px, 760px);
}
.editor > .notice {
  flex: none;
  padding-block: 4px;
}
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 4.4fr) minmax(0, 4.2fr);
  gap: 18px;
  min-height: 0;
  padding-top: 10px;
  margin-top: 4px;
  border-top: 1px solid var(--border);
}
.paste {
  height: 110px;
  padding: 10px;
  border-style: dashed;
  resize: none;
}
.end {
  text-align: right;
}
.faults {
  color: var(--danger);
}
/* Not disabled, since the click that leaves a field may be the one that mends the last mistake. */
.waiting {
  opacity: 0.5;
}
</style>
