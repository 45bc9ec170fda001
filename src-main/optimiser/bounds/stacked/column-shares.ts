import { sumOf } from '@shared/basics/numbers'
import { maximise } from '../../simplex/maximise'
import { bestColumn, mostLenient, type Tier } from './best-column'

const MOST_TIERS = 28
const MOST_CHOOSERS = 12
const MOST_ROUNDS = 60

/** One way for one kind of piece to stand in a column. */
export interface Entry {
  kind: number
  tier: Tier
  /** What a whole column of the kind's pieces, standing so, would add to the need. */
  gain: number
}

/** Counted work that is left. Without any, shares are still valid, only weaker. */
export interface Allowance {
  left: number
}

/** Merges entries that are alike, and then those that are nearly so, until there are few. */
function merged(entries: Entry[], height: number): { tiers: Tier[]; tierOf: number[] } {
  const weighs = entries.some(({ tier }) => tier.maxLoad >= 0 && tier.maxLoad < Infinity)
  for (let band = 0; ; band = band * 1.5 || 0.01) {
    const near = (value: number): number => (band && value > 0 ? Math.round(Math.log(value) / band) : value)
    const groups = new Map<string, number[]>()
    for (const [at, { tier }] of entries.entries()) {
      const layers = tier.maxStack * tier.rise > 4 * height ? Infinity : tier.maxStack
      const sizes = [tier.height, tier.rise, weighs ? tier.weight : 0, tier.maxLoad, layers]
      const key = `${band < 20 ? sizes.map(near) : ''} ${tier.floorOnly}`
      ;(groups.get(key) ?? groups.set(key, []).get(key))?.push(at)
      if (groups.size > MOST_TIERS) break
    }
    if (groups.size > MOST_TIERS) continue
    const tierOf: number[] = []
    const tiers = [...groups.values()].map((members, number) => {
      for (const at of members) tierOf[at] = number
      const countByKind = new Map(members.map((at) => [entries[at].kind, entries[at].tier.count]))
      return mostLenient(
        members.map((at) => entries[at].tier),
        sumOf(countByKind.values(), Number),
      )
    })
    return { tiers, tierOf }
  }
}

/**
 * A share for each entry, such that no column under this roof adds up to more than 1, and the need is large. They are
 * the prices of a cutting-stock programme, divided by the worth of the best column, so they do not rest on that programme.
 */
export function columnShares(entries: Entry[], height: number, allowance: Allowance): number[] {
  const { tiers, tierOf } = merged(entries, height)
  const byKind = new Map<number, number[]>()
  entries.forEach(({ kind }, at) => (byKind.get(kind) ?? byKind.set(kind, []).get(kind))?.push(at))
  // A kind that can stand in several ways counts by the one that takes the least.
  const several = [...byKind.values()].filter((ways) => ways.some((at) => tierOf[at] !== tierOf[ways[0]]))
  const choosers = several.length <= MOST_CHOOSERS ? several : []
  const total = sumOf(entries, ({ gain }) => gain) || 1
  const gains = [...tiers.map(() => 0), ...choosers.map(() => 1)]
  for (const ways of byKind.values())
    if (!choosers.includes(ways)) for (const at of ways) gains[tierOf[at]] += entries[at].gain / total / ways.length
  const row = (limit: number, ...terms: [variable: number, factor: number][]): number[] => {
    const factors = [...gains.map(() => 0), limit]
    for (const [variable, factor] of terms) factors[variable] = factor
    return factors
  }
  const rows = [
    ...choosers.flatMap((ways, chooser) =>
      ways.map((at) => row(0, [tiers.length + chooser, 1], [tierOf[at], -entries[at].gain / total])),
    ),
    ...tiers.map((tier, at) => row(1, [at, Math.max(1, bestColumn([tier], [1], height).counts[0])])),
  ]

  let best = { need: -1, shares: tiers.map(() => 0) }
  for (let round = 0; round < MOST_ROUNDS && (!round || allowance.left > 0); round++) {
    const prices = maximise(gains, rows).map((price) => (price > 1e-9 && price < Infinity ? price : 0))
    const { ceiling, counts, work } = bestColumn(tiers, prices.slice(0, tiers.length), height)
    allowance.left -= work + rows.length * gains.length ** 2
    if (!(ceiling > 0)) break
    const need = sumOf(gains.keys(), (at) => gains[at] * prices[at]) / ceiling
    if (need > best.need) best = { need, shares: prices.map((price) => price / ceiling) }
    if (sumOf(counts.keys(), (at) => counts[at] * prices[at]) < 1 + 1e-7) break
    rows.push(row(1, ...counts.entries()))
  }
  return tierOf.map((tier) => best.shares[tier])
}
