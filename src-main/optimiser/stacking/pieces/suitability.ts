import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { PIECE_TUNING } from './style'

/** The share of the search that should go a piece at a time, and not by columns or blocks. */
export function pieceShareOf({ stacking, byPlaces, pieceCount, bulk, weight, types, hasStops, footprint }: Problem): number {
  if (!stacking || byPlaces) return 0
  if (pieceCount <= PIECE_TUNING.tinyShipment) return 0.7
  const [volume, mass] = [sumOf(bulk, Number), sumOf(weight, Number)]
  const shareOnBoard = maxOf(types, (type) => Math.min(1, type.bulk / volume, mass ? type.capacity / mass : 1))
  const piecesPerBin = shareOnBoard * pieceCount
  // Coded pieces can only stand in columns.
  if (piecesPerBin > PIECE_TUNING.mostPiecesPerBin || stacking.code.every((code) => code >= 0)) return 0
  if (stacking.support < 1 || hasStops) return 0.75
  const piecesPerKind = pieceCount / new Set(footprint).size
  return piecesPerBin <= 40 || piecesPerKind < 4 ? 0.4 : 0.1
}
