<script setup lang="ts">
import type { TablePreview } from '@shared/api/import'
import { plural } from '@shared/presentation/wording'
import { computed } from 'vue'
import { fieldsNamed } from './column-fields'
import FieldColumn from './FieldColumn.vue'

const MOST_PROBLEMS = 500

const { table } = defineProps<{ table: TablePreview }>()

const missing = computed(() =>
  table.problems.flatMap(({ message, field: key }) => fieldsNamed(table, [key]).map((field) => ({ message, field }))),
)
const others = computed(() =>
  table.problems.filter(({ field, article }) => !article && !fieldsNamed(table, [field]).length),
)
</script>

<template>
  <div v-if="missing.length" class="notice danger stack missing" role="group" aria-label="Missing columns">
    <div v-for="{ message, field } in missing" :key="message" class="row">
      <strong class="grow">{{ message }}</strong>
      <FieldColumn :table="table" :field="field" />
    </div>
  </div>
  <div v-if="others.length" class="notice danger">
    <strong
      >{{ plural(others.length, 'problem') }}. Change the columns below, or import now and fix the marked cells.</strong
    >
    <ul class="small" tabindex="0" aria-label="Problems">
      <li v-for="(problem, index) in others.slice(0, MOST_PROBLEMS)" :key="index">{{ problem.message }}</li>
    </ul>
  </div>
</template>

<style scoped>
.missing {
  gap: 4px;
}
ul {
  max-height: 92px;
  margin: 0;
  padding-left: 18px;
  overflow: auto;
}
</style>
