import { LoadfrontError } from '@shared/basics/errors'
import type { TableChoices } from '@shared/api/import'
import { isOfPallets, isStacking, type RuleKey } from '@shared/fields/field'
import { EMPTY, plainMatches } from './column-matches'
import { covers } from './column-fit'
import { FIELDS, ruleFields, type ColumnField } from './fields'
import { hasAny, wordingOf } from './header-words'
import { BY_WORDS, LOOSE_MATCH, plainHeader, splitHeader } from './headers'
import { asksForPallets } from './pallet-columns'
import { ruleMatches } from './rule-columns'
import type { HeaderMatch, Table } from './table'

type Mapping = NonNullable<TableChoices['mapping']>

/** A header of several rows also answers to the text of one, if no other column has it. */
function columnNamed({ headers, headerParts, sheet }: Table, wanted: string | number): number {
  const isWanted = (header: string): boolean => plainHeader(header) === plainHeader(String(wanted))
  const byPart = headerParts.flatMap((parts, column) => (parts.some(isWanted) ? column : []))
  const tries =
    typeof wanted === 'number'
      ? [wanted]
      : [headers.indexOf(wanted), headers.findIndex(isWanted), byPart.length === 1 ? byPart[0] : -1]
  const column = tries.find((at) => at >= 0 && at < headers.length)
  if (column !== undefined) return column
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

function repeatsLabel(field: ColumnField, header: string): boolean {
  return isStacking(field) && plainHeader(splitHeader(header).name) === plainHeader(field.label)
}

function meaningOf(field: ColumnField): string {
  const isNoun = !isStacking(field) && field.kind !== 'flag' && field.key === field.key.toLowerCase()
  return isNoun ? `the ${field.key}` : `"${field.label}" (${field.key})`
}

function guessColumns(table: Table, matches: HeaderMatch[], decided: Set<string>): void {
  const { headers, columns } = table
  const contested = new Set<number>()
  for (const { rank, column: first, field } of matches.toSorted((a, b) => a.rank - b.rank)) {
    if (decided.has(field.key) || isTaken(table, first, field.key) || contested.has(first)) continue
    if (field.key === 'size' && columns.has('length')) continue
    if (rank >= BY_WORDS && columns.has('size') && ['length', 'width'].includes(field.key)) continue
    const equals = matches
      .filter((other) => other.field === field && other.rank === rank && !isTaken(table, other.column, field.key))
      .map(({ column }) => column)
    // Of two columns that only their words suggest as a reference or a description, either will do.
    const isFree = rank >= EMPTY || (rank >= BY_WORDS && field.kind === 'text' && !field.rule)
    const column = isFree ? first : equals.slice(0, 5).find((one) => equals.every((other) => covers(table, one, other)))
    decided.add(field.key)
    if (column === undefined) {
      const rival = equals.find((other) => !covers(table, first, other)) ?? first
      table.problems.push({
        message: `Both "${headers[first]}" and "${headers[rival]}" could be the ${field.key}. Choose one.`,
        field: field.key,
      })
      for (const at of equals) contested.add(at)
      continue
    }
    const isSure = field.rule
      ? rank < 1 || repeatsLabel(field, headers[column])
      : rank < BY_WORDS || rank >= EMPTY || (rank < LOOSE_MATCH && field.kind === 'text')
    if (!isSure) table.notes.add(`"${headers[column]}" was taken to be ${meaningOf(field)}.`)
    columns.set(field.key, column)
  }
}

/** A vehicle carries the gross weight, and its inner size holds the load. */
function warnOfNetAndOuter({ kind, headers, columns, warnings }: Table): void {
  const [keys, meanings, risk] =
    kind === 'items'
      ? [['weight', 'totalWeight'], ['net'], 'is a net weight. With its packaging, the load is heavier']
      : [['length', 'width', 'height', 'size'], ['outer', 'total'], 'is an outer size. The room inside is smaller']
  for (const header of keys.flatMap((key) => headers[columns.get(key) ?? -1] ?? []))
    if (hasAny(wordingOf(header), meanings)) warnings.add(`"${header}" ${risk}.`)
}

/** Of a net weight for a piece and a gross one for the line, or the other way round, only the gross one is read. */
function dropNetWeight({ headers, columns, choices: { mapping = {} } }: Table): void {
  const read = ['weight', 'totalWeight'].filter((key) => columns.has(key))
  const net = read.filter((key) => wordingOf(headers[columns.get(key) ?? -1]).meanings.has('net'))
  if (read.length === 2 && net.length === 1 && mapping[net[0]] === undefined) columns.delete(net[0])
}

/** Alone, "Deadline" is the due time. These are the columns that could be either, where another is surely the due time. */
function deadlinesBesideDue(table: Table, plain: HeaderMatch[], rules: HeaderMatch[]): number[] {
  const deadlines = rules.flatMap(({ field, column }) => (field.key === 'deadline' ? column : []))
  const isOtherDue = ({ field, column, rank }: HeaderMatch): boolean =>
    field.key === 'due' && rank < LOOSE_MATCH && !deadlines.includes(column) && !isTaken(table, column, 'due')
  return plain.some(isOtherDue) ? deadlines : []
}

/** Penalties say more than priorities do. Priorities that are taken as they stand may be upside down. */
function settlePenalties(table: Table, rules: HeaderMatch[]): void {
  const { columns, headers, choices } = table
  const [penalty, priority] = [columns.get('penalty'), columns.get('priority')]
  if (penalty === undefined) return
  if (rules.some(({ field, column }) => field.key === 'priority' && column === penalty))
    table.warnings.add(
      `"${headers[penalty]}" is read as the penalty, so its largest number counts most. If 1 is the highest, read it as the priority.`,
    )
  if (priority === undefined) return
  const prefersPriority = choices.mapping?.priority !== undefined && choices.mapping.penalty === undefined
  const [unread, read] = prefersPriority ? [penalty, priority] : [priority, penalty]
  columns.delete(prefersPriority ? 'penalty' : 'priority')
  table.notes.add(`"${headers[unread]}" was not read, since "${headers[read]}" gives the penalties.`)
}

/** The columns that the user accepted for these headers, or for one row of them. */
export function rememberedFor(
  { headers, singleRowHeaders }: Table,
  find: (headers: string[]) => Mapping | undefined,
): Mapping | undefined {
  return [headers, ...singleRowHeaders].map(find).find(Boolean)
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
  // Cartons are stacked on their pallets, whatever the dimensions.
  const buildsPallets = asksForPallets(rules, choices)
  const asked: readonly RuleKey[] = buildsPallets ? [...rules, 'pallets', 'stacking'] : rules
  // To say which way priorities run is to ask for them.
  const wanted = candidates.filter(
    ({ field }) => asked.some((rule) => rule === field.rule) || (field.key === 'priority' && choices.priority),
  )
  // "Weight on top" resembles a weight, and is known to be something else.
  const isPlain = ({ rank, column }: HeaderMatch): boolean =>
    rank < BY_WORDS || !candidates.some((match) => match.column === column && isStacking(match.field))
  // A column that was left unread last time stays unread.
  const isRemembered = Object.keys(remembered).length > 0
  if (isRemembered) table.notes.add('The columns are matched as they were the last time.')
  const plain = isRemembered ? [] : plainMatches(table).filter(isPlain)
  const deadlines = decided.has('due') || decided.has('deadline') ? [] : deadlinesBesideDue(table, plain, candidates)
  const reserved = [
    ...(rules.includes('deadlines') ? deadlines : []),
    ...(buildsPallets ? candidates.flatMap(({ field, column }) => (isOfPallets(field) ? column : [])) : []),
  ]
  const unreserved = plain.filter(({ column }) => !reserved.includes(column))
  guessColumns(table, unreserved, decided)
  guessColumns(table, wanted, decided)
  table.passedOver = candidates.filter(({ field, field: { key }, column }) => {
    // A remembered column builds no pallets by itself, so it is still offered.
    if (isOfPallets(field)) return !buildsPallets && choices.mapping?.[key] !== null
    return !decided.has(key) && (!isTaken(table, column, key) || (key === 'deadline' && deadlines.includes(column)))
  })
  if (!columns.has('due') && choices.mapping?.window === undefined) columns.delete('window')
  settlePenalties(table, candidates)
  dropNetWeight(table)
  warnOfNetAndOuter(table)
}
