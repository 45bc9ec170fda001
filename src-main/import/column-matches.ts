import {
  countsRows,
  holdsCodes,
  holdsDates,
  holdsOrientations,
  holdsSizes,
  isUnique,
  partOfTime,
  shareFitting,
  valuesOf,
} from './column-fit'
import { PLAIN_FIELDS, type ColumnField } from './fields'
import { isMadeUp, splitWords } from './header-text'
import { ELSEWHERE, hasAny, PACKAGES, wordingOf } from './header-words'
import { BY_WORDS, headerRanks, LOOSE_MATCH, plainHeader, splitHeader, stackedRanks } from './headers'
import type { HeaderMatch, Table } from './table'

/** Added to the rank of a usual header whose cells speak against it, so that it comes after every other. */
const UNFIT = 2000
/** The same for a column without values. */
export const EMPTY = 4000

/** An empty column of these would say that the table has what it lacks. */
const NEVER_EMPTY = ['length', 'width', 'size', 'weight', 'totalWeight', 'space', 'totalSpace', 'cost']

/** Letters that mean other sides together than alone: Portuguese, Spanish, French and Turkish. */
const SIDE_LETTERS = [
  ['c', 'l', 'a'],
  ['l', 'a', 'h'],
  ['l', 'l', 'h'],
  ['l', 'a', 'a'],
  ['u', 'g', 'y'],
]

function lettersAsSides({ headers, headerParts }: Table): string[] {
  const letters = headerParts.map((parts) => plainHeader(splitHeader(parts.at(-1) ?? '').name))
  const named = [...headers]
  letters.forEach((_, first) => {
    if (!SIDE_LETTERS.some((run) => run.every((letter, at) => letters[first + at] === letter))) return
    named.splice(first, 3, 'length', 'width', 'height')
  })
  return named
}

/** Beside a latitude, "lng" is no length. */
function isLongitude({ headers }: Table, column: number): boolean {
  const has = (word: RegExp, header: string): boolean => splitWords(header).some((one) => word.test(one))
  return has(/^(lng|long|longitud)$/i, headers[column]) && headers.some((header) => has(/^lat(itude?)?$/i, header))
}

function matchesByHeaders(table: Table): HeaderMatch[] {
  const { kind, headers, headerParts } = table
  return lettersAsSides(table).flatMap((header, column) =>
    stackedRanks(
      (text) => headerRanks(kind, text),
      header,
      header === headers[column] ? headerParts[column] : [],
    ).flatMap((rank, field) => (rank < Infinity ? [{ rank, column, field: PLAIN_FIELDS[kind][field] }] : [])),
  )
}

function fieldOf({ kind }: Table, key: string): ColumnField {
  return PLAIN_FIELDS[kind].filter((field) => field.key === key)[0]
}

/** "Measurement" and "Carton" over 1.2*1.0*0.9 are the sizes, whatever else they could mean. */
function withSizeCells(table: Table, matches: HeaderMatch[]): HeaderMatch[] {
  const isOfSizes = (header: string, column: number): boolean => {
    const wording = wordingOf(header)
    const isTaken = matches.some((match) => match.column === column && ['size', 'id', 'name'].includes(match.field.key))
    const mayBe =
      hasAny(wording, ['volume', 'size', ...PACKAGES]) && !hasAny(wording, [...ELSEWHERE, 'quantity', 'per'])
    const isSpace = matches.some((match) => match.column === column && match.field.unit === 'space')
    return (mayBe || isSpace) && !isTaken && holdsSizes(table, column)
  }
  const columns = table.headers.flatMap((header, column) => (isOfSizes(header, column) ? column : []))
  return [
    ...matches.filter(({ column }) => !columns.includes(column)),
    ...columns.map((column) => ({ column, field: fieldOf(table, 'size'), rank: LOOSE_MATCH + 3 })),
  ]
}

/** Beside a column of days, one of times or windows completes them. On its own it is the due time. */
function withWindows(table: Table, matches: HeaderMatch[]): HeaderMatch[] {
  const isDue = ({ field }: HeaderMatch): boolean => field.key === 'due' || field.key === 'window'
  const hasDays = matches.some((match) => isDue(match) && partOfTime(table, match.column) === 'day')
  return matches.map((match) => {
    if (!isDue(match)) return match
    return {
      ...match,
      field: fieldOf(table, hasDays && partOfTime(table, match.column) === 'clock' ? 'window' : 'due'),
    }
  })
}

