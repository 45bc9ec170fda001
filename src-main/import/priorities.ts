import { readFlag } from '@shared/cells/flags'
import { isBlank } from './column-fit'
import { raiseDoubt } from './doubts'
import { plainHeader } from './headers'
import { cellText } from './sheet'
import { cellProblem, listOf, type Table } from './table'

/** Words that say by themselves which comes first, from the least urgent. */
const LEVELS = [
  'low lowest niedrig basse faible baja laag',
  'normal standard medium med mittel moyenne normale media normaal',
  'high hoch haute alta hoog',
  'urgent critical highest rush dringend urgente',
].map((words) => words.split(' '))

interface Priority {
  /** Numbers and letters have no order until the user gives one. */
  scale: 'number' | 'letter' | 'word'
  value: number
}

export function readPriority(text: string): Priority | undefined {
  const digits = /^(?:p(?:rio(?:rity)?)?\s*)?(\d{1,6})(?:[.,]0|\s*[-–:(]?\s*\p{L}[\p{L} )]*)?$/iu.exec(text)?.[1]
  if (digits) return { scale: 'number', value: Number(digits) }
  if (/^[a-e]$/i.test(text)) return { scale: 'letter', value: 'abcde'.indexOf(text.toLowerCase()) + 1 }
  const flag = readFlag(text)
  const level = flag === undefined ? LEVELS.findIndex((words) => words.includes(plainHeader(text))) : flag ? 2 : 0
  return level < 0 ? undefined : { scale: 'word', value: level + 1 }
}

/** The penalties that a column of priorities stands for. There are none until it is known which end is the highest. */
export function readPriorities(table: Table, column: number): (number | string | undefined)[] {
  const header = table.headers[column]
  const texts = table.rows.map(({ cells }) => (isBlank(cells[column]) ? '' : cellText(cells[column])))
  const read = texts.map(readPriority)
  const scale = read.find(Boolean)?.scale ?? 'word'
  const priorities = read.map((priority) => (priority?.scale === scale ? priority.value : undefined))
  const names = new Map(priorities.flatMap((value, row) => (value === undefined ? [] : [[value, texts[row]] as const])))
  const values = [...names.keys()].sort((a, b) => a - b)
  const [smallest, largest] = [values[0], values[values.length - 1]]
  const outcomeFor = (top: number): string => `priority ${names.get(top)} gets penalty ${largest - smallest + 1}`

  const first = scale === 'letter' ? 'A' : '1'
  const doubt = {
    choice: 'priority' as const,
    column,
    message: `"${header}" holds priorities, which become penalties for being late.`,
    question: `Is ${first} the highest priority or the lowest?`,
    answers: [
      { value: '1-highest', label: `${first} is the highest`, outcome: outcomeFor(smallest) },
      { value: '1-lowest', label: `${first} is the lowest`, outcome: outcomeFor(largest) },
      { value: 'ignore', label: 'Leave them out', outcome: 'all count the same' },
    ],
  }
  const answer = scale === 'word' ? table.choices.priority : raiseDoubt(table, doubt, 'ignore')
  if (answer === 'ignore') return []
  const smallestFirst = scale !== 'word' && answer === '1-highest'
  // The lowest priority counts 1, as a row without any does, and each step above it one more.
  const penaltyOf = (value: number): number => 1 + (smallestFirst ? largest - value : value - smallest)
  const pairs = values.map((value) => `${names.get(value)} → ${penaltyOf(value)}`)
  if (pairs.length) table.notes.add(`The priorities in "${header}" became penalties: ${listOf(pairs)}.`)
  return priorities.map((value, row) => {
    if (value !== undefined) return penaltyOf(value)
    if (!texts[row]) return undefined
    const expected = 'priorities are all whole numbers, all letters from A to E, or all words like high, normal and low'
    cellProblem(table, table.rows[row], column, expected)
    return texts[row]
  })
}
