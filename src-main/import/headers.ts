import { unitNamed, type Unit } from '@shared/cells/units'
import { differByOneSlip } from '@shared/validation/field-names'
import type { TableKind } from '@shared/api/import'
import { PLAIN_FIELDS, type ColumnField } from './fields'
import { cellText, type Cell } from './sheet'

/** The rank of a header that only resembles a synonym. Lower ranks are surer. */
export const LOOSE_MATCH = 1000

/** Words that turn a header into something else: "Nesting height" is no height. */
const QUALIFIER =
  /^(total|gesamt|max|min|maximum|minimum|nesting|stack|earliest|inventory|empty|tare|unit|uom|code|per)$/

/** "Weight per carton" is the weight, since the carton is the piece. "Units per carton" is no quantity. */
const PER_PIECE =
  /(?<=(weight|gewicht|poids|peso|volumen?))\s+(per|pro|je|par|por)\s+(carton|karton|box|case|pallet|palette|palet|item|piece|pièce|pieza|unit|unité|unidad|stück|stuk|colis|caja)\s*$/i

export function plainHeader(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/ß/g, 'ss')
    .replace(/[×*]/g, 'x')
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** Takes the unit off "Weight (kg)", "weight_kg" or "Weight in kg". */
export function splitHeader(header: string): { name: string; unit?: Unit } {
  const text = header
    .slice(0, 200)
    .replace(/[（）［］]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[*:\s]+$/, '')
  const bracketed = /^(.*?)[([]\s*(?:in |en )?([^()[\]]*)[)\]]$/.exec(text)
  if (bracketed?.[1].trim())
    return { name: bracketed[1], unit: unitNamed(bracketed[2]) ?? splitHeader(bracketed[1]).unit }
  const suffixed = /^(.+?)(?:\s(?:in|en)\s|[\s_/,-]+|(?<=[a-z])(?=[A-Z]))([^\s_/,-]+)$/.exec(text)
  const unit = unitNamed(suffixed?.[2])
  return suffixed && unit
    ? { name: suffixed[1], unit }
    : { name: text, unit: text.length > 1 ? unitNamed(text) : undefined }
}

/** For each field, the place of this header among its synonyms, or Infinity. */
export function exactRanks(fields: ColumnField[], header: string): number[] {
  const [whole, bare] = [header.slice(0, 200), splitHeader(header).name.replace(PER_PIECE, '')].map(plainHeader)
  return fields.map(({ synonyms }) => {
    const rank = synonyms.includes(whole) ? synonyms.indexOf(whole) : synonyms.indexOf(bare)
    return rank < 0 ? Infinity : rank
  })
}

/** For each plain field of the table, how surely this header means it: Infinity if it does not. */
export function headerRanks(kind: TableKind, header: string): number[] {
  const exact = exactRanks(PLAIN_FIELDS[kind], header)
  if (exact.some(Number.isFinite)) return exact
  const { name } = splitHeader(header)
  const bare = plainHeader(name.replace(PER_PIECE, ''))
  const words = name
    .split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(plainHeader)
    .filter(Boolean)
  const qualified = words.length > 3 || words.some((word) => QUALIFIER.test(word))
  return PLAIN_FIELDS[kind].map(({ kind: fieldKind, synonyms }) => {
    const hasWord =
      !qualified &&
      fieldKind !== 'text' &&
      synonyms.slice(0, 2).some((synonym) => synonym.length > 2 && words.includes(synonym))
    return hasWord || (synonyms[0].length > 5 && !bare.endsWith('eight') && differByOneSlip(bare, synonyms[0]))
      ? LOOSE_MATCH
      : Infinity
  })
}

/** How many fields a row's cells name. */
export function headerScore(kind: TableKind, row: readonly Cell[]): number {
  const named = new Set<number>()
  for (const cell of row.slice(0, 100)) {
    if (typeof cell !== 'string' || !cell) continue
    const field = headerRanks(kind, cellText(cell)).findIndex((rank) => rank < LOOSE_MATCH)
    if (field >= 0) named.add(field)
  }
  return named.size
}
