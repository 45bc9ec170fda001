import type { BinTypeRules, ItemRules, Shipment } from './shipment'

const ITEM_RULES: (keyof ItemRules)[] = ['order', 'together', 'lane', 'class', 'needs', 'ready', 'stop']
const BIN_TYPE_RULES: (keyof BinTypeRules)[] = ['lane', 'offers', 'departure', 'maxStops', 'axles', 'kingpin']

function without<Row extends object>(row: Row, fields: (keyof Row)[]): Row {
  if (!fields.some((field) => field in row)) return row
  return Object.fromEntries(Object.entries(row).filter(([field]) => !fields.includes(field as keyof Row))) as Row
}

/** The shipment as the rules see it. In version 1 their fields are unknown ones, which may hold anything and mean nothing. */
export function inForce(shipment: Shipment): Shipment {
  if (shipment.version > 1) return shipment
  return {
    ...without(shipment, ['apart']),
    items: shipment.items.map((item) => without(item, ITEM_RULES)),
    binTypes: shipment.binTypes.map((type) => without(type, BIN_TYPE_RULES)),
  }
}
