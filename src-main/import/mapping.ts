import { LoadfrontError } from '@shared/basics/errors'
import type { TableChoices } from '@shared/api/import'
import { isStacking, type RuleKey } from '@shared/fields/field'
import { FIELDS, PLAIN_FIELDS, ruleFields, type ColumnField } from './fields'
import { headerRanks, LOOSE_MATCH, plainHeader, splitHeader } from './headers'
import { ruleMatches } from './rule-columns'
import { cellText } from './sheet'
import { isFilled, listOf, type HeaderMatch, type Table } from './table'

type Mapping = NonNullable<TableChoices['mapping']>

const SEVERAL_SIZES = /\d\D{0,6}[x×*]\s*\d/i

function columnNamed({ headers, sheet }: Table, wanted: string | number): number {
  const exact = typeof wanted === 'number' ? wanted : headers.indexOf(wanted)
  const column = exact >= 0 ? exact : headers.findIndex((header) => plainHeader(header) === plainHeader(String(wanted)))
  if (column >= 0 && column < headers.length) return column
  throw new LoadfrontError(
    'input',
    `${sheet.fileName} has no column "${wanted}". Its columns are: ${headers.join(', ')}.`,
  )
}

/** A column is read once, except that the one with the ids may hold a rule too, as "Order" often does. */
function isTaken({ kind, columns }: Table, column: number, key: string): boolean {
  const isRule = (other: string): boolean => ruleFields(kind).some((field) => field.key === other)
  const mayShare = (other: string): boolean => (key === 'id' && isRule(other)) || (other === 'id' && isRule(key))
  return [...columns].some(([other, taken]) => taken === column && !mayShare(other))
}

function plainMatches({ kind, headers }: Table): HeaderMatch[] {
  return headers.flatMap((header, column) =>
    headerRanks(kind, header).flatMap((rank, field) =>
      rank < Infinity ? [{ rank, column, field: PLAIN_FIELDS[kind][field] }] : [],
    ),
  )
}

function repeatsLabel(field: ColumnField, header: string): boolean {
  return isStacking(field) && plainHeader(splitHeader(header).name) === plainHeader(field.label)
}

function meaningOf(field: ColumnField): string {
  return isStacking(field) ? `"${field.label}" (${field.key})` : `the ${field.key}`
}

function guessColumns(table: Table, matches: HeaderMatch[], decided: Set<string>): void {
  const { headers, columns, rows } = table
  for (const { rank, column, field } of matches.toSorted((a, b) => a.rank - b.rank)) {
    if (decided.has(field.key) || isTaken(table, column, field.key)) continue
    if (
      field.kind === 'size' &&
      (columns.has('length') || !rows.some(({ cells }) => SEVERAL_SIZES.test(cellText(cells[column]))))
    )
      continue
    const differs = (other: number): boolean =>
      rows.some(({ cells }) => cellText(cells[other]) !== cellText(cells[column]))
    const rival = matches.find(
      (other) =>
        other.field === field &&
        other.rank === rank &&
        !isTaken(table, other.column, field.key) &&
        differs(other.column),
    )
    if (rival)
      table.problems.push({
        message: `Both "${headers[column]}" and "${headers[rival.column]}" could be the ${field.key}. Choose one.`,
        field: field.key,
      })
    else if (rank === LOOSE_MATCH || (field.rule && rank > 0 && !repeatsLabel(field, headers[column])))
      table.notes.add(`"${headers[column]}" was taken to be ${meaningOf(field)}.`)
    decided.add(field.key)
    if (rival) continue
    columns.set(field.key, column)
  }
}

/** Decides which column each field is read from: as the user says, else as remembered, else by the headers. */
export function mapColumns(table: Table, remembered: Mapping = {}, rules: readonly RuleKey[] = []): void {
  const { kind, columns, choices } = table
  const keys = FIELDS[kind].map(({ key }) => key)
  const chosen = Object.entries(choices.mapping ?? {})
  for (const [field, wanted] of chosen) {
    if (!keys.includes(field))
      throw new LoadfrontError('input', `"${field}" is not a field. The fields are: ${keys.join(', ')}.`)
    if (wanted !== null) columns.set(field, columnNamed(table, wanted))
  }
  const decided = new Set(chosen.map(([field]) => field))
  for (const [field, column] of Object.entries(remembered)) {
    if (decided.has(field) || typeof column !== 'number' || isTaken(table, column, field)) continue
    columns.set(field, column)
    decided.add(field)
  }
  const candidates = ruleMatches(table)
  const wanted = candidates.filter(({ field }) => rules.some((rule) => rule === field.rule))
  // "Weight on top" resembles a weight, and is known to be something else.
  const isPlain = ({ rank, column }: HeaderMatch): boolean =>
    rank < LOOSE_MATCH || !wanted.some((match) => match.column === column && isStacking(match.field))
  // A column that was left unread last time stays unread.
  if (Object.keys(remembered).length) table.notes.add('The columns are matched as they were the last time.')
  else guessColumns(table, plainMatches(table).filter(isPlain), decided)
  guessColumns(table, wanted, decided)
  table.passedOver = candidates.filter(
    ({ field: { key }, column }) => !decided.has(key) && !isTaken(table, column, key),
  )
}

/** Comes last, because the values may overrule the headers. */
export function noteUnusedColumns(table: Table): void {
  const read = new Set(table.columns.values())
  const ignored = table.headers.filter(
    (_, column) => !read.has(column) && table.rows.some(({ cells }) => isFilled(cells[column])),
  )
  if (ignored.length) table.notes.add(`Columns not used: ${listOf(ignored)}.`)
}
