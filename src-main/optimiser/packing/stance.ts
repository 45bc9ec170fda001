import type { Problem } from '../model/problem'

/** How a compact load stands on its floor along one axis: mirrored or not, then shifted as one block. */
export interface Stance {
  mirrored: boolean
  extent: number
  shift: number
  /** What remains between the centre of gravity and the balance point. */
  miss: number
}

/** Entries `from` up to `to` of a bin or a packing. */
export interface PlacedPieces {
  pieces: Int32Array
  boxes: Float64Array
}

export function bestStance(
  problem: Problem,
  type: number,
  { pieces, boxes }: PlacedPieces,
  from: number,
  to: number,
  axis: number,
): Stance {
  const { weight, area } = problem
  let weighed = 0
  let weightMoment = 0
  let covered = 0
  let areaMoment = 0
  let extent = 0
  for (let entry = from, at = 4 * from + axis; entry < to; entry++, at += 4) {
    const middle = boxes[at] + boxes[at + 2] / 2
    weighed += weight[pieces[entry]]
    weightMoment += weight[pieces[entry]] * middle
    covered += area[pieces[entry]]
    areaMoment += area[pieces[entry]] * middle
    extent = Math.max(extent, boxes[at] + boxes[at + 2])
  }
  const vehicle = problem.types[type]
  const target = axis ? vehicle.balanceY : vehicle.balanceX
  const play = (axis ? vehicle.length : vehicle.width) - extent
  const centre = weighed ? weightMoment / weighed : areaMoment / covered
  const plainShift = Math.min(play, Math.max(0, target - centre))
  const mirroredShift = Math.min(play, Math.max(0, target - extent + centre))
  const plainMiss = Math.abs(centre + plainShift - target)
  const mirroredMiss = Math.abs(extent - centre + mirroredShift - target)
  const mirrored = mirroredMiss < plainMiss - 1e-9
  return { mirrored, extent, shift: mirrored ? mirroredShift : plainShift, miss: mirrored ? mirroredMiss : plainMiss }
}

/** A bin's distance from balance in its best stance. */
export function offsetOf(problem: Problem, type: number, layout: PlacedPieces, from: number, to: number): number {
  const across = bestStance(problem, type, layout, from, to, 0).miss
  const along = bestStance(problem, type, layout, from, to, 1).miss
  return Math.sqrt(across * across + along * along)
}
