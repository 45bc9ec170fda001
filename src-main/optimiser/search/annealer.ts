import { portion, type Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import { justCheaper } from '../model/problem'
import { costOf } from '../model/terms'
import type { Bin } from '../packing/bin'
import type { PieceList } from '../packing/piece-list'
import { TUNING } from '../tuning'
import type { Recreator } from './recreate'
import { emptyBin, roomyBin, ruin, ruinEnds } from './ruin'
import { snapshot } from './snapshot'
import type { Valuation } from './valuation'
import type { Workspace } from './workspace'

const MOVES_BETWEEN_CHECKS = 16

/** Ruin and recreate under simulated annealing, at one level. It remembers the cheapest feasible plan that it passes. */
export class Annealer {
  private best?: Packing
  private bestCost = Infinity
  /** The workspace holds a best plan of which there is no snapshot yet. */
  private unsaved = false
  /** Grows for as long as a piece has no bin, until it pushes easier ones out. */
  private readonly pressure: Float64Array
  private squeezing = false
  /** Above 0, an optional piece counts as this share of a compulsory one, whatever its profit. */
  private optionalShare = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly recreator: Recreator,
    private readonly valuation: Valuation,
  ) {
    this.pressure = new Float64Array(workspace.problem.pieceCount)
  }

  /** The cheapest plan so far. Call this before the workspace is changed from outside. */
  harvest(): Packing | undefined {
    this.noteBest()
    if (this.unsaved) this.best = snapshot(this.workspace.gate, this.workspace.bins)
    this.unsaved = false
    return this.best
  }

  /** Lowers the cost of a feasible plan, and keeps it feasible. */
  anneal(budget: Budget, heat: number, costBound: number): void {
    this.squeezing = false
    this.run(budget, heat, () => justCheaper(this.workspace.problem, this.bestCost) < costBound)
  }

  /**
   * Drops bins until they cost at most `spendingLimit`, then works the pieces back in (after Gardeyn and Wauters 2022).
   * Ends early, and says so, on reaching a feasible plan that costs less than `goal`.
   */
  squeeze(budget: Budget, spendingLimit: number, goal: number): boolean {
    const { workspace } = this
    this.harvest()
    workspace.fleet.spendingLimit = spendingLimit
    while (workspace.fleet.cost > spendingLimit && workspace.bins.length) {
      emptyBin(workspace, roomyBin(workspace, workspace.random.chance(0.5) ? workspace.bins.length : 2))
      workspace.commit()
    }
    this.squeezing = true
    this.pressure.fill(1)
    const reached = (): boolean => workspace.cost() < justCheaper(workspace.problem, goal)
    this.run(budget, TUNING.squeezeHeat, reached)
    workspace.fleet.spendingLimit = Infinity
    return reached()
  }

  /** Works every piece into the bins that the fleet supplies, and says whether it did. */
  fillAll(budget: Budget): boolean {
    const { workspace } = this
    const isFilled = (): boolean => !workspace.missing.size && !workspace.leftBehind.size
    this.squeezing = true
    this.pressure.fill(1)
    this.optionalShare = TUNING.optionalShare
    this.run(portion(budget, TUNING.fillAllShare), TUNING.squeezeHeat, isFilled)
    // If something must stay out after all, it had better be an optional piece.
    if (!this.best) this.optionalShare = 0.3
    this.run(budget, TUNING.squeezeHeat, isFilled)
    this.optionalShare = 0
    return isFilled()
  }

  private run(budget: Budget, heat: number, done: () => boolean): void {
    let temperature = 0
    this.noteBest()
    for (let moves = 0; !done(); moves++) {
      if (
        moves % MOVES_BETWEEN_CHECKS === 0 ||
        this.valuation.piecesPerBin > 200 ||
        this.workspace.problem.stacking ||
        this.workspace.packer.beamWidth
      ) {
        const used = budget.used()
        if (used >= 1) break
        temperature = heat * this.valuation.meanWorth * (this.squeezing ? 1 : TUNING.cooling ** used)
      }
      budget.spend(this.move(temperature))
      this.noteBest()
    }
    this.harvest()
  }

  private noteBest(): void {
    const cost = this.workspace.cost()
    if (cost < justCheaper(this.workspace.problem, this.bestCost)) {
      this.bestCost = cost
      this.unsaved = true
    }
  }

  /** Returns the work done. */
  private move(temperature: number): number {
    const { workspace } = this
    const { random, missing, leftBehind, loose, taken, made, fleet, problem } = workspace
    const costBefore = workspace.cost()
    const beams = Boolean(workspace.packer.beamWidth)
    if (beams) ruinEnds(workspace)
    else ruin(workspace)
    workspace.borrow(missing, TUNING.mostBorrowed)
    workspace.borrow(leftBehind, 1 + random.below(TUNING.mostBorrowed))
    const work = (2 + loose.size) * (problem.hasFloor ? 1 : 0.3)
    this.valueLoosePieces()
    this.recreator.recreate(this.squeezing)

    const change = this.scoreOf(made, loose) - this.scoreOf(taken, workspace.borrowed)
    if (!(change <= -temperature * (beams ? TUNING.beamHeat : 1) * Math.log(random.next()))) workspace.rollBack()
    else {
      if (this.unsaved) {
        let costAfter = fleet.cost + workspace.forgone
        for (let rank = 0; rank < loose.size; rank++) costAfter += problem.profit[loose.pieces[rank]]
        if (justCheaper(problem, costAfter) > costBefore) {
          this.best = snapshot(workspace.gate, workspace.bins.concat(taken))
          this.unsaved = false
        }
      }
      workspace.commit()
    }
    const step = beams ? TUNING.beamPressureStep : TUNING.pressureStep
    this.press(missing, step)
    if (this.optionalShare || (!missing.size && leftBehind.size <= TUNING.mostBorrowed)) this.press(leftBehind, step)
    return work + (workspace.packer.takeWork?.() ?? 0)
  }

  private press({ pieces, size }: PieceList, step: number): void {
    for (let rank = Math.min(size, TUNING.mostBorrowed) - 1; rank >= 0; rank--) this.pressure[pieces[rank]] += step
  }

  private valueLoosePieces(): void {
    const { loose, random, problem } = this.workspace
    const { worth } = this.valuation
    const { value } = this.recreator
    const noise = random.next() ** 2 * (this.workspace.packer.beamWidth ? TUNING.beamNoise : TUNING.valueNoise)
    // An optional piece is worth its profit if it would otherwise stay behind, and its share of a bin if it would not.
    const byProfit = random.chance(0.5)
    for (let rank = 0; rank < loose.size; rank++) {
      const piece = loose.pieces[rank]
      const profit = problem.profit[piece]
      const base = worth[piece]
      let wanted = Math.min(base, profit) + 1e-6 * base
      if (this.squeezing && (byProfit || profit === Infinity || this.optionalShare)) wanted = this.penaltyOf(piece)
      else if (byProfit && profit < Infinity) wanted = (base * profit) / (base + profit + 1e-300) + 1e-6 * base
      value[piece] = wanted * (1 + noise * (random.next() - 0.5))
    }
  }

  /** Free room counts as an asset when it is gathered in few bins, since that is how a bin comes to be closed. */
  private scoreOf(bins: Bin[], unpacked: PieceList): number {
    const { squeezing } = this
    let score = 0
    for (const bin of bins) {
      const room = 1 - bin.fullness()
      const cost = costOf(this.workspace.problem, bin)
      score += squeezing ? -TUNING.squeezeRoomBonus * cost * room * room : cost * (1 - TUNING.roomBonus * room * room)
    }
    for (let rank = 0; rank < unpacked.size; rank++) score += this.penaltyOf(unpacked.pieces[rank])
    return score
  }

  /** While squeezing, profits are scaled down to the worth of compulsory pieces, which must be able to displace them. */
  private penaltyOf(piece: number): number {
    const { worth, profitRatio } = this.valuation
    const profit = this.workspace.problem.profit[piece] + 1e-6 * worth[piece]
    if (!this.squeezing) return profit
    const optional = this.optionalShare ? this.optionalShare * worth[piece] : profit / profitRatio
    return (profit < Infinity ? optional : worth[piece]) * this.pressure[piece]
  }
}
