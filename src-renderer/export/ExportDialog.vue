<script setup lang="ts">
import type { PdfOptions, SaveOutcome } from '@shared/api/api'
import { groupBy } from '@shared/basics/group-by'
import { computed, defineAsyncComponent, reactive, ref, shallowRef, watch } from 'vue'
import { api } from '../api/client'
import AppButton from '../components/AppButton.vue'
import { deliver } from '../shell/deliver'
import AppDialog from '../components/AppDialog.vue'
import MenuButton, { type MenuEntry } from '../components/MenuButton.vue'
import { readBinRange } from './bin-range'

const PdfPreview = defineAsyncComponent(() => import('./PdfPreview.vue'))

/** `types` has the type of each of the plan's bins. */
const { runId, planId, types } = defineProps<{ runId: number; planId: number; types: string[] }>()
const emit = defineEmits<{ close: [] }>()
const usualPaper = /-(US|CA)$/.test(navigator.language) ? 'Letter' : 'A4'
const form = reactive({
  document: 'plan' as 'plan' | 'dock copy' | 'labels',
  paper: (localStorage.getItem('paper') ?? usualPaper) as PdfOptions['paper'],
  company: localStorage.getItem('company') ?? '',
  notes: '',
  range: '',
})
const preview = shallowRef<Awaited<ReturnType<typeof api.previewPlan>>>()
const busy = ref(false)

const format = computed(() => (form.document === 'labels' ? 'labels' : 'pdf'))
const dockCopy = computed(() => form.document === 'dock copy')
const options = computed((): PdfOptions | undefined => {
  const bins = readBinRange(form.range, types.length)
  if (bins === null) return undefined
  return { paper: form.paper, company: form.company, notes: form.notes, bins, dockCopy: dockCopy.value }
})

watch(
  [options, format],
  async ([wanted, wantedFormat], _, onCleanup) => {
    let current = true
    onCleanup(() => (current = false))
    // Wait for a pause in the typing.
    if (preview.value) await new Promise((resolve) => setTimeout(resolve, 400))
    const rendered = wanted && current && (await api.previewPlan(runId, planId, wantedFormat, wanted))
    if (rendered && current) preview.value = rendered
  },
  { immediate: true },
)

async function save(write: (chosen: PdfOptions) => Promise<SaveOutcome>): Promise<void> {
  if (!options.value) return
  busy.value = true
  try {
    localStorage.setItem('paper', form.paper)
    localStorage.setItem('company', form.company)
    const outcome = await write(options.value)
    deliver(outcome)
    if (outcome.kind !== 'cancelled') emit('close')
  } finally {
    busy.value = false
  }
}

const bookingLists = computed(() => {
  const entry = (label: string, bins?: number[]): MenuEntry => ({
    label,
    hint: 'XLSX',
    run: () => save((chosen) => api.exportPlan(runId, planId, 'bookings', { ...chosen, bins })),
  })
  const numbers = groupBy(types.keys(), (index) => types[index])
  return [
    ...[...numbers].map(([type, indexes]) =>
      entry(
        type,
        indexes.map((index) => index + 1),
      ),
    ),
    entry('All carriers, a sheet for each'),
  ]
})

const otherFormats = [
  {
    label: 'This plan for Excel',
    hint: 'XLSX',
    run: () => save((chosen) => api.exportPlan(runId, planId, 'xlsx', chosen)),
  },
  {
    label: 'This plan as a list',
    hint: 'CSV',
    run: () => save((chosen) => api.exportPlan(runId, planId, 'csv', chosen)),
  },
  {
    label: 'Late orders, with new arrival times',
    hint: 'CSV',
    run: () => save((chosen) => api.exportPlan(runId, planId, 'late-orders', chosen)),
  },
  { label: 'The shipment', hint: 'JSON', run: () => save(() => api.exportRunShipment(runId)) },
  { label: 'All options', hint: 'JSON', run: () => save(() => api.exportResult(runId)) },
]
</script>

<template>
  <AppDialog title="Export" :width="940" @close="emit('close')">
    <div class="panes">
      <div class="stack">
        <label class="field">
          <span class="small muted">Document</span>
          <select v-model="form.document" class="control">
            <option value="plan">Packing plan</option>
            <option value="dock copy">Dock copy, without prices</option>
            <option value="labels">A label for each piece</option>
          </select>
        </label>
        <p v-if="dockCopy" class="small muted">
          No costs, profits or other options, here or in the Excel and CSV files. The JSON files keep them.
        </p>
        <label class="field">
          <span class="small muted">Paper</span>
          <select v-model="form.paper" class="control">
            <option>A4</option>
            <option>Letter</option>
          </select>
        </label>
        <label class="field">
          <span class="small muted">Vehicles to print</span>
          <input v-model="form.range" class="control" placeholder="all, or like 1-3, 7" :aria-invalid="!options" />
        </label>
        <p v-if="!options" class="notice danger small" role="alert">
          Give numbers from 1 to {{ types.length }}, like 1-3, 7.
        </p>
        <label class="field"
          ><span class="small muted">Company name</span><input v-model="form.company" class="control" maxlength="200"
        /></label>
        <label v-if="format === 'pdf'" class="field"
          ><span class="small muted">Notes for the dock</span
          ><textarea v-model="form.notes" class="control" maxlength="5000" />
        </label>
        <p v-for="warning in preview?.warnings" :key="warning" class="notice warning small" role="alert">
          {{ warning }}
        </p>
      </div>
      <PdfPreview v-if="preview" :base64="preview.file.base64" />
      <p v-else class="muted">Preparing the preview…</p>
    </div>
    <template #actions>
      <MenuButton label="Booking list" size="medium" :entries="bookingLists" />
      <MenuButton label="Other formats" size="medium" :entries="otherFormats" />
      <AppButton
        type="primary"
        :loading="busy"
        :disabled="!options"
        @click="save((chosen) => api.exportPlan(runId, planId, format, chosen))"
        >Save PDF</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 270px minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr);
  gap: 20px;
  height: min(860px, 100vh - 170px);
}
textarea.control {
  height: 90px;
  padding-block: 6px;
  resize: vertical;
}
</style>
