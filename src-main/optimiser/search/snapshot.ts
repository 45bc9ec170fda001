import { sumOf, tidy } from '@shared/basics/numbers'
import { imbalanceOf } from '../model/locked'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { Bin } from '../packing/bin'
import type { Gate } from '../rules/gate'

/**
 * Pieces of one shape can change places freely, so the most urgent get the earliest bins. That never adds lateness,
 * makes fewer pieces late, and keeps an item's pieces together.
 */
function dealEqualPieces(
  { shape, byShapeAndDue, types, dockTime }: Problem,
  packing: Packing,
  packed: Uint8Array,
): void {
  const { starts, pieces } = packing
  const next = new Int32Array(shape.length)
  for (let rank = shape.length - 1; rank >= 0; rank--) next[shape[byShapeAndDue[rank]]] = rank
  const arrivals = Array.from(packing.types, (type, bin) => types[type].arrival + (bin + 1) * dockTime)
  for (const bin of [...arrivals.keys()].sort((a, b) => arrivals[a] - arrivals[b])) {
    for (let entry = starts[bin]; entry < starts[bin + 1]; entry++) {
      const kind = shape[pieces[entry]]
      while (!packed[byShapeAndDue[next[kind]]]) next[kind]++
      pieces[entry] = byShapeAndDue[next[kind]++]
    }
  }
}

function measureTimesAndSplits(
  { types, dockTime, ownDue, order, orders }: Problem,
  packing: Packing,
  scatter: number,
): void {
  const lastBin = new Int32Array(orders.length).fill(-1)
  let [latePieces, splits] = [0, 0]
  packing.types.forEach((type, bin) => {
    const arrival = types[type].arrival + (bin + 1) * dockTime
    for (let entry = packing.starts[bin]; entry < packing.starts[bin + 1]; entry++) {
      const piece = packing.pieces[entry]
      packing.lateness = Math.max(packing.lateness, arrival - ownDue[piece])
      if (arrival > ownDue[piece]) latePieces++
      if (lastBin[order[piece]] >= 0 && lastBin[order[piece]] !== bin) splits++
      lastBin[order[piece]] = bin
    }
  })
  packing.tidiness = { latePieces, splits, scatter }
}

/**
 * The packing that these bins make. Least slack first is the dock order that minimises lateness (Jackson's rule).
 * Bins that are `tidied` keep their pieces, and at a dock their order.
 */
export function snapshot(gate: Gate, bins: readonly Bin[], tidied: boolean = false): Packing {
  const { problem } = gate
  const { types, dockTime, profit, hasFloor } = problem
  const slack = (bin: Bin): number => bin.due - types[bin.type].arrival
  const arrival = (bin: Bin): number => (dockTime ? 0 : types[bin.type].arrival)
  const ordered =
    tidied && dockTime
      ? bins.toSorted((a, b) => a.position - b.position)
      : bins.toSorted((a, b) => arrival(a) - arrival(b) || slack(a) - slack(b) || a.type - b.type)
  const size = sumOf(bins, (bin) => bin.size)
  const packing: Packing = {
    cost: 0,
    lateness: problem.locked.lateness,
    imbalance: 0,
    types: new Int32Array(bins.length),
    starts: new Int32Array(bins.length + 1),
    pieces: new Int32Array(size),
    boxes: new Float64Array(hasFloor ? 4 * size : 0),
  }
  const positions = (packing.positions = new Float64Array(hasFloor ? 2 * size : 0))
  const levels = (packing.levels = new Float64Array(problem.stacking ? 2 * size : 0))
  const packed = new Uint8Array(problem.pieceCount)
  let [end, offsetSum, worstOffset] = [0, 0, 0]
  ordered.forEach((bin, index) => {
    packing.types[index] = bin.type
    packing.cost += types[bin.type].cost
    if (hasFloor) {
      gate.layout.settle(bin)
      const offset = gate.stand(bin)
      packing.boxes.set(bin.boxes.subarray(0, 4 * bin.size), 4 * end)
      if (problem.stacking) levels.set(bin.levels.subarray(0, 2 * bin.size), 2 * end)
      for (let entry = 0; entry < bin.size; entry++) {
        positions[2 * (end + entry)] = gate.xs[entry]
        positions[2 * (end + entry) + 1] = gate.ys[entry]
      }
      offsetSum += offset
      worstOffset = Math.max(worstOffset, offset)
    }
    for (let entry = 0; entry < bin.size; entry++) packed[(packing.pieces[end++] = bin.pieces[entry])] = 1
    packing.starts[index + 1] = end
  })
  if (!tidied) dealEqualPieces(problem, packing, packed)
  measureTimesAndSplits(problem, packing, hasFloor && !tidied ? Infinity : sumOf(bins, ({ scatter }) => scatter))
  for (let piece = 0; piece < packed.length; piece++) if (!packed[piece]) packing.cost += profit[piece]
  if (packing.cost < Infinity) packing.cost = tidy(packing.cost)
  packing.imbalance = tidy(imbalanceOf(problem.locked, problem.imbalance, offsetSum, worstOffset, bins.length))
  return packing
}
