import { sumOf, tidy } from '@shared/basics/numbers'
import { arrivalsIn, isSummed, needsTimetables, planLateness } from '../model/lateness'
import { imbalanceOf } from '../model/locked'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { arrivalAt, costOfBins } from '../model/terms'
import type { Bin } from '../packing/bin'
import type { Gate } from '../rules/gate'

/**
 * Pieces of one shape can change places freely, so the most urgent get the earliest bins. That never adds lateness,
 * makes fewer pieces late, and keeps an item's pieces together.
 */
function dealEqualPieces(problem: Problem, packing: Packing, packed: Uint8Array): void {
  const { shape, byShapeAndDue, dockTime } = problem
  const { starts, pieces } = packing
  const next = new Int32Array(shape.length)
  for (let rank = shape.length - 1; rank >= 0; rank--) next[shape[byShapeAndDue[rank]]] = rank
  const arrivalOf = (bin: number): number => arrivalAt(problem, packing.types[bin], bin + 1)
  const bins = packing.types.map((_, bin) => bin)
  // Without a dock, the bins are in order of arrival already.
  for (const bin of dockTime ? bins.sort((a, b) => arrivalOf(a) - arrivalOf(b) || a - b) : bins) {
    for (let entry = starts[bin]; entry < starts[bin + 1]; entry++) {
      const kind = shape[pieces[entry]]
      while (!packed[byShapeAndDue[next[kind]]]) next[kind]++
      pieces[entry] = byShapeAndDue[next[kind]++]
    }
  }
}

function measureTimesAndSplits(problem: Problem, packing: Packing, untidiness: number): void {
  const { ownDue, order, orders } = problem
  const lastBin = new Int32Array(orders.length).fill(-1)
  let [latePieces, splits] = [0, 0]
  packing.types.forEach((type, bin) => {
    const arrival = arrivalAt(problem, type, bin + 1)
    for (let entry = packing.starts[bin]; entry < packing.starts[bin + 1]; entry++) {
      const piece = packing.pieces[entry]
      packing.lateness = Math.max(packing.lateness, arrival - ownDue[piece])
      if (arrival > ownDue[piece]) latePieces++
      if (lastBin[order[piece]] >= 0 && lastBin[order[piece]] !== bin) splits++
      lastBin[order[piece]] = bin
    }
  })
  packing.tidiness = { latePieces, splits, untidiness }
}

/** Works out the cost, lateness and tidiness of a packing whose bins are filled in. */
export function appraise(problem: Problem, packing: Packing, dealsEqualPieces: boolean, untidiness: number): void {
  const { profit } = problem
  const packed = new Uint8Array(problem.pieceCount)
  for (let entry = 0; entry < packing.pieces.length; entry++) packed[packing.pieces[entry]] = 1
  // Pieces of one shape may differ in their penalties and deadlines.
  const isTimetabled = needsTimetables(problem)
  if (dealsEqualPieces && !isTimetabled) dealEqualPieces(problem, packing, packed)
  measureTimesAndSplits(problem, packing, untidiness)
  if (isSummed(problem)) {
    const arrivals = arrivalsIn(problem, packing)
    packing.lateness = planLateness(problem, (piece) => arrivals[piece])
  }
  let cost = costOfBins(problem, packing)
  for (let piece = 0; piece < packed.length; piece++) if (!packed[piece]) cost += profit[piece]
  packing.cost = cost < Infinity ? tidy(cost) : cost
}

/**
 * The packing that these bins make. Least slack first is the dock order that minimises lateness (Jackson's rule).
 * Bins that are `tidied` keep their pieces, and at a dock their order.
 */
export function snapshot(gate: Gate, bins: readonly Bin[], tidied: boolean = false): Packing {
  const { problem } = gate
  const { types, dockTime, hasFloor } = problem
  const slacks = Float64Array.from(bins, (bin) => bin.due - types[bin.type].arrival)
  const arrivals = Float64Array.from(bins, (bin) => (dockTime ? 0 : types[bin.type].arrival))
  const inDockOrder = (a: number, b: number): number =>
    arrivals[a] - arrivals[b] || slacks[a] - slacks[b] || bins[a].type - bins[b].type
  const ordered =
    tidied && dockTime
      ? bins.toSorted((a, b) => a.position - b.position)
      : [...bins.keys()].sort(inDockOrder).map((index) => bins[index])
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
  let [end, offsetSum, worstOffset] = [0, 0, 0]
  ordered.forEach((bin, index) => {
    packing.types[index] = bin.type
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
    for (let entry = 0; entry < bin.size; entry++) packing.pieces[end++] = bin.pieces[entry]
    packing.starts[index + 1] = end
  })
  appraise(problem, packing, !tidied, hasFloor && !tidied ? Infinity : sumOf(bins, ({ untidiness }) => untidiness))
  packing.imbalance = tidy(imbalanceOf(problem.locked, problem.imbalance, offsetSum, worstOffset, bins.length))
  return packing
}
