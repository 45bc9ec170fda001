import { minOf, sumOf } from '@shared/basics/numbers'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'
import { mostCopies, type GroupCounts, type Priced, type PricingTask } from './pricing'

/** The knapsack's value if pieces could be cut, under one limit that blends the resources. */
function fractionalCeiling(task: PricingTask, blend: number[]): number {
  const { groups, offered, prices, room } = task
  const entries = offered.map((group) => ({ group, size: blended(groups[group].sizes, blend) }))
  let left = blended(room, blend)
  let total = 0
  for (const { group, size } of entries.sort((a, b) => a.size / prices[a.group] - b.size / prices[b.group])) {
    const copies = Math.min(mostCopies(task, group), size ? Math.max(0, left) / size : Infinity)
    total += copies * prices[group]
    left -= copies * size
  }
  return total
}

function blended(amounts: number[], blend: number[]): number {
  return sumOf(blend.keys(), (resource) => (blend[resource] ? blend[resource] * amounts[resource] : 0))
}

/** The knapsack with several limits or fine sizes, by branch and bound. Cut short, it still gives a valid ceiling. */
export function priceBySearch(task: PricingTask, mostLoads: number): Priced {
  const { groups, prices, room, threshold } = task
  const even = room.map((limit) => (limit > 0 && limit < Infinity ? 1 / limit : 0))
  const leaning = (to: number, others: number): number[] =>
    even.map((weight, at) => (at === to ? weight : weight * others))
  const blends = room.length > 1 ? [even, ...room.flatMap((_, to) => [leaning(to, 0), leaning(to, 0.3)])] : [even]
  const ceilings = blends.map((blend) => fractionalCeiling(task, blend))
  const ceiling = minOf(ceilings, Number)
  if (ceiling <= threshold) return { ceiling, loads: [], work: task.offered.length }

  const blend = blends[ceilings.indexOf(ceiling)]
  const entries = task.offered
    .map((group) => {
      const { sizes } = groups[group]
      return { group, sizes, price: prices[group], most: mostCopies(task, group), bulk: blended(sizes, blend) }
    })
    .sort((a, b) => a.bulk / a.price - b.bulk / b.price || b.bulk - a.bulk)
  // One for each depth: taking a size off and adding it back would drift where sums are not exact.
  const lefts = [Float64Array.from(room)]
  const bulkBefore = new Float64Array(entries.length + 1)
  const priceBefore = new Float64Array(entries.length + 1)
  entries.forEach(({ most, bulk, price }, at) => {
    bulkBefore[at + 1] = bulkBefore[at] + most * bulk
    priceBefore[at + 1] = priceBefore[at] + most * price
  })
  /** The most that the entries from `from` on can add, were they liquid (Dantzig's bound). */
  const hope = (from: number, bulkLeft: number): number => {
    const reach = bulkBefore[from] + Math.max(0, bulkLeft) + 1e-15 * bulkBefore[entries.length]
    let last = from
    for (let end = entries.length; last < end;) {
      const middle = (last + end + 1) >> 1
      if (bulkBefore[middle] <= reach) last = middle
      else end = middle - 1
    }
    const part = last < entries.length ? ((reach - bulkBefore[last]) * entries[last].price) / entries[last].bulk : 0
    return priceBefore[last] - priceBefore[from] + part
  }
  // Equal prices make many loads equally good, so gains within rounding error are not pursued, but added to the ceiling.
  const noise = 1e-13 * priceBefore[entries.length] + 1e-11 * ceiling
  const path: GroupCounts = []
  const loads: GroupCounts[] = []
  let best = threshold
  let nodes = 0

  function descend(from: number, total: number, bulkLeft: number): void {
    const left = lefts[path.length]
    const next = (lefts[path.length + 1] ??= new Float64Array(room.length))
    let extended = false
    for (let at = from; at < entries.length && nodes < TUNING.mostPricingNodes; at++) {
      const { group, sizes, price, most, bulk } = entries[at]
      if (Math.min(ceiling, total + hope(at, bulkLeft)) <= best + noise) break
      let copies = most
      for (let resource = 0; resource < sizes.length && copies; resource++) {
        if (sizes[resource] * copies > left[resource]) copies = Math.floor(left[resource] / sizes[resource])
      }
      for (; copies > 0 && nodes++ < TUNING.mostPricingNodes; copies--) {
        extended = true
        for (let resource = 0; resource < sizes.length; resource++)
          next[resource] = left[resource] - copies * sizes[resource]
        path.push([group, copies])
        descend(at + 1, total + copies * price, bulkLeft - copies * bulk)
        path.pop()
      }
    }
    if (!extended && total > best) {
      best = total
      loads.push([...path])
    }
  }
  descend(0, 0, blended(room, blend) * (1 + 1e-12))
  pathsTaken[nodes < TUNING.mostPricingNodes ? 'pricingBySearch' : 'pricingCutShort']++
  return {
    ceiling: nodes < TUNING.mostPricingNodes ? Math.min(best + 2 * noise, ceiling) : ceiling,
    loads: loads.slice(-mostLoads),
    work: 30 + nodes / 8,
  }
}
