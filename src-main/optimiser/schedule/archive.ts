import { compareBy, covers } from '@shared/fronts/pareto'
import { OBJECTIVES, type Objective } from '@shared/model/plan'
import { compareTidiness, type Packing } from '../model/packing'

const inOrder = compareBy(OBJECTIVES)

/** The entries that no other covers, cheapest first. */
export class Archive {
  entries: Packing[] = []

  constructor(private readonly objectives: readonly Objective[]) {}

  /** Of two entries that tie, the tidier stays, and then the one that is better on the other objectives. */
  wants(entry: Packing): boolean {
    const { objectives } = this
    const beats = (kept: Packing): boolean =>
      covers(kept, entry, objectives) &&
      !(covers(entry, kept, objectives) && (compareTidiness(entry, kept) || inOrder(entry, kept)) < 0)
    return !this.entries.some(beats)
  }

  offer(entry: Packing): void {
    const { objectives } = this
    if (!this.wants(entry)) return
    this.entries = [...this.entries.filter((kept) => !covers(entry, kept, objectives)), entry].sort(inOrder)
  }
}
