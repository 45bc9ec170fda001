<script setup lang="ts">
import type { SummaryLine } from '@shared/presentation/shipment-summary'

defineProps<{ summary: SummaryLine[]; provisional: boolean }>()
</script>

<template>
  <section v-if="summary.length" class="card row" aria-label="What was understood" aria-live="polite">
    <dl class="grow" :class="{ muted: provisional }">
      <div v-for="{ key, label, value, detail } in summary" :key="key">
        <dt class="small muted">{{ label }}</dt>
        <dd>
          <strong>{{ value }}</strong> <span v-if="detail" class="small muted" :title="detail">{{ detail }}</span>
        </dd>
      </div>
    </dl>
    <p v-if="provisional" class="small muted">Your answers may change these figures.</p>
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
  gap: 4px 28px;
  margin: 0;
}
p {
  width: 140px;
  text-align: right;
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
