import { maxOf, minOf } from '../basics/numbers'
import { OBJECTIVES, type Objective, type ObjectiveValues } from '../model/plan'

export const NAMED_PICKS = ['cheapest', 'earliest', 'balanced'] as const
export type NamedPick = (typeof NAMED_PICKS)[number]

export function valueOf(values: ObjectiveValues, objective: Objective): number {
  return values[objective] ?? 0
}

/** Whether `a` is at least as good as `b` on every objective. */
export function covers(a: ObjectiveValues, b: ObjectiveValues, objectives: readonly Objective[]): boolean {
  return objectives.every((objective) => valueOf(a, objective) <= valueOf(b, objective))
}

export function compareBy(order: readonly Objective[]): (a: ObjectiveValues, b: ObjectiveValues) => number {
  return (a, b) => {
    for (const objective of order) {
      const difference = valueOf(a, objective) - valueOf(b, objective)
      if (difference) return difference
    }
    return 0
  }
}

/** The plans that no other covers, cheapest first. The objectives that were not chosen settle ties. */
export function paretoFront<T extends ObjectiveValues>(plans: readonly T[], objectives: readonly Objective[]): T[] {
  const order = [...OBJECTIVES.filter((objective) => objectives.includes(objective)), ...OBJECTIVES]
  const front: T[] = []
  for (const plan of plans.toSorted(compareBy(order))) {
    if (front.findLastIndex((kept) => covers(kept, plan, objectives)) < 0) front.push(plan)
  }
  return front
}

/** Each plan's objectives scaled to 0 (the front's best) to 1 (its worst). */
export function normalise(plans: readonly ObjectiveValues[], objectives: readonly Objective[]): number[][] {
  const scales = objectives.map((objective) => {
    const best = minOf(plans, (plan) => valueOf(plan, objective))
    return { objective, best, range: maxOf(plans, (plan) => valueOf(plan, objective)) - best || 1 }
  })
  return plans.map((plan) => scales.map(({ objective, best, range }) => (valueOf(plan, objective) - best) / range))
}

/** The index of a named plan. `balanced` is the compromise: the one nearest to the best of every objective at once. */
export function pickPlan(plans: readonly ObjectiveValues[], objectives: readonly Objective[], pick: NamedPick): number {
  const distances = normalise(plans, objectives).map((point) => Math.hypot(...point))
  const inOrder = compareBy(pick === 'earliest' ? ['lateness', 'cost', 'imbalance'] : OBJECTIVES)
  const compare = (a: number, b: number): number =>
    (pick === 'balanced' ? distances[a] - distances[b] : 0) || inOrder(plans[a], plans[b])
  return plans.reduce((best, _, index) => (compare(index, best) < 0 ? index : best), 0)
}

/** At most `count` entries: the best on each objective, then always the one farthest from those already kept. */
export function thin<Entry extends ObjectiveValues>(
  entries: Entry[],
  objectives: readonly Objective[],
  count: number,
): Entry[] {
  if (entries.length <= count) return entries
  const points = normalise(entries, objectives)
  const nearest = points.map(() => Infinity)
  const kept = new Set<number>()
  const keep = (index: number): void => {
    kept.add(index)
    points.forEach((point, other) => {
      const distance = point.reduce((sum, value, axis) => sum + (value - points[index][axis]) ** 2, 0)
      nearest[other] = other === index ? -1 : Math.min(nearest[other], distance)
    })
  }
  for (const objective of objectives) {
    const values = entries.map((entry) => valueOf(entry, objective))
    keep(values.indexOf(Math.min(...values)))
  }
  while (kept.size < count) keep(nearest.indexOf(Math.max(...nearest)))
  return entries.filter((_, index) => kept.has(index))
}
