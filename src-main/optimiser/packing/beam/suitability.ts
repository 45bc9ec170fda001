import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { TUNING } from '../../tuning'

/** Sorting sides together with their pieces' numbers must stay exact. */
const LONGEST_SIDE = 1e12

/** The beam pays where pieces of many sizes make a full floor. */
export function suitsBeam(problem: Problem): boolean {
  const { hasFloor, stacking, hasStops, shipment, footprint, pieceCount, types, bulk, weight } = problem
  if (!hasFloor || stacking || hasStops || shipment.binTypes.some(({ axles }) => axles)) return false
  if (pieceCount > TUNING.mostBeamPieces || types.some(({ width, length }) => Math.max(width, length) > LONGEST_SIDE))
    return false
  const [area, load] = [sumOf(bulk, Number), sumOf(weight, Number)]
  const weighsOut = types.every((type) => load / type.capacity > (1.1 * area) / type.bulk)
  return !weighsOut && maxOf(footprint, Number) + 1 >= TUNING.leastBeamFootprints
}

/** Whether the largest floor also holds so many pieces that no other packer comes near. */
export function needsBeam(problem: Problem): boolean {
  const { pieceCount, types, bulk } = problem
  return (
    suitsBeam(problem) && (pieceCount * maxOf(types, (type) => type.bulk)) / sumOf(bulk, Number) >= TUNING.crowdedFloor
  )
}
