import type { Problem } from '../model/problem'
import type { Bin } from './bin'
import type { PieceList } from './piece-list'

/** Pieces count as near to a bin's limits where their mean density is within this factor of what would reach both. */
const NEAR = 1.5

/**
 * Where weight and bulk both bind, taking the most wanted pieces first fills one bin with the heavy ones and the next
 * with the light ones. This lets heavy and light take turns, so that every start of the list has about the mean density.
 */
export function pace({ weight, bulk, types }: Problem, bin: Bin, list: PieceList): void {
  const pieces = list.pieces.subarray(0, list.size)
  let [totalWeight, totalBulk] = [0, 0]
  for (const piece of pieces) {
    totalWeight += weight[piece]
    totalBulk += bulk[piece]
  }
  const type = types[bin.type]
  const density = totalWeight / totalBulk
  const excess = density / ((type.capacity - bin.weight) / (type.bulk - bin.bulk))
  if (!(excess > 1 / NEAR && excess < NEAR)) return
  const surplusOf = (piece: number): number => weight[piece] - density * bulk[piece]
  const heavy = pieces.filter((piece) => surplusOf(piece) > 0)
  const light = pieces.filter((piece) => surplusOf(piece) <= 0)
  for (let rank = 0, nextHeavy = 0, surplus = -surplusOf(pieces[0]) * 1e-9; rank < pieces.length; rank++) {
    const takesHeavy = nextHeavy < heavy.length && (surplus < 0 || rank - nextHeavy === light.length)
    pieces[rank] = takesHeavy ? heavy[nextHeavy++] : light[rank - nextHeavy]
    surplus += surplusOf(pieces[rank])
  }
}
