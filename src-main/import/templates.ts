import { isStacking } from '@shared/fields/field'
import { STACKABLE } from '@shared/fields/stacking-fields'
import { fieldsOf, type TableKind } from '@shared/fields/table-fields'
import type { Dimensions, Units } from '@shared/model/shipment'
import { tableToCsv, tablesToWorkbook } from '../files/tables'

const UNITS: Units = { length: 'cm', weight: 'kg', space: 'm3' }

/** The plain fields of each template, with their cells in its two rows. A rule's field brings its own. */
const EXAMPLES: Record<1 | 2, Record<TableKind, Record<string, (string | number)[]>>> = {
  2: {
    items: {
      id: ['PO-1', 'PO-2'],
      name: ['Bottled water', 'Garden chairs'],
      quantity: [12, 4],
      length: [120, 120],
      width: [80, 100],
      height: [150, 190],
      weight: [780, 210.5],
      due: ['2026-03-06 17:00', '2026-03-09 12:00'],
      rotatable: ['yes', 'yes'],
      optional: ['no', 'yes'],
      profit: ['', 90],
    },
    binTypes: {
      id: ['Rigid, today', 'Trailer, overnight'],
      count: [2, ''],
      cost: [620, 540],
      length: [720, 1360],
      width: [245, 245],
      height: [240, 270],
      capacity: [10_000, 24_000],
      arrival: ['2026-03-06 15:00', '2026-03-07 07:00'],
    },
  },
  1: {
    items: {
      id: ['PO-1', 'PO-2'],
      name: ['Books', 'Duvets'],
      quantity: [40, 25],
      weight: [18.5, 4],
      space: [0.04, 0.2],
      due: ['2026-03-06 17:00', '2026-03-09 12:00'],
      optional: ['no', 'yes'],
      profit: ['', 6],
    },
    binTypes: {
      id: ['Van, today', 'Box truck, overnight'],
      count: [3, ''],
      cost: [180, 150],
      capacity: [1100, 2800],
      spaceCapacity: [11, 32],
      arrival: ['2026-03-06 15:00', '2026-03-07 07:00'],
    },
  },
}

/** A table with every usual column and two example rows. */
export async function buildTemplate(
  table: TableKind,
  dimensions: Dimensions,
  format: 'csv' | 'xlsx',
  withRules: boolean = false,
): Promise<Uint8Array> {
  const fields = fieldsOf(table, { version: 3, dimensions }).filter(
    (field) => withRules || !field.rule || isStacking(field),
  )
  const columns = fields
    .flatMap((field) => (field.key === 'maxLoad' ? [STACKABLE, field] : field))
    .flatMap(({ key, unit, examples }) => {
      const cells = examples ?? EXAMPLES[dimensions === 1 ? 1 : 2][table][key]
      const label = unit && UNITS[unit]
      return cells ? [[label ? `${key} (${label})` : key, ...cells]] : []
    })
  const rows = [0, 1, 2].map((row) => columns.map((column) => column[row]))
  const example = { name: table === 'items' ? 'Items' : 'Fleet', rows }
  return format === 'csv' ? tableToCsv(example) : tablesToWorkbook([example])
}
