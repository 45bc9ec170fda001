import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'

/**
 * For each piece, the share of the highest bin that stays empty above it if it stands on the floor under average cargo.
 * Frail pieces need the places at the top, and a load that passes them over leaves them to fill floors of their own.
 */
export function frailtyOf({ types, weight, bulk }: Problem, { height, maxLoad, maxStack }: Stacking): Float64Array {
  const roof = maxOf(types, (type) => type.height, 1)
  const weightPerVolume = sumOf(weight, Number) / sumOf(bulk, Number)
  return height.map((own, piece) => {
    const borne = maxLoad[piece] < 0 ? 0 : (maxLoad[piece] * own) / (bulk[piece] * weightPerVolume)
    return Math.max(0, 1 - Math.min(own + borne, own * maxStack[piece]) / roof) || 0
  })
}
