<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { useId, useTemplateRef } from 'vue'
import AppButton from './AppButton.vue'

export interface MenuEntry {
  label: string
  hint?: string
  disabled?: boolean
  run: () => unknown
}

const { size = 'small' } = defineProps<{ label: string; entries: MenuEntry[]; size?: 'small' | 'medium' }>()
const id = useId()
const menu = useTemplateRef('menu')

async function choose(entry: MenuEntry): Promise<void> {
  menu.value?.hidePopover()
  await entry.run()
}

function moveFocus(step: number): void {
  const buttons = [...(menu.value?.querySelectorAll<HTMLButtonElement>('button:enabled') ?? [])]
  buttons.at((buttons.indexOf(document.activeElement as HTMLButtonElement) + step) % buttons.length)?.focus()
}
</script>

<template>
  <AppButton
    :size="size"
    icon-placement="right"
    :popovertarget="id"
    aria-haspopup="menu"
    :style="{ anchorName: `--${id}` }"
  >
    {{ label }}<template #icon><ChevronDown :size="14" /></template>
  </AppButton>
  <div
    :id="id"
    ref="menu"
    popover
    role="menu"
    class="card menu"
    :aria-label="label"
    :style="{ positionAnchor: `--${id}` }"
    @toggle="$event.newState === 'open' && moveFocus(1)"
    @keydown.down.prevent.stop="moveFocus(1)"
    @keydown.up.prevent.stop="moveFocus(-1)"
  >
    <button
      v-for="(entry, index) in entries"
      :key="index"
      role="menuitem"
      :disabled="entry.disabled"
      @click="choose(entry)"
    >
      <span class="grow ellipsis">{{ entry.label }}</span>
      <span v-if="entry.hint" class="muted small">{{ entry.hint }}</span>
    </button>
  </div>
</template>

<style scoped>
.menu {
  inset: auto;
  max-width: 480px;
  max-height: 70vh;
  margin: 4px 0;
  padding: 4px;
  color: inherit;
  box-shadow: 0 6px 24px rgb(0 0 0 / 20%);
  position-area: bottom span-left;
  position-try-fallbacks:
    flip-block,
    flip-inline,
    flip-block flip-inline;
}
.menu button {
  display: flex;
  gap: 20px;
  align-items: baseline;
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  white-space: nowrap;
}
.menu button:enabled:is(:hover, :focus) {
  outline: 0;
  background: var(--accent-soft);
  cursor: pointer;
}
.menu button:disabled {
  color: var(--text-muted);
}
</style>
