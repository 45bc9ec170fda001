import type { DoubtAnswers, ImportDoubt, TableChoices, TablePreview } from '@shared/api/import'
import type { Table } from './table'

type Choice = keyof DoubtAnswers

/** Answers are stored with the columns. No field's key has a question mark. */
const storedKey = (choice: string): string => `${choice}?`

export function lastAnswer<Key extends Choice>({ remembered }: Table, choice: Key): DoubtAnswers[Key] {
  return remembered?.[storedKey(choice)] as DoubtAnswers[Key]
}

/** What the user says, or said the last time. */
export function answerTo<Key extends Choice>(table: Table, choice: Key): DoubtAnswers[Key] {
  return table.choices[choice] ?? lastAnswer(table, choice)
}

/** The answers that hold for the next file with these headers. That about a last row does not. */
export function answersToRemember(doubts: TablePreview['doubts']): TableChoices['mapping'] {
  const lasting = doubts.filter(({ choice, settled }) => settled && choice !== 'lastRow')
  return Object.fromEntries(lasting.map(({ choice, reading }) => [storedKey(choice), reading]))
}

/** Records a doubt, and returns the reading to go on with: the user's answer, else the one that is assumed. */
export function raiseDoubt(
  table: Table,
  doubt: Omit<ImportDoubt, 'reading' | 'settled'>,
  assumed: string,
  isSure: boolean = false,
): string {
  const answer = doubt.answers.find(({ value }) => value === answerTo(table, doubt.choice))?.value
  table.doubts.push({ ...doubt, reading: answer ?? assumed, settled: isSure || answer !== undefined })
  return answer ?? assumed
}
