import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Problem, Vehicle } from '../model/problem'

/** For each piece, the number of a physical bin, or 0 for left behind. In 2D also whether it is turned. */
export interface Genes {
  bins: Int32Array
  turned: Uint8Array
}

export interface Individual extends Genes {
  violation: number
  cost: number
  lateness: number
  imbalance: number
  /** What selection minimises: the chosen objectives, or their weighted sum. Only here does cost include the surcharge. */
  goals: number[]
  rank: number
  crowding: number
}

export const LEFT_BEHIND = 0

/** How many floors of a type the pieces take if each kind is laid out as a plain grid. Area alone misjudges large pieces. */
function floorsInGrids({ hasFloor, width, length, rotatable }: Problem, floor: Vehicle): number {
  const inGrid = (across: number, along: number): number =>
    Math.floor(floor.width / across) * Math.floor(floor.length / along)
  return sumOf(hasFloor ? width.keys() : [], (piece) => {
    const most = Math.max(inGrid(width[piece], length[piece]), rotatable[piece] && inGrid(length[piece], width[piece]))
    return most && 1 / most
  })
}

/** The type of each physical bin. Entry 0 stands for no bin. An unlimited type gets twice the bins that the whole load needs. */
export function physicalBins(problem: Problem): Int32Array {
  const { types, pieceCount, weight, space, bulk } = problem
  const totals = [weight, space, bulk].map((sizes) => sumOf(sizes, Number))
  const counts = types.map((type) => {
    const { count, capacity, spaceCapacity, bulk: floor } = type
    const needed = maxOf(
      [capacity, spaceCapacity, floor].entries(),
      ([resource, limit]) => totals[resource] / (limit || 1),
    )
    return count < pieceCount
      ? count
      : Math.min(count, Math.max(2 * Math.ceil(needed), Math.ceil(floorsInGrids(problem, type))) + 1)
  })
  return Int32Array.from([-1, ...counts.flatMap((count, type) => Array<number>(count).fill(type))])
}
