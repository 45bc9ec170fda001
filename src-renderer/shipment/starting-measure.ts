import { withMeasure } from '@shared/fields/versions'
import { measureOf, type ShipmentDraft } from '@shared/model/shipment'

function hasOrders({ version, items }: ShipmentDraft): boolean {
  return version > 1 && items.some(({ order }) => order !== undefined)
}

/** A new shipment counts late orders from the moment that it has any. After that the measure is the planner's to choose. */
export function withStartingMeasure(draft: ShipmentDraft, before?: ShipmentDraft): ShipmentDraft {
  const gainsOrders = hasOrders(draft) && !(before && hasOrders(before))
  return gainsOrders && measureOf(draft) === 'worst' ? withMeasure(draft, 'orders') : draft
}
