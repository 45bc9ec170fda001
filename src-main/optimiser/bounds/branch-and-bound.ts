import type { Budget } from '../model/budget'
import type { Column, Row } from '../simplex/linear-programme'
import { Simplex } from '../simplex/simplex'
import { lagrangianBound, refutes } from './lagrangian'
import type { CounterRange } from './master'

interface Node {
  bound: number
  limits: CounterRange[]
}

export interface WholeSolution {
  /** No solution costs less. It is Infinity where there is none. */
  bound: number
  /** The cheapest that was found. */
  values?: Float64Array
  /** No more work can raise the bound. */
  complete: boolean
}

export interface Cutoffs {
  mostNodes: number
  /** Any solution that costs less will do, and no other is wanted. */
  enough?: number
  /** What a solution that is known already costs. Only cheaper ones are wanted. */
  known?: number
  /**
   * With this, it dives until it has a solution, gives up a node that could better the best by no more than this share, and
   * ends with its budget.
   */
  gap?: number
}

/** Columns that come earlier are branched on first, and among those of one rank the dearest that is far from whole. */
function branchingColumn(columns: Column[], values: Float64Array, ranks: number[]): number {
  let [best, most] = [-1, 0]
  for (let column = 0; column < columns.length && (best < 0 || !ranks.includes(column)); column++) {
    const distance = Math.abs(values[column] - Math.round(values[column]))
    const score = distance * (columns[column].cost || 1)
    if (columns[column].whole && distance > 1e-6 && score > most) [best, most] = [column, score]
  }
  return best
}

/**
 * Minimises a small programme in which every column has a finite range. Each node's bound is the Lagrangian one, so
 * none rests on the simplex method's tolerances. `ranks` has the first column of each rank.
 */
export function branchAndBound(
  rows: Row[],
  given: Column[],
  ranks: number[],
  { mostNodes, enough, known, gap }: Cutoffs,
  budget: Budget,
): WholeSolution {
  const columns = given.map((column) => ({ ...column }))
  const simplex = new Simplex(rows, columns)
  const open: Node[] = [{ bound: 0, limits: [] }]
  let applied: CounterRange[] = []
  const restrict = (limits: CounterRange[]): void => {
    for (const [column] of applied) Object.assign(columns[column], given[column])
    for (const [column, lower, upper] of limits) Object.assign(columns[column], { lower, upper })
    for (const [column] of [...applied, ...limits])
      simplex.setRange(column, columns[column].lower, columns[column].upper)
    applied = limits
  }
  let best: { cost: number; values?: Float64Array } = { cost: enough ?? known ?? Infinity }
  /** The least bound of the nodes that are done with. */
  let closed = Infinity
  let complete = true
  let plunging = true

  for (let nodes = 0; open.length && nodes < mostNodes && !budget.overdue(); nodes++) {
    if (enough !== undefined && best.values) break
    if (gap !== undefined && nodes && budget.used() >= (best.cost < Infinity ? 1 : 3)) break
    let weakest = open.length - 1
    if (!plunging && (gap === undefined || best.cost < Infinity))
      for (let at = weakest; at >= 0; at--) if (open[at].bound < open[weakest].bound) weakest = at
    const [node] = open.splice(weakest, 1)
    plunging = false
    if (node.bound < best.cost * (1 - (gap ?? 1e-9))) {
      restrict(node.limits)
      const outcome = simplex.solve(budget.overdue)
      budget.spend(5 + simplex.takeWork() + (gap === undefined ? 0 : columns.length / 5))
      if (outcome === 'infeasible' && refutes(simplex.prices, rows, columns)) continue
      if (outcome === 'optimal') {
        const prices = simplex.prices.map((price, row) => (rows[row].upper < Infinity ? price : Math.max(0, price)))
        node.bound = Math.max(node.bound, lagrangianBound(rows, columns, prices) || 0)
        const values = simplex.values()
        const column = branchingColumn(columns, values, ranks)
        if (column < 0 && simplex.cost() < best.cost) best = { cost: simplex.cost(), values: values.slice() }
        if (column >= 0 && node.bound < best.cost) {
          const others = node.limits.filter(([other]) => other !== column)
          const halves: CounterRange[] = [
            [column, columns[column].lower, Math.floor(values[column])],
            [column, Math.floor(values[column]) + 1, columns[column].upper],
          ]
          // Without a solution, upwards is the quickest way to one.
          if (best.values && values[column] % 1 < 0.5) halves.reverse()
          for (const limit of halves) open.push({ bound: node.bound, limits: [...others, limit] })
          plunging = true
          continue
        }
      } else complete = false
    }
    closed = Math.min(closed, node.bound)
  }
  for (const { bound } of open) closed = Math.min(closed, bound)
  return { bound: closed, values: best.values, complete: complete && !(closed < best.cost * (1 - 1e-7) && open.length) }
}
