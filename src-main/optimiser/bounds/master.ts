import { Random } from '@shared/basics/random'
import type { Budget } from '../model/budget'
import type { Problem } from '../model/problem'
import { Simplex, type SimplexStatus } from '../simplex/simplex'
import { TUNING } from '../tuning'
import type { PieceGroups } from './groups'
import { refutes, type Counter } from './lagrangian'
import { layOutMaster, type MasterLayout } from './master-layout'
import { certify } from './model-cost'
import { LEAST_GAIN, Pricer } from './pricer'
import type { GroupCounts } from './pricing'
import type { Slots } from './slots'

export interface Pattern {
  slot: number
  load: GroupCounts
  /** Some solution has used it. */
  useful: boolean
  /** Out of the programme, until pricing finds it again. */
  retired: boolean
}

/** A counter's range at a node of the tree. */
export type CounterRange = [counter: number, lower: number, upper: number]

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

  private readonly pricer: Pricer
  private readonly simplex: Simplex
  /** Patterns by the sum of a random key for each row. A clash would only lose a pattern. */
  private readonly known = new Map<number, number>()
  private readonly keys: Float64Array
  private readonly firstPattern: number
  private inPlay = 0
  private limits: CounterRange[] = []

  constructor(
    readonly problem: Problem,
    readonly slots: Slots,
    readonly grouping: PieceGroups,
    private readonly layout: MasterLayout = layOutMaster(problem, slots, grouping),
  ) {
    const { rows, counters, stopgaps } = this.layout
    this.counters = counters.map((counter) => ({ ...counter }))
    this.firstPattern = counters.length + stopgaps.length
    this.simplex = new Simplex(rows, [...counters, ...stopgaps])
    this.pricer = new Pricer(problem, slots, grouping, rows, this.counters)
    const random = new Random(0)
    this.keys = Float64Array.from(rows, () => random.below(2 ** 20) * 2 ** 16 + random.below(2 ** 16))
  }

  fullDemands(): Int32Array {
    return Int32Array.from(this.grouping.groups, ({ pieces }) => pieces.length)
  }

  /** Starts the programme off with these loads, less the pieces that may not go there or do not fit. */
  seed(loads: { type: number; groups: number[] }[]): void {
    const { groups, rooms } = this.grouping
    const { slots } = this.slots
    for (const { type, groups: members } of loads) {
      const takesAll = (slot: number): boolean => members.every((group) => this.pricer.allows(slot, group))
      const latest = slots.findLastIndex((slot, index) => slot.type === type && takesAll(index))
      const slot = latest >= 0 ? latest : slots.findIndex((first) => first.type === type)
      const left = [...rooms[type]]
      const counts = new Map<number, number>()
      for (const group of members) {
        const { sizes } = groups[group]
        if (slot < 0 || !this.pricer.allows(slot, group) || sizes.some((size, resource) => size > left[resource]))
          continue
        sizes.forEach((size, resource) => (left[resource] -= size))
        counts.set(group, (counts.get(group) ?? 0) + 1)
      }
      this.addPattern(slot, [...counts])
    }
  }

  /** Goes on to a level that is so far below the first. */
  tighten(fall: number): void {
    this.pricer.fall = fall
    this.patterns.forEach(({ slot, load, retired }, pattern) => {
      if (retired || load.every((entry) => this.pricer.allows(slot, entry[0]))) return
      this.retire(pattern)
      this.patterns[pattern].useful = false
    })
  }

  /** Returns a way back to the present basis, which is a far better start than where a dive ends. */
  bookmark(): () => void {
    const wasInPlay = this.patterns.map(({ retired }) => !retired)
    const back = this.simplex.bookmark()
    return () => {
      wasInPlay.forEach((was, pattern) => was && this.patterns[pattern].retired && this.fix(pattern, 0))
      back()
    }
  }

  restrict(limits: CounterRange[]): void {
    const original = ([counter]: CounterRange): CounterRange => [
      counter,
      this.layout.counters[counter].lower,
      this.layout.counters[counter].upper,
    ]
    const ranges = new Map([...this.limits.map(original), ...limits].map((limit) => [limit[0], limit]))
    for (const [counter, lower, upper] of ranges.values()) {
      Object.assign(this.counters[counter], { lower, upper })
      this.simplex.setRange(counter, lower, upper)
    }
    this.limits = limits
  }

  /** The pieces that the last solution does not leave behind, in whole numbers. */
  carried(): number[] {
    const { groups } = this.grouping
    const left = new Float64Array(groups.length)
    for (let counter = this.slots.sets.length + this.slots.slots.length; counter < this.counters.length; counter++)
      left[this.counters[counter].rows[0]] += this.counterValues[counter]
    return groups.flatMap(({ pieces }, group) => pieces.slice(0, pieces.length - Math.round(left[group])))
  }

  /** Makes the programme use a pattern at least so many times. */
  fix(pattern: number, times: number): void {
    if (this.patterns[pattern].retired) this.inPlay++
    this.patterns[pattern].retired = false
    this.simplex.setRange(this.firstPattern + pattern, times, Infinity)
  }

  /** Generates columns until none helps, the bound reaches `cutoff`, or `mayGoOn` says no. */
  optimise(
    demands: Int32Array,
    cutoff: number,
    budget: Budget,
    mayGoOn: (round: number, gap: number) => boolean,
  ): Relaxation {
    const add = (slot: number, load: GroupCounts): void => this.addPattern(slot, load)
    let bound = 0
    for (let round = 0; ; round++) {
      const outcome = this.solve(budget)
      if (outcome === 'infeasible' && this.limitsContradict()) return { bound: Infinity, cost: Infinity, settled: true }
      if (outcome !== 'optimal') return { bound, cost: Infinity, settled: false }
      const cost = this.simplex.cost() * this.problem.costUnit
      this.prune()
      const before = this.inPlay
      bound = Math.max(
        bound,
        certify(this.problem, this.pricer.price(this.simplex.prices.slice(), demands, add, budget), 1e-9),
      )
      const settled = this.inPlay === before || bound > cutoff
      if (settled || budget.overdue() || !mayGoOn(round, 1 - bound / cost)) {
        const { patternValues, patterns } = this
        for (let at = 0; at < patternValues.length; at++) if (patternValues[at] > 1e-6) patterns[at].useful = true
        return { bound, cost, settled }
      }
    }
  }

  /** Only the counters' limits can make the programme infeasible, so the rows that hold patterns get no price. */
  private limitsContradict(): boolean {
    const firstSetRow = this.grouping.groups.length + this.slots.slots.length
    const ray = this.simplex.prices.slice().fill(0, 0, firstSetRow)
    return refutes(ray, this.layout.rows, this.counters)
  }

  private addPattern(slot: number, load: GroupCounts): void {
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
      this.inPlay++
    } else if (this.patterns[known].retired) this.fix(known, 0)
  }

  private retire(pattern: number): void {
    this.patterns[pattern].retired = true
    this.simplex.setRange(this.firstPattern + pattern, 0, 0)
    this.inPlay--
  }

  /** Each pivot costs time for every pattern in play, so the dearest of too many are retired. */
  private prune(): void {
    const { patterns, patternValues, simplex, firstPattern } = this
    const most = TUNING.patternsPerRow * this.layout.rows.length + TUNING.sparePatterns
    if (this.inPlay <= most) return
    const idle: number[] = []
    for (let at = 0; at < patternValues.length; at++) {
      if (!patterns[at].retired && !patternValues[at] && simplex.reducedCost(firstPattern + at) > LEAST_GAIN)
        idle.push(at)
    }
    idle.sort((a, b) => simplex.reducedCost(firstPattern + b) - simplex.reducedCost(firstPattern + a))
    for (const pattern of idle.slice(0, Math.ceil(most / 3))) this.retire(pattern)
  }

  private solve(budget: Budget): SimplexStatus {
    const { simplex } = this
    const outcome = simplex.solve(budget.overdue)
    budget.spend(30 + simplex.takeWork())
    const values = simplex.values()
    this.counterValues = values.subarray(0, this.counters.length)
    this.patternValues = values.subarray(this.firstPattern)
    return outcome
  }
}
