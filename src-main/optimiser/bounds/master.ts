import type { Highs, Model } from 'highs'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import type { ProposedBin } from '../search/level-search'
import { companiesOf } from './companies'
import type { Grouping } from './groups'
import { certify, columnData, createModel, type Column } from './linear-model'
import { lagrangianBound, layOutMaster, type Counter, type MasterLayout } from './master-layout'
import { priceBySearch } from './price-by-search'
import { priceByTable, suitsTable } from './price-by-table'
import type { Load, PricingTask } from './pricing'
import type { Slots } from './slots'

const TOLERANCE = 1e-7

export interface Pattern {
  slot: number
  load: Load
  /** Some solution has used it. */
  useful: boolean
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

/** The pattern programme of one level (Gilmore and Gomory 1961), kept alive in HiGHS while columns come and go. */
export class Master {
  readonly patterns: Pattern[] = []
  readonly counters: Counter[]
  /** The last solution's counters and patterns. */
  counterValues: Float64Array = new Float64Array(0)
  patternValues: Float64Array = new Float64Array(0)
  private readonly layout: MasterLayout
  private readonly companies: Uint8Array[][]
  private readonly model: Model
  private readonly known = new Set<string>()
  private readonly firstPattern: number
  private pending: Column[] = []
  private limits: Limit[] = []

  constructor(
    private readonly highs: Highs,
    readonly problem: Problem,
    readonly slots: Slots,
    readonly grouping: Grouping,
  ) {
    this.layout = layOutMaster(problem, slots, grouping)
    this.companies = companiesOf(problem, slots.otherRules, grouping.groups)
    const { rows, counters, stopgaps } = this.layout
    this.counters = counters.map((counter) => ({ ...counter }))
    this.firstPattern = counters.length + stopgaps.length
    this.model = createModel(highs, rows, [...counters, ...stopgaps])
    this.model.options.set({ presolve: 'off', solver: 'simplex', simplex_scale_strategy: 0 })
  }

  dispose(): void {
    this.model.dispose()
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
      const takesAll = (slot: number): boolean => pieces.every((piece) => groups[groupOf[piece]].allowed[slot])
      const latest = slots.findLastIndex((slot, index) => slot.type === type && takesAll(index))
      const slot = latest >= 0 ? latest : slots.findIndex((first) => first.type === type)
      const left = [...rooms[type]]
      const counts = new Map<number, number>()
      for (const piece of pieces) {
        const { allowed, sizes } = groups[groupOf[piece]]
        if (!allowed[slot] || sizes.some((size, resource) => size > left[resource])) continue
        sizes.forEach((size, resource) => (left[resource] -= size))
        counts.set(groupOf[piece], (counts.get(groupOf[piece]) ?? 0) + 1)
      }
      this.addPattern(slot, [...counts])
    }
  }

  restrict(limits: Limit[]): void {
    const original = ([counter]: Limit): Limit => [counter, 0, this.layout.counters[counter].upper]
    const ranges = new Map([...this.limits.map(original), ...limits].map((limit) => [limit[0], limit]))
    for (const [counter, lower, upper] of ranges.values()) {
      if (this.counters[counter].lower === lower && this.counters[counter].upper === upper) continue
      Object.assign(this.counters[counter], { lower, upper })
      this.model.changeColBounds(counter, lower, upper)
    }
    this.limits = limits
  }

  /** Makes the programme use a pattern at least so many times. */
  fix(pattern: number, times: number): void {
    this.model.changeColBounds(this.firstPattern + pattern, times, Infinity)
  }

  /** Generates columns until none helps, the bound reaches `cutoff`, or `mayGoOn` says no. */
  optimise(demands: Int32Array, cutoff: number, budget: Budget, mayGoOn: (round: number) => boolean): Relaxation {
    let bound = 0
    for (let round = 0; ; round++) {
      const prices = this.solve(round > 0, budget)
      if (prices === 'infeasible' && this.limitsContradict()) return { bound: Infinity, cost: Infinity, settled: true }
      if (typeof prices === 'string') return { bound, cost: Infinity, settled: false }
      const cost = this.model.getObjectiveValue() * this.problem.costUnit
      bound = Math.max(bound, certify(this.problem, this.price(prices, demands, budget), 1e-9))
      const settled = !this.pending.length || bound > cutoff
      if (settled || budget.overdue() || !mayGoOn(round)) {
        this.patternValues.forEach((value, pattern) => value > 1e-6 && (this.patterns[pattern].useful = true))
        return { bound, cost, settled }
      }
    }
  }

