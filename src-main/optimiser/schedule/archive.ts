import { compareBy, covers } from '@shared/fronts/pareto'
import { OBJECTIVES, type Objective, type ObjectiveValues } from '@shared/model/plan'

const inOrder = compareBy(OBJECTIVES)

/** The entries that no other covers, cheapest first. */
export class Archive<Entry extends ObjectiveValues> {
  entries: Entry[] = []

  constructor(private readonly objectives: readonly Objective[]) {}

  /** Of two entries that tie, the one that is better on the other objectives stays. */
  wants(entry: Entry): boolean {
    const { objectives } = this
    const beats = (kept: Entry): boolean =>
      covers(kept, entry, objectives) && !(covers(entry, kept, objectives) && inOrder(entry, kept) < 0)
    return !this.entries.some(beats)
  }

  offer(entry: Entry): void {
    const { objectives } = this
    if (!this.wants(entry)) return
    this.entries = [...this.entries.filter((kept) => !covers(entry, kept, objectives)), entry].sort(inOrder)
  }
}
