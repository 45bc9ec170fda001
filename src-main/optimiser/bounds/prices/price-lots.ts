import { groupBy } from '@shared/basics/group-by'
import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import type { Side } from '../dock-blocks'
import { pathsTaken } from '../paths'

/** Units that the price model does not tell apart. A unit is a piece, or an order that is kept together. */
export interface PriceLot {
  units: number[][]
  /** One of the units. They all agree on their company, types and times. */
  sample: number[]
  lane: number
  stops: number[]
  /** One figure for all its units, where they differ: the least for a bound, and the mean for a plan. */
  figure(of: (piece: number) => number): number
}

function unitsOf({ orders, together }: Problem): number[][] {
  return orders.flatMap((pieces) => (together[pieces[0]] ? [pieces] : pieces.map((piece) => [piece])))
}

/** Beyond `most` lots, units of one order or stop are merged with those that are nearest in `size`. */
export function priceLotsOf(
  problem: Problem,
  size: Float64Array,
  most: number,
  side: Side,
  without?: Uint8Array,
): PriceLot[] {
  const { prices, shape, company, fitClass, ownDue, penalty, profit, order, together, measure, stop } = problem
  const kinOf = ([piece]: number[]): string =>
    [
      company[piece],
      fitClass[piece],
      ownDue[piece],
      penalty[piece],
      profit[piece] < Infinity,
      (measure === 'orders' || together[piece]) && order[piece],
    ].join()
  // The least of two footprints would weaken a bound far more than the least of two weights.
  const baseOf = (piece: number): number => Math.round(5 * Math.log(1 + problem.width[piece] * problem.length[piece]))
  const units = unitsOf(problem).filter(([piece]) => !without?.[piece])
  let groups = [...groupBy(units, (unit) => `${kinOf(unit)} ${shape[unit[0]]} ${profit[unit[0]]}`).values()]
  const isMerged = groups.length > most
  if (isMerged) {
    pathsTaken.mergedPriceLots++
    const kins = [...groupBy(groups, ([unit]) => `${kinOf(unit)} ${side === 'relaxed' && baseOf(unit[0])}`).values()]
    const each = Math.max(1, Math.floor(most / kins.length))
    groups = kins.flatMap((kin) => {
      const sorted = kin.toSorted(
        (a, b) => size[a[0][0]] - size[b[0][0]] || problem.weight[a[0][0]] - problem.weight[b[0][0]],
      )
      return [...groupBy([...sorted.keys()], (rank) => Math.floor((rank * each) / sorted.length)).values()].map(
        (ranks) => ranks.flatMap((rank) => sorted[rank]),
      )
    })
  }
  return groups.map((own) => ({
    units: own,
    sample: own[0],
    lane: maxOf(own[0], (piece) => prices!.lane[piece]),
    stops: [...new Set(own[0].map((piece) => stop[piece]))],
    figure(of) {
      const ofUnit = (unit: number[]): number => sumOf(unit, of)
      if (!isMerged) return ofUnit(own[0])
      return side === 'relaxed' ? minOf(own, ofUnit) : sumOf(own, ofUnit) / own.length
    },
  }))
}

/** What one unit adds to the lateness on a type. Under late orders, that is its order's penalty. */
export function latenessOn({ types, ownDue, penalty, measure }: Problem, { sample }: PriceLot, type: number): number {
  const delayOf = (piece: number): number => Math.max(0, types[type].arrival - ownDue[piece])
  if (measure === 'total') return sumOf(sample, (piece) => delayOf(piece) * penalty[piece])
  const worst = maxOf(sample, delayOf)
  return measure === 'orders' && worst ? penalty[sample[0]] : worst
}
