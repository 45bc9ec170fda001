import { exceeds } from '../basics/numbers'
import { valueOf } from '../fronts/pareto'
import { OBJECTIVES, type Objective, type ObjectiveValues } from '../model/plan'

/** The most that the planner accepts on each objective. */
export type Limits = Partial<Record<Objective, number>>

export function isWithin(plan: ObjectiveValues, limits: Limits): boolean {
  return OBJECTIVES.every((objective) => !exceeds(valueOf(plan, objective), limits[objective]))
}

/** The plan that costs least once each unit of its lateness is charged at `rate`. Ties go to the less late. */
export function recommend<Entry extends ObjectiveValues>(plans: readonly Entry[], rate: number): Entry | undefined {
  const total = ({ cost, lateness }: Entry): number => cost + rate * lateness
  return plans
    .toSorted(
      (a, b) => total(a) - total(b) || a.lateness - b.lateness || valueOf(a, 'imbalance') - valueOf(b, 'imbalance'),
    )
    .at(0)
}
