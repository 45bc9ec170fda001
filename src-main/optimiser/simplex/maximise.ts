import { maxOf } from '@shared/basics/numbers'
import type { Column } from './linear-programme'
import { Simplex } from './simplex'

/**
 * Maximises `gains · x` over x ≥ 0, where each constraint is its coefficients and then a limit that is not negative.
 * It solves the dual, whose basis stays small however many constraints there are. No bound may rest on the answer unchecked.
 */
export function maximise(gains: number[], constraints: number[][]): number[] {
  const scale = maxOf(gains, Number, 0) || 1
  const columns = constraints.map((factors): Column => {
    const rows = [...gains.keys()].filter((variable) => factors[variable])
    return { cost: factors[gains.length], lower: 0, upper: Infinity, rows, values: rows.map((row) => factors[row]) }
  })
  const simplex = new Simplex(
    gains.map((gain) => ({ lower: gain / scale, upper: Infinity })),
    columns,
  )
  const isSolved = simplex.solve(() => false) === 'optimal'
  return Array.from(simplex.prices, (price) => (isSolved ? Math.max(0, price) : 0))
}
