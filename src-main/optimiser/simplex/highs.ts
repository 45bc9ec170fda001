import type { Highs, Model } from 'highs'
import type { Column, Row } from './linear-programme'

let loading: Promise<Highs> | undefined

/** Runs work that calls HiGHS. If HiGHS fails, the answer is undefined, and the next call gets a new instance. */
export async function withHighs<Answer>(work: (highs: Highs) => Answer): Promise<Answer | undefined> {
  const highs = await loadHighs().catch(() => undefined)
  try {
    if (highs) return work(highs)
  } catch (error) {
    // A C++ exception arrives as a number or as a WebAssembly.Exception, and an abort as a RuntimeError.
    const fromHighs =
      !(error instanceof Error) || error.name === 'RuntimeError' || (highs && error instanceof highs.errors.HighsError)
    if (!fromHighs) throw error
  }
  loading = undefined
  return undefined
}

/** Loaded at first need, so that the first plans do not wait for it. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then((module) => module.default()))
}

/** For small MIPs. HiGHS' heuristics and restarts take longer than they save, and its presolve can misjudge a near-exact fit. */
export const PLAIN_BRANCHING = {
  presolve: 'off',
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
} as const

type ColumnData = Parameters<Model['addCols']>[0]

export function columnData(columns: Column[], rowCount: number): ColumnData {
  const starts = new Int32Array(columns.length + 1)
  columns.forEach(({ rows }, index) => (starts[index + 1] = starts[index] + rows.length))
  const indices = new Int32Array(starts[columns.length])
  const values = new Float64Array(indices.length)
  columns.forEach((column, index) => {
    indices.set(column.rows, starts[index])
    values.set(column.values, starts[index])
  })
  return {
    cost: Float64Array.from(columns, ({ cost }) => cost),
    lower: Float64Array.from(columns, ({ lower }) => lower),
    upper: Float64Array.from(columns, ({ upper }) => upper),
    matrix: { format: 'csc', numRows: rowCount, numCols: columns.length, starts, indices, values },
  }
}

/** A silent model that minimises. The caller disposes of it. */
export function createModel(highs: Highs, rows: Row[], columns: Column[]): Model {
  const { cost, lower, upper, matrix } = columnData(columns, rows.length)
  const model = highs.createModel()
  model.options.set('output_flag', false)
  model.passModel({
    numCols: columns.length,
    numRows: rows.length,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix,
    integrality: columns.some(({ whole }) => whole)
      ? Int32Array.from(columns, ({ whole }) => (whole ? 1 : 0))
      : undefined,
  })
  return model
}
