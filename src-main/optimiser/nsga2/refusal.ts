import { LoadfrontError } from '@shared/basics/errors'
import { inForce } from '@shared/fields/versions'
import type { Shipment } from '@shared/model/shipment'
import { capacity } from '@shared/rules/capacity'
import { deadline } from '@shared/rules/deadline'
import { floorPlan } from '@shared/rules/floor-plan'
import { loadingOrder } from '@shared/rules/loading-order'
import { needs } from '@shared/rules/needs'
import { ready } from '@shared/rules/ready'
import { Rulebook } from '@shared/rules/rulebook'

/** The dissertation's method knows only whether a piece fits its bin and when it arrives, so it refuses every rule that asks for more. */
export function refuseUnknownRules(given: Shipment): void {
  if (given.dimensions === 3)
    throw new LoadfrontError(
      'input',
      'The engine nsga2 cannot stack pieces (3D). Use the engine auto for this shipment.',
    )
  const shipment = inForce(given)
  const hasStops = shipment.dimensions > 1 && new Set(shipment.items.map(({ stop }) => stop)).size > 1
  const known = [capacity, floorPlan, needs, ready, deadline, ...(hasStops ? [] : [loadingOrder])]
  const names = new Rulebook(shipment).used.filter((rule) => !known.includes(rule)).map(({ name }) => name)
  if (shipment.binTypes.some(({ stopCost }) => stopCost)) names.push('a cost per stop')
  if (!names.length) return
  const listed = new Intl.ListFormat('en-GB').format(names)
  throw new LoadfrontError('input', `The engine nsga2 cannot honour ${listed}. Use the engine auto for this shipment.`)
}
