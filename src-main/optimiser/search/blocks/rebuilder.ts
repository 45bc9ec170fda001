import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Budget } from '../../model/budget'
import { justCheaper, type Problem } from '../../model/problem'
import { costOf, mayCarry } from '../../model/terms'
import type { Bin } from '../../packing/bin'
import { Fleet } from '../fleet'
import { valuePieces, type Valuation } from '../valuation'
import { piecesOf, type Loader } from './loader'

const MOST_REBUILT = 7
const MOST_TYPES = 4
const FRAIL_PREMIUM = 1.5

interface Standing {
  bins: Bin[]
  /** The worth of the compulsory pieces that have no bin. */
  missing: number
  cost: number
  /** Higher where the free room is gathered in few bins. */
  gathered: number
}

/**
 * Keeps the best plan for one level, and loads some of its bins again, one after another. Pieces that end up in poor
 * loads or in none gain value, so that they go in earlier next time (sequential value correction).
 */
export class Rebuilder {
  best: Standing = { bins: [], missing: Infinity, cost: Infinity, gathered: 0 }
  /** No plan costs less. */
  costBound = 0
  readonly valuation: Valuation
  private readonly problem: Problem
  /** For each shape, the factor on its worth. */
  private readonly correction: Float64Array
  private readonly placed: Uint8Array

  constructor(
    private readonly loader: Loader,
    readonly level: number,
  ) {
    const problem = (this.problem = loader.problem)
    this.valuation = valuePieces(problem, level)
    this.correction = new Float64Array(problem.pieceCount).fill(1)
    this.placed = new Uint8Array(problem.pieceCount)
  }

  isDone(): boolean {
    const { missing, cost } = this.best
    return !missing && justCheaper(this.problem, cost) < this.costBound
  }

  suits(type: number, piece: number, position: number = 1): boolean {
    return mayCarry(this.problem, this.level, type, position, piece)
  }

  suiting(type: number): number[] {
    return [...this.placed.keys()].filter((piece) => this.suits(type, piece))
  }

  /** An optional piece is worth its profit if room is short, and otherwise no more than its share of a bin. */
  setValues(byProfit: boolean): void {
    const { profit, shape, pieceCount } = this.problem
    const { worth } = this.valuation
    const rate = (piece: number): number =>
      profit[piece] < Infinity && worth[piece] ? profit[piece] / worth[piece] : 0
    const premium = byProfit ? 4 * maxOf(profit.keys(), rate, 0) || 1 : 1
    for (let piece = 0; piece < pieceCount; piece++) {
      const corrected =
        worth[piece] * this.correction[shape[piece]] * (1 + FRAIL_PREMIUM * this.loader.beam.frailty[piece] ** 2)
      const own = byProfit && profit[piece] < Infinity ? Infinity : premium * corrected
      this.loader.value[piece] = Math.min(own, profit[piece] + 1e-9 * worth[piece])
    }
  }

  /** Takes these bins as the best plan unless they are worse. */
  consider(given: Bin[]): void {
    const { profit } = this.problem
    const { worth, meanWorth } = this.valuation
    const bins = given.filter(({ size }) => size)
    const left = this.leftBy(bins)
    const missing = sumOf(left, (piece) => (profit[piece] < Infinity ? 0 : worth[piece] || meanWorth))
    const forgone = sumOf(left, (piece) => (profit[piece] < Infinity ? profit[piece] : 0))
    const cost = sumOf(bins, (bin) => costOf(this.problem, bin)) + forgone
    const gathered = sumOf(bins, (bin) => costOf(this.problem, bin) * (1 - bin.fullness()) ** 2)
    const { best } = this
    const saving = Math.abs(cost - best.cost) > 1e-12 * cost ? best.cost - cost : 0
    if ((best.missing - missing || saving || gathered - best.gathered) >= 0)
      this.best = { bins, missing, cost, gathered }
  }

  /** Takes out the emptiest bin and a few others, or all of a small plan, and loads their pieces again. */
  rebuild(milliseconds: number, budget: Budget): void {
    const { loader, problem } = this
    const { random } = loader
    const kept = random.shuffle([...this.best.bins])
    const fullness = new Map(kept.map((bin) => [bin, bin.fullness() + 0.1 * random.next()]))
    const count = Math.min(kept.length, 2 + random.below(MOST_REBUILT - 1))
    if (random.chance(0.5)) kept.sort((a, b) => fullness.get(b)! - fullness.get(a)!)
    else kept.push(...kept.splice(indexOfEmptiest(kept), 1))
    kept.length -= count
    this.setValues(problem.profit.some(Number.isFinite) && random.chance(0.5))
    const width = loader.widthFor((milliseconds * 20 ** -random.next()) / (count || 10))
    const made = this.complete(kept, Math.max(2, width), budget)
    this.correct(made, this.leftBy([...kept, ...made]))
    this.consider([...kept, ...made])
    budget.spend(50 + problem.pieceCount / 2)
  }

