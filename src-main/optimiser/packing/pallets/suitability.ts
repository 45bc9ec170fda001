import { maxOf, sumOf } from '@shared/basics/numbers'
import { hasShapes, type Problem } from '../../model/problem'
import { suitsBeam } from '../beam/suitability'
import { cartonsOf } from '../cartons'

const MOST_PER_BIN = 200

export function standsUpright({ stacking, itemOf }: Problem, piece: number): boolean {
  return !stacking || stacking.ways[itemOf[piece]][0].up === 'height'
}

/** Whether loads are of pallets, racks or crates, which stand in columns and rows. The floor that such a load needs can be told before it is laid out. */
export function goesInRows(problem: Problem): boolean {
  const { stacking, bulk, types, pieceCount } = problem
  if (!hasShapes(problem) || suitsBeam(problem)) return false
  const fewestBins = Math.max(1, sumOf(bulk, Number) / maxOf(types, (type) => type.bulk))
  if (!stacking) return pieceCount / fewestBins <= MOST_PER_BIN
  const isCarton = cartonsOf(problem, stacking)
  const inCartons = sumOf(bulk.keys(), (piece) => isCarton[piece] * bulk[piece]) / sumOf(bulk, Number)
  return (
    pieceCount / fewestBins <= MOST_PER_BIN &&
    inCartons < 0.25 &&
    problem.itemOf.every((_, piece) => standsUpright(problem, piece))
  )
}
