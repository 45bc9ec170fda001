<script setup lang="ts">
import type { StoredFleet } from '@shared/api/api'
import { emptyShipment, type ShipmentDraft, type Units } from '@shared/model/shipment'
import { plural } from '@shared/presentation/wording'
import { Trash2 } from '@lucide/vue'
import { onMounted, ref, shallowRef } from 'vue'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import { notify } from '../shell/notices'
import { useShipmentStore } from '../stores/shipment'
import { namesOf, rulesIn } from '../tables/loading-rules'

const { draft } = defineProps<{ draft: ShipmentDraft }>()
const emit = defineEmits<{ close: [] }>()
const shipment = useShipmentStore()
const fleets = shallowRef<StoredFleet[]>([])
const name = ref('')

async function refresh(): Promise<void> {
  fleets.value = await api.listFleets()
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

function use({ binTypes, units = {} }: StoredFleet): void {
  const clashes = (Object.keys(units) as (keyof Units)[])
    .filter((measure) => draft.units?.[measure] && draft.units[measure] !== units[measure])
    .map(
      (measure) => `The fleet’s ${measure} is in ${units[measure]}, and the shipment’s in ${draft.units?.[measure]}.`,
    )
  shipment.update((current) => ({ ...current, binTypes, units: { ...units, ...current.units } }))
  const rules = rulesIn({ ...emptyShipment('', draft.dimensions), binTypes })
  if (rules.length) notify({ tone: 'good', text: `This fleet has loading rules: ${namesOf(rules)}.` })
  if (clashes.length)
    notify({ tone: 'warning', text: 'Check the vehicles’ numbers: they were not converted.', details: clashes })
  emit('close')
}

onMounted(refresh)
</script>

<template>
  <AppDialog title="Saved fleets" @close="emit('close')">
    <p v-if="!fleets.length" class="muted">Save a fleet once, and use it for every shipment.</p>
    <ul v-else class="plain-list stack">
      <li v-for="fleet in fleets" :key="fleet.id" class="row">
        <strong class="ellipsis">{{ fleet.name }}</strong>
        <span class="muted grow">{{ plural(fleet.binTypes.length, 'vehicle type') }}</span>
        <AppButton size="small" type="primary" :aria-label="`Use ${fleet.name}`" @click="use(fleet)">Use</AppButton>
        <AppButton size="small" quaternary :aria-label="`Delete ${fleet.name}`" @click="remove(fleet)"
          ><Trash2 :size="16"
        /></AppButton>
      </li>
    </ul>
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
