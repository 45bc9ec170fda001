import type { TableKind } from '@shared/api/import'
import { tableToCsv, tablesToWorkbook, type OutputTable } from '../files/tables'

const EXAMPLES: Record<1 | 2, Record<TableKind, OutputTable['rows']>> = {
  2: {
    items: [
      [
        'id',
        'name',
        'quantity',
        'length (cm)',
        'width (cm)',
        'height (cm)',
        'weight (kg)',
        'due',
        'rotatable',
        'optional',
        'profit',
      ],
      ['PO-1', 'Bottled water', 12, 120, 80, 150, 780, '2026-03-06 17:00', 'yes', 'no', ''],
      ['PO-2', 'Garden chairs', 4, 120, 100, 190, 210.5, '2026-03-09 12:00', 'yes', 'yes', 90],
    ],
    binTypes: [
      ['id', 'count', 'cost', 'length (cm)', 'width (cm)', 'height (cm)', 'capacity (kg)', 'arrival'],
      ['Rigid, today', 2, 620, 720, 245, 240, 10_000, '2026-03-06 15:00'],
      ['Trailer, overnight', '', 540, 1360, 245, 270, 24_000, '2026-03-07 07:00'],
    ],
  },
  1: {
    items: [
      ['id', 'name', 'quantity', 'weight (kg)', 'space (m3)', 'due', 'optional', 'profit'],
      ['PO-1', 'Books', 40, 18.5, 0.04, '2026-03-06 17:00', 'no', ''],
      ['PO-2', 'Duvets', 25, 4, 0.2, '2026-03-09 12:00', 'yes', 6],
    ],
    binTypes: [
      ['id', 'count', 'cost', 'capacity (kg)', 'spaceCapacity (m3)', 'arrival'],
      ['Van, today', 3, 180, 1100, 11, '2026-03-06 15:00'],
      ['Box truck, overnight', '', 150, 2800, 32, '2026-03-07 07:00'],
    ],
  },
}

/** A table with every usual column and two example rows. */
export async function buildTemplate(table: TableKind, dimensions: 1 | 2, format: 'csv' | 'xlsx'): Promise<Uint8Array> {
  const example = { name: table === 'items' ? 'Items' : 'Fleet', rows: EXAMPLES[dimensions][table] }
  return format === 'csv' ? tableToCsv(example) : tablesToWorkbook([example])
}
