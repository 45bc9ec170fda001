import { sumOf } from '@shared/basics/numbers'
import type { Shipment } from '@shared/model/shipment'
import { compileProblem } from '../model/compile'
import type { Problem } from '../model/problem'
import { createModel, loadHighs } from '../simplex/highs'
import type { Column } from '../simplex/linear-programme'
import { LEFT_BEHIND, physicalBins } from './genes'

export interface LinearRelaxation {
  /** Infinity where even the relaxation has no solution. */
  bound: number
  /** For each piece, the bins that it is spread over and its share in each. */
  shares: [bin: number, share: number][][]
}

/** Pours the packed part of each piece into the open bins in turn, which is a corner solution of the full programme. */
function pour(sizes: Float64Array, leaving: ArrayLike<number>, rooms: number[]): LinearRelaxation['shares'] {
  const open = [...rooms.keys()].filter((bin) => rooms[bin] > 0)
  let at = 0
  return Array.from(sizes, (size, piece) => {
    const shares: [number, number][] = leaving[piece] > 1e-9 ? [[LEFT_BEHIND, leaving[piece]]] : []
    for (let left = 1 - leaving[piece]; left > 1e-9 && open.length;) {
      const share = size && at < open.length - 1 ? Math.min(left, rooms[open[at]] / size) : left
      if (share > 1e-9) shares.push([open[at], share])
      rooms[open[at]] -= share * size
      if (share < left) at++
      left -= share
    }
    return shares
  })
}

/**
 * The dissertation's linear relaxation. A piece may be cut to fit any bin, so only the totals matter: a variable for
 * each bin and each piece, and one row for each limit. That is why it can be solved at any size. With `surcharges` on the bins, `bound` is no
 * bound on a plan's true cost.
 */
export async function solveRelaxation(
  problem: Problem,
  binTypes: Int32Array,
  surcharges: Float64Array = new Float64Array(binTypes.length),
): Promise<LinearRelaxation> {
  const { types, profit, costUnit } = problem
  const limits = [
    { sizes: problem.bulk, rooms: types.map(({ bulk }) => bulk) },
    { sizes: problem.weight, rooms: types.map(({ capacity }) => capacity) },
    { sizes: problem.space, rooms: types.map(({ spaceCapacity }) => spaceCapacity) },
  ]
    .map((limit) => ({ ...limit, total: sumOf(limit.sizes, Number) }))
    .filter(({ total, rooms }) => total > 0 && rooms.some(Number.isFinite))
  // Scaled to the mean piece, and kept above what HiGHS would take for 0.
  const column = (cost: number, upper: number, amountOf: (limit: (typeof limits)[number]) => number): Column => ({
    cost: cost / costUnit,
    lower: 0,
    upper,
    rows: [...limits.keys()],
    values: limits.map((limit) => Math.min(1e12, Math.max(1e-8, (amountOf(limit) * profit.length) / limit.total))),
  })
  const roomOf = ({ rooms, total }: (typeof limits)[number], type: number): number =>
    rooms[type] < Infinity ? rooms[type] : total
  const bins = Array.from(binTypes, (type, bin) =>
    bin ? column(types[type].cost + surcharges[bin], 1, (limit) => roomOf(limit, type)) : column(0, 0, () => 0),
  )
  const pieces = Array.from(profit, (amount, piece) =>
    column(amount < Infinity ? amount : 0, Number(amount < Infinity), ({ sizes }) => sizes[piece]),
  )

  const highs = await loadHighs()
  const model = createModel(
    highs,
    limits.map(() => ({ lower: profit.length, upper: Infinity })),
    [...bins, ...pieces],
  )
  try {
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal)
      return { bound: Infinity, shares: pieces.map(() => []) }
    const { colValue } = model.getSolution()
    const needOf = (limit: (typeof limits)[number]): number =>
      limit.total / sumOf(binTypes.keys(), (bin) => (bin ? colValue[bin] * roomOf(limit, binTypes[bin]) : 0))
    const tightest = limits.toSorted((a, b) => needOf(b) - needOf(a) || 0).at(0)
    const rooms = Array.from(binTypes, (type, bin) => (bin && tightest ? colValue[bin] * roomOf(tightest, type) : 0))
    return {
      bound: model.getObjectiveValue() * costUnit,
      shares: pour(tightest?.sizes ?? problem.weight, colValue.subarray(bins.length), rooms),
    }
  } finally {
    model.dispose()
  }
}

/** The relaxation's value for a shipment. */
export async function lpBoundOf(shipment: Shipment): Promise<number | undefined> {
  const problem = compileProblem(shipment)
  const { bound } = await solveRelaxation(problem, physicalBins(problem))
  return bound < Infinity ? bound + problem.locked.cost : undefined
}
