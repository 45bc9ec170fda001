import { sumOf, tidy } from '@shared/numbers'
import { offsetOf } from '../balance/stance'
import { compact } from '../packing/arrange'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { Bin } from '../packing/bin'

/** The packing that these bins make. Least slack first is the dock order that minimises lateness (Jackson's rule). */
export function snapshot(problem: Problem, bins: readonly Bin[]): Packing {
  const { types, dockTime, profit, hasFloor } = problem
  const slack = (bin: Bin): number => bin.due - types[bin.type].arrival
  const arrival = (bin: Bin): number => (dockTime ? 0 : types[bin.type].arrival)
  const ordered = bins.toSorted((a, b) => arrival(a) - arrival(b) || slack(a) - slack(b) || a.type - b.type)
  const size = sumOf(bins, (bin) => bin.size)
  const packing: Packing = {
    cost: 0,
    lateness: 0,
    imbalance: 0,
    types: new Int32Array(bins.length),
    starts: new Int32Array(bins.length + 1),
    pieces: new Int32Array(size),
    boxes: new Float64Array(hasFloor ? 4 * size : 0),
  }
  const packed = new Uint8Array(problem.pieceCount)
  let end = 0
  ordered.forEach((bin, index) => {
    packing.types[index] = bin.type
    packing.cost += types[bin.type].cost
    packing.lateness = Math.max(packing.lateness, (index + 1) * dockTime - slack(bin))
    if (hasFloor) {
      compact(bin)
      packing.boxes.set(bin.boxes.subarray(0, 4 * bin.size), 4 * end)
      const offset = offsetOf(problem, bin.type, bin, 0, bin.size)
      packing.imbalance = problem.worstImbalance
        ? Math.max(packing.imbalance, offset)
        : packing.imbalance + offset / bins.length
    }
    for (let entry = 0; entry < bin.size; entry++) packed[(packing.pieces[end++] = bin.pieces[entry])] = 1
    packing.starts[index + 1] = end
  })
  for (let piece = 0; piece < packed.length; piece++) if (!packed[piece]) packing.cost += profit[piece]
  if (packing.cost < Infinity) packing.cost = tidy(packing.cost)
  packing.imbalance = tidy(packing.imbalance)
  return packing
}
