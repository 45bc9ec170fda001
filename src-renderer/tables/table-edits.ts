import { idMaker } from '@shared/basics/unique-ids'

export type Row = Record<string, unknown>

/** A copy with the field set, or without it where the value is undefined. */
export function withField<Target extends object>(target: Target, field: string, value: unknown): Target {
  const copy = { ...target, [field]: value } as Row
  if (value === undefined) delete copy[field]
  return copy as Target
}

/** Rows whose ids are taken are kept apart under a new id, never dropped. */
export function appendRows(rows: readonly Row[], added: readonly Row[]): Row[] {
  const freeId = idMaker(rows.map(({ id }) => id))
  return [...rows, ...added.map((row) => (typeof row.id === 'string' ? { ...row, id: freeId(row.id) } : row))]
}
