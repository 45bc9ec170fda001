import { isRecord } from '@shared/basics/records'
import { isDateTime } from '@shared/basics/time'
import { readAxles, writeAxles } from '@shared/cells/axles'
import { readFlag } from '@shared/cells/flags'
import { readLoneNumber } from '@shared/cells/numbers'
import { readSides, writeSides } from '@shared/cells/sides'
import { readLoneTime } from '@shared/cells/times'
import { readWords, writeWords } from '@shared/cells/words'
import type { FieldKind } from '@shared/fields/field'
import type { Axle } from '@shared/model/shipment'
import type { TableColumn } from './columns'

type CellKind = Pick<TableColumn, 'kind' | 'blank' | 'endOfDay'> & { field?: string }

/** A cell as the user edits it. `readCell` gives the same value back. */
export function writeCell(kind: FieldKind, value: unknown): string {
  if (value === undefined) return ''
  if (kind === 'axles' && Array.isArray(value) && value.every(isRecord)) return writeAxles(value as unknown as Axle[])
  if (kind === 'words' && Array.isArray(value)) return writeWords(value.map(String))
  if (kind === 'sides' && Array.isArray(value)) return writeSides(value)
  if (isRecord(value)) return `${value.x}; ${value.y}`
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  return kind === 'time' && isDateTime(String(value)) ? String(value).replace('T', ' ') : String(value)
}

// A typed point is a decimal point, as on screen. A typed 1,200 could mean either.
const readNumber = (text: string): number | undefined => readLoneNumber(text, text.includes('.') ? 'point' : undefined)

function readPoint(text: string): object | undefined {
  const [x, y, ...more] = text.split(/\s*;\s*|,\s+/).map(readNumber)
  return x === undefined || y === undefined || more.length ? undefined : { x, y }
}

/** "8 x 5" is cartons a layer times layers. */
export function readLayers(text: string): number | undefined {
  const [, perLayer, layers] = /^(\d+)\s*[x×*]\s*(\d+)$/i.exec(text) ?? []
  return layers ? Number(perLayer) * Number(layers) : undefined
}

const READERS: Partial<Record<FieldKind, (text: string, column: CellKind) => unknown>> = {
  number: (text, { field }) => readNumber(text) ?? (field === 'perPallet' ? readLayers(text) : undefined),
  flag: readFlag,
  point: readPoint,
  words: readWords,
  sides: readSides,
  axles: (text) => readAxles(text),
  time: (text, { endOfDay = false }) => readLoneTime(text, endOfDay) ?? readNumber(text),
}

/** Text that has no certain meaning stays text, and shows as an error in its cell. */
export function readCell(column: CellKind, typed: string): unknown {
  const text = typed.trim()
  const value = text && (READERS[column.kind]?.(text, column) ?? text)
  const isUpright = column.kind === 'sides' && writeCell('sides', value) === column.blank
  const saysNothing = value === '' || isUpright || (column.kind === 'flag' && value === column.blank)
  return saysNothing || (Array.isArray(value) && !value.length) ? undefined : value
}
