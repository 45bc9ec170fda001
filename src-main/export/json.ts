import type { Result } from '@shared/model/plan'
import type { ShipmentDraft } from '@shared/model/shipment'

/** JSON with each entry of a top-level list on a line of its own: readable, and far smaller than fully indented. */
function linedJson(value: object): string {
  const fields = Object.entries(value).flatMap(([key, field]) => {
    if (field === undefined) return []
    const lined = Array.isArray(field) && typeof field[0] === 'object'
    const text = lined
      ? `[\n${field.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`
      : JSON.stringify(field)
    return [`  ${JSON.stringify(key)}: ${text}`]
  })
  return `{\n${fields.join(',\n')}\n}\n`
}

export const shipmentJson: (shipment: ShipmentDraft) => string = linedJson

export function resultJson(result: Result): string {
  return linedJson({ ...result, plans: result.plans.map((plan) => ({ ...plan, boundIfLessLate: undefined })) })
}
