import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { cartonsOf } from '../cartons'
import { PIECE_TUNING } from './style'

/** The share of the search that should go a piece at a time, and not by columns or blocks. */
export function pieceShareOf(problem: Problem): number {
  const { stacking, byPlaces, pieceCount, bulk, weight, types, hasStops, footprint } = problem
  if (!stacking || byPlaces) return 0
  if (pieceCount <= PIECE_TUNING.tinyShipment) return 0.7
  const [volume, mass] = [sumOf(bulk, Number), sumOf(weight, Number)]
  const shareOnBoard = maxOf(types, (type) => Math.min(1, type.bulk / volume, mass ? type.capacity / mass : 1))
  if (shareOnBoard * pieceCount > PIECE_TUNING.mostPiecesPerBin) return 0
  // Coded pieces can only stand in columns, and so do pallets of one size. Columns can also roll to suit the axles.
  const bases = new Set(stacking.base.filter((_, piece) => stacking.code[piece] < 0))
  const hasCartons = cartonsOf(problem, stacking).includes(1)
  if (bases.size < 2 && !hasCartons) return 0
  if (problem.shipment.binTypes.every(({ axles }) => axles)) return 0.3
  if (stacking.support < 1) return 0.75
  if (hasStops) return bases.size > 3 || hasCartons ? 0.75 : 0.3
  return pieceCount < 4 * new Set(footprint).size ? 0.4 : 0.1
}
