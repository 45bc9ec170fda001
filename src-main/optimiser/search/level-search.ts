import { portion, type Budget } from '../model/budget'
import type { Packing, ProposedBin } from '../model/packing'
import { justCheaper } from '../model/problem'
import { costOfBins } from '../model/terms'
import { TUNING } from '../tuning'
import { Annealer } from './annealer'
import { construct } from './construct'
import { Fleet } from './fleet'
import type { Recreator } from './recreate'
import { valuePieces, type Valuation } from './valuation'
import type { Workspace } from './workspace'

export interface Aim {
  level: number
  /** The cost to beat, and the cost that cannot be beaten. */
  knownCost: number
  costBound: number
  /** The best plan at this level, or one from a level nearby. */
  start?: Packing
}

/** The ways to look for a cheaper plan at one level. */
export class LevelSearch {
  /** The fewest compulsory pieces that an attempt has left without a bin. */
  private fewestMissing = Infinity
  private readonly valuation: Valuation
  private readonly annealer: Annealer

  /** `knownCost` is the cost to beat, and `costBound` the cost at which to stop. */
  constructor(
    private readonly workspace: Workspace,
    private readonly recreator: Recreator,
    private readonly level: number,
    private readonly knownCost: number,
    private readonly costBound: number,
  ) {
    // Whatever the last task left in the workspace belongs to another level.
    workspace.load(new Fleet(workspace.problem, level))
    this.valuation = valuePieces(workspace.problem, level)
    this.annealer = new Annealer(workspace, recreator, this.valuation)
  }

  best(): Packing | undefined {
    return this.annealer.harvest()
  }

  findings(): { packing?: Packing; fewestMissing: number } {
    return { packing: this.best(), fewestMissing: this.fewestMissing }
  }

  goal(): number {
    return Math.min(this.knownCost, this.best()?.cost ?? Infinity)
  }

  /** Completes a packing, or builds one from nothing, and anneals it. */
  anneal(start: Packing | undefined, budget: Budget): void {
    this.load(start)
    if (!start || start.lateness > this.level) this.complete(start, budget)
    this.settle(budget)
  }

  /** Works the pieces that an inherited plan lacks into its bins, or failing that into more. */
  repair(start: Packing, budget: Budget): void {
    const { workspace, annealer } = this
    const { problem, gate } = workspace
    this.load(start)
    for (let index = workspace.bins.length - 1; index >= 0; index--) {
      if (gate.passes(workspace.bins[index])) continue
      const bin = workspace.take(index)
      gate.mend(bin, workspace.loose)
      if (bin.size && gate.passes(bin)) workspace.keep(bin)
      else for (let entry = 0; entry < bin.size; entry++) workspace.loose.push(bin.pieces[entry])
      workspace.commit()
    }
    const oldFleet = costOfBins(problem, start) * (1 + 1e-12)
    if (workspace.missing.size && workspace.missing.size <= TUNING.mostBorrowed)
      annealer.squeeze(portion(budget, TUNING.repairSqueeze * (1 - budget.used())), oldFleet, Infinity)
    if (workspace.missing.size) this.complete(start, budget)
    // Of equal plans, the planner knows this one. And one that was bought for its balance must not be made cheap.
    if (!this.best() || !problem.tradesBalance) this.settle(budget, TUNING.repairHeat)
  }

  /** Tries to fit everything into bins that cost less than the best plan, again after each success. */
  squeeze(start: Packing | undefined, budget: Budget): void {
    const { workspace } = this
    const { problem, random } = workspace
    this.load(start)
    while (budget.used() < 1 && justCheaper(problem, this.goal()) >= this.costBound) {
      const goal = this.goal()
      const spent = workspace.fleet.cost
      const sameFleet = Math.min(justCheaper(problem, goal), spent * (1 + 1e-12))
      const cheaperFleet = justCheaper(problem, goal - workspace.forgone)
      // A later plan's bins may do here too. With optional pieces, the saving may also come from more profit on board.
      const mayKeepFleet = workspace.forgone > 0 || spent < cheaperFleet
      const limit =
        mayKeepFleet && random.chance(TUNING.keepFleetChance)
          ? sameFleet
          : random.pick([cheaperFleet, cheaperFleet, justCheaper(problem, goal)])
      if (!this.annealer.squeeze(budget, limit, goal)) return
      this.annealer.anneal(portion(budget, 0.05), TUNING.polishHeat, this.costBound)
    }
  }

