import { maxOf } from '@shared/basics/numbers'
import { Random } from '@shared/basics/random'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { ProposedBin } from '../search/level-search'
import { Simplex, type Outcome } from '../simplex/simplex'
import { TUNING } from '../tuning'
import { companiesOf } from './companies'
import type { Grouping } from './groups'
import { lagrangianBound, refutes, type Counter } from './lagrangian'
import { certify } from './linear-model'
import { layOutMaster, type MasterLayout } from './master-layout'
import { priceBySearch } from './price-by-search'
import { PriceTable, suitsTable } from './price-by-table'
import type { Load, PricingTask } from './pricing'
import type { Slots } from './slots'

const TOLERANCE = 1e-7

export interface Pattern {
  slot: number
  load: Load
  /** Some solution has used it. */
  useful: boolean
  /** Out of the programme, until pricing finds it again. */
  retired: boolean
}

/** A counter's range at a node of the tree. */
export type Limit = [counter: number, lower: number, upper: number]

export interface Relaxation {
  /** A real cost. It is a proof only while no pattern is fixed. */
  bound: number
  /** The real cost of the current solution, Infinity if there is none. */
  cost: number
  /** No further pattern can change the outcome. */
  settled: boolean
}

/** The pattern programme (Gilmore and Gomory 1961), kept alive while columns come and go and the level tightens. */
export class Master {
  readonly patterns: Pattern[] = []
  readonly counters: Counter[]
  /** The last solution's counters and patterns. */
  counterValues: Float64Array = new Float64Array(0)
  patternValues: Float64Array = new Float64Array(0)
  private readonly layout: MasterLayout
  private readonly companies: Uint8Array[][]
  private readonly simplex: Simplex
  private readonly table: PriceTable
  /** The groups and the slots, each from the latest to the earliest, which is the order in which the table grows. */
  private readonly groupOrder: number[]
  private readonly slotOrder: number[]
  /** Patterns by the sum of a random key for each row. A clash would only lose a pattern. */
  private readonly known = new Map<number, number>()
  private readonly keys: Float64Array
  private readonly firstPattern: number
  private inPlay = 0
  private limits: Limit[] = []
  /** How far the level has fallen below that of the slots. */
  private fall = 0

  constructor(
    readonly problem: Problem,
    readonly slots: Slots,
    readonly grouping: Grouping,
  ) {
    const { groups, rooms } = grouping
    this.layout = layOutMaster(problem, slots, grouping)
    this.companies = companiesOf(problem, slots.otherRules, groups)
    const { rows, counters, stopgaps } = this.layout
    this.counters = counters.map((counter) => ({ ...counter }))
    this.firstPattern = counters.length + stopgaps.length
    this.simplex = new Simplex(rows, [...counters, ...stopgaps])
    this.table = new PriceTable(
      groups,
      maxOf(rooms, (room) => (suitsTable(room, groups.length) ? room[0] : -1), -1),
    )
    this.groupOrder = [...groups.keys()].sort((a, b) => groups[b].due - groups[a].due || 0)
    this.slotOrder = [...slots.slots.keys()].sort((a, b) => slots.slots[b].earliestDue - slots.slots[a].earliestDue || 0)
    const random = new Random(0)
    this.keys = Float64Array.from(rows, () => random.below(2 ** 20) * 2 ** 16 + random.below(2 ** 16))
  }

  fullDemands(): Int32Array {
    return Int32Array.from(this.grouping.groups, ({ pieces }) => pieces.length)
  }

  /** Starts the programme off with bins from plans and from other levels, less the pieces that may not go there. */
  seed(bins: ProposedBin[]): void {
    const { groups, rooms } = this.grouping
    const { slots } = this.slots
    const groupOf = new Int32Array(this.problem.pieceCount).fill(-1)
    groups.forEach(({ pieces }, group) => pieces.forEach((piece) => (groupOf[piece] = group)))
    for (const { type, pieces: all } of bins) {
      const pieces = all.filter((piece) => groupOf[piece] >= 0)
      const takesAll = (slot: number): boolean => pieces.every((piece) => this.allows(slot, groupOf[piece]))
      const latest = slots.findLastIndex((slot, index) => slot.type === type && takesAll(index))
      const slot = latest >= 0 ? latest : slots.findIndex((first) => first.type === type)
      const left = [...rooms[type]]
      const counts = new Map<number, number>()
      for (const piece of pieces) {
        const { sizes } = groups[groupOf[piece]]
        if (slot < 0 || !this.allows(slot, groupOf[piece]) || sizes.some((size, resource) => size > left[resource])) continue
        sizes.forEach((size, resource) => (left[resource] -= size))
        counts.set(groupOf[piece], (counts.get(groupOf[piece]) ?? 0) + 1)
      }
      this.addPattern(slot, [...counts])
    }
  }

  /** Goes on to a level that is so far below that of the slots. They must have been made for that span. */
  tighten(fall: number): void {
    this.fall = fall
    this.patterns.forEach(({ slot, load, retired }, pattern) => {
      if (retired || load.every((entry) => this.allows(slot, entry[0]))) return
      this.retire(pattern)
      this.patterns[pattern].useful = false
    })
  }

  restrict(limits: Limit[]): void {
    const original = ([counter]: Limit): Limit => [counter, 0, this.layout.counters[counter].upper]
    const ranges = new Map([...this.limits.map(original), ...limits].map((limit) => [limit[0], limit]))
    for (const [counter, lower, upper] of ranges.values()) {
      if (this.counters[counter].lower === lower && this.counters[counter].upper === upper) continue
      Object.assign(this.counters[counter], { lower, upper })
      this.simplex.setRange(counter, lower, upper)
    }
    this.limits = limits
  }