  /** Only the counters' limits can make the programme infeasible. HiGHS' ray must show it in our own arithmetic (Farkas). */
  private limitsContradict(): boolean {
    const firstSetRow = this.grouping.groups.length + this.slots.slots.length
    const ray = Float64Array.from(this.model.getDualRay()?.values ?? []).fill(0, 0, firstSetRow)
    const free = this.counters.map((counter) => ({ ...counter, cost: 0, profits: undefined }))
    return [ray, ray.map((value) => -value)].some((prices) => lagrangianBound(this.layout.rows, free, prices) > 0)
  }

  private addPattern(slot: number, load: Load): void {
    const key = `${slot}:${load.sort((a, b) => a[0] - b[0]).join(';')}`
    if (!load.length || this.known.has(key)) return
    this.known.add(key)
    this.patterns.push({ slot, load, useful: false })
    const rows = [...load.map(([group]) => group), this.grouping.groups.length + slot]
    this.pending.push({ cost: 0, lower: 0, upper: Infinity, rows, values: [...load.map(([, count]) => count), -1] })
  }

  private solve(onlyColumnsChanged: boolean, budget: Budget): Float64Array | 'infeasible' | 'failed' {
    const { model } = this
    const rowCount = this.layout.rows.length
    if (this.pending.length) model.addCols(columnData(this.pending, rowCount))
    this.pending = []
    // New columns leave the basis feasible, which suits the primal simplex. New bounds suit the dual.
    model.options.set({
      simplex_strategy: onlyColumnsChanged ? 4 : 1,
      time_limit: model.getRunTime() + budget.secondsToDeadline(),
    })
    const { modelStatus } = model.run()
    budget.spend(300 + (this.patterns.length + 10 * rowCount) / 2)
    if (modelStatus === this.highs.constants.modelStatus.infeasible) return 'infeasible'
    if (modelStatus !== this.highs.constants.modelStatus.optimal) return 'failed'
    const { colValue, rowDual } = model.getSolution()
    this.counterValues = colValue.subarray(0, this.counters.length)
    this.patternValues = colValue.subarray(this.firstPattern)
    return rowDual
  }

  /** Adds the patterns that these prices favour, and returns the bound that the prices prove. */
  private price(prices: Float64Array, demands: Int32Array, budget: Budget): number {
    const { groups, rooms } = this.grouping
    const { slots, sets } = this.slots
    for (let group = 0; group < groups.length; group++) prices[group] = Math.max(0, prices[group])
    const wanted = [...groups.keys()].filter((group) => prices[group] > 0 && demands[group] > 0)
    const mostLoads = Math.max(3, Math.ceil(groups.length / 2 / slots.length))
    let affordable = 1
    slots.forEach(({ type }, slot) => {
      const row = groups.length + slot
      const { cost, lower, upper, rows } = this.counters[sets.length + slot]
      const netCost = rows.reduce((rest, other) => (other === row ? rest : rest - prices[other]), cost)
      // An unused slot's price is arbitrary, so a pattern must also pay for opening the bin.
      const threshold = Math.max(0, prices[row], lower ? 0 : netCost) + TOLERANCE
      const offered = upper ? wanted.filter((group) => groups[group].allowed[slot]) : []
      const companies = this.companies[type]
      let ceiling = 0
      for (const company of companies) {
        const members = companies.length > 1 ? offered.filter((group) => company[group]) : offered
        const task: PricingTask = { groups, offered: members, prices, demands, room: rooms[type], threshold }
        const priced = (suitsTable(task) ? priceByTable : priceBySearch)(task, Math.ceil(mostLoads / companies.length))
        budget.spend(priced.work)
        for (const load of priced.loads) this.addPattern(slot, load)
        ceiling = Math.max(ceiling, priced.ceiling)
      }
      prices[row] = ceiling
      if (ceiling > threshold) affordable = Math.min(affordable, threshold / ceiling)
    })
    // Scaled down until no pattern overpays, the prices often prove more (Farley 1990).
    const boundAt = (scaled: Float64Array): number => lagrangianBound(this.layout.rows, this.counters, scaled)
    const firstSetRow = groups.length + slots.length
    if (affordable === 1) return boundAt(prices)
    return Math.max(
      boundAt(prices),
      boundAt(prices.map((price, row) => (row < firstSetRow ? price * affordable : price))),
    )
  }
}
