<script setup lang="ts" generic="Key extends string">
const chosen = defineModel<Key>({ required: true })
defineProps<{ label: string; options: { key: Key; label: string; title?: string }[] }>()
</script>

<template>
  <div class="switch" role="group" :aria-label="label">
    <button
      v-for="option in options"
      :key="option.key"
      :aria-pressed="option.key === chosen"
      :title="option.title"
      @click="chosen = option.key"
    >
      {{ option.label }}
    </button>
  </div>
</template>

<style scoped>
.switch {
  display: flex;
  flex: none;
  height: 28px;
  border: 1px solid var(--border);
  border-radius: 6px;
}
button {
  padding: 0 10px;
  border: 1px solid transparent;
  border-radius: 5px;
  outline-offset: -2px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
