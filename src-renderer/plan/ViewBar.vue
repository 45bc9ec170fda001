<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { formatNumber } from '@shared/presentation/wording'
import { computed } from 'vue'
import LongId from '../components/LongId.vue'
import MenuButton from '../components/MenuButton.vue'
import { usePalletStore } from '../stores/pallets'
import { usePlanViewStore, type Layout } from '../stores/plan-view'
import GroupSwatch from './GroupSwatch.vue'
import ViewSwitch from '../components/ViewSwitch.vue'

/** With more groups than fit on a line, those of the selected vehicle come first. */
const FEW = 8
const MOST = 40

const { bin = undefined } = defineProps<{ bin?: BinReport }>()
const view = usePlanViewStore()
const pallets = usePalletStore()
const layouts = computed((): { key: Layout; label: string; title?: string }[] => [
  ...(view.isStacked ? [{ key: 'load' as const, label: 'Load', title: 'One vehicle, from any side' }] : []),
  { key: 'vehicles', label: 'Vehicles' },
  { key: 'overview', label: 'Overview', title: 'All vehicles at a glance (O)' },
  ...(pallets.shown ? [{ key: 'pallets' as const, label: 'Pallets', title: 'How each pallet is built' }] : []),
])
const entries = computed(() =>
  view.modes.map((mode) => ({ label: mode[0].toUpperCase() + mode.slice(1), run: () => view.colourBy(mode) })),
)
const legend = computed(() => {
  const first = bin && !view.showsOverview && view.groups.length > FEW ? view.colouring.groupsIn([bin]) : []
  const listed = [...new Set([...first, ...view.groups])].slice(0, MOST)
  return view.highlighted && !listed.includes(view.highlighted) ? [view.highlighted, ...listed] : listed
})
</script>

<template>
  <div class="row bar">
    <ViewSwitch v-model="view.layout" label="View" :options="layouts" />
    <span v-if="view.layout === 'pallets'" class="small ellipsis">{{ pallets.words?.build() }}.</span>
    <MenuButton v-else :label="`Colour by ${view.mode}`" :entries="entries" />
    <div v-if="view.layout !== 'pallets'" class="row grow small legend" role="group" aria-label="Legend">
      <button
        v-for="group in legend"
        :key="group.rank"
        class="row entry"
        :aria-pressed="group === view.highlighted"
        :aria-label="group.label"
        @click="view.toggleHighlight(group)"
      >
        <GroupSwatch :swatch="group" /><LongId :text="group.label" />
      </button>
      <span v-if="view.groups.length > legend.length" class="muted more"
        >and {{ formatNumber(view.groups.length - legend.length) }} more</span
      >
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  height: 34px;
  margin: -3px 0 5px;
}
button {
  border: 1px solid transparent;
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.legend {
  gap: 0;
  overflow: auto hidden;
  scrollbar-width: thin;
}
.entry {
  flex: none;
  gap: 4px;
  max-width: 170px;
  padding: 2px 5px;
  border-radius: 5px;
}
.more {
  padding-left: 5px;
  white-space: nowrap;
}
</style>
