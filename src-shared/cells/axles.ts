import type { Axle } from '../model/shipment'
import { readLoneNumber } from './numbers'
import { quoted, splitOutsideQuotes, unquoted } from './words'

/** Reads a length or a weight as written, with its unit if it has one. */
export type AmountOf = (text: string, measure: 'length' | 'weight') => number | undefined

/** One axle's parts as written. */
export type WrittenAxle = Partial<Record<keyof Axle, string>>

const KEYWORDS: Record<string, keyof Axle> = {
  at: 'position',
  '@': 'position',
  empty: 'empty',
  max: 'max',
  min: 'minShare',
}
const KEYWORD = /(?:^|[\s,:]+)(at|empty|max|min|@)(?:\.?\s+|\s*[:=]\s*|(?=[-−\d]))/i

function splitAxle(text: string, index: number): WrittenAxle | undefined {
  const quotedId = /^"(?:[^"]|"")*"/.exec(text)?.[0] ?? ''
  const [id, ...parts] = text.slice(quotedId.length).split(KEYWORD)
  if (quotedId && id) return undefined
  const axle: WrittenAxle = { id: unquoted(quotedId) || id.trim() || `axle ${index + 1}` }
  for (let at = 0; at < parts.length; at += 2) {
    const key = KEYWORDS[parts[at].toLowerCase()]
    if (key in axle) return undefined
    axle[key] = parts[at + 1].trim()
  }
  return axle.position === undefined ? undefined : axle
}

export function splitAxles(text: string): WrittenAxle[] | undefined {
  const axles = text.length > 4000 ? [] : splitOutsideQuotes(text, /[;|\n]/).map(splitAxle)
  return axles.length && axles.every((axle) => axle !== undefined) ? axles : undefined
}

/** A typed point is a decimal point. 1,200 could mean either, and is not read. */
function plainNumber(text: string): number | undefined {
  return readLoneNumber(text, text.includes('.') ? 'point' : undefined)
}

function readShare(text: string): number | undefined {
  const value = plainNumber(text.replace(/\s*%$/, ''))
  return value !== undefined && text.endsWith('%') ? Number((value / 100).toPrecision(15)) : value
}

/** "steer at -1660, empty 5949; drive at 2140, max 11500, min 25%". Undefined unless all of it is understood. */
export function readAxles(text: string, amountOf: AmountOf = plainNumber): Axle[] | undefined {
  const axles = splitAxles(text)?.map((written) =>
    Object.entries(written).map(([key, part]) => {
      if (key === 'id') return [key, part]
      return [key, key === 'minShare' ? readShare(part) : amountOf(part, key === 'position' ? 'length' : 'weight')]
    }),
  )
  if (axles?.some((parts) => parts.some(([, value]) => value === undefined))) return undefined
  return axles?.map((parts) => Object.fromEntries(parts))
}

/** `readAxles` gives the same axles back. */
export function writeAxles(axles: readonly Axle[]): string {
  const write = ({ id, position, empty, max, minShare }: Axle): string =>
    [
      `${/[;|\n"]|^\s|[\s,:]$/.test(id) || KEYWORD.test(`${id} `) ? quoted(String(id)) : id} at ${position}`,
      ...(empty === undefined ? [] : [`empty ${empty}`]),
      ...(max === undefined ? [] : [`max ${max}`]),
      ...(minShare === undefined ? [] : [`min ${Number((100 * minShare).toPrecision(15))}%`]),
    ].join(', ')
  return axles.map(write).join('; ')
}
