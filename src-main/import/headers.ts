import { unitNamed } from '@shared/cells/units'
import { differByOneSlip } from '@shared/validation/field-names'
import type { TableKind } from '@shared/api/import'
import { PLAIN_FIELDS, type ColumnField } from './fields'
import { patternFitting } from './header-patterns'
import { isMadeUp, LONGEST_HEADER, plainHeader, splitHeader, splitWords } from './header-text'
import { ELSEWHERE, hasAny, wordingOf } from './header-words'
import { isFilled, isNumeric, type Cell } from './sheet'

export { plainHeader, splitHeader }

/** Lower ranks are surer. A usual header has its place among the synonyms, and one that is understood by its words follows. */
export const BY_WORDS = 200
/** The rank of a usual header that is second best, such as a vehicle's "Weight" beside its payload. */
const LAST_RESORT = 500
/** The rank of a header that only resembles a field's. */
export const LOOSE_MATCH = 1000

/** Words that turn a header into something else: "Nesting height" is no height. */
const QUALIFIER =
  /^(total|gesamt|max|min|maximum|minimum|nesting|stack|earliest|inventory|empty|tare|unit|uom|code|per)$/
/** In brackets after a usual header, these change it: "Weight (total)". */
const DECISIVE = ['total', 'net', 'gross', 'inner', 'outer', 'not']
/** There, these make it second best: "Width (door)". */
const DOUBTFUL = [...ELSEWHERE, 'actual']
/** Beside these, a field's name is no resemblance: "Weight class", "Floor height". */
const MISLEADING = [...ELSEWHERE, 'start', 'name', 'class', 'type', 'id', 'floor', 'top', 'stack']
const SIZES = ['length', 'width', 'height', 'size']
/** The fields that a header may name in spite of one word that is not known. */
const TOLERANT = [...SIZES, 'weight', 'totalWeight', 'capacity']

/** "Weight per carton" is the weight, since the carton is the piece. "Units per carton" is no quantity. */
const PER_PIECE =
  /(?<=(weight|gewicht|poids|peso|volumen?))\s+(per|pro|je|par|por)\s+(carton|karton|box|case|pallet|palette|palet|item|piece|pièce|pieza|unit|unité|unidad|stück|stuk|colis|caja)\s*$/i

const bareName = (header: string): string => plainHeader(splitHeader(header).name.replace(PER_PIECE, ''))

/** "Capacity (m³)" is no payload, and "Price per kg" no cost. */
function unitContradicts({ unit: wanted, key }: ColumnField, header: string): boolean {
  const { measure } = wordingOf(header).unit ?? {}
  if (measure === 'space') return wanted === 'weight' || key === 'cost'
  return measure === 'weight' && (wanted === 'space' || key === 'cost' || key === 'quantity')
}

function usualRanks(fields: ColumnField[], header: string): number[] {
  const [whole, bare] = [plainHeader(header.slice(0, LONGEST_HEADER)), bareName(header)]
  return fields.map((field) => {
    const { synonyms } = field
    const rank = synonyms.includes(whole) ? synonyms.indexOf(whole) : synonyms.indexOf(bare)
    return rank < 0 || unitContradicts(field, header) ? Infinity : rank
  })
}

function wordRanks(kind: TableKind, fields: ColumnField[], header: string): number[] {
  const wording = wordingOf(header)
  return fields.map((field) => {
    const tolerated = Number(TOLERANT.includes(field.key))
    const place = wording.unknown > tolerated ? -1 : patternFitting(kind, field.key, wording)
    if (place < 0 || unitContradicts(field, header)) return Infinity
    return wording.unknown ? LOOSE_MATCH + place / 10 : BY_WORDS + place
  })
}

/** A vehicle's inner size comes before any other, and a piece's after any other. */
function weighed(kind: TableKind, { key }: ColumnField, header: string, rank: number): number {
  const wording = wordingOf(header)
  if (rank >= LOOSE_MATCH) return rank
  if (SIZES.includes(key) && wording.meanings.has('inner')) return kind === 'items' ? LAST_RESORT : -1
  const isBareWeight = key === 'capacity' && wording.meanings.size === 1 && wording.meanings.has('weight')
  return isBareWeight ? LAST_RESORT + rank : rank
}

