import { groupBy } from '@shared/basics/group-by'
import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { Simplex } from '../../simplex/simplex'

const MOST_SORTS = 100
const MOST_ROUNDS = 60
const MOST_TIERS = 6

/** One way for a plain piece to stand, by what it does to each unit of area beneath it and can take on top. */
export interface Bearer {
  height: number
  /** The floor that its pieces would cover. */
  cover: number
  pressure: number
  /** Below 0 where nothing may go on top. */
  strength: number
}

/** The most lenient of some bearers. Those of one height are all in one band. */
interface Sort extends Bearer {
  members: Bearer[]
  band: number
}

/** Merges bearers of nearly one height and pressure, until there are few. */
function sortsOf(bearers: Bearer[], roof: number): Sort[] {
  const lowest = minOf(bearers, ({ height }) => height)
  for (let step = 0.02; ; step *= 1.15) {
    const bandOf = ({ height }: Bearer): number => Math.round((8 * Math.log(height)) / step)
    const keyOf = (one: Bearer): string =>
      one.height + lowest > roof
        ? ''
        : `${bandOf(one)} ${Math.round(Math.log(one.pressure) / step)} ${one.strength < 0}`
    const groups = [...groupBy(bearers, keyOf).values()]
    if (groups.length > MOST_SORTS) continue
    return groups.map((members) => ({
      members,
      band: bandOf(members[0]),
      height: minOf(members, ({ height }) => height),
      cover: sumOf(members, ({ cover }) => cover),
      pressure: minOf(members, ({ pressure }) => pressure),
      strength: keyOf(members[0]) ? maxOf(members, ({ strength }) => strength) : -1,
    }))
  }
}

/**
 * For each bearer a share of its base, such that the shares of no load with full support add up to more than the floor.
 *
 * The pieces above any point of the floor make a chain, and each presses on the one beneath with at least its own weight
 * for each unit of area. So a chain may be charged a toll for that pressure, if each piece is credited with all that it can
 * bear. A third piece's weight may pass sideways, but only to pieces as high as the lowest, so tolls go by height.
 * Shares and tolls are the prices of a programme that covers the pieces with chains. They are divided by the worth of the
 * best chain, so they do not rest on that programme.
 */
export function bearingShares(bearers: Bearer[], roof: number): Map<Bearer, number> | undefined {
  const lowest = minOf(bearers, ({ height }) => height)
  if (lowest * (MOST_TIERS + 1) <= roof) return undefined
  const sorts = sortsOf(bearers, roof).sort((a, b) => a.height - b.height)
  const total = sumOf(sorts, ({ cover }) => cover) / sorts.length
  const unit = sumOf(bearers, ({ cover, pressure }) => cover * pressure) / (total * sorts.length) || 1
  const bands = [
    ...groupBy(
      sorts.filter(({ strength }) => strength >= 0),
      ({ band }) => band,
    ).values(),
  ].filter((band) => band.every(({ strength }) => strength < Infinity))
  const tollRows = sorts
    .map((sort) => sorts.length + bands.findIndex((band) => band.includes(sort)))
    .map((row) => (row < sorts.length ? -1 : row))
  // Whatever has its top at such a height stands on the floor.
  const isGrounded = sorts.map(({ members }) => members.every(({ height }) => height < 2 * lowest))
  const spare = (sort: Sort, { strength }: Bearer): number => (sort.strength - strength) / unit
  const needs = [
    ...sorts.map(({ cover }) => cover),
    ...bands.map((band) => sumOf(band, (sort) => sumOf(sort.members, (one) => one.cover * spare(sort, one)))),
  ]
  const simplex = new Simplex(
    needs.map((need) => ({ lower: need / total, upper: Infinity })),
    [],
  )
  const addChain = (chain: number[]): void => {
    const values = new Map<number, number>()
    const add = (row: number, value: number): unknown => row < 0 || values.set(row, (values.get(row) ?? 0) + value)
    chain.forEach((at, tier) => {
      add(at, 1)
      add(tollRows[at], sorts[at].strength / unit)
      if (tier) add(tollRows[chain[tier - 1]], -sorts[at].pressure / unit)
      if (tier === 2 && isGrounded[chain[0]]) add(tollRows[chain[0]], -sorts[at].pressure / unit)
    })
    simplex.add({ cost: 1, lower: 0, upper: Infinity, rows: [...values.keys()], values: [...values.values()] })
  }
  sorts.forEach((_, at) => addChain([at]))

  let best: { need: number; shares: Map<Bearer, number> } | undefined
  for (let round = 0; round < MOST_ROUNDS && simplex.solve(() => false) === 'optimal'; round++) {
    const prices = simplex.prices.map((price) => Math.max(0, price))
    const tolls = tollRows.map((row) => (row < 0 ? 0 : prices[row] / unit))
    const worths = sorts.map(({ strength }, at) => prices[at] + (tolls[at] && tolls[at] * strength))
    const known = new Map<number, { worth: number; chain: number[] }>()
    /** The best pieces to go above one that charges `toll`. The second of them is also charged `passed`. */
    const bestAbove = (
      under: number,
      room: number,
      toll: number,
      passed: number,
    ): { worth: number; chain: number[] } => {
      let found = { worth: 0, chain: [] as number[] }
      for (let at = 0; sorts[under].strength >= 0 && at < sorts.length && sorts[at].height <= room; at++) {
        const left = room - sorts[at].height
        const key = left * sorts.length + at
        let rest = left < lowest ? NOTHING : passed ? undefined : known.get(key)
        if (!rest) rest = bestAbove(at, left, tolls[at] + passed, 0)
        if (!passed) known.set(key, rest)
        const worth = worths[at] - toll * sorts[at].pressure + rest.worth
        if (worth > found.worth) found = { worth, chain: [at, ...rest.chain] }
      }
      return found
    }
    const chains = sorts.map(({ height }, at) => {
      const { worth, chain } = bestAbove(at, roof - height, tolls[at], isGrounded[at] ? tolls[at] : 0)
      return { worth: worths[at] + worth, chain: [at, ...chain] }
    })
    const ceiling = maxOf(chains, ({ worth }) => worth) * (1 + 1e-9)
    const shareOf = (at: number, one: Bearer): number =>
      (prices[at] + (tolls[at] && tolls[at] * unit * spare(sorts[at], one))) / ceiling
    const shares = new Map(sorts.flatMap(({ members }, at) => members.map((one) => [one, shareOf(at, one)])))
    const need = sumOf(shares, ([{ cover }, share]) => cover * share)
    if (need > (best?.need ?? 0)) best = { need, shares }
    if (ceiling < 1.002) break
    for (const { worth, chain } of chains) if (worth > 1 + 1e-6) addChain(chain)
  }
  return best?.shares
}
const NOTHING = { worth: 0, chain: [] as number[] }