/** Where no header names the rows, a leading column of codes that all differ does. */
function referenceByValues(table: Table, matches: HeaderMatch[]): HeaderMatch[] {
  if (matches.some(({ field, rank }) => field.kind === 'text' && rank < EMPTY)) return []
  const isReference = (header: string, column: number): boolean =>
    !isMadeUp(header) &&
    [...wordingOf(header).meanings].every((meaning) => ['id', 'number', 'order', 'type'].includes(meaning)) &&
    !matches.some((match) => match.column === column) &&
    holdsCodes(table, column) &&
    isUnique(table, column)
  const column = table.headers.slice(0, 2).findIndex(isReference)
  return column < 0 ? [] : [{ column, field: fieldOf(table, 'id'), rank: LOOSE_MATCH }]
}

/** The cells confirm what the header's words suggest, and part headers that are equally good. */
function rankByValues(table: Table, { field, column, rank }: HeaderMatch, all: HeaderMatch[]): number {
  const isUsual = rank < BY_WORDS
  if (!valuesOf(table, column).length) {
    // Keeping it lets a remembered mapping serve the next file, where it may be filled.
    const mayStay = rank < LOOSE_MATCH && !NEVER_EMPTY.includes(field.key) && (isUsual || field.key === 'capacity')
    return mayStay ? EMPTY + rank : Infinity
  }
  const share = shareFitting(table, column, field)
  if (field.kind === 'size') return share > 0 ? rank : Infinity
  if (share < 0.5) {
    // An amount that cannot be read is reported, where passing it over would change the plans without a word.
    const isNeeded = field.unit !== undefined && rank < LOOSE_MATCH
    return isUsual || isNeeded ? UNFIT + rank : Infinity
  }
  // A yes under "Orientation" could allow or forbid.
  if (field.key === 'rotatable' && !isUsual && !hasAny(wordingOf(table.headers[column]), ['rotate']))
    return holdsOrientations(table, column) ? rank : Infinity
  if (field.kind === 'time') return holdsDates(table, column) ? rank : rank + 0.5
  if (field.key !== 'id') return rank
  if (isUsual) return isUnique(table, column) ? rank : rank + 0.5
  // Names make better references than line numbers, or than numbers that repeat.
  const hasNames = all.some((other) => other.field.key === 'name')
  if (countsRows(table, column)) return hasNames ? Infinity : rank + 20
  if (isUnique(table, column)) return rank
  const isReference = table.kind === 'binTypes' || hasAny(wordingOf(table.headers[column]), ['id', 'number'])
  return isReference && !hasNames ? rank + 10 : Infinity
}

/** Where weights or sizes are those of a carton, the cartons are the pieces. Bare "Pallets" may be places, and needs sizes. */
function rankAsCount({ headers }: Table, { column, rank }: HeaderMatch, all: HeaderMatch[]): number {
  const own = wordingOf(headers[column])
  const counted = PACKAGES.filter((meaning) => own.meanings.has(meaning))
  if (!counted.length || rank < BY_WORDS || rank >= LOOSE_MATCH) return rank
  const ofPiece = all.filter(({ field }) => ['weight', 'length', 'size', 'space'].includes(field.key))
  if (ofPiece.some((match) => hasAny(wordingOf(headers[match.column]), counted))) return -1
  const isOfOne = ({ field, column: at }: HeaderMatch): boolean =>
    field.unit === 'length' || hasAny(wordingOf(headers[at]), ['piece', 'per'])
  return hasAny(own, ['quantity', 'number']) || ofPiece.some(isOfOne) ? rank : Infinity
}

/** Every field without a rule that each column could hold, by its header and its cells. */
export function plainMatches(table: Table): HeaderMatch[] {
  const byHeaders = withSizeCells(table, matchesByHeaders(table)).filter(({ column }) => !isLongitude(table, column))
  if (!table.rows.length) return byHeaders
  const byValues = byHeaders
    .map((match) => ({ ...match, rank: rankByValues(table, match, byHeaders) }))
    .filter(({ rank }) => rank < Infinity)
  return [...withWindows(table, byValues), ...referenceByValues(table, byValues)]
    .map((match) => (match.field.key === 'quantity' ? { ...match, rank: rankAsCount(table, match, byValues) } : match))
    .filter(({ rank }) => rank < Infinity)
}