  /** Makes the programme use a pattern at least so many times. */
  fix(pattern: number, times: number): void {
    this.simplex.setRange(this.firstPattern + pattern, times, Infinity)
  }

  /** Generates columns until none helps, the bound reaches `cutoff`, or `mayGoOn` says no. */
  optimise(demands: Int32Array, cutoff: number, budget: Budget, mayGoOn: (round: number) => boolean): Relaxation {
    let bound = 0
    for (let round = 0; ; round++) {
      const outcome = this.solve(budget)
      if (outcome === 'infeasible' && this.limitsContradict()) return { bound: Infinity, cost: Infinity, settled: true }
      if (outcome !== 'optimal') return { bound, cost: Infinity, settled: false }
      const cost = this.simplex.cost() * this.problem.costUnit
      this.prune()
      const before = this.inPlay
      bound = Math.max(bound, certify(this.problem, this.price(this.simplex.prices.slice(), demands, budget), 1e-9))
      const settled = this.inPlay === before || bound > cutoff
      if (settled || budget.overdue() || !mayGoOn(round)) {
        const { patternValues, patterns } = this
        for (let at = 0; at < patternValues.length; at++) if (patternValues[at] > 1e-6) patterns[at].useful = true
        return { bound, cost, settled }
      }
    }
  }

  private allows(slot: number, group: number): boolean {
    const { allowed, due } = this.grouping.groups[group]
    return allowed[slot] === 1 && due >= this.slots.slots[slot].earliestDue + this.fall
  }

  /** Only the counters' limits can make the programme infeasible. */
  private limitsContradict(): boolean {
    const firstSetRow = this.grouping.groups.length + this.slots.slots.length
    return refutes(this.simplex.prices.slice().fill(0, 0, firstSetRow), this.layout.rows, this.counters)
  }

  private addPattern(slot: number, load: Load): void {
    if (!load.length) return
    const slotRow = this.grouping.groups.length + slot
    let key = this.keys[slotRow]
    for (let at = 0; at < load.length; at++) key += this.keys[load[at][0]] * load[at][1]
    const known = this.known.get(key)
    if (known === undefined) {
      this.known.set(key, this.patterns.push({ slot, load, useful: false, retired: false }) - 1)
      const rows = load.map((entry) => entry[0])
      const values = load.map((entry) => entry[1])
      rows.push(slotRow)
      values.push(-1)
      this.simplex.add({ cost: 0, lower: 0, upper: Infinity, rows, values })
    } else if (this.patterns[known].retired) {
      this.patterns[known].retired = false
      this.fix(known, 0)
    } else return
    this.inPlay++
  }

  private retire(pattern: number): void {
    this.patterns[pattern].retired = true
    this.simplex.setRange(this.firstPattern + pattern, 0, 0)
    this.inPlay--
  }

  /** Each pivot costs time for every pattern in play, so the dearest of too many are retired. */
  private prune(): void {
    const { patterns, patternValues, simplex, firstPattern } = this
    const most = TUNING.patternsPerRow * this.layout.rows.length + 50
    if (this.inPlay <= most) return
    const idle: number[] = []
    for (let at = 0; at < patternValues.length; at++) {
      if (!patterns[at].retired && !patternValues[at] && simplex.reducedCost(firstPattern + at) > TOLERANCE) idle.push(at)
    }
    idle.sort((a, b) => simplex.reducedCost(firstPattern + b) - simplex.reducedCost(firstPattern + a))
    for (const pattern of idle.slice(0, Math.ceil(most / 3))) this.retire(pattern)
  }

  private solve(budget: Budget): Outcome {
    const { simplex } = this
    const outcome = simplex.solve(budget.overdue)
    budget.spend(5 + simplex.takeWork())
    const values = simplex.values()
    this.counterValues = values.subarray(0, this.counters.length)
    this.patternValues = values.subarray(this.firstPattern)
    return outcome
  }

  /** Adds the patterns that these prices favour, and returns the bound that the prices prove. */
  private price(prices: Float64Array, demands: Int32Array, budget: Budget): number {
    const { groups, rooms } = this.grouping
    const { slots, sets } = this.slots
    const { table } = this
    for (let group = 0; group < groups.length; group++) if (!(prices[group] > 1e-12)) prices[group] = 0
    const wanted = this.groupOrder.filter((group) => prices[group] > 0 && demands[group] > 0)
    const mostLoads = Math.max(3, Math.ceil(groups.length / 2 / slots.length))
    let affordable = 1
    table.clear()
    for (const slot of this.slotOrder) {
      const { type, earliestDue } = slots[slot]
      const room = rooms[type]
      const row = groups.length + slot
      const { cost, lower, upper, rows } = this.counters[sets.length + slot]
      const netCost = rows.reduce((rest, other) => (other === row ? rest : rest - prices[other]), cost)
      // An unused slot's price is arbitrary, so a pattern must also pay for opening the bin.
      const threshold = Math.max(0, prices[row], lower ? 0 : netCost) + TOLERANCE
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
        for (const load of priced.loads) this.addPattern(slot, load)
        ceiling = Math.max(ceiling, priced.ceiling)
      }
      prices[row] = ceiling
      if (ceiling > threshold) affordable = Math.min(affordable, threshold / ceiling)
    }
    // Scaled down until no pattern overpays, the prices often prove more (Farley 1990).
    const bound = lagrangianBound(this.layout.rows, this.counters, prices)
    if (affordable === 1) return bound
    for (let row = 0; row < groups.length + slots.length; row++) prices[row] *= affordable
    return Math.max(bound, lagrangianBound(this.layout.rows, this.counters, prices))
  }
}
