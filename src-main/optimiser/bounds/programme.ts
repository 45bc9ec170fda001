import type { Problem } from '../model/problem'
import type { Column, Row } from '../simplex/linear-programme'
import { modelCost } from './model-cost'

/** A linear programme that is written a row at a time. */
export class Programme {
  readonly rows: Row[] = []

  constructor(protected readonly problem: Problem) {}

  column(cost: number, upper: number, whole: boolean): Column {
    const own = modelCost(this.problem, cost)
    // HiGHS takes a cost below its tolerance for nothing, and may then pay it needlessly.
    return { cost: own < 1e-6 ? 0 : own, lower: 0, upper, whole, rows: [], values: [] }
  }

  /** Adds to a column's entry in the row that is pushed next. */
  enter({ rows, values }: Column, value: number): void {
    if (rows.at(-1) === this.rows.length) values[values.length - 1] += value
    else values[rows.push(this.rows.length) - 1] = value
  }
}
