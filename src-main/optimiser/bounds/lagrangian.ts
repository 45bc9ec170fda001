import type { Column, Row } from '../simplex/linear-programme'

/** A column with a finite range. */
export interface Counter extends Column {
  /** Where one column stands for pieces of unequal profit, their profits. Such a column is not branched on. */
  profits?: number[]
}

/**
 * The least that these counters can cost. It holds for any prices that are not negative on rows without an upper end,
 * and under which no other column of the programme pays.
 */
export function lagrangianBound(rows: Row[], counters: Counter[], prices: Float64Array): number {
  let bound = 0
  let magnitude = 0
  for (let row = 0; row < rows.length; row++) {
    const term = prices[row] * (prices[row] < 0 ? rows[row].upper : rows[row].lower)
    bound += term
    magnitude += Math.abs(term)
  }
  for (let counter = 0; counter < counters.length; counter++) {
    const { cost, lower, upper, rows: entries, values, profits } = counters[counter]
    let earned = 0
    for (let entry = 0; entry < entries.length; entry++) {
      earned += values[entry] * prices[entries[entry]]
      // Prices that cancel still carry their rounding errors.
      magnitude += 0.01 * Math.abs(values[entry] * prices[entries[entry]]) * upper
    }
    let term = profits ? 0 : (cost - earned) * (cost > earned ? lower : upper)
    if (profits) for (const profit of profits) term += Math.min(0, profit - earned)
    bound += term
    magnitude += Math.abs(term)
  }
  return bound - 1e-12 * magnitude
}

/** Whether a ray, or its opposite, shows in our own arithmetic that the counters cannot satisfy the rows (Farkas). */
export function refutes(ray: Float64Array, rows: Row[], counters: Counter[]): boolean {
  const free = counters.map((counter) => ({ ...counter, cost: 0, profits: undefined }))
  const pricesOf = (sign: number): Float64Array =>
    ray.map((value, row) => (rows[row].upper === Infinity ? Math.max(0, sign * value) : sign * value))
  return lagrangianBound(rows, free, pricesOf(1)) > 0 || lagrangianBound(rows, free, pricesOf(-1)) > 0
}
