import type { Highs } from 'highs'
import { sumOf } from '@shared/basics/numbers'
import { modelCost } from '../../bounds/model-cost'
import type { Budget } from '../../model/budget'
import { justCheaper, type Problem } from '../../model/problem'
import { Bin } from '../../packing/bin'
import { PLAIN_BRANCHING, createModel } from '../../simplex/highs'
import type { Column } from '../../simplex/linear-programme'
import { Fleet } from '../fleet'
import { piecesOf, type Loader } from './loader'
import type { Rebuilder } from './rebuilder'

const MOST_GROUPS = 40
const MOST_PATTERNS = 600
const MOST_NODES = 60

/** A load that was really packed, and how many pieces of each group it holds. */
interface Pattern {
  bin: Bin
  counts: Int32Array
}

interface Solution {
  cost: number
  uses: Float64Array
  prices: Float64Array
}

/**
 * Covers a shipment of few kinds with single loads: column generation with the beam search as its pricing, then a dive
 * or a MIP (Zhu, Huang and Lim 2012). The pricing is not exact, so it gives plans and never a bound.
 */
export class LoadCover {
  private readonly problem: Problem
  /** Pieces that can take one another's place at this level, the most urgent first. */
  private readonly groups: number[][] = []
  private readonly groupOf: Int32Array
  private patterns: Pattern[] = []
  private rounds = 0

  constructor(
    private readonly loader: Loader,
    private readonly rebuilder: Rebuilder,
  ) {
    const { pieceCount, shape, profit, types, byShapeAndDue, itemOf } = (this.problem = loader.problem)
    const numbers = new Map<string, number>()
    const ofItem = new Map<number, number>()
    this.groupOf = new Int32Array(pieceCount)
    for (const piece of byShapeAndDue) {
      if (!ofItem.has(itemOf[piece])) {
        const key = [shape[piece], profit[piece], types.map((_, type) => rebuilder.suits(type, piece))].join()
        ofItem.set(itemOf[piece], numbers.get(key) ?? numbers.set(key, numbers.size).size - 1)
      }
      ;(this.groups[(this.groupOf[piece] = ofItem.get(itemOf[piece])!)] ??= []).push(piece)
    }
  }

  /** The programme knows no dock, and gains little where each load differs from the next. */
  suits(): boolean {
    const { groups, rebuilder, problem } = this
    const isDocked = problem.dockTime > 0 && rebuilder.level < Infinity
    return !isDocked && groups.length <= Math.min(MOST_GROUPS, 5 + 2 * rebuilder.best.bins.length)
  }

  /** Prices loads for the whole shipment and for what a dive leaves of it, and offers the plans to the rebuilder. */
  round(highs: Highs, milliseconds: number, budget: Budget): void {
    const { loader, rebuilder, groups } = this
    const width = Math.max(2, loader.widthFor((milliseconds * 10 ** -loader.random.next()) / (8 * groups.length + 10)))
    for (const bin of rebuilder.best.bins) this.remember(bin)
    const fixed: Pattern[] = []
    const demand = Int32Array.from(groups, (group) => group.length)
    const fleet = new Fleet(this.problem, rebuilder.level)
    for (let solution; budget.used() < 1 && (solution = this.generate(highs, demand, fleet, width, budget));) {
      if (!fixed.length && solution.cost > this.goal()) return
      const { uses } = solution
      const leaning = uses.map((use) => (use > 1e-6 ? use + loader.random.next() : 0))
      const chosen = leaning.indexOf(Math.max(0, ...leaning))
      if (chosen < 0 || !leaning[chosen]) break
      const pattern = this.patterns[chosen]
      for (let copies = Math.max(1, Math.floor(uses[chosen] * (0.7 + 0.3 * loader.random.next()))); copies--;) {
        fixed.push(pattern)
        fleet.claim(pattern.bin)
        pattern.counts.forEach((count, group) => (demand[group] = Math.max(0, demand[group] - count)))
      }
      if (!demand.some(Boolean)) break
    }
    this.realise(fixed, width, budget)
    if (budget.overdue() || rebuilder.isDone() || this.rounds++ % 2) return
    const all = Int32Array.from(groups, (group) => group.length)
    const whole = this.solve(highs, all, new Fleet(this.problem, rebuilder.level), true, budget)
    if (whole && whole.cost <= this.goal()) {
      const chosen = this.patterns.flatMap((pattern, at) => Array<Pattern>(Math.round(whole.uses[at])).fill(pattern))
      this.realise(chosen, width, budget)
    }
  }

  /** The dearest cost in the model that improves on the best plan. */
  private goal(): number {
    const { problem } = this
    const { missing, cost } = this.rebuilder.best
    return missing ? Infinity : modelCost(problem, Math.min(justCheaper(problem, cost), cost - problem.costStep)) + 1e-7
  }

