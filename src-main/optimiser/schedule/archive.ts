import { compareBy, covers, normalise, valueOf } from '@shared/pareto'
import { OBJECTIVES, type Objective, type ObjectiveValues } from '@shared/plan'

const inOrder = compareBy(OBJECTIVES)

/** The entries that no other covers, cheapest first. */
export class Archive<Entry extends ObjectiveValues> {
  entries: Entry[] = []

  constructor(private readonly objectives: readonly Objective[]) {}

  /** Of two entries that tie, the one that is better on the other objectives stays. */
  offer(entry: Entry): void {
    const { objectives } = this
    const beats = (kept: Entry): boolean =>
      covers(kept, entry, objectives) && !(covers(entry, kept, objectives) && inOrder(entry, kept) < 0)
    if (this.entries.some(beats)) return
    this.entries = [...this.entries.filter((kept) => !covers(entry, kept, objectives)), entry].sort(inOrder)
  }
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
