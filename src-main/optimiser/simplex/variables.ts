import type { Column } from './linear-programme'

function grown<List extends Float64Array | Int32Array>(list: List, length: number): List {
  const longer = new (list.constructor as new (length: number) => List)(length)
  longer.set(list)
  return longer
}

/** A programme's columns and their state in the simplex method, as flat arrays that grow. */
export class Variables {
  count = 0
  /** Variable v has the entries from `starts[v]` up to `starts[v + 1]`. */
  starts = new Int32Array(257)
  rows = new Int32Array(1024)
  entries = new Float64Array(1024)
  cost = new Float64Array(256)
  lower = new Float64Array(256)
  upper = new Float64Array(256)
  value = new Float64Array(256)
  reducedCost = new Float64Array(256)
  /** Its entry in the pivot row, and its Devex weight. */
  pivotEntry = new Float64Array(256)
  weight = new Float64Array(256)
  /** Outside the basis, 1 at its lower end and −1 at its upper, which is the way that it can move. In the basis, 0. */
  way = new Int32Array(256)
  /** Room for lists: those whose range is more than a point, those with a pivot entry, and those that may enter. */
  movable = new Int32Array(256)
  inPivotRow = new Int32Array(256)
  remedies = new Int32Array(256)

  add({ cost, lower, upper, rows, values }: Column): void {
    if (this.count === this.cost.length) this.grow(2 * this.count)
    const variable = this.count++
    const start = this.starts[variable]
    const end = (this.starts[variable + 1] = start + rows.length)
    if (end > this.rows.length) {
      this.rows = grown(this.rows, 2 * end)
      this.entries = grown(this.entries, 2 * end)
    }
    for (let at = 0; at < rows.length; at++) {
      this.rows[start + at] = rows[at]
      this.entries[start + at] = values[at]
    }
    this.cost[variable] = cost
    this.lower[variable] = this.value[variable] = lower
    this.upper[variable] = upper
    this.way[variable] = 1
  }

  dot(variable: number, vector: Float64Array): number {
    const { rows, entries } = this
    let sum = 0
    for (let at = this.starts[variable], end = this.starts[variable + 1]; at < end; at++)
      sum += entries[at] * vector[rows[at]]
    return sum
  }

  private grow(length: number): void {
    this.starts = grown(this.starts, length + 1)
    this.cost = grown(this.cost, length)
    this.lower = grown(this.lower, length)
    this.upper = grown(this.upper, length)
    this.value = grown(this.value, length)
    this.reducedCost = grown(this.reducedCost, length)
    this.pivotEntry = grown(this.pivotEntry, length)
    this.weight = grown(this.weight, length)
    this.way = grown(this.way, length)
    this.movable = new Int32Array(length)
    this.inPivotRow = new Int32Array(length)
    this.remedies = new Int32Array(length)
  }
}
