import type { ImportDoubt, ImportQuestion, TablePreview, TableRole } from '@shared/api/import'
import type { Complaint } from '@shared/basics/errors'
import { splitAmount } from '@shared/cells/numbers'
import { unitNamed } from '@shared/cells/units'
import type { SummaryLine } from '@shared/presentation/shipment-summary'
import { FIELDS, type ColumnField } from '../import/fields'
import { hasAny, namesMeasure, wordingOf } from '../import/header-words'

export const MAP_FLAG: Record<TableRole, string> = { items: 'map', binTypes: 'map-bins', products: 'map-products' }
export const SHEET_FLAG: Record<TableRole, string> = {
  items: 'sheet',
  binTypes: 'bins-sheet',
  products: 'products-sheet',
}

const lowerFirst = (text: string): string => text[0].toLowerCase() + text.slice(1)

const SIZES = ['length', 'width', 'height', 'depth', 'size']

/** What a header may name, if it names a measure at all, for its column to be offered for a field. */
const MEASURES: Record<string, string[]> = {
  length: SIZES,
  width: SIZES,
  height: SIZES,
  weight: ['weight'],
  capacity: ['weight'],
  space: ['volume'],
  spaceCapacity: ['volume'],
  count: ['quantity'],
  cost: ['cost'],
}
const MOST_OFFERED = 12

function couldHold({ header, samples }: TablePreview['columns'][number], { key, kind }: ColumnField): boolean {
  if (kind !== 'number') return samples.length > 0
  const isAmount = (sample: string): boolean => {
    const amount = splitAmount(sample)
    return amount !== undefined && (!amount.unit || unitNamed(amount.unit) !== undefined)
  }
  const wording = wordingOf(header)
  return samples.some(isAmount) && (!MEASURES[key] || !namesMeasure(wording) || hasAny(wording, MEASURES[key]))
}

/** How to name the columns of fields that have none. Only a column that is free, and could hold them, is offered. */
function mappingAdvice({ kind, columns, fields }: TablePreview, keys: string[]): string | undefined {
  const wanted = FIELDS[kind === 'products' ? 'items' : kind].filter(({ key }) => keys.includes(key))
  const free = columns.filter(
    (column, at) => !fields.some((field) => field.column === at) && wanted.some((field) => couldHold(column, field)),
  )
  if (!free.length) return undefined
  const flags = keys.map((key) => `--${MAP_FLAG[kind]} "${key}=HEADER"`).join(' ')
  return free.length > MOST_OFFERED ? flags : `${flags} with one of: ${free.map(({ header }) => header).join(', ')}`
}

export function problemsOf(table: TablePreview, file: string): Complaint[] {
  const { kind, questions, problems, fields } = table
  const flagFor = ({ choice }: ImportQuestion): string =>
    choice === 'sheet' ? SHEET_FLAG[kind] : choice === 'dateOrder' ? 'date-order' : choice
  const asked = questions.map((question) => {
    const answers = question.answers.map(
      ({ value, label }) =>
        `--${flagFor(question)} ${/\s/.test(value) ? `"${value}"` : value}${label === value ? '' : ` for "${label}"`}`,
    )
    return `${question.message} Use ${answers.join(', or ')}.`
  })
  const found = problems.map(({ message, field }) => {
    if (!field) return message
    const advice = mappingAdvice(table, [field])
    if (advice) return `${message} Use ${advice}.`
    const isRead = fields.some(({ key, column }) => key === field && column !== null)
    return isRead
      ? `${message} --${MAP_FLAG[kind]} ${field}= leaves it unread.`
      : `${message} No free column could hold it, so add one headed "${field}".`
  })
  if (problems.some(({ article }) => article))
    found[problems.findLastIndex(({ article }) => article)] +=
      ' Correct the product list, or leave such lines out with --missing-products skip.'
  return [...asked, ...found].map((message) => ({ message: `${file}: ${message}` }))
}

/** The flag that gives an answer, if there is one. */
function flagOf(
  { choice }: ImportDoubt,
  { value, column }: ImportDoubt['answers'][number],
  table: TablePreview,
): string | undefined {
  if (choice === 'counts' || choice === 'priority') return `--${choice} ${value}`
  if (choice === 'quantityIn') return `--quantity-in ${value}`
  if (table.kind === 'products' && choice !== 'lastRow')
    return `--product-${choice === 'weightPer' ? 'weight' : 'space'} ${value === 'piece' ? 'unit' : 'carton'}`
  if (choice === 'lastRow') return table.kind === 'items' ? `--last-row ${value}` : undefined
  if (choice === 'spaces') return value === 'ignore' ? '--map-bins spaceCapacity=' : undefined
  const total = choice === 'weightPer' ? 'totalWeight' : 'totalSpace'
  if (column === undefined) return `--map ${total}=`
  return `--map "${value === 'line' ? total : 'quantity'}=${table.columns[column].header}"`
}

/** What was found, how it was read, and the flags that read it otherwise. */
export function describeDoubt(doubt: ImportDoubt, table: TablePreview): string {
  const { message, answers, reading, settled, lacks } = doubt
  const told = ({ label, outcome }: (typeof answers)[number]): string => `${lowerFirst(label)} (${outcome})`
  const others = answers.flatMap((answer) => {
    const flag = answer.value !== reading && flagOf(doubt, answer, table)
    return flag ? `Or ${told(answer)}: ${flag}.` : []
  })
  const advice = lacks && !settled && mappingAdvice(table, lacks)
  const taken = answers.filter(({ value }) => value === reading).map((answer) => `Taken: ${told(answer)}.`)
  return [
    message,
    ...taken,
    ...others,
    ...(advice ? [`If the file has ${lacks.length > 1 ? 'them' : 'it'}, use ${advice}.`] : []),
  ].join(' ')
}

export function summaryLines(summary: SummaryLine[]): string[] {
  const lines = summary.map(
    ({ label, value, detail }) => `  ${label.padEnd(14)} ${value}${detail ? ` (${detail})` : ''}`,
  )
  return ['Understood:', ...lines]
}
