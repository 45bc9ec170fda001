import type { Placement, PlanBin } from '@shared/model/plan'
import type { Shipment } from '@shared/model/shipment'
import { bestStance } from '../packing/stance'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'

/** Converts packings to the result file's bins. A 2D load gets its best stance, and is listed from the front wall back. */
export function binWriter(shipment: Shipment, problem: Problem): (packing: Packing) => PlanBin[] {
  const { itemOf, lengthScale } = problem
  // Shared between plans, since a front of large 1D plans would otherwise hold millions of equal objects.
  const bare: Placement[] = shipment.items.map(({ id }) => ({ id }))

  function positionsAlong(packing: Packing, bin: number, axis: number): (entry: number) => number {
    const { types, starts, boxes } = packing
    if (packing.asPlaced) return (entry) => lengthScale.restore(boxes[4 * entry + axis])
    const { mirrored, extent, shift } = bestStance(problem, types[bin], packing, starts[bin], starts[bin + 1], axis)
    const span = axis ? problem.types[types[bin]].length : problem.types[types[bin]].width
    // Nobody can measure 1,234.5678 mm on a dock.
    const step = 10 ** Math.floor(Math.log10(lengthScale.restore(span) / 1000))
    const gap = Math.min(Math.round(lengthScale.restore(shift) / step) * step, lengthScale.restore(span - extent))
    return (entry) => {
      const at = 4 * entry + axis
      const position = gap + lengthScale.restore(mirrored ? extent - boxes[at] - boxes[at + 2] : boxes[at])
      return Number(position.toPrecision(15))
    }
  }

  function floorPlan(packing: Packing, bin: number, entries: number[]): Placement[] {
    const { pieces, boxes } = packing
    const [xOf, yOf] = [0, 1].map((axis) => positionsAlong(packing, bin, axis))
    return entries
      .map((entry) => ({
        id: bare[itemOf[pieces[entry]]].id,
        x: xOf(entry),
        y: yOf(entry),
        rotated: boxes[4 * entry + 2] !== problem.width[pieces[entry]],
      }))
      .sort((a, b) => a.y - b.y || a.x - b.x)
  }

  return (packing) => {
    const { types, starts, pieces } = packing
    return Array.from(types, (type, bin) => {
      const entries: number[] = []
      for (let entry = starts[bin]; entry < starts[bin + 1]; entry++) entries.push(entry)
      const items = problem.hasFloor
        ? floorPlan(packing, bin, entries)
        : entries.sort((a, b) => pieces[a] - pieces[b]).map((entry) => bare[itemOf[pieces[entry]]])
      return { type: shipment.binTypes[type].id, items }
    })
  }
}