  /** Adds loads for as long as they pay, and returns the last solution. */
  private generate(
    highs: Highs,
    demand: Int32Array,
    fleet: Fleet,
    width: number,
    budget: Budget,
  ): Solution | undefined {
    const { loader, rebuilder, groups, problem } = this
    const { types, bulk, costUnit } = problem
    const { worth } = rebuilder.valuation
    for (let isImproved = true; ;) {
      const solution = this.solve(highs, demand, fleet, false, budget)
      if (!solution || !isImproved || budget.used() >= 1) return solution
      const { prices } = solution
      // Prices jump about, and a piece without one should still fill a gap.
      const blend = 0.3 * loader.random.next() ** 3 + 1e-4
      groups.forEach((group, row) => {
        for (const piece of group) loader.value[piece] = Math.max(0, prices[row]) + (blend * worth[piece]) / costUnit
      })
      const paying: Bin[] = []
      const others: Bin[] = []
      types.forEach((type, index) => {
        if (!fleet.canOpen(index)) return
        const offered = groups.flatMap((group, row) =>
          rebuilder.suits(index, group[0]) ? group.slice(0, Math.min(demand[row], type.bulk / bulk[group[0]] + 1)) : [],
        )
        const bin = loader.load(index, loader.rank(offered), width, budget)
        const price =
          modelCost(problem, type.cost) - prices[groups.length + index] - prices[groups.length + types.length]
        const earned = sumOf(piecesOf(bin), (piece) => prices[this.groupOf[piece]])
        ;(earned > price + 1e-6 ? paying : others).push(bin)
      })
      const isNew = [...paying, ...others].map((bin) => this.remember(bin))
      if (!isNew.includes(true)) return solution
      isImproved = isNew.slice(0, paying.length).includes(true)
    }
  }

  /** Rows are the groups, the types and the number of bins. A piece may stay behind, at a high price if it is compulsory. */
  private solve(highs: Highs, demand: Int32Array, fleet: Fleet, whole: boolean, budget: Budget): Solution | undefined {
    const { groups, problem } = this
    const { types, profit, maxBins } = problem
    if (!whole && this.patterns.length > MOST_PATTERNS) this.patterns.splice(0, MOST_PATTERNS / 4)
    const rows = [
      ...Array.from(demand, (lower) => ({ lower, upper: Infinity })),
      ...types.map((_, type) => ({ lower: -Infinity, upper: fleet.supply[type] - fleet.used[type] })),
      { lower: -Infinity, upper: maxBins - fleet.size },
    ]
    const column = (cost: number, at: number[], values: number[]): Column => ({
      cost: modelCost(problem, cost),
      lower: 0,
      upper: Infinity,
      rows: at,
      values,
      whole,
    })
    const loads = this.patterns.map(({ bin: { type }, counts }) => {
      const held = [...counts.keys()].filter((row) => counts[row] && demand[row])
      const amounts = held.map((row) => Math.min(counts[row], demand[row]))
      return column(types[type].cost, [...held, groups.length + type, rows.length - 1], [...amounts, 1, 1])
    })
    const forfeit =
      10 * (problem.costUnit + sumOf(types, ({ cost }) => cost) + sumOf(profit, (own) => (own < Infinity ? own : 0)))
    const leaving = groups.map(([piece], row) => column(Math.min(profit[piece], forfeit), [row], [1]))
    const model = createModel(highs, rows, [...loads, ...leaving])
    try {
      model.options.set({
        ...PLAIN_BRANCHING,
        mip_max_nodes: MOST_NODES,
        time_limit: budget.secondsToDeadline(),
      })
      if (whole) model.options.set({ objective_bound: this.goal() })
      const { modelStatus } = model.run()
      budget.spend((whole ? 30 : 1) * (500 + 0.5 * loads.length * rows.length))
      const cost = model.getObjectiveValue()
      if (whole ? !Number.isFinite(cost) : modelStatus !== highs.constants.modelStatus.optimal) return undefined
      const { colValue, rowDual } = model.getSolution()
      return { cost, uses: colValue.slice(0, loads.length), prices: rowDual.slice() }
    } finally {
      model.dispose()
    }
  }

  /** Keeps a load unless another of its type holds all that it does. */
  private remember(bin: Bin): boolean {
    const counts = new Int32Array(this.groups.length)
    for (const piece of piecesOf(bin)) counts[this.groupOf[piece]]++
    const covers = (more: Int32Array, fewer: Int32Array): boolean => more.every((count, row) => count >= fewer[row])
    if (!bin.size || this.patterns.some((other) => other.bin.type === bin.type && covers(other.counts, counts)))
      return false
    this.patterns = this.patterns.filter((other) => other.bin.type !== bin.type || !covers(counts, other.counts))
    this.patterns.push({ bin, counts })
    return true
  }

  /** Deals the pieces out to the patterns. One that gets too few may have lost a support, and is then loaded afresh. */
  private realise(chosen: Pattern[], width: number, budget: Budget): void {
    const { loader, rebuilder, problem } = this
    const waiting = this.groups.map((group) => group.toReversed())
    const fleet = new Fleet(problem, rebuilder.level)
    const bins: Bin[] = []
    rebuilder.setValues(false)
    for (const { bin: model } of loader.random.shuffle(chosen)) {
      if (!fleet.canOpen(model.type)) continue
      let bin = new Bin(problem).reset(model.type)
      for (let entry = 0; entry < model.size; entry++) {
        const piece = waiting[this.groupOf[model.pieces[entry]]].pop()
        if (piece === undefined) continue
        bin.placeAs(model, entry)
        bin.pieces[bin.size - 1] = piece
      }
      bin.recount()
      const dealt = [...piecesOf(bin)]
      loader.gate.mend(bin)
      if (bin.size < dealt.length) {
        const afresh = loader.load(bin.type, dealt, 2 * width, budget)
        if (afresh.bulk > bin.bulk) bin = afresh
        const aboard = new Set(piecesOf(bin))
        for (const piece of dealt) if (!aboard.has(piece)) waiting[this.groupOf[piece]].push(piece)
      }
      if (!bin.size) continue
      fleet.claim(bin)
      bins.push(bin)
    }
    budget.spend(50 + 2 * problem.pieceCount)
    rebuilder.consider([...bins, ...rebuilder.complete(bins, width, budget)])
  }
}
