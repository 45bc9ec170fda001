import type { Problem } from '../model/problem'

/** A cost in units of the cheapest bin. The cap keeps HiGHS accurate, and can only lower a bound. */
export function modelCost({ costUnit }: Problem, cost: number): number {
  return Math.min(cost / costUnit, 1e9)
}

/** From a model's bound to a real one: less a margin for rounding error, then up to a cost that a plan can have. */
export function certify({ costUnit, costStep, costCeiling }: Problem, modelBound: number, margin: number): number {
  const bound = Math.max(0, (modelBound - margin - 1e-11 * Math.abs(modelBound)) * costUnit || 0)
  if (modelBound === Infinity || bound > costCeiling * (1 + 1e-9)) return Infinity
  return costStep ? Math.ceil(bound / costStep) * costStep : bound
}
