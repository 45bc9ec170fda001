import { unitNamed, type Unit } from '@shared/cells/units'

/** What a number format adds to the meaning of a number. Rounding adds nothing. */
export interface NumberFormat {
  isDate?: boolean
  isPercent?: boolean
  /** The digits that a format such as 00000 pads to. */
  width?: number
  unit?: Unit
  /** Commas after the digits show thousands or millions. */
  divisor?: number
}

/** With those of Chinese, Japanese, Korean and Thai. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
]
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|./gis

export function builtInFormat(id: number): NumberFormat {
  return { isDate: BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to), isPercent: id === 9 || id === 10 }
}

/** The text that a token puts into the cell, or nothing for one that stands for digits, a colour or a gap. */
function literalOf(token: string): string {
  if (token[0] === '"') return token.slice(1, -1)
  if (token[0] === '\\') return token.slice(1)
  if (token[0] === '[') return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''
  return token.length > 1 || /[0#?.,@]/.test(token) ? '' : token
}

/** By the section for positive numbers. */
export function readFormat(code: string): NumberFormat {
  if (/^0{2,30}$/.test(code)) return { width: code.length }
  const all: string[] = code.slice(0, 255).match(TOKEN) ?? []
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all
  const bare = tokens.filter((token) => token.length === 1 || /^\[(h+|m+|s+)\]$/i.test(token)).join('')
  const literal = tokens.map(literalOf).join('').trim()
  const unit = unitNamed(literal.replace(/^\((.*)\)$/, '$1').replace(/\s*(\/\s*\p{L}{2,}\.?|each|ea)$/iu, ''))
  const hasDigits = /[0#?]/.test(bare.replace(/s\.0+/i, 's')) || tokens.some((token) => /^general$/i.test(token))
  if (!hasDigits) return { isDate: /[dmyhs]/i.test(bare) }
  if (bare.includes('%')) return { isPercent: true }
  const commas = /[0#?](,+)(?![,0#?])/.exec(bare)?.[1].length ?? 0
  if (!commas) return { unit }
  // "12K" and "1.2M" still mean the whole number.
  const isAbridged = literal !== '' && (!unit || unit.measure === 'currency' || (commas > 1 && /^m$/i.test(literal)))
  return isAbridged ? {} : { unit, divisor: 1000 ** commas }
}

/** Never like 1.200, which could be read as thousands. */
export function unmistakable(value: number): string {
  return String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0')
}
