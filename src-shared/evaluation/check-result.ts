import { covers } from '../fronts/pareto'
import type { Objective, Plan, PlanBin, Unpacked } from '../model/plan'
import type { Evaluation } from '../model/reports'
import type { Shipment } from '../model/shipment'
import { Evaluator } from './evaluate'

/** A plan from anywhere, whose figures may be missing. */
export type ClaimedPlan = Partial<Plan> & { bins: PlanBin[] }

export interface Verdict {
  evaluation: Evaluation
  /** Sentences. The plan is valid when there are none. */
  faults: string[]
}

/** Another program may round its figures, or add them up in another order. */
function isClose(claimed: number, actual: number): boolean {
  return Math.abs(claimed - actual) <= 1e-6 * Math.max(1, Math.abs(actual))
}

function isAbove(claimed: number, actual: number): boolean {
  return claimed > actual && !isClose(claimed, actual)
}

function* figureFaults(plan: ClaimedPlan, actual: Evaluation): Iterable<string> {
  for (const name of ['cost', 'lateness', 'imbalance'] as const) {
    const [claimed, value] = [plan[name], actual[name]]
    if (value === undefined) continue
    if (claimed === undefined) yield `${name} is missing. It is ${value}.`
    else if (!isClose(claimed, value)) yield `${name} is reported as ${claimed}, but is ${value}.`
  }
  if (plan.costBound === undefined) yield 'costBound is missing. Where nothing is proved, it is 0.'
  else if (isAbove(plan.costBound, actual.cost))
    yield `costBound is ${plan.costBound}, above the cost of ${actual.cost}.`
}

function* unpackedFaults(claimed: Unpacked[], actual: Unpacked[], { items }: Evaluator): Iterable<string> {
  const listed = new Map<string, number>()
  for (const { id, quantity } of claimed) listed.set(id, (listed.get(id) ?? 0) + quantity)
  const left = new Map(actual.map(({ id, quantity }) => [id, quantity]))
  for (const id of new Set([...listed.keys(), ...left.keys()])) {
    const [said = 0, stays = 0] = [listed.get(id), left.get(id)]
    if (!items.has(id)) yield `unpacked lists ${id}, and the shipment has no such item.`
    else if (said !== stays) yield `unpacked lists ${said} of ${id}, but the vehicles leave ${stays} behind.`
  }
}

/** What the other feasible plans show to be wrong with one. They are compared by their true values. */
function* rivalFaults(
  index: number,
  { costBound = 0 }: ClaimedPlan,
  all: Evaluation[],
  objectives: readonly Objective[],
): Iterable<string> {
  const own = all[index]
  if (own.faults.length) return
  const rival = (test: (other: Evaluation, at: number) => boolean): number =>
    all.findIndex((other, at) => at !== index && !other.faults.length && test(other, at))
  const better = rival((other, at) => covers(other, own, objectives) && (at < index || !covers(own, other, objectives)))
  if (better >= 0) {
    const relation = covers(own, all[better], objectives) ? 'repeats' : 'is dominated by'
    yield `It ${relation} plan ${better + 1} on ${objectives.join(' and ')}.`
  }
  const isInScope = ({ lateness }: Evaluation): boolean => lateness <= own.lateness || !objectives.includes('lateness')
  const cheaper = rival((other) => isInScope(other) && isAbove(costBound, other.cost))
  if (cheaper >= 0) yield `costBound is ${costBound}, but plan ${cheaper + 1} costs only ${all[cheaper].cost}.`
}

/** Recomputes each plan of a result from its vehicles, and trusts none of its figures. */
export function checkResult(shipment: Shipment, objectives: readonly Objective[], plans: ClaimedPlan[]): Verdict[] {
  const evaluator = new Evaluator(shipment)
  const evaluations = plans.map(({ bins }) => evaluator.evaluate(bins))
  return plans.map((plan, index) => {
    const evaluation = evaluations[index]
    const faults = [
      ...evaluation.faults,
      ...figureFaults(plan, evaluation),
      ...unpackedFaults(plan.unpacked ?? [], evaluation.unpacked, evaluator),
      ...rivalFaults(index, plan, evaluations, objectives),
    ]
    return { evaluation, faults }
  })
}