  /** New bins for the pieces that these leave over. */
  private complete(kept: readonly Bin[], width: number, budget: Budget): Bin[] {
    const { loader, problem } = this
    const { profit, types } = problem
    const { urgency } = this.valuation
    const fleet = new Fleet(problem, this.level)
    for (const bin of kept) fleet.claim(bin)
    let waiting = loader.rank(loader.random.shuffle(this.leftBy(kept)))
    const made: Bin[] = []
    while (waiting.length && !budget.overdue()) {
      const position = fleet.nextPosition()
      const open = [...types.keys()].filter((type) => fleet.canOpen(type))
      waiting = waiting.filter((piece) => open.some((type) => this.suits(type, piece, position)))
      const compulsory = waiting.filter((piece) => profit[piece] === Infinity)
      const urgent = compulsory.reduce((a, b) => (urgency[b] < urgency[a] ? b : a), compulsory[0])
      const usable = open.filter((type) => !compulsory.length || this.suits(type, urgent, position))
      const offers = (type: number): number[] => waiting.filter((piece) => this.suits(type, piece, position))
      const bin = this.bestLoad(usable, offers, waiting, width, budget)
      if (!bin?.size) break
      const aboard = new Set(piecesOf(bin))
      const pays = sumOf(aboard, (piece) => profit[piece]) > costOf(problem, bin)
      if (!pays && !compulsory.length) break
      waiting = waiting.filter((piece) => !aboard.has(piece))
      budget.spend(10 + 0.3 * waiting.length)
      if (!pays) continue
      fleet.claim(bin)
      made.push(bin)
    }
    return made
  }

  /** The cheapest type that takes all that is waiting, or the one whose greedy load gives most for its price. */
  private bestLoad(
    usable: number[],
    offers: (type: number) => number[],
    waiting: number[],
    width: number,
    budget: Budget,
  ): Bin | undefined {
    const { loader, problem } = this
    const { types, costUnit } = problem
    const load = (type: number, effort: number): Bin => loader.load(type, offers(type), effort, budget)
    if (usable.length < 2) return usable.length ? load(usable[0], width) : undefined
    const [bulk, weight] = [problem.bulk, problem.weight].map((size) => sumOf(waiting, (piece) => size[piece]))
    const roomy = usable.filter((type) => bulk <= types[type].bulk && weight <= types[type].capacity)
    const merit = (bin: Bin): number =>
      (loader.valueOf(bin) * (1 + 0.15 * loader.random.next())) / (costOf(problem, bin) + 1e-6 * costUnit)
    const trials = loader.random
      .shuffle(usable)
      .slice(0, MOST_TYPES)
      .map((type) => load(type, 1))
    for (const type of roomy.sort((a, b) => types[a].cost - types[b].cost).slice(0, 2)) {
      const bin = load(type, width)
      if (bin.size < waiting.length) continue
      if (loader.random.chance(0.7)) return bin
      break
    }
    const merits = trials.map(merit)
    return load(trials[merits.indexOf(Math.max(...merits))].type, width)
  }

  private correct(made: Bin[], left: number[]): void {
    const { correction } = this
    const { shape, profit } = this.problem
    const sums = new Map<number, [sum: number, count: number]>()
    const note = (piece: number, factor: number): void => {
      const [sum, count] = sums.get(shape[piece]) ?? [0, 0]
      sums.set(shape[piece], [sum + factor, count + 1])
    }
    for (const bin of made) for (const piece of piecesOf(bin)) note(piece, Math.min(1.6, 1 / bin.fullness()))
    for (const piece of left) if (profit[piece] === Infinity) note(piece, 2)
    for (const [kind, [sum, count]] of sums) correction[kind] += 0.2 * (sum / count - correction[kind])
  }

  private leftBy(bins: readonly Bin[]): number[] {
    const placed = this.placed.fill(0)
    for (const { pieces, size } of bins) for (let entry = 0; entry < size; entry++) placed[pieces[entry]] = 1
    const left: number[] = []
    for (let piece = 0; piece < placed.length; piece++) if (!placed[piece]) left.push(piece)
    return left
  }
}

function indexOfEmptiest(bins: readonly Bin[]): number {
  return bins.reduce((least, bin, index) => (bin.fullness() < bins[least].fullness() ? index : least), 0)
}
