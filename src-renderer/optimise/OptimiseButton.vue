<script setup lang="ts">
import { LoadfrontError } from '@shared/basics/errors'
import { defaultSettings, type RunSettings } from '@shared/runs/settings'
import { Play, SlidersHorizontal } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import AppButton from '../components/AppButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useRunStore } from '../stores/run'
import { useShipmentStore } from '../stores/shipment'
import RunSettingsDialog from './RunSettingsDialog.vue'

const { primary } = defineProps<{ primary?: boolean }>()
const shipment = useShipmentStore()
const runs = useRunStore()
const router = useRouter()
const choosing = ref(false)
const starting = ref(false)
const label = computed(() =>
  shipment.draft?.locked?.length ? 'Re-plan the rest' : primary ? 'Optimise' : 'Optimise again',
)

/** The last run's, as far as they still suit the shipment. */
const settings = computed((): RunSettings | undefined => {
  if (!shipment.draft) return undefined
  const defaults = defaultSettings(shipment.draft)
  const last = runs.runs.at(0)
  if (!last) return defaults
  const objectives = last.settings.objectives.filter(
    (objective) => objective !== 'imbalance' || shipment.draft?.dimensions !== 1,
  )
  return { ...last.settings, objectives: objectives.length > 1 || !last.outOfDate ? objectives : defaults.objectives }
})

async function start(chosen: RunSettings | undefined = settings.value): Promise<void> {
  const shipmentId = shipment.id
  if (!chosen || shipmentId === undefined || starting.value) return
  choosing.value = false
  starting.value = true
  try {
    // A cell that is still being edited hands in its text when it loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur()
    await new Promise((resolve) => setTimeout(resolve, 20))
    if (shipment.problems.length) throw new LoadfrontError('input', 'The shipment is not ready yet.', shipment.problems)
    await shipment.flush()
    await router.push({ name: 'options', params: { shipmentId, runId: await runs.start(shipmentId, chosen) } })
  } finally {
    starting.value = false
  }
}

useMenuCommand('optimise', () => start())
</script>

<template>
  <div class="row pair">
    <AppButton :type="primary ? 'primary' : 'default'" @click="start()"
      ><template #icon><Play :size="15" /></template>{{ label }}</AppButton
    >
    <AppButton
      :type="primary ? 'primary' : 'default'"
      aria-label="Choose goals and time"
      title="Choose goals and time"
      @click="choosing = true"
      ><SlidersHorizontal :size="16"
    /></AppButton>
  </div>
  <RunSettingsDialog
    v-if="choosing && settings && shipment.draft"
    :initial="settings"
    :dimensions="shipment.draft.dimensions"
    @start="start"
    @close="choosing = false"
  />
</template>

<style scoped>
.pair {
  gap: 1px;
}
.pair > :first-child {
  border-radius: 6px 0 0 6px;
}
.pair > :last-child {
  padding: 0 9px;
  border-radius: 0 6px 6px 0;
}
</style>
