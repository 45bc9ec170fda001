<script setup lang="ts">
import type { ImportDoubt, TablePreview } from '@shared/api/import'
import { reactive } from 'vue'
import { fieldsNamed, hasSpareColumn } from './column-fields'
import FieldColumn from './FieldColumn.vue'
import { useImportStore } from './import-store'
import QuestionCard from './QuestionCard.vue'

/** A doubt that is answered here stays in its place. One that came settled takes a single line. */
const { table } = defineProps<{ table: TablePreview; title: string }>()
const importing = useImportStore()
const unfolded = reactive(new Set<ImportDoubt['choice']>())

async function answer({ choice }: ImportDoubt, value: string): Promise<void> {
  unfolded.add(choice)
  await importing.decide(table.kind, { [choice]: value })
}

function readingOf({ answers, reading }: ImportDoubt): string {
  const given = answers.find(({ value }) => value === reading)
  return given ? `${given.label}: ${given.outcome}` : ''
}
</script>

<template>
  <QuestionCard
    v-for="{ choice, message, answers } in table.questions"
    :key="choice"
    :question="`${title}: ${message}`"
    :answers="answers"
    @answer="importing.decide(table.kind, { [choice]: $event })"
  />
  <template v-for="doubt in table.doubts" :key="doubt.choice">
    <QuestionCard
      v-if="!doubt.settled || unfolded.has(doubt.choice)"
      :question="doubt.question"
      :reason="doubt.message"
      :answers="doubt.answers"
      :given="doubt.settled ? doubt.reading : undefined"
      @answer="answer(doubt, $event)"
    >
      <div v-if="doubt.lacks?.length && hasSpareColumn(table)" class="row lacks">
        <span class="small">If it is in the file:</span>
        <FieldColumn v-for="field in fieldsNamed(table, doubt.lacks)" :key="field.key" :table="table" :field="field" />
      </div>
    </QuestionCard>
    <p v-else class="small muted" role="group" aria-label="Settled">
      {{ title }}: {{ doubt.question }} <strong>{{ readingOf(doubt) }}</strong> ·
      <button class="link-button" @click="unfolded.add(doubt.choice)">Change</button>
    </p>
  </template>
</template>

<style scoped>
.lacks {
  flex-wrap: wrap;
  gap: 4px 12px;
  margin-top: 4px;
}
</style>
