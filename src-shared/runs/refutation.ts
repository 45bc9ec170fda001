import { exceeds } from '../basics/numbers'
import type { Objective } from '../model/plan'
import type { PlanSummary, RunSummary } from './run'

/** The values of a feasible plan, against which a run's claims are held. */
export interface Witness {
  cost: number
  lateness: number
}

/** Whether a plan's `costBound` speaks of the witness too, as it does of all that are at most as late. */
export function isInScope(witness: Witness, { lateness }: Witness, objectives: readonly Objective[]): boolean {
  return witness.lateness <= lateness || !objectives.includes('lateness')
}

/** The plan without the bounds that the witness refutes, or the same object where it refutes none. */
export function withoutRefuted(plan: PlanSummary, witness: Witness, objectives: readonly Objective[]): PlanSummary {
  let kept = plan
  if (isInScope(witness, plan, objectives) && exceeds(plan.costBound, witness.cost)) kept = { ...kept, costBound: 0 }
  if (witness.lateness < plan.lateness && exceeds(plan.boundIfLessLate ?? 0, witness.cost))
    kept = { ...kept, boundIfLessLate: undefined }
  return kept
}

/** Whether a whole front would have to hold the witness. Of a thinned one, only the earliest end tells. */
export function isMissingFrom({ plans, thinnedFrom, settings }: RunSummary, witness: Witness): boolean {
  const asEarly = plans.filter((plan) => isInScope(plan, witness, settings.objectives))
  return thinnedFrom ? !asEarly.length : asEarly.every(({ cost }) => exceeds(cost, witness.cost))
}
