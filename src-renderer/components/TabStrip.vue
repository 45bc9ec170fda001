<script setup lang="ts" generic="Key extends string">
const { tabs } = defineProps<{ tabs: { key: Key; label: string }[]; label: string }>()
const active = defineModel<Key>({ required: true })

function step(event: KeyboardEvent, by: number): void {
  const index = (tabs.findIndex(({ key }) => key === active.value) + by + tabs.length) % tabs.length
  active.value = tabs[index].key
  const button = (event.currentTarget as HTMLElement).children[index] as HTMLElement
  button.focus()
}
</script>

<template>
  <div
    class="tabs"
    role="tablist"
    :aria-label="label"
    @keydown.left.stop="step($event, -1)"
    @keydown.right.stop="step($event, 1)"
  >
    <button
      v-for="tab in tabs"
      :key="tab.key"
      role="tab"
      :aria-selected="tab.key === active"
      :tabindex="tab.key === active ? 0 : -1"
      @click="active = tab.key"
    >
      {{ tab.label }}
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  border-bottom: 1px solid var(--border);
}
button {
  padding: 9px 10px 7px;
  border: 0;
  border-bottom: 2px solid transparent;
  outline-offset: -3px;
  background: none;
  color: var(--text-muted);
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
button[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--text);
  font-weight: 600;
}
</style>
