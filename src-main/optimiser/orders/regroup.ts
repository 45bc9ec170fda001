import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { portion, type Budget } from '../model/budget'
import { isSummed } from '../model/lateness'
import type { ProposedBin } from '../model/packing'
import { justCheaper, type Problem } from '../model/problem'
import type { Bin } from '../packing/bin'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { Grouping, LEAST_EXCESS, YARD, isTidier, type Load, type Score, type Timing } from './grouping'
import { RegroupMoves } from './regroup-moves'

/** What one cycle of annealing goes by. All count in splits. */
interface Weights {
  heat: number
  late: (progress: number) => number
  bins: number
  risk: number
  /** The most that an excess of one mean piece may come to count. At Infinity, no load may exceed its limits. */
  excess: number
}

function latenessOfAPiece({ measure, penalty, pieceCount, orders, types, dockTime }: Problem): number {
  const spread = maxOf(types, ({ arrival }) => arrival) - minOf(types, ({ arrival }) => arrival)
  const usual = sumOf(penalty, Number) / pieceCount || 1
  return measure === 'total' ? usual * (spread / 4 + dockTime || 1) : usual * Math.sqrt(orders.length / pieceCount)
}

/**
 * Anneals which orders share which bin, whole or in part. On the way loads may exceed their limits, at a penalty that
 * rises for as long as they do. A floor of pallets is laid out only once its estimate makes a new best plan.
 */
export class Regrouper {
  readonly grouping: Grouping
  private readonly moves: RegroupMoves
  private readonly hasFreeBins: boolean
  private best?: { score: Score; loads: Load[] }
  private costLimit = Infinity
  private latenessLimit = Infinity
  private isTidying = false
  /** The lateness that counts like one piece. */
  private readonly latenessUnit: number

  constructor(private readonly workspace: Workspace) {
    this.grouping = new Grouping(workspace)
    this.moves = new RegroupMoves(workspace, this.grouping)
    this.latenessUnit = latenessOfAPiece(workspace.problem)
    this.hasFreeBins = workspace.problem.types.some(({ cost }) => !cost)
  }

  /**
   * Works off the excess of these bins, and ends at the first plan that costs at most `costLimit`. If it `persists`, it
   * goes on for as long as optional pieces stay behind, or other loads might be priced lower.
   */
  fit(timing: Timing, bins: ProposedBin[], costLimit: number, persists: boolean, budget: Budget): Bin[] | undefined {
    const { problem } = this.workspace
    const isDone = (): boolean =>
      this.best !== undefined && !(persists && (this.best.loads[YARD].cost || problem.prices))
    return this.search(timing, bins, costLimit, isDone, budget)
  }

  /** Lowers the cost of a plan for as long as the budget lasts. */
  cheapen(timing: Timing, bins: (ProposedBin & { layout: Bin })[], budget: Budget): Bin[] | undefined {
    return this.search(timing, bins, Infinity, () => false, budget)
  }

  private search(
    timing: Timing,
    bins: ProposedBin[],
    costLimit: number,
    isDone: () => boolean,
    budget: Budget,
  ): Bin[] | undefined {
    const { random, problem } = this.workspace
    this.isTidying = false
    this.start(timing, bins, costLimit)
    while (!isDone() && budget.used() < 1) {
      const heat = TUNING.regroupHeat * random.between(0.5, 1.5)
      const excess = TUNING.fitPenalty * 2 ** random.between(-1, 1)
      this.anneal(
        { heat, late: () => (isSummed(problem) ? 0.3 : 0), bins: 0, excess, risk: TUNING.fitRisk },
        budget,
        isDone,
      )
      this.grouping.estimates?.relax(0.9)
      this.grouping.restore()
    }
    return this.best && this.grouping.toBins(this.best.loads)
  }

  /**
   * At no cost, seeks less lateness where that adds up, then fewer late pieces, then fewer bins, then fewer splits. It anneals again and again from the best so
   * far, and stops when that has long gained nothing.
   */
  tidy(timing: Timing, bins: Bin[], budget: Budget): Bin[] {
    const { grouping } = this
    const { random, problem } = this.workspace
    this.isTidying = true
    this.start(
      timing,
      bins.map((bin) => ({ type: bin.type, pieces: [...bin.pieces.subarray(0, bin.size)], layout: bin })),
      Infinity,
    )
    const mayHaveFewerBins = this.hasFreeBins || problem.types.length > 1
    const isPerfect = (): boolean =>
      !this.best!.score.late && this.best!.score.orders === problem.orders.length && !mayHaveFewerBins
    for (
      let stalled = 0, cycle = 0;
      this.best && stalled < TUNING.regroupPatience && !isPerfect() && budget.used() < 1;
      cycle++
    ) {
      const before = this.best
      // A lenient cycle may trade a late piece or a bin for splits on its way. A strict one holds on to what is gained.
      const isStrict = (): boolean => cycle % 2 === 1 || (cycle > 0 && this.best!.score.late < before.score.late)
      const lateWeight = random.pick([1, 1.5, 3])
      // An overloaded cycle may never get back to a plan, so where the first can do without, it makes sure of a gain.
      const mayOverload = !grouping.laysOutAtOnce && (cycle > 0 || grouping.estimates !== undefined)
      const weights = {
        heat: TUNING.regroupHeat * random.between(0.4, 1) * (cycle ? 1 : 0.3),
        late: (progress: number) => (isStrict() ? 6 : lateWeight * (1 + 4 * progress ** 3)),
        bins: cycle % 2 ? 30 : 2,
        risk: 0.4,
        excess: mayOverload && random.chance(TUNING.overloadingChance) ? 50 : Infinity,
      }
      this.anneal(weights, portion(budget, (1 - budget.used()) * (cycle ? 1 : 0.4)), () => false)
      grouping.restore(this.best.loads)
      stalled = before === this.best ? stalled + 1 : 0
    }
    return this.best ? grouping.toBins(this.best.loads) : bins
  }

