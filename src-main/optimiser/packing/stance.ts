import type { Problem } from '../model/problem'
import type { Bin } from './bin'

/** How a compact load stands on its floor along one axis: mirrored or not, then shifted as one block. */
export interface Stance {
  mirrored: boolean
  extent: number
  shift: number
}

/** The round distance by which a load is shifted. Nobody can measure 1,234.5678 mm on a dock. */
export function shiftStep({ lengthScale }: Problem, span: number): number {
  return 10 ** Math.floor(Math.log10(lengthScale.restore(span) / 1000)) / lengthScale.restore(1)
}

/** The centre of gravity along an axis. Where nothing has a weight, area stands in for it. */
export function centreOf({ weight, bulk }: Problem, bin: Bin, axis: number, starts?: Float64Array): number {
  const { pieces, boxes, size } = bin
  const masses = bin.weight ? weight : bulk
  let moment = 0
  for (let entry = 0, at = axis; entry < size; entry++, at += 4) {
    moment += masses[pieces[entry]] * ((starts ? starts[entry] : boxes[at]) + boxes[at + 2] / 2)
  }
  return moment / (bin.weight || bin.bulk)
}

/** The stance that brings the centre of gravity nearest to the balance point. */
export function bestStance(problem: Problem, bin: Bin, axis: number, step: number, mayMirror: boolean): Stance {
  const vehicle = problem.types[bin.type]
  const target = axis ? vehicle.balanceY : vehicle.balanceX
  const extent = bin.extent(axis)
  const play = (axis ? vehicle.length : vehicle.width) - extent
  const centre = centreOf(problem, bin, axis)
  const plainShift = Math.min(play, Math.max(0, Math.round((target - centre) / step) * step))
  const mirroredShift = Math.min(play, Math.max(0, Math.round((target - extent + centre) / step) * step))
  const mirrored =
    mayMirror && Math.abs(extent - centre + mirroredShift - target) < Math.abs(centre + plainShift - target) - 1e-9
  return { mirrored, extent, shift: mirrored ? mirroredShift : plainShift }
}

/** Writes where each entry starts along an axis in a stance. */
export function takeStance(
  { boxes, size }: Bin,
  axis: number,
  { mirrored, extent, shift }: Stance,
  starts: Float64Array,
): void {
  for (let entry = 0, at = axis; entry < size; entry++, at += 4) {
    starts[entry] = shift + (mirrored ? extent - boxes[at] - boxes[at + 2] : boxes[at])
  }
}
