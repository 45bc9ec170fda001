const TOLERANCE = 1e-10
const MOST_PIVOTS = 200

/**
 * Maximises `gains · x` over x ≥ 0, where each row is its coefficients and then a limit that is not negative. It is for
 * a dozen variables, where there is no HiGHS to wait for. The answer is a proposal: no bound may rest on it unchecked.
 */
export function maximise(gains: number[], constraints: number[][]): number[] {
  const count = gains.length
  const rows = constraints.map((row) => [...row])
  const objective = [...gains.map((gain) => -gain), 0]
  const outside = [...gains.keys()]
  const basis = rows.map((_, row) => count + row)
  for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
    // Bland's rule, since many limits are 0.
    let column = -1
    for (let at = 0; at < count; at++)
      if (objective[at] < -TOLERANCE && (column < 0 || outside[at] < outside[column])) column = at
    if (column < 0) break
    let [leaving, least] = [-1, Infinity]
    rows.forEach((row, at) => {
      if (row[column] <= TOLERANCE) return
      const ratio = row[count] / row[column]
      if (ratio < least || (ratio === least && basis[at] < basis[leaving])) [leaving, least] = [at, ratio]
    })
    if (leaving < 0) break
    const pivotRow = rows[leaving]
    const pivot = pivotRow[column]
    pivotRow[column] = 1
    for (let at = 0; at <= count; at++) pivotRow[at] /= pivot
    for (const row of [...rows, objective]) {
      const factor = row[column]
      if (row === pivotRow || !factor) continue
      row[column] = 0
      for (let at = 0; at <= count; at++) row[at] -= factor * pivotRow[at]
    }
    ;[outside[column], basis[leaving]] = [basis[leaving], outside[column]]
  }
  return gains.map((_, variable) => Math.max(0, rows[basis.indexOf(variable)]?.[count] ?? 0))
}
