<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'

const {
  type = 'default',
  size = 'medium',
  iconPlacement = 'left',
  attrType = 'button',
} = defineProps<{
  type?: 'default' | 'primary'
  size?: 'tiny' | 'small' | 'medium' | 'large'
  /** Without a border, for an icon on its own. */
  quaternary?: boolean
  /** Ignores clicks. Unlike a disabled button, it keeps the focus. */
  loading?: boolean
  iconPlacement?: 'left' | 'right'
  attrType?: 'button' | 'submit'
}>()
const emit = defineEmits<{ click: [event: MouseEvent] }>()
</script>

<template>
  <button
    class="app-button"
    :class="[`is-${size}`, `is-${type}`, `icon-${iconPlacement}`, { quaternary }]"
    :type="attrType"
    :aria-busy="loading || undefined"
    @click="loading || emit('click', $event)"
  >
    <LoaderCircle v-if="loading" :size="16" class="spinner" />
    <slot v-else name="icon" />
    <span class="label"><slot /></span>
  </button>
</template>

<!-- A layer, so that any rule of the screen around the button wins. -->
<style scoped>
@layer controls {
  .app-button {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    height: 34px;
    padding: 0 14px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: none;
    color: var(--text);
    font: 500 14px/1 var(--font);
    white-space: nowrap;
    cursor: pointer;
  }
  .label {
    display: inline-flex;
    align-items: center;
  }
  .icon-right {
    flex-direction: row-reverse;
  }
  .is-tiny {
    height: 22px;
    padding: 0 6px;
    font-size: 12px;
  }
  .is-small {
    height: 28px;
    padding: 0 10px;
  }
  .is-large {
    height: 40px;
    padding: 0 18px;
    font-size: 15px;
  }
  .is-default:enabled:hover {
    border-color: var(--accent);
    color: var(--accent);
  }
  .is-primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .is-primary:enabled:hover {
    background: var(--accent-hover);
  }
  .quaternary {
    border-color: transparent;
  }
  .quaternary:enabled:hover {
    border-color: transparent;
    background: var(--accent-soft);
  }
  .app-button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .spinner {
    animation: spin 1s linear infinite;
  }
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
