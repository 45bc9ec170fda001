import { emptyShipment, type BinType, type Item, type Shipment } from '../model/shipment'

/** It is 2D when its first vehicle has a floor. */
export function shipmentOf(binTypes: BinType[], items: Item[], more: Partial<Shipment> = {}): Shipment {
  return { ...emptyShipment('Test shipment', binTypes[0]?.width ? 2 : 1), binTypes, items, ...more }
}

/** A 1D bin with one piece for each id. */
export function binOf(type: string, ...ids: string[]) {
  return { type, items: ids.map((id) => ({ id })) }
}
