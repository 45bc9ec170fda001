import type { TableKind } from '@shared/api/import'
import type { ShipmentDraft, Units } from '@shared/model/shipment'

export type CellKind = 'text' | 'number' | 'due' | 'arrival' | 'flag' | 'point'

export interface TableColumn {
  field: string
  title: string
  kind: CellKind
  /** What an empty cell means. */
  blank?: string | boolean
  help: string
  unit?: keyof Units
  needsFloor?: boolean
}

const floorSize = (field: string, title: string, help: string, blank?: string): TableColumn => ({
  field,
  title,
  kind: 'number',
  unit: 'length',
  needsFloor: true,
  help,
  blank,
})

const COLUMNS: Record<TableKind, TableColumn[]> = {
  items: [
    { field: 'id', title: 'Item', kind: 'text', help: 'A reference that no other item has' },
    { field: 'name', title: 'Description', kind: 'text', help: 'Printed beside the reference' },
    { field: 'quantity', title: 'Quantity', kind: 'number', blank: '1', help: 'How many identical pieces' },
    floorSize('length', 'Length', 'Along the vehicle, unless the piece is turned'),
    floorSize('width', 'Width', 'Across the vehicle, unless the piece is turned'),
    floorSize('height', 'Height', 'A piece goes only into a vehicle that is at least as high'),
    { field: 'weight', title: 'Weight', kind: 'number', unit: 'weight', help: 'Of one piece' },
    {
      field: 'space',
      title: 'Space',
      kind: 'number',
      unit: 'space',
      help: 'Volume, floor area or pallet places of one piece',
    },
    {
      field: 'due',
      title: 'Due',
      kind: 'due',
      blank: 'any time',
      help: 'A date and time like 2026-03-06 17:00, or a plain number',
    },
    {
      field: 'rotatable',
      title: 'May turn',
      kind: 'flag',
      blank: true,
      needsFloor: true,
      help: 'May be turned by 90°',
    },
    {
      field: 'optional',
      title: 'May wait',
      kind: 'flag',
      blank: false,
      help: 'Optional: may stay behind, which forgoes its profit',
    },
    {
      field: 'profit',
      title: 'Profit',
      kind: 'number',
      unit: 'currency',
      help: 'Lost for each optional piece that stays behind',
    },
  ],
  binTypes: [
    { field: 'id', title: 'Vehicle', kind: 'text', help: 'The name of this type of truck, container or box' },
    { field: 'count', title: 'Available', kind: 'number', blank: 'no limit', help: 'How many may be used' },
    { field: 'cost', title: 'Cost', kind: 'number', unit: 'currency', help: 'Of using one' },
    floorSize('length', 'Length', 'Of the floor, inside'),
    floorSize('width', 'Width', 'Of the floor, inside'),
    floorSize('height', 'Height', 'Inside', 'no limit'),
    {
      field: 'capacity',
      title: 'Payload',
      kind: 'number',
      unit: 'weight',
      blank: 'no limit',
      help: 'The most that its load may weigh',
    },
    {
      field: 'spaceCapacity',
      title: 'Space',
      kind: 'number',
      unit: 'space',
      blank: 'no limit',
      help: 'The most space that its load may take',
    },
    {
      field: 'arrival',
      title: 'Arrives',
      kind: 'arrival',
      help: 'When its load arrives, before any time at the dock is added',
    },
    {
      field: 'balancePoint',
      title: 'Balance point',
      kind: 'point',
      blank: 'middle',
      needsFloor: true,
      help: 'Where the centre of gravity should be: from the left wall; from the front wall',
    },
  ],
}

export function columnsOf(table: TableKind, { dimensions, units }: ShipmentDraft): TableColumn[] {
  return COLUMNS[table]
    .filter(({ needsFloor }) => dimensions === 2 || !needsFloor)
    .map((column) => {
      const unit = column.unit && units?.[column.unit]
      return unit ? { ...column, title: `${column.title} (${unit})` } : column
    })
}
