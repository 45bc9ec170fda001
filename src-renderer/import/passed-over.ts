import type { TablePreview } from '@shared/api/import'
import { groupOf, type FieldGroup } from './column-fields'

/** The quoted headers of the columns that are not read, of one group of fields. */
export function passedOverHeaders(tables: TablePreview[], group: FieldGroup): string[] {
  const headers = tables.flatMap(({ passedOver, columns, fields }) =>
    passedOver
      .filter(({ field }) => fields.some((one) => one.key === field && groupOf(one) === group))
      .map(({ column }) => `“${columns[column].header}”`),
  )
  return [...new Set(headers)]
}
