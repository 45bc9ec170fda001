import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { TUNING } from '../../tuning'

/** Sorting sides together with their pieces' numbers must stay exact. */
const LONGEST_SIDE = 1e12

/** The share of searches that fill floors with the beam. It pays where many pieces of many sizes make a full floor. */
export function beamShareOf(problem: Problem): number {
  const { hasFloor, stacking, hasStops, shipment, footprint, pieceCount, types, bulk, weight } = problem
  if (!hasFloor || stacking || hasStops || shipment.binTypes.some(({ axles }) => axles)) return 0
  if (pieceCount > TUNING.mostBeamPieces || types.some(({ width, length }) => Math.max(width, length) > LONGEST_SIDE))
    return 0
  const [area, load] = [sumOf(bulk, Number), sumOf(weight, Number)]
  const fewestBins = minOf(types, (type) => area / type.bulk)
  const weighsOut = types.every((type) => load / type.capacity > (1.1 * area) / type.bulk)
  if (weighsOut || maxOf(footprint, Number) + 1 < TUNING.leastBeamFootprints) return 0
  return pieceCount / fewestBins >= TUNING.crowdedFloor ? TUNING.crowdedBeamShare : TUNING.sparseBeamShare
}
