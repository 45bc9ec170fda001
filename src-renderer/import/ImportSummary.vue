<script setup lang="ts">
import type { SummaryLine } from '@shared/presentation/shipment-summary'

defineProps<{ summary: SummaryLine[]; provisional: boolean }>()
</script>

<template>
  <section v-if="summary.length" class="card" aria-label="What was understood" aria-live="polite">
    <dl :class="{ muted: provisional }">
      <div v-for="{ key, label, value, detail } in summary" :key="key">
        <dt class="small muted">{{ label }}</dt>
        <dd>
          <strong>{{ value }}</strong> <span v-if="detail" class="small muted" :title="detail">{{ detail }}</span>
        </dd>
      </div>
    </dl>
    <p v-if="provisional" class="small muted">Your answers below may change these figures.</p>
  </section>
</template>

<style scoped>
section {
  padding: 8px 14px;
  background: var(--surface-raised);
}
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 32px;
  margin: 0;
}
dd {
  margin: 0;
}
strong {
  font-size: 15px;
}
dd span {
  display: block;
  max-width: 240px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
