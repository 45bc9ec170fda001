import { appliesIn, isKnownIn, type Field, type Scope } from './field'
import { ITEM_FIELDS } from './item-fields'
import { VEHICLE_FIELDS } from './vehicle-fields'

export type TableKind = 'items' | 'binTypes'

export const TABLE_KINDS: readonly TableKind[] = ['items', 'binTypes']

export const TABLE_FIELDS: Record<TableKind, Field[]> = { items: ITEM_FIELDS, binTypes: VEHICLE_FIELDS }

/** The fields of a table that take effect in a shipment of this version and these dimensions. */
export function fieldsOf(table: TableKind, { version, dimensions }: Scope): Field[] {
  return TABLE_FIELDS[table].filter((field) => isKnownIn(field, version) && appliesIn(field, dimensions))
}
