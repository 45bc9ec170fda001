import type { Highs } from 'highs'
import { maxOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import { PLAIN_BRANCHING, createModel } from '../simplex/highs'
import type { Column, Row } from '../simplex/linear-programme'
import { TUNING } from '../tuning'
import type { WholeSolution } from './branch-and-bound'

/** The rows' numbers must lie on a grid that is far coarser than HiGHS' tolerances. */
export function mipInHighs(highs: Highs, rows: Row[], columns: Column[], budget: Budget): WholeSolution {
  const model = createModel(highs, rows, columns)
  try {
    model.options.set({
      ...PLAIN_BRANCHING,
      mip_feasibility_tolerance: 1e-7,
      mip_rel_gap: 1e-6,
      mip_max_nodes: TUNING.mostFleetNodes,
      time_limit: budget.secondsToDeadline(),
    })
    const { modelStatus } = model.run()
    budget.spend(3000 + 20 * columns.length)
    const { optimal, infeasible, timeLimit, solutionLimit } = highs.constants.modelStatus
    if (modelStatus === infeasible) return { bound: Infinity, complete: true }
    if (![optimal, timeLimit, solutionLimit].some((status) => status === modelStatus))
      return { bound: 0, complete: false }
    const dualBound = Number(model.info.get('mip_dual_bound'))
    // A solution within the tolerance of whole numbers may cost this much more than the whole one.
    const dearest = maxOf(columns, ({ cost }) => cost)
    const margin = 1e-5 + 1e-8 * dualBound + 1e-7 * Math.min(dualBound, dearest)
    return {
      bound: Number.isFinite(dualBound) ? dualBound - margin : 0,
      values: Number.isFinite(model.getObjectiveValue()) ? model.getSolution().colValue : undefined,
      complete: modelStatus === optimal,
    }
  } finally {
    model.dispose()
  }
}
