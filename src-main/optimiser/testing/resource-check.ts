import { sumOf } from '@shared/basics/numbers'
import type { PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { resourcesOf } from '../bounds/resources'
import { compileProblem } from '../model/compile'

/** The resources of the bounds that these legal loads overfill. The shipment has no locks. */
export function overfilledResources(shipment: Shipment, loads: PlanBin[]): string[] {
  const problem = compileProblem(shipment)
  const { physical, implied } = resourcesOf(problem)
  const pieceOf = new Map([...problem.itemOf].map((item, piece) => [shipment.items[item].id, piece]))
  return loads.flatMap((load) => {
    const type = shipment.binTypes.findIndex(({ id }) => id === load.type)
    return [...physical, ...implied].flatMap(({ size, room }, resource) => {
      const used = sumOf(load.items, ({ id }) => size[pieceOf.get(id)!])
      return used <= room[type]
        ? []
        : `A load takes ${used} of ${room[type]} in resource ${resource}: ${JSON.stringify(load)}`
    })
  })
}
