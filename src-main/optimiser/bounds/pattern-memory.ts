import type { Packing } from '../model/packing'
import type { ProposedBin } from '../search/level-search'
import type { Master } from './master'

const MOST_LEVELS = 60

export function binsOf({ types, starts, pieces }: Packing): ProposedBin[] {
  return Array.from(types, (type, bin) => ({ type, pieces: [...pieces.subarray(starts[bin], starts[bin + 1])] }))
}

/** The patterns that have served, kept as real pieces so that they carry over to neighbouring levels. */
export class PatternMemory {
  private readonly byLevel = new Map<number, ProposedBin[]>()

  near(level: number): ProposedBin[] {
    const distance = (other: number): number => Math.abs(Math.min(other, 1e15) - Math.min(level, 1e15))
    const nearest = [...this.byLevel.keys()].sort((a, b) => distance(a) - distance(b))
    return nearest.slice(0, 2).flatMap((other) => this.byLevel.get(other) ?? [])
  }

  remember(level: number, { patterns, grouping, slots }: Master): void {
    const bins = patterns
      .filter(({ useful }) => useful)
      .slice(-4 * grouping.groups.length)
      .map(({ slot, load }) => ({
        type: slots.slots[slot].type,
        pieces: load.flatMap(([group, count]) => grouping.groups[group].pieces.slice(0, count)),
      }))
    this.byLevel.delete(level)
    this.byLevel.set(level, bins)
    if (this.byLevel.size > MOST_LEVELS) this.byLevel.delete([...this.byLevel.keys()][0])
  }
}
