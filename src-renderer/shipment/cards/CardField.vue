<script setup lang="ts">
import { computed, useId } from 'vue'
import { readCell, writeCell } from '../../tables/cell-text'

/** Typed as a table's cell is: text that cannot be read stays, with its fault beside it. A number shows `scale` times as large. */
const {
  kind = 'number',
  scale = 1,
  fault = undefined,
  placeholder = '',
} = defineProps<{
  label: string
  kind?: 'number' | 'text' | 'time'
  scale?: number
  fault?: string
  placeholder?: string
  /** In a table, whose headers show the labels and which shows the faults under their row. */
  bare?: boolean
  endOfDay?: boolean
}>()
const value = defineModel<unknown>()
const faultId = useId()

const scaled = (given: unknown, by: number): unknown =>
  typeof given === 'number' ? Number((given * by).toPrecision(12)) : given
const text = computed(() => writeCell(kind, scaled(value.value, scale)))

function accept({ target }: Event, endOfDay: boolean): void {
  const typed = (target as HTMLInputElement).value
  value.value = scaled(readCell({ kind, endOfDay }, kind === 'number' ? typed.replace('%', '') : typed), 1 / scale)
}
</script>

<template>
  <label class="field">
    <span :class="bare ? 'visually-hidden' : 'small muted ellipsis'">{{ label }}</span>
    <input
      class="control"
      :class="[kind, { bare }]"
      :value="text"
      :placeholder="placeholder"
      :aria-label="label"
      :aria-invalid="fault ? true : undefined"
      :aria-describedby="fault ? faultId : undefined"
      size="1"
      @change="accept($event, endOfDay)"
    />
    <span v-if="fault" :id="faultId" :class="bare ? 'visually-hidden' : 'small fault'">{{ fault }}</span>
  </label>
</template>

<style scoped>
.field {
  position: relative;
}
.number {
  text-align: right;
}
.bare {
  height: 26px;
  border-color: var(--border);
}
[aria-invalid] {
  border-color: var(--danger);
  background: var(--danger-soft);
}
.fault {
  color: var(--danger);
  line-height: 1.25;
}
</style>
