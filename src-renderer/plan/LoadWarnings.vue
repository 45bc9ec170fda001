<script setup lang="ts">
import { WARNING_TITLES, type LoadWarning } from '@shared/presentation/load-warnings'

defineProps<{ warnings: LoadWarning[] }>()
const emit = defineEmits<{ pick: [entry: number] }>()
</script>

<template>
  <ul class="small notice warning" aria-label="Warnings about this load" tabindex="0" data-testid="load-warnings">
    <li v-for="{ kind, text, entry } in warnings" :key="kind">
      <strong>{{ WARNING_TITLES[kind] }}:</strong> {{ text }}
      <button v-if="entry !== undefined" @click="emit('pick', entry)">Show the piece</button>
    </li>
  </ul>
</template>

<style scoped>
/* The list of pieces keeps most of the panel, however many warnings there are. */
ul {
  flex: none;
  max-height: 36%;
  margin: 0;
  padding-block: 5px;
  overflow-y: auto;
  border-radius: 0;
  outline-offset: -2px;
  list-style: none;
}
li + li {
  margin-top: 5px;
}
button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
</style>
