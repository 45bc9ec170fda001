import { isKnownIn, type Field } from '../fields/field'
import { SHIPMENT_FIELDS } from '../fields/shipment-fields'
import { TABLE_FIELDS } from '../fields/table-fields'
import type { Shipment } from './shipment'

function without<Row extends object>(row: Row, keys: string[]): Row {
  if (!keys.some((key) => key in row)) return row
  return Object.fromEntries(Object.entries(row).filter(([key]) => !keys.includes(key))) as Row
}

function laterKeys(fields: Field[], version: number): string[] {
  return fields.filter((field) => !isKnownIn(field, version)).map(({ key }) => key)
}

/** The shipment as the rules see it. In version 1 their fields are unknown ones, which may hold anything and mean nothing. */
export function inForce(shipment: Shipment): Shipment {
  if (shipment.version > 1) return shipment
  const [top, items, binTypes] = [SHIPMENT_FIELDS, TABLE_FIELDS.items, TABLE_FIELDS.binTypes].map((fields) =>
    laterKeys(fields, shipment.version),
  )
  return {
    ...without(shipment, top),
    items: shipment.items.map((item) => without(item, items)),
    binTypes: shipment.binTypes.map((type) => without(type, binTypes)),
  }
}
