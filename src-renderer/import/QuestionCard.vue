<script setup lang="ts">
import { Check } from '@lucide/vue'

/** No answer is marked before it is given, so that none is accepted by habit. */
defineProps<{
  question: string
  reason?: string
  answers: { value: string; label: string; outcome?: string }[]
  given?: string
}>()
defineEmits<{ answer: [value: string] }>()
</script>

<template>
  <div class="notice row question" :class="{ warning: given === undefined }" role="group" aria-label="Question">
    <div class="grow">
      <p v-if="reason" class="small">{{ reason }}</p>
      <strong>{{ question }}</strong>
      <slot />
    </div>
    <div class="answers" :class="{ many: answers.length > 3 }">
      <button
        v-for="{ value, label, outcome } in answers"
        :key="value"
        :aria-pressed="value === given"
        @click="$emit('answer', value)"
      >
        <strong><Check v-if="value === given" :size="14" /> {{ label }}</strong>
        <span v-if="outcome" class="small muted">{{ outcome }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.question {
  gap: 16px;
}
.question:not(.warning) {
  background: var(--surface-raised);
}
.answers {
  display: flex;
  gap: 8px;
  justify-content: flex-end;
  max-width: 58%;
}
.many {
  flex-wrap: wrap;
}
button {
  display: flex;
  flex-direction: column;
  justify-content: center;
  padding: 5px 12px;
  border: 1px solid var(--border-strong);
  border-radius: 6px;
  background: var(--surface);
  color: var(--text);
  font: inherit;
  text-align: left;
  cursor: pointer;
}
button:has(span) {
  min-width: 190px;
}
button:only-child {
  max-width: 380px;
}
button strong {
  font-weight: 600;
}
button svg {
  color: var(--accent);
  vertical-align: -2px;
}
button:hover,
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
