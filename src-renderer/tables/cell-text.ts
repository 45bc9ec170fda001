import { readFlag } from '@shared/cells/flags'
import { readLoneNumber } from '@shared/cells/numbers'
import { readLoneTime } from '@shared/cells/times'
import { isRecord } from '@shared/basics/records'
import { isDateTime } from '@shared/basics/time'
import type { CellKind } from './columns'

/** A cell as the user edits it. `readCell` gives the same value back. */
export function writeCell(kind: CellKind, value: unknown): string {
  if (value === undefined) return ''
  if (isRecord(value)) return `${value.x}; ${value.y}`
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  return (kind === 'due' || kind === 'arrival') && isDateTime(String(value))
    ? String(value).replace('T', ' ')
    : String(value)
}

// A typed point is a decimal point, as on screen. A typed 1,200 could mean either.
const readNumber = (text: string): number | undefined => readLoneNumber(text, text.includes('.') ? 'point' : undefined)

/** Text that has no certain meaning stays text, and shows as an error in its cell. */
export function readCell(kind: CellKind, typed: string): unknown {
  const text = typed.trim()
  if (!text || kind === 'text') return text || undefined
  if (kind === 'flag') return readFlag(text) ?? text
  if (kind === 'number') return readNumber(text) ?? text
  if (kind !== 'point') return readLoneTime(text, kind === 'due') ?? readNumber(text) ?? text
  const [x, y, ...more] = text.split(/\s*;\s*|,\s+/).map(readNumber)
  return x === undefined || y === undefined || more.length ? text : { x, y }
}