  /** Tries to fit all pieces but those `left` into so many bins of each type, as if they were all compulsory. */
  fillFleet(start: Packing | undefined, { counts, left }: { counts: number[]; left: number[] }, budget: Budget): void {
    const { workspace, annealer } = this
    const { problem } = workspace
    const fleet = new Fleet(problem, this.level)
    fleet.supply.set(counts)
    const isLeft = new Uint8Array(problem.pieceCount)
    for (const piece of left) isLeft[piece] = 1
    workspace.load(fleet, start, isLeft)
    for (const piece of left) workspace.forgone += problem.profit[piece]
    construct(workspace, this.recreator, this.valuation, 0, { wantsAll: true })
    const isFilled = annealer.fillAll(portion(budget, Math.max(0.3, 0.85 - budget.used())))
    if (!isFilled && !this.best()) {
      // A near miss and one more bin may still beat what is known.
      fleet.supply.set(problem.types.map(({ count }) => count))
      construct(workspace, this.recreator, this.valuation, 1)
    }
    const best = this.best()
    if (best && best.pieces.length < problem.pieceCount && !budget.overdue())
      this.anneal(best, portion(budget, Math.min(0.3, 1 - budget.used())))
  }

  /** Opens bins of these types in this order, which at a dock matters more than their numbers, and anneals the result. */
  followFleet(sequence: number[], budget: Budget): void {
    this.load(undefined)
    construct(this.workspace, this.recreator, this.valuation, 0.5, { sequence })
    this.settle(budget)
  }

  /** Loads proposed bins, packs what they leave over, and anneals the result. */
  adopt(proposal: ProposedBin[], budget: Budget): void {
    const { workspace, recreator } = this
    this.load(undefined)
    for (const { type, pieces } of proposal) {
      const position = workspace.fleet.nextPosition()
      for (const piece of pieces) {
        if (!recreator.accepts(type, piece, position)) continue
        workspace.borrowPiece(piece)
      }
      for (const piece of workspace.loose.pieces.subarray(0, workspace.loose.size))
        recreator.value[piece] = this.valuation.worth[piece]
      workspace.loose.sortBy(recreator.value)
      if (workspace.loose.size) recreator.adopt(recreator.trial(type, 0))
      for (const bin of workspace.made) recreator.downsize(bin)
      workspace.commit()
    }
    construct(workspace, recreator, this.valuation, 1)
    this.settle(budget, TUNING.polishHeat)
  }

  private load(start: Packing | undefined): void {
    this.best()
    this.workspace.load(new Fleet(this.workspace.problem, this.level), start)
  }

  private complete(start: Packing | undefined, budget: Budget): void {
    const { workspace } = this
    construct(workspace, this.recreator, this.valuation, 1)
    for (const thrift of [0.5, 0]) {
      if (workspace.missing.size <= (start ? TUNING.mostBorrowed : 0) || budget.overdue()) return
      this.load(undefined)
      construct(workspace, this.recreator, this.valuation, thrift)
    }
  }

  private settle(budget: Budget, heat?: number): void {
    const { workspace, annealer } = this
    const feasible = !workspace.missing.size || annealer.squeeze(budget, Infinity, Infinity)
    this.fewestMissing = Math.min(this.fewestMissing, workspace.missing.size)
    if (!feasible) return
    // A large plan gets too few moves for each bin to recover from heat.
    const drawn = TUNING.annealHeat * 10 ** -workspace.random.next() * Math.min(1, 300 / workspace.problem.pieceCount)
    annealer.anneal(portion(budget, 1 - budget.used()), heat ?? drawn, this.costBound)
  }
}
