import { TUNING } from '../tuning'
import { pathsTaken } from './paths'
import { mostCopies, type Load, type Priced, type PricingTask } from './pricing'

let worth = new Float64Array(0)
let chosen = new Uint8Array(0)

export function suitsTable({ offered, room }: PricingTask): boolean {
  return room.length === 1 && room[0] * offered.length <= TUNING.mostTableCells && room[0] <= 1e5
}

/** The bounded knapsack by dynamic programming. The same table gives the best load around each group, almost free. */
export function priceByTable(task: PricingTask, mostLoads: number): Priced {
  const { groups, offered, prices, demands, threshold } = task
  const room = task.room[0]
  const stride = room + 1
  // Copies are offered in bundles of 1, 2, 4 and so on, which add up to any number.
  const bundles: Load = []
  for (const group of offered) {
    for (let left = mostCopies(task, group), count = 1; left > 0; left -= count, count *= 2) {
      bundles.push([group, Math.min(count, left)])
    }
  }
  if (worth.length < stride) worth = new Float64Array(stride)
  if (chosen.length < bundles.length * stride) chosen = new Uint8Array(2 * bundles.length * stride)
  const best = worth.fill(0, 0, stride)
  const taken = chosen.fill(0, 0, bundles.length * stride)
  for (let bundle = 0; bundle < bundles.length; bundle++) {
    const [group, count] = bundles[bundle]
    const size = (groups[group].sizes[0] * count) | 0
    const price = prices[group] * count
    const row = bundle * stride
    for (let used = room | 0; used >= size; used--) {
      const total = best[used - size] + price
      if (total > best[used]) {
        best[used] = total
        taken[row + used] = 1
      }
    }
  }

  const loadWithin = (space: number, forced: number): Load => {
    const load: Load = forced < 0 ? [] : [[forced, 1]]
    for (let bundle = bundles.length - 1; bundle >= 0; bundle--) {
      if (!taken[bundle * stride + space]) continue
      const [group, count] = bundles[bundle]
      space -= groups[group].sizes[0] * count
      const entry = load.find(([other]) => other === group)
      if (entry) entry[1] += count
      else load.push([group, count])
    }
    return load
  }
  pathsTaken.pricingByTable++
  const ceiling = best[room]
  const work = (bundles.length * stride) / 700
  if (ceiling <= threshold) return { ceiling, loads: [], work }

  const loads = [loadWithin(room, -1)]
  const covered = new Set(loads[0].map(([group]) => group))
  const around = (group: number): number => prices[group] + best[room - groups[group].sizes[0]]
  const promising = offered.filter((group) => groups[group].sizes[0] <= room && around(group) > threshold)
  for (const group of promising.sort((a, b) => around(b) - around(a))) {
    if (loads.length >= mostLoads) break
    if (covered.has(group)) continue
    const load = loadWithin(room - groups[group].sizes[0], group)
    if (load[0][1] > demands[group]) continue
    loads.push(load)
    for (const [other] of load) covered.add(other)
  }
  return { ceiling, loads, work }
}
