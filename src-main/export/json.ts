import { buildsPallets } from '@shared/model/cartons'
import type { Result } from '@shared/model/plan'
import type { ShipmentDraft } from '@shared/model/shipment'
import { withCartons, type PalletisedShipment } from '@shared/pallets/palletised'

/** JSON with each entry of a top-level list on a line of its own: readable, and far smaller than fully indented. */
function* linedJson(value: object): Generator<string> {
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  for (const [index, [key, field]] of fields.entries()) {
    yield `${index ? ',' : '{'}\n  ${JSON.stringify(key)}: `
    if (!Array.isArray(field) || typeof field[0] !== 'object') yield JSON.stringify(field)
    else {
      for (const [rank, entry] of field.entries()) yield `${rank ? ',' : '['}\n    ${JSON.stringify(entry)}`
      yield '\n  ]'
    }
  }
  yield '\n}\n'
}

/** A run's shipment gets its cartons back. */
export function shipmentJson(shipment: ShipmentDraft | PalletisedShipment): string {
  return [...linedJson('cartons' in shipment && buildsPallets(shipment) ? withCartons(shipment) : shipment)].join('')
}

/** A plan at a time, since a front of huge plans makes a text of a hundred megabytes. */
export function resultJson(result: Result): Iterable<string> {
  return linedJson({ ...result, plans: result.plans.map((plan) => ({ ...plan, boundIfLessLate: undefined })) })
}
