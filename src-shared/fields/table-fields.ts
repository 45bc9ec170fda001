import { buildsPallets } from '../model/cartons'
import { appliesIn, isKnownIn, isOfPallets, type Field, type Scope } from './field'
import { ITEM_FIELDS } from './item-fields'
import { VEHICLE_FIELDS } from './vehicle-fields'

export type TableKind = 'items' | 'binTypes'

export const TABLE_KINDS: readonly TableKind[] = ['items', 'binTypes']

export const TABLE_FIELDS: Record<TableKind, Field[]> = { items: ITEM_FIELDS, binTypes: VEHICLE_FIELDS }

/** The fields of a table that take effect in a shipment of this version and these dimensions. Cartons have those of 3D. */
export function fieldsOf(table: TableKind, scope: Scope): Field[] {
  const hasCartons = table === 'items' && buildsPallets(scope)
  const dimensions = hasCartons ? 3 : scope.dimensions
  return TABLE_FIELDS[table].filter(
    (field) => isKnownIn(field, scope.version) && appliesIn(field, dimensions) && (hasCartons || !isOfPallets(field)),
  )
}
