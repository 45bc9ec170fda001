import { maxOf, minOf } from '../basics/numbers'
import { NAMED_PICKS, pickPlan, valueOf, type NamedPick } from './pareto'
import type { Objective, ObjectiveValues, Plan } from '../model/plan'
import type { ShipmentDraft } from '../model/shipment'
import { Wording } from '../presentation/wording'

export type ChartPoint = [across: number, cost: number]

/** Cost runs up every front chart. This is the objective that runs across. */
export function acrossObjective(objectives: readonly Objective[]): Objective {
  return objectives.includes('imbalance') && !objectives.includes('lateness') ? 'imbalance' : 'lateness'
}

export function axisTitle(shipment: ShipmentDraft, objective: Objective): string {
  const { currency, length } = shipment.units ?? {}
  const [title, unit] = {
    cost: ['Cost', currency],
    lateness: [new Wording(shipment).latenessTitle],
    imbalance: ['Imbalance', length],
  }[objective]
  return unit ? `${title} (${unit})` : `${title}`
}

/** The corners of the line that gives the least cost for each limit on `across`. */
export function costSteps(plans: readonly ObjectiveValues[], across: Objective): ChartPoint[] {
  const corners: ChartPoint[] = []
  for (const plan of plans.toSorted((a, b) => valueOf(a, across) - valueOf(b, across) || a.cost - b.cost)) {
    const before = corners.at(-1)?.[1]
    if (before !== undefined && plan.cost >= before) continue
    if (before !== undefined) corners.push([valueOf(plan, across), before])
    corners.push([valueOf(plan, across), plan.cost])
  }
  return corners
}

/** The corners of the line below which no plan exists. Each of a plan's bounds holds to the left of it. */
export function boundSteps(plans: readonly Omit<Plan, 'bins' | 'unpacked'>[], across: Objective): ChartPoint[] {
  if (!plans.length) return []
  if (across !== 'lateness') {
    const bound = minOf(plans, ({ costBound }) => costBound)
    return [minOf, maxOf].map((end) => [end(plans, (plan) => valueOf(plan, across)), bound])
  }
  const corners: ChartPoint[] = []
  for (const { lateness, costBound, boundIfLessLate = 0 } of plans.toSorted((a, b) => b.lateness - a.lateness)) {
    const right = corners.at(-1)?.[1] ?? costBound
    const left = Math.max(right, costBound, boundIfLessLate)
    corners.push([lateness, right])
    if (left > right) corners.push([lateness, left])
  }
  return corners.reverse()
}

/** For each plan, the names that it has earned. A name that would say nothing on this front is not given. */
export function planNames(plans: readonly ObjectiveValues[], objectives: readonly Objective[]): string[][] {
  const names: string[][] = plans.map(() => [])
  const labels: Record<NamedPick, string | false> = {
    cheapest: plans.length > 0 && 'Cheapest',
    earliest: plans.length > 0 && objectives.includes('lateness') && 'Earliest',
    balanced: plans.length > 2 && 'Balanced',
  }
  for (const pick of NAMED_PICKS) if (labels[pick]) names[pickPlan(plans, objectives, pick)].push(labels[pick])
  if (plans.length > 1 && objectives.includes('imbalance')) {
    const steadiest = minOf(plans, (plan) => valueOf(plan, 'imbalance'))
    names[plans.findIndex(({ imbalance }) => imbalance === steadiest)]?.push('Steadiest')
  }
  return names
}
