<script setup lang="ts">
import type { StoredFleet } from '@shared/api/api'
import { emptyShipment, type ShipmentDraft, type Units } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { firstDayOf, movedToDay } from '@shared/rate-cards/transit'
import { Trash2 } from '@lucide/vue'
import { onMounted, ref, shallowRef } from 'vue'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import { notify } from '../shell/notices'
import { useShipmentStore } from '../stores/shipment'
import { namesOf, rulesIn } from '../tables/loading-rules'

const DAY = 86_400_000

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ close: [] }>()
const shipment = useShipmentStore()
const fleets = shallowRef<StoredFleet[]>([])
const name = ref('')
/** The day that a fleet's dates are moved to. Without one they stay as they were saved. */
const day = ref('')

async function refresh(): Promise<void> {
  fleets.value = await api.listFleets()
}

function describe({ binTypes }: StoredFleet): string {
  const cards = binTypes.filter(({ tariff }) => tariff).length
  const first = firstDayOf(binTypes)
  return [plural(binTypes.length, 'vehicle type'), cards && plural(cards, 'rate card'), first && `from ${first}`]
    .filter(Boolean)
    .join(', ')
}

async function save(): Promise<void> {
  await api.saveFleet({ name: name.value.trim(), binTypes: draft.binTypes, units: draft.units })
  name.value = ''
  await refresh()
}

async function remove({ id, name }: StoredFleet): Promise<void> {
  await api.deleteFleet(id)
  emit('close')
  notify({
    tone: 'good',
    text: `Deleted the fleet ${name}`,
    action: { label: 'Undo', run: () => api.restoreFleet(id) },
  })
}

function use({ binTypes: saved, units = {} }: StoredFleet): void {
  const binTypes = day.value ? movedToDay(saved, day.value) : saved
  const clashes = (Object.keys(units) as (keyof Units)[])
    .filter((measure) => draft.units?.[measure] && draft.units[measure] !== units[measure])
    .map(
      (measure) => `The fleet’s ${measure} is in ${units[measure]}, and the shipment’s in ${draft.units?.[measure]}.`,
    )
  shipment.update((current) => ({ ...current, binTypes, units: { ...units, ...current.units } }))
  const rules = rulesIn({ ...emptyShipment('', draft.dimensions), binTypes })
  if (rules.length) notify({ tone: 'good', text: `This fleet has loading rules: ${namesOf(rules)}.` })
  const first = day.value ? undefined : firstDayOf(saved)
  if (first && saved.some(({ tariff }) => tariff) && Date.parse(first) < Date.now() - DAY)
    notify({
      tone: 'warning',
      text: `This fleet’s times are from ${first}, and transit days count from them. Check them, or use it again with a new first day.`,
    })
  if (clashes.length)
    notify({ tone: 'warning', text: 'Check the vehicles’ numbers: they were not converted.', details: clashes })
  emit('close')
}

onMounted(refresh)
</script>

<template>
  <AppDialog title="Saved fleets" :width="600" @close="emit('close')">
    <p v-if="!fleets.length" class="muted">Save a fleet once, and use it for every shipment.</p>
    <ul v-else class="plain-list stack">
      <li v-for="fleet in fleets" :key="fleet.id" class="row">
        <strong class="ellipsis">{{ fleet.name }}</strong>
        <span class="muted grow">{{ describe(fleet) }}</span>
        <AppButton size="small" type="primary" :aria-label="`Use ${fleet.name}`" @click="use(fleet)">Use</AppButton>
        <AppButton size="small" quaternary :aria-label="`Delete ${fleet.name}`" @click="remove(fleet)"
          ><Trash2 :size="16"
        /></AppButton>
      </li>
    </ul>
    <label v-if="fleets.some(({ binTypes }) => firstDayOf(binTypes))" class="row">
      <span class="grow">Move its times, so that its first day is</span>
      <input v-model="day" type="date" class="control" min="1900-01-01" max="2999-12-31" />
    </label>
    <template v-if="draft.binTypes.length" #actions>
      <form class="row grow" @submit.prevent="save">
        <input
          v-model="name"
          class="control grow"
          aria-label="Name for this fleet"
          placeholder="Name for this fleet"
          maxlength="200"
        />
        <AppButton attr-type="submit" :disabled="!name.trim()">{{
          fleets.some((fleet) => fleet.name === name.trim()) ? 'Replace that fleet' : 'Save this fleet'
        }}</AppButton>
      </form>
    </template>
  </AppDialog>
</template>
