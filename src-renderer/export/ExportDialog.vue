<script setup lang="ts">
import type { PdfOptions } from '@shared/api'
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import { api } from '../api/client'
import { deliver } from '../api/deliver'
import AppDialog from '../components/AppDialog.vue'

const { runId, planId } = defineProps<{ runId: number; planId: number }>()
const emit = defineEmits<{ close: [] }>()
const paper = ref<PdfOptions['paper']>(/-(US|CA)$/.test(navigator.language) ? 'Letter' : 'A4')
const busy = ref(false)

async function save(): Promise<void> {
  busy.value = true
  try {
    deliver(await api.exportPdf(runId, planId, { paper: paper.value }))
  } finally {
    emit('close')
  }
}
</script>

<template>
  <AppDialog title="Export" :width="400" @close="emit('close')">
    <label class="field">
      <span class="small muted">Paper</span>
      <select v-model="paper" class="control">
        <option>A4</option>
        <option>Letter</option>
      </select>
    </label>
    <template #actions><NButton type="primary" :loading="busy" @click="save">Save PDF</NButton></template>
  </AppDialog>
</template>
