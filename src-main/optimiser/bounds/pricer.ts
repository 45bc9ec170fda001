import { maxOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { Row } from '../simplex/linear-programme'
import { companiesOf } from './companies'
import type { PieceGroups } from './groups'
import { lagrangianBound, type Counter } from './lagrangian'
import { priceBySearch } from './price-by-search'
import { PriceTable, suitsTable } from './price-by-table'
import type { GroupCounts, PricingTask } from './pricing'
import type { Slots } from './slots'

/** What a pattern must gain, in units of the cheapest bin. */
export const LEAST_GAIN = 1e-7

/** Prices each slot by a knapsack over the groups that it admits. */
export class Pricer {
  /** How far the level is below that of the slots, which must have been made `withSpan`. */
  fall = 0
  private readonly companies: Uint8Array[][]
  private readonly table: PriceTable
  /** Each from the latest to the earliest, which is the order in which the table grows. */
  private readonly groupOrder: number[]
  private readonly slotOrder: number[]

  constructor(
    problem: Problem,
    private readonly slots: Slots,
    private readonly grouping: PieceGroups,
    private readonly rows: Row[],
    private readonly counters: Counter[],
  ) {
    const { groups, rooms } = grouping
    this.companies = companiesOf(problem, slots.otherRules, groups)
    const mostRoom = maxOf(rooms, (room) => (suitsTable(room, groups.length) ? room[0] : -1), -1)
    this.table = new PriceTable(groups, mostRoom)
    const earliestDues = slots.slots.map(({ earliestDue }) => earliestDue)
    this.groupOrder = [...groups.keys()].sort((a, b) => groups[b].due - groups[a].due || 0)
    this.slotOrder = [...earliestDues.keys()].sort((a, b) => earliestDues[b] - earliestDues[a] || 0)
  }

  allows(slot: number, group: number): boolean {
    const { allowed, due } = this.grouping.groups[group]
    return allowed[slot] === 1 && due >= this.slots.slots[slot].earliestDue + this.fall
  }

  /** Hands the loads that these prices favour to `add`, and returns the bound that the prices prove. */
  price(
    prices: Float64Array,
    demands: Int32Array,
    add: (slot: number, load: GroupCounts) => void,
    budget: Budget,
  ): number {
    const { groups, rooms } = this.grouping
    const { slots, sets } = this.slots
    const { table, counters } = this
    for (let group = 0; group < groups.length; group++) if (!(prices[group] > 1e-12)) prices[group] = 0
    const wanted = this.groupOrder.filter((group) => prices[group] > 0 && demands[group] > 0)
    const mostLoads = Math.max(3, Math.ceil(groups.length / 2 / slots.length))
    let affordable = 1
    table.clear()
    for (const slot of this.slotOrder) {
      const { type, earliestDue } = slots[slot]
      const room = rooms[type]
      const row = groups.length + slot
      const { cost, lower, upper, rows } = counters[sets.length + slot]
      const netCost = rows.reduce((rest, other) => (other === row ? rest : rest - prices[other]), cost)
      // An unused slot's price is arbitrary, so a pattern must also pay for opening the bin.
      const threshold = Math.max(0, prices[row], lower ? 0 : netCost) + LEAST_GAIN
      const byTable = room.length === 1 && room[0] <= table.mostRoom
      // A group that is too large does no harm in the table, which the larger types can then go on with.
      const isOffered = (group: number): boolean =>
        groups[group].due >= earliestDue + this.fall &&
        (groups[group].allowed[slot] === 1 || (byTable && groups[group].sizes[0] > room[0]))
      const offered = upper ? wanted.filter(isOffered) : []
      const companies = offered.length ? this.companies[type] : []
      let ceiling = 0
      for (const company of companies) {
        const members = companies.length > 1 ? offered.filter((group) => company[group]) : offered
        const task: PricingTask = { groups, offered: members, prices, demands, room, threshold }
        const most = Math.ceil(mostLoads / companies.length)
        const priced = byTable ? table.price(task, most) : priceBySearch(task, most)
        budget.spend(priced.work)
        for (const load of priced.loads) add(slot, load)
        ceiling = Math.max(ceiling, priced.ceiling)
      }
      prices[row] = ceiling
      if (ceiling > threshold) affordable = Math.min(affordable, threshold / ceiling)
    }
    // Scaled down until no pattern overpays, the prices often prove more (Farley 1990).
    const bound = lagrangianBound(this.rows, counters, prices)
    if (affordable === 1) return bound
    for (let row = 0; row < groups.length + slots.length; row++) prices[row] *= affordable
    return Math.max(bound, lagrangianBound(this.rows, counters, prices))
  }
}