  private start(timing: Timing, bins: Parameters<Grouping['start']>[1], costLimit: number): void {
    this.grouping.estimates?.relax(0.9)
    this.grouping.start(timing, bins)
    this.latenessLimit = timing.lateness
    this.best = undefined
    this.costLimit = costLimit
    this.noteBest()
  }

  private anneal(weights: Weights, budget: Budget, isDone: () => boolean): void {
    const { grouping, workspace } = this
    const { random, problem } = workspace
    const rounds = TUNING.regroupMoves * sumOf(grouping.loads, ({ orders }) => orders)
    const pieceCost = Math.max(grouping.score.cost, problem.costUnit) / problem.pieceCount
    const mayOverload = weights.excess < Infinity
    let [progress, penalty, lateWeight] = [0, mayOverload ? 2 : 1e6, 0]
    // Only a free bin can be emptied without a saving, and its last pieces must be coaxed out one by one.
    const lopsidedness = (load: Load): number => (!load.cost && load.place ? Math.sqrt(load.pieces.length) : 0)
    // A tariff may pay for a split with far less than a piece's cost.
    const splitWeight = problem.prices?.hasTariffs && !this.isTidying ? 0.1 : 1
    const beyond = (amount: number, unit: number): number => (amount > 0 ? LEAST_EXCESS + amount / unit : 0)
    const energyOf = ({ cost, lateness, late, bins, orders, companies, left, excess, risk }: Score): number =>
      penalty *
        (excess + beyond(cost - this.costLimit, pieceCost) + beyond(lateness - this.latenessLimit, this.latenessUnit)) +
      cost / pieceCost +
      lateWeight *
        (isSummed(problem) && this.latenessLimit < Infinity ? lateness / this.latenessUnit + 0.3 * late : late) +
      weights.bins * bins +
      splitWeight * (orders + 0.15 * companies) +
      0.05 * left +
      weights.risk * risk

    for (let move = 0; progress < 1 && !isDone(); move++) {
      if (move % 32 === 0 || grouping.laysOutAtOnce) {
        progress = Math.max(move / rounds, budget.used())
        lateWeight = weights.late(progress)
        const isFeasible = this.isFeasible(grouping.score)
        if (mayOverload) penalty = isFeasible ? Math.max(0.5, 0.95 * penalty) : Math.min(weights.excess, 1.05 * penalty)
      }
      budget.spend((problem.prices || grouping.estimates ? 5 : 1.5) + this.takeWork())
      const changed = this.moves.propose(this.costLimit, mayOverload)
      if (!changed || changed.some(({ cost }) => cost === Infinity)) continue
      let allowed = energyOf(grouping.score) - weights.heat * (1.3 - progress) * Math.log(random.next())
      if (this.hasFreeBins)
        for (const load of changed) allowed -= lopsidedness(load) - lopsidedness(grouping.loads[load.place])
      const passes = (): boolean => {
        const after = grouping.scoreWith(changed)
        return energyOf(after) <= allowed || (this.best !== undefined && this.isBest(after))
      }
      if (!passes() || !grouping.permits(changed)) continue
      // The load that gains is the likelier to fail, and it mostly comes last.
      if (grouping.estimates && !changed.reverse().every((load) => (grouping.assess(load), passes()))) continue
      if (grouping.laysOutAtOnce) budget.spend(sumOf(changed, ({ pieces }) => pieces.length))
      if (grouping.laysOutAtOnce && (changed.some(({ excess }) => excess) || !grouping.reload(changed))) continue
      grouping.adopt(changed)
      this.noteBest()
    }
  }

  private isFeasible({ overloaded, cost, lateness }: Score): boolean {
    return !overloaded && cost <= this.costLimit && lateness <= this.latenessLimit
  }

  private isBest(score: Score): boolean {
    const { best } = this
    if (!this.isFeasible(score)) return false
    return !best || isTidier(score, best.score, best.score.cost - justCheaper(this.workspace.problem, best.score.cost))
  }

  private noteBest(): void {
    const { grouping } = this
    if (!this.isBest(grouping.score) || (grouping.estimates && !grouping.confirm())) return
    const { score, loads } = grouping
    const tolerance = score.cost - justCheaper(this.workspace.problem, score.cost)
    this.best = { score, loads: [...loads] }
    this.costLimit = score.cost + (this.isTidying ? tolerance : -tolerance)
  }

  private takeWork(): number {
    const { estimates } = this.grouping
    if (!estimates) return this.workspace.packer.takeWork?.() ?? 0
    const { work } = estimates
    estimates.work = 0
    return work
  }
}
