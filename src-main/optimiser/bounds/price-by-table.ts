import { TUNING } from '../tuning'
import type { Group } from './groups'
import { pathsTaken } from './paths'
import type { GroupCounts, Priced, PricingTask } from './pricing'

export function suitsTable(room: number[], groupCount: number): boolean {
  return room.length === 1 && room[0] * groupCount <= TUNING.mostTableCells && room[0] <= 1e5
}

/** Shared by all tables, of which one is in use at a time. */
let taken = new Uint8Array(0)

/**
 * The bounded knapsack by dynamic programming. An earlier bin may take all that a later one may, and more, so one table
 * that grows serves every slot. It also gives the best load around each group, almost free.
 */
export class PriceTable {
  private readonly stride: number
  private readonly best: Float64Array
  /** The groups in the table, and their copies in bundles of 1, 2, 4 and so on, which add up to any number. */
  private readonly entered: number[] = []
  private readonly bundleGroups: number[] = []
  private readonly bundleCounts: number[] = []
  private readonly sizes: Int32Array
  private readonly covered: Int32Array
  private turn = 0

  constructor(
    groups: Group[],
    readonly mostRoom: number,
  ) {
    this.stride = mostRoom + 1
    this.best = new Float64Array(this.stride)
    this.sizes = Int32Array.from(groups, ({ sizes }) => Math.min(sizes[0] ?? 0, this.stride))
    this.covered = new Int32Array(groups.length)
  }

  /** Call this when prices or demands have changed. */
  clear(): void {
    this.entered.length = this.bundleGroups.length = this.bundleCounts.length = 0
    this.best.fill(0)
  }

  price(task: PricingTask, mostLoads: number): Priced {
    const { entered, best, sizes, covered } = this
    const { offered, prices, demands, threshold } = task
    const room = task.room[0]
    for (let at = 0; at < entered.length; at++) if (entered[at] !== offered[at]) this.clear()
    const before = this.bundleGroups.length
    for (let at = entered.length; at < offered.length; at++)
      this.enter(offered[at], demands[offered[at]], prices[offered[at]])
    pathsTaken.pricingByTable++
    const ceiling = best[room]
    const work = ((this.bundleGroups.length - before) * this.stride) / 700 + offered.length / 100
    if (ceiling <= threshold) return { ceiling, loads: [], work }

    const turn = ++this.turn
    const around = (group: number): number => prices[group] + best[room - sizes[group]]
    const promising = mostLoads > 1 ? offered.filter((group) => sizes[group] <= room && around(group) > threshold) : []
    promising.sort((a, b) => around(b) - around(a))
    const loads: GroupCounts[] = []
    for (let rank = -1; rank < promising.length && loads.length < mostLoads; rank++) {
      const group = rank < 0 ? -1 : promising[rank]
      if (group >= 0 && covered[group] === turn) continue
      const load = this.loadWithin(room, group)
      if (group >= 0 && load[0][1] > demands[group]) continue
      loads.push(load)
      for (let at = 0; at < load.length; at++) covered[load[at][0]] = turn
    }
    return { ceiling, loads, work }
  }

  private enter(group: number, demand: number, price: number): void {
    const size = this.sizes[group]
    this.entered.push(group)
    let left = size ? Math.min(demand, Math.floor(this.mostRoom / size)) : demand
    for (let bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      const count = Math.min(bundle, left)
      const row = this.bundleGroups.length * this.stride
      if (taken.length < row + this.stride) {
        const longer = new Uint8Array(2 * (row + this.stride))
        longer.set(taken)
        taken = longer
      }
      this.bundleGroups.push(group)
      this.bundleCounts.push(count)
      addBundle(this.best, taken, row, size * count, price * count)
    }
  }

  private loadWithin(room: number, forced: number): GroupCounts {
    const { bundleGroups, bundleCounts, stride, sizes } = this
    const load: GroupCounts = forced < 0 ? [] : [[forced, 1]]
    let space = forced < 0 ? room : room - sizes[forced]
    for (let bundle = bundleGroups.length - 1; bundle >= 0; bundle--) {
      if (!taken[bundle * stride + space]) continue
      const group = bundleGroups[bundle]
      space -= sizes[group] * bundleCounts[bundle]
      const entry = group === forced ? load[0] : load.at(-1)
      if (entry?.[0] === group) entry[1] += bundleCounts[bundle]
      else load.push([group, bundleCounts[bundle]])
    }
    return load
  }
}

function addBundle(best: Float64Array, marks: Uint8Array, row: number, size: number, price: number): void {
  marks.fill(0, row, row + best.length)
  for (let used = best.length - 1; used >= size; used--) {
    const total = best[used - size] + price
    if (total > best[used]) {
      best[used] = total
      marks[row + used] = 1
    }
  }
}
