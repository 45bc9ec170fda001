import type { Complaint } from '../basics/errors'
import { isRecord } from '../basics/records'
import type { TableKind } from '../fields/table-fields'

export type Row = Record<string, unknown>

/** One object of the file, with the words and the path that lead the user to it. */
export interface Place {
  row: Row
  label: string
  path: (string | number)[]
}

/** A complaint with its parts, for those who name the place in their own way. */
export interface Finding extends Complaint {
  /** The sentence without the place and the value: "weight must not be negative". */
  fault?: string
  /** The value at fault, as a message shows it. */
  found?: string
  /** It may go away once the user says how the file writes its numbers and dates. */
  unread?: boolean
}

export function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 59)}…` : text
}

export function findingAt(
  { label, path }: Place,
  field: string,
  fault: string,
  more: Pick<Finding, 'found' | 'unread'> = {},
): Finding {
  const sentence = `${field} ${fault}${more.found === undefined ? '' : `, not ${more.found}`}`
  return {
    message: `${label}: ${sentence}${sentence.endsWith('?') ? '' : '.'}`,
    path: [...path, field],
    fault: `${field} ${fault}`,
    ...more,
  }
}

export function topOf(shipment: object): Place {
  return { row: shipment as Row, label: 'Shipment', path: [] }
}

const NOUNS = { items: 'Item', binTypes: 'Vehicle', palletTypes: 'Pallet type' }

export function placesOf(shipment: object, table: TableKind | 'palletTypes'): Place[] {
  const rows = (shipment as Row)[table]
  return (Array.isArray(rows) ? rows : []).map((entry, index) => {
    const row = isRecord(entry) ? entry : {}
    const name = typeof row.id === 'string' && row.id.trim() ? ` (${shown(row.id)})` : ''
    return { row, label: `${NOUNS[table]} ${index + 1}${name}`, path: [table, index] }
  })
}
