<script setup lang="ts">
import type { BinReport } from '@shared/model/reports'
import { invoiceLines } from '@shared/presentation/invoice'
import { plural, type Wording } from '@shared/presentation/wording'
import { computed } from 'vue'

const MOST_LINES = 100

const { bin, words } = defineProps<{ bin: BinReport; words: Wording }>()
const lines = computed(() => invoiceLines(bin, words, 'item'))
</script>

<template>
  <div class="small explanation price" role="group" aria-label="Price" tabindex="0">
    <p v-for="(line, index) in lines.slice(0, MOST_LINES)" :key="index">
      <strong>{{ words.money(line.cost) }}</strong>{{ lines.length > 1 ? ` for ${line.pieces[0].item.id}` : '' }}:
      {{ line.text }}
    </p>
    <p v-if="lines.length > MOST_LINES" class="muted">
      The booking list has the prices of {{ plural(lines.length - MOST_LINES, 'more item') }}.
    </p>
  </div>
</template>

<style scoped>
.price {
  flex: none;
  max-height: 5.5lh;
  overflow-y: auto;
  outline-offset: -2px;
}
</style>
