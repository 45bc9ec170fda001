<script setup lang="ts">
import type { RunSettings } from '@shared/runs/settings'
import { Play, SlidersHorizontal } from '@lucide/vue'
import { computed, ref } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useMenuCommand } from '../shell/menu-commands'
import { useShipmentStore } from '../stores/shipment'
import RunSettingsDialog from './RunSettingsDialog.vue'
import { useOptimise } from './use-optimise'

const { primary } = defineProps<{ primary?: boolean }>()
const shipment = useShipmentStore()
const { settings, optimise } = useOptimise()
const choosing = ref(false)
const label = computed(() =>
  shipment.draft?.locked?.length ? 'Re-plan the rest' : primary ? 'Optimise' : 'Optimise again',
)

async function start(chosen?: RunSettings): Promise<void> {
  choosing.value = false
  await optimise(chosen)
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