/** For each field, how surely this header means it, as a usual header or by its words: Infinity if it does not. */
export function fieldRanks(kind: TableKind, fields: ColumnField[], header: string): number[] {
  const bracketed = wordingOf(/[([（](.*)/.exec(header)?.[1] ?? '')
  const usual = usualRanks(fields, header).map((rank) => (hasAny(bracketed, DOUBTFUL) ? LAST_RESORT + rank : rank))
  const byWords = wordRanks(kind, fields, header)
  const isChanged = hasAny(bracketed, DECISIVE) && byWords.some(Number.isFinite)
  // "Depth" is a length, unless another column is.
  const mayBeOther = wordingOf(header).meanings.has('depth')
  const isUsual = usual.some(Number.isFinite) && !isChanged
  return fields.map((field, at) =>
    weighed(kind, field, header, mayBeOther ? Math.min(usual[at], byWords[at]) : isUsual ? usual[at] : byWords[at]),
  )
}

function looseRanks(kind: TableKind, header: string): number[] {
  const bare = bareName(header)
  const words = splitWords(splitHeader(header).name.replace(/\d/g, ' ')).map(plainHeader)
  const wording = wordingOf(header)
  const isOfTwoMeasures = wording.meanings.has('volume') && wording.meanings.has('weight')
  const qualified =
    words.length > 3 || words.some((word) => QUALIFIER.test(word)) || hasAny(wording, MISLEADING) || isOfTwoMeasures
  // A weight with its unit is one, whatever words that are not known stand around it.
  const isWeighed =
    wording.unit?.measure === 'weight' &&
    words.includes('weight') &&
    [...wording.meanings].every((meaning) => ['weight', 'gross'].includes(meaning))
  return PLAIN_FIELDS[kind].map((field) => {
    const { kind: fieldKind, synonyms } = field
    if (field.key === 'window' || isMadeUp(header)) return Infinity
    if (field.key === 'weight' && isWeighed && words.length > 3) return LOOSE_MATCH + 2
    const hasWord =
      !qualified &&
      fieldKind !== 'text' &&
      !(fieldKind === 'flag' && wording.meanings.has('not')) &&
      !(field.key === 'quantity' && wording.meanings.has('per')) &&
      !(field.key === 'weight' && wording.meanings.has('max')) &&
      synonyms.slice(0, 2).some((synonym) => synonym.length > 2 && words.includes(synonym))
    const isSlip = synonyms[0].length > 5 && !bare.endsWith('eight') && differByOneSlip(bare, synonyms[0])
    return (hasWord || isSlip) && !unitContradicts(field, header) ? LOOSE_MATCH + 1 : Infinity
  })
}

/** For each plain field of the table, how surely this header means it: Infinity if it does not. */
export function headerRanks(kind: TableKind, header: string): number[] {
  const ranks = fieldRanks(kind, PLAIN_FIELDS[kind], header)
  return ranks.some(Number.isFinite) ? ranks : looseRanks(kind, header)
}

export function namesField(kind: TableKind, header: string): boolean {
  return fieldRanks(kind, PLAIN_FIELDS[kind], header).some((rank) => rank < LOOSE_MATCH)
}

/**
 * The ranks of a header that stands in several rows. The rows are read as one, as "Weight" over "Gross". Where that means
 * nothing, the lowest row decides, or another whose neighbours are translations that are not known.
 */
export function stackedRanks(
  ranksOf: (header: string) => number[],
  header: string,
  parts: readonly string[],
): number[] {
  const whole = ranksOf(header)
  if (parts.length < 2) return whole
  const wording = wordingOf(header)
  const saysAll = (part: string): boolean => wordingOf(part).meanings.size >= wording.meanings.size
  const standsAlone = !whole.some(Number.isFinite) && !hasAny(wording, ELSEWHERE)
  // "kg" under "Top load" is its unit, and not the weight.
  const isItsUnit = (part: string): boolean => unitNamed(part)?.measure === 'weight' && !saysAll(part)
  const alone = parts
    .filter((part, at) => saysAll(part) || (standsAlone && at === parts.length - 1 && !isItsUnit(part)))
    .map(ranksOf)
  return whole.map((rank, field) => Math.min(rank, ...alone.map((ranks) => ranks[field])))
}

/** Fewer numbers in a row are more likely its values. */
const LEAST_ARTICLES = 8

/** An order matrix has a column for each article, headed by its number. Unlike values, those never repeat. */
function articleColumns(row: readonly Cell[]): number {
  const numbers = row.filter((cell) => isFilled(cell) && isNumeric(cell))
  return numbers.length >= LEAST_ARTICLES && new Set(numbers).size === numbers.length ? numbers.length : 0
}

/** How many fields a row's cells name. Beside two or more, each article of an order matrix counts as half a one. */
export function headerScore(kind: TableKind, row: readonly Cell[]): number {
  const named = new Set<number>()
  for (const cell of row.slice(0, 300)) {
    if (typeof cell !== 'string' || !/\p{L}/u.test(cell)) continue
    const field = fieldRanks(kind, PLAIN_FIELDS[kind], cell).findIndex((rank) => rank < LOOSE_MATCH)
    if (field >= 0) named.add(field)
  }
  return named.size + (kind === 'items' && named.size > 1 ? articleColumns(row) / 2 : 0)
}
