<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { computed } from 'vue'
import AppButton from '../components/AppButton.vue'
import { useImportStore } from './import-store'
import { passedOverHeaders } from './passed-over'

/** A rule changes the plans, so its column is offered and never read unasked. */
const { tables } = defineProps<{ tables: TablePreview[] }>()
const importing = useImportStore()

const headers = computed(() => passedOverHeaders(tables, 'rules'))
</script>

<template>
  <div v-if="headers.length" class="notice row" role="group" aria-label="Loading rules found">
    <span class="grow">
      <strong
        >{{
          headers.length > 1 ? 'These columns look like loading rules' : 'This column looks like a loading rule'
        }}:</strong
      >
      {{ headers.join(', ') }}. Plans obey only the rules that you use.
    </span>
    <AppButton @click="importing.readRules">{{ headers.length > 1 ? 'Use these rules' : 'Use this rule' }}</AppButton>
  </div>
</template>
