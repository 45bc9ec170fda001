import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import type { Resource } from '../model/resource'

const KEPT = 3
const MOST_EVALUATIONS = 6e6

/** Maps sides that fit a span together to shares that add up to at most 1 (Fekete and Schepers 2004). */
export type DualFeasible = (side: number, span: number) => number

const rounding =
  (parts: number): DualFeasible =>
  (side, span) =>
    (side * (parts + 1)) % span === 0 ? side / span : Math.floor((side * (parts + 1)) / span) / parts

const threshold =
  (twentieths: number): DualFeasible =>
  (side, span) => {
    const small = Math.floor((span * twentieths) / 20)
    return side > span - small ? 1 : side < small ? 0 : side / span
  }

/** The most useful first. */
export const FUNCTIONS = [threshold(0), rounding(1), rounding(2), threshold(10), rounding(3), rounding(4)].concat(
  [8, 6, 4, 9, 7, 5, 3, 2].map(threshold),
)

/** Areas with both sides rescaled. They show, say, that two pieces of 60% by 60% never share a floor. */
export function dualFeasibleResources(problem: Problem, floors: [number, number][]): Resource[] {
  const { width, length, rotatable, pieceCount } = problem
  const room = floors.map(([across, along]) => across * along)
  const functions = FUNCTIONS.slice(0, Math.floor(Math.sqrt(MOST_EVALUATIONS / (2 * pieceCount * floors.length))))

  const sizesUnder = (f: DualFeasible, g: DualFeasible): Float64Array =>
    width.map((_, piece) => {
      let least = Infinity
      floors.forEach(([across, along], type) => {
        for (let turn = 0; turn <= rotatable[piece]; turn++) {
          const x = turn ? length[piece] : width[piece]
          const y = turn ? width[piece] : length[piece]
          if (x <= across && y <= along) least = Math.min(least, room[type] * f(x, across) * g(y, along))
        }
      })
      return least < Infinity ? least * (1 - 1e-12) : 0
    })

  const plainArea = sumOf(problem.bulk, Number)
  let strongest: { size: Float64Array; total: number }[] = []
  for (const f of functions) {
    for (const g of functions) {
      const size = sizesUnder(f, g)
      const total = sumOf(size, Number)
      if (total > plainArea)
        strongest = [...strongest, { size, total }].sort((a, b) => b.total - a.total).slice(0, KEPT)
    }
  }
  return strongest.map(({ size }) => ({ size, room }))
}
