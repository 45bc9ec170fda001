<script setup lang="ts">
/** An empty field is undefined. A value out of range is refused with the browser's own message. */
const {
  min = 0,
  max = undefined,
  whole = false,
  placeholder = '',
} = defineProps<{ label: string; min?: number; max?: number; whole?: boolean; placeholder?: string }>()
const value = defineModel<number | undefined>()

function accept({ target }: Event): void {
  const input = target as HTMLInputElement
  if (input.reportValidity()) value.value = input.value === '' ? undefined : input.valueAsNumber
}
</script>

<template>
  <label class="field">
    <span class="small muted">{{ label }}</span>
    <input
      class="control"
      type="number"
      :value="value"
      :min="min"
      :max="max"
      :step="whole ? 1 : 'any'"
      :placeholder="placeholder"
      @change="accept"
    />
  </label>
</template>
