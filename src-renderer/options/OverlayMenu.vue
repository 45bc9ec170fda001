<script setup lang="ts">
import { computed, watch } from 'vue'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'
import { useOverlayStore } from '../stores/overlay'
import { useRunStore } from '../stores/run'
import { runHint } from '../stores/run-label'

const { ownRunsOnly = false } = defineProps<{ ownRunsOnly?: boolean }>()
const runs = useRunStore()
const overlay = useOverlayStore()

const entries = computed((): MenuEntry[] => [
  ...overlay.offered
    .filter(({ run }) => !ownRunsOnly || run.shipmentId === runs.run?.shipmentId)
    .map((other) => ({ label: other.name, hint: runHint(other.run), run: () => (overlay.shown = other) })),
  ...(overlay.shown ? [{ label: 'No overlay', run: () => (overlay.shown = undefined) }] : []),
])

watch(() => runs.run?.id, overlay.refresh, { immediate: true })
</script>

<template>
  <MenuButton v-if="entries.length" label="Overlay" :entries="entries" />
</template>
