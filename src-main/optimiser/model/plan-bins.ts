import { maxOf } from '@shared/basics/numbers'
import type { Placement, PlanBin } from '@shared/model/plan'
import type { Packing } from './packing'
import type { Problem } from './problem'
import type { Way } from './stacking'

function wayOf(
  { stacking, itemOf }: Problem,
  piece: number,
  width: number,
  length: number,
  height: number,
): Partial<Way> {
  return (
    stacking?.ways[itemOf[piece]].find(
      (way) => way.width === width && way.length === length && way.height === height,
    ) ?? {}
  )
}

/** Converts packings to the result file's bins, each listed in loading order: the last stop first, and from the front wall back. */
export function binWriter(problem: Problem): (packing: Packing) => PlanBin[] {
  const { shipment, itemOf, lengthScale, stop, stacking } = problem
  // Shared between plans, since a front of large 1D plans would otherwise hold millions of equal objects.
  const bare: Placement[] = shipment.items.map(({ id }) => ({ id }))

  return ({ types, starts, pieces, boxes, positions, levels = new Float64Array(0) }) => {
    const coordinate = (entry: number, axis: number): number =>
      axis === 2 ? levels[2 * entry] : (positions?.[2 * entry + axis] ?? boxes[4 * entry + axis])
    const endOf = (entry: number, axis: number): number =>
      coordinate(entry, axis) + (axis === 2 ? levels[2 * entry + 1] : boxes[4 * entry + 2 + axis])
    // A load that needs the tolerance at both walls starts a hair before the first.
    let origin = [0, 0, 0]
    const restored = (entry: number, axis: number): number =>
      Number(lengthScale.restore(coordinate(entry, axis) - origin[axis]).toPrecision(15))
    const placed = (entry: number): Placement => ({
      id: bare[itemOf[pieces[entry]]].id,
      x: restored(entry, 0),
      y: restored(entry, 1),
      rotated: boxes[4 * entry + 2] !== Math.max(1, lengthScale.size(shipment.items[itemOf[pieces[entry]]].width ?? 0)),
    })
    const stacked = (entry: number): Placement => {
      const { up, rotated } = wayOf(
        problem,
        pieces[entry],
        boxes[4 * entry + 2],
        boxes[4 * entry + 3],
        levels[2 * entry + 1],
      )
      return { ...placed(entry), z: restored(entry, 2), up, rotated }
    }
    const byStop = (a: number, b: number): number => stop[pieces[b]] - stop[pieces[a]] || 0
    const onFloor = (a: number, b: number): number =>
      byStop(a, b) || coordinate(a, 1) - coordinate(b, 1) || coordinate(a, 0) - coordinate(b, 0)
    const byOrder = (a: number, b: number): number =>
      byStop(a, b) || problem.order[pieces[a]] - problem.order[pieces[b]] || pieces[a] - pieces[b]

    const entries = pieces.map((_, entry) => entry)
    return Array.from(types, (type, bin) => {
      const [from, to] = [starts[bin], starts[bin + 1]]
      if (!stacking) sortRange(entries, from, to, problem.hasFloor ? onFloor : byOrder)
      const { width, length, height } = problem.types[type]
      if (lengthScale.overlap)
        origin = [width, length, height].map((span, axis) =>
          maxOf(entries.subarray(from, to), (entry) => endOf(entry, axis) + lengthScale.overlap - span || 0, 0),
        )
      const items = new Array<Placement>(to - from)
      for (let at = from; at < to; at++)
        items[at - from] = stacking
          ? stacked(at)
          : problem.hasFloor
            ? placed(entries[at])
            : bare[itemOf[pieces[entries[at]]]]
      return { type: shipment.binTypes[type].id, items }
    })
  }
}

/** Most bins hold a few pieces, for which the built-in sort takes far longer to start than to sort. */
function sortRange(list: Int32Array, from: number, to: number, compare: (a: number, b: number) => number): void {
  if (to - from > 12) return void list.subarray(from, to).sort(compare)
  for (let next = from + 1; next < to; next++) {
    const entry = list[next]
    let at = next
    for (; at > from && compare(list[at - 1], entry) > 0; at--) list[at] = list[at - 1]
    list[at] = entry
  }
}
