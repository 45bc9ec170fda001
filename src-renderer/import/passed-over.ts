import type { TablePreview } from '@shared/api/import'
import { isStacking } from '@shared/fields/field'

/** The quoted headers of the columns that are not read: those of stacking, or those of the loading rules. */
export function passedOverHeaders(tables: TablePreview[], kind: 'stacking' | 'rules'): string[] {
  const headers = tables.flatMap(({ passedOver, columns, fields }) =>
    passedOver
      .filter(({ field }) => fields.some((one) => one.key === field && isStacking(one) === (kind === 'stacking')))
      .map(({ column }) => `“${columns[column].header}”`),
  )
  return [...new Set(headers)]
}
