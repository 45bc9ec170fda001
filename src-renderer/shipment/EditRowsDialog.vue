<script setup lang="ts">
import { plural } from '@shared/presentation/wording'
import { ref, shallowRef } from 'vue'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import type { TableColumn } from '../tables/columns'

const { columns } = defineProps<{ columns: TableColumn[]; count: number }>()
const emit = defineEmits<{ apply: [column: TableColumn, text: string]; close: [] }>()
const column = shallowRef(columns[0])
const text = ref('')
</script>

<template>
  <AppDialog :title="`Edit ${plural(count, 'row')}`" :width="420" @close="emit('close')">
    <label class="field">
      <span class="small muted">Column</span>
      <select v-model="column" class="control">
        <option v-for="other in columns" :key="other.field" :value="other">{{ other.title }}</option>
      </select>
    </label>
    <label class="field">
      <span class="small muted">New value</span>
      <input
        v-model="text"
        class="control"
        :placeholder="column.kind === 'flag' ? 'yes or no' : 'empty'"
        @keydown.enter.prevent="emit('apply', column, text)"
      />
    </label>
    <p class="small muted">{{ column.hint }}.</p>
    <template #actions><AppButton type="primary" @click="emit('apply', column, text)">Apply</AppButton></template>
  </AppDialog>
</template>
