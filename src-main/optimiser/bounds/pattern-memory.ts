import type { Packing } from '../model/packing'
import type { Group } from './groups'
import type { Master } from './master'

const MOST_LEVELS = 60

/** A piece of a pattern, and the slots that it could use there. */
interface Member {
  piece: number
  allowed: string
}

/** The patterns that have served, kept as real pieces so that they carry over to neighbouring levels. */
export class PatternMemory {
  private readonly byLevel = new Map<number, { type: number; members: Member[] }[]>()

  /** Gives a new programme the bins of a plan, and the patterns of the two nearest levels. */
  seed(master: Master, level: number, plan: Packing | undefined): Master {
    const { problem, grouping } = master
    const { groups } = grouping
    const groupOf = new Int32Array(problem.pieceCount).fill(-1)
    groups.forEach(({ pieces }, group) => pieces.forEach((piece) => (groupOf[piece] = group)))
    const allowedOf = groups.map(({ allowed }) => allowed.join(''))
    const keyOf = ({ sizes, pieces }: Group, allowed: string): string =>
      `${sizes} ${problem.company[pieces[0]]} ${allowed}`
    const twins = new Map(groups.map((group, index) => [keyOf(group, allowedOf[index]), index]))
    // Where a piece has become more or less urgent, one of its size that is now as urgent takes its place.
    const standIn = ({ piece, allowed }: Member): number => {
      const own = groupOf[piece]
      return allowedOf[own] === allowed ? own : (twins.get(keyOf(groups[own], allowed)) ?? own)
    }
    const distance = (other: number): number => Math.abs(Math.min(other, 1e15) - Math.min(level, 1e15))
    const nearest = [...this.byLevel.keys()].sort((a, b) => distance(a) - distance(b)).slice(0, 2)
    const remembered = nearest.flatMap((other) => this.byLevel.get(other) ?? [])
    const { types = [], starts = [], pieces = new Int32Array(0) } = plan ?? {}
    // More of a large plan's bins would only slow every pivot.
    const stride = Math.ceil(types.length / (2 * groups.length + 50))
    const bins = [...types.keys()].filter((bin) => bin % stride === 0)
    master.seed([
      ...bins.map((bin) => ({
        type: types[bin],
        groups: Array.from(pieces.subarray(starts[bin], starts[bin + 1]), (piece) => groupOf[piece]).filter(
          (group) => group >= 0,
        ),
      })),
      ...remembered.map(({ type, members }) => ({ type, groups: members.map(standIn) })),
    ])
    return master
  }

  remember(level: number, { patterns, grouping: { groups }, slots }: Master): void {
    const allowedOf = groups.map(({ allowed }) => allowed.join(''))
    const bins = patterns
      .filter(({ useful }) => useful)
      .slice(-4 * groups.length)
      .map(({ slot, load }) => ({
        type: slots.slots[slot].type,
        members: load.flatMap(([group, count]) =>
          groups[group].pieces.slice(0, count).map((piece) => ({ piece, allowed: allowedOf[group] })),
        ),
      }))
    this.byLevel.delete(level)
    this.byLevel.set(level, bins)
    if (this.byLevel.size > MOST_LEVELS) this.byLevel.delete([...this.byLevel.keys()][0])
  }
}
