import { idMaker } from '@shared/basics/unique-ids'

export type Row = Record<string, unknown>

/** A copy with the field set, or without it where the value is undefined. */
export function withField<Target extends object>(target: Target, field: string, value: unknown): Target {
  const copy = { ...target, [field]: value } as Row
  if (value === undefined) delete copy[field]
  return copy as Target
}

/** What a row's cell holds. "Stackable" is no field of its own: its no is a `maxLoad` of 0. */
export function cellOf(row: Row, field: string): unknown {
  if (field !== 'stackable') return row[field]
  return row.maxLoad === 0 ? false : undefined
}

export function withCell(row: Row, field: string, value: unknown): Row {
  if (field !== 'stackable') return withField(row, field, value)
  if (value === undefined || value === true) return row.maxLoad === 0 ? withField(row, 'maxLoad', undefined) : row
  return withField(row, 'maxLoad', value === false ? 0 : value)
}

/** Rows whose ids are taken are kept apart under a new id, never dropped. */
export function appendRows(rows: readonly Row[], added: readonly Row[]): Row[] {
  const freeId = idMaker(rows.map(({ id }) => id))
  return [...rows, ...added.map((row) => (typeof row.id === 'string' ? { ...row, id: freeId(row.id) } : row))]
}
