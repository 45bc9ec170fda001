import { maxOf, minOf } from '@shared/basics/numbers'

const MOST_NODES = 4000
const TABLE_CELLS = 512

/** Pieces that are alike in a column. A row along a wall is a column too, of pieces without limits. */
export interface Tier {
  count: number
  /** On the floor. */
  height: number
  /** What it adds on top of another piece. Above 0. */
  rise: number
  weight: number
  /** −1 where nothing may go on top. */
  maxLoad: number
  maxStack: number
  floorOnly: boolean
}

export interface BestColumn {
  /** No column is worth more. */
  ceiling: number
  /** For each tier, its pieces in the best column found. */
  counts: number[]
  work: number
}

/** What raised pieces can be worth within a height, were height the only limit. */
function worthWithin(tiers: Tier[], worths: number[], raised: number[], height: number): (room: number) => number {
  const rate = maxOf(raised, (at) => worths[at] / tiers[at].rise, 0)
  const cell = Math.ceil(height / TABLE_CELLS)
  if (raised.length < 3 || raised.some((at) => tiers[at].rise < cell)) return (room) => room * rate
  const table = new Float64Array(Math.floor(height / cell) + 1)
  for (const at of raised) {
    const cells = Math.floor(tiers[at].rise / cell)
    for (let used = cells; used < table.length; used++)
      table[used] = Math.max(table[used], table[used - cells] + worths[at])
  }
  return (room) => Math.min(room * rate, table[Math.floor(room / cell)])
}

/**
 * The most valuable column under a roof, by branch and bound. Above the bottom piece, one order serves for all sets:
 * the less a piece weighs and bears together, the higher it goes.
 */
export function bestColumn(tiers: Tier[], worths: number[], height: number): BestColumn {
  const strength = ({ weight, maxLoad }: Tier): number => (maxLoad < 0 ? -1 : weight + maxLoad)
  const raised = [...tiers.keys()]
    .filter((at) => worths[at] > 0 && !tiers[at].floorOnly && tiers[at].maxStack > 1)
    .sort((a, b) => strength(tiers[a]) - strength(tiers[b]) || worths[b] / tiers[b].rise - worths[a] / tiers[a].rise)
  const within = worthWithin(tiers, worths, raised, height)
  const dearest = maxOf(raised, (at) => worths[at], 0)
  const counts = tiers.map(() => 0)
  let best = { worth: 0, counts: [...counts] }
  let [nodes, unexplored, bearable] = [0, 0, 0]

  /** Adds pieces from the top down. `above` of them weigh `load`, and the column may have `most` in all. */
  const extend = (from: number, worth: number, room: number, load: number, above: number, most: number): void => {
    if (worth > best.worth) best = { worth, counts: [...counts] }
    const hope = worth + Math.min(within(room), dearest && (most - above - 1) * dearest)
    if (hope <= best.worth) return
    if (++nodes > MOST_NODES) return void (unexplored = Math.max(unexplored, hope))
    for (let next = from; next < raised.length; next++) {
      const at = raised[next]
      const { count, rise, weight, maxLoad, maxStack } = tiers[at]
      if (counts[at] >= count || rise > room || load + weight > bearable || (above && load > maxLoad)) continue
      if (above + 2 > Math.min(most, maxStack)) continue
      counts[at]++
      extend(next, worth + worths[at], room - rise, load + weight, above + 1, Math.min(most, maxStack))
      counts[at]--
    }
  }
  // Where all tiers stand alike on the floor and off it, any of a column's pieces can be its bottom.
  const isUniform = tiers.every((tier) => tier.rise === tier.height && tier.maxLoad === Infinity && !tier.floorOnly)
  for (const [at, tier] of tiers.entries()) {
    if (tier.height > height || (isUniform && !(worths[at] > 0))) continue
    bearable = tier.maxLoad
    counts[at]++
    const from = isUniform ? Math.max(0, raised.indexOf(at)) : 0
    extend(from, worths[at], height - tier.height, 0, 0, tier.maxStack)
    counts[at]--
  }
  return { ceiling: Math.max(best.worth, unexplored), counts: best.counts, work: (nodes + TABLE_CELLS) * tiers.length }
}

/** One tier that can do whatever any of these can. */
export function mostLenient(tiers: Tier[], count: number): Tier {
  return {
    count,
    height: minOf(tiers, ({ height }) => height),
    rise: minOf(tiers, ({ rise }) => rise),
    weight: minOf(tiers, ({ weight }) => weight),
    maxLoad: maxOf(tiers, ({ maxLoad }) => maxLoad),
    maxStack: maxOf(tiers, ({ maxStack }) => maxStack),
    floorOnly: tiers.every(({ floorOnly }) => floorOnly),
  }
}
