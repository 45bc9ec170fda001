import { sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import { justCheaper } from '../model/problem'
import type { Stacking } from '../model/stacking'
import type { Filler } from '../packing/filler'
import { PieceList } from '../packing/piece-list'
import { PieceFiller } from '../packing/pieces/piece-filler'
import { PIECE_TUNING } from '../packing/pieces/style'
import { RuledFiller } from '../rules/ruled-filler'
import { construct } from './construct'
import { Fleet } from './fleet'
import type { Aim } from './level-search'
import type { Recreator } from './recreate'
import { emptyBin, roomyBin } from './ruin'
import { snapshot } from './snapshot'
import { valuePieces, type Valuation } from './valuation'
import type { Workspace } from './workspace'

/** Works the pieces that have no bin into a plan, by loading one or two of its bins anew with a wide beam. */
export class ReloadSearch {
  private readonly packer: PieceFiller
  private readonly filler: Filler
  private readonly candidates: PieceList
  /** What it costs to leave each piece out. */
  private readonly value: Float64Array

  constructor(
    private readonly workspace: Workspace,
    private readonly recreator: Recreator,
    stacking: Stacking,
  ) {
    const { problem, random, gate } = workspace
    this.packer = new PieceFiller(problem, stacking, random)
    this.filler = gate.hasRules ? new RuledFiller(gate, this.packer) : this.packer
    this.candidates = new PieceList(problem.pieceCount)
    this.value = new Float64Array(problem.pieceCount)
  }

  /** The cheapest plan that it passes. */
  run({ level, start, knownCost, costBound }: Aim, milliseconds: number, budget: Budget): Packing | undefined {
    const { workspace, value } = this
    const { problem, random, missing } = workspace
    const valuation = valuePieces(problem, level)
    workspace.load(new Fleet(problem, level), start)
    if (missing.size) construct(workspace, this.recreator, valuation, 0.5)
    this.setValues(valuation)
    // Many narrow beams suit several bins. Tasks grow longer, and their beams wider, while a level stays open.
    const moves = Math.min(12, Math.max(1, workspace.bins.length ** 2 - 1)) * 2 * 10 ** random.next()
    const affordable = (1000 * milliseconds) / (PIECE_TUNING.workPerStep * valuation.piecesPerBin * moves)
    const width = Math.min(PIECE_TUNING.widestBeam, Math.ceil(affordable))
    let best: Packing | undefined
    let mayShrink = !workspace.leftBehind.size || random.chance(0.3)
    for (;;) {
      if (workspace.cost() < justCheaper(problem, best?.cost ?? Infinity))
        best = snapshot(workspace.gate, workspace.bins)
      const goal = justCheaper(problem, Math.min(knownCost, best?.cost ?? Infinity))
      if (budget.used() >= 1 || goal < costBound) return best
      if (!missing.size && (mayShrink || !workspace.leftBehind.size)) {
        this.shrinkFleet()
        mayShrink = false
      }
      this.reload(width, budget)
      for (const piece of missing.pieces.subarray(0, missing.size))
        value[piece] += PIECE_TUNING.pressureStep * random.next() * valuation.worth[piece] * valuation.profitRatio
    }
  }

  private setValues({ worth, meanWorth, profitRatio }: Valuation): void {
    const { profit } = this.workspace.problem
    for (let piece = 0; piece < profit.length; piece++)
      this.value[piece] = 1e-6 * meanWorth + (profit[piece] < Infinity ? profit[piece] : 2 * profitRatio * worth[piece])
  }

  /** Empties a roomy bin, and allows only fleets that cost less than this one. */
  private shrinkFleet(): void {
    const { workspace } = this
    const { fleet, bins, problem, random } = workspace
    if (fleet.cost <= 0 || !bins.length) return
    fleet.spendingLimit = Math.max(0, justCheaper(problem, fleet.cost))
    while (bins.length && fleet.cost > fleet.spendingLimit) {
      emptyBin(workspace, roomyBin(workspace, random.chance(0.7) ? 2 * bins.length : 1))
      workspace.commit()
    }
  }

  /** One move, which is kept unless it leaves more value behind. */
  private reload(width: number, budget: Budget): void {
    const { workspace, value } = this
    const { bins, random, loose, borrowed, missing, leftBehind, taken, fleet, problem } = workspace
    const isSqueezing = missing.size > 0
    const spent = fleet.cost
    const affordable = [...problem.types.keys()].filter((type) => fleet.canOpen(type))
    const opens = affordable.length > 0 && (!bins.length || random.chance(isSqueezing ? 0.7 : 0.15))
    for (let count = random.below(2) + (opens ? 0 : 1); count > 0 && bins.length; count--)
      emptyBin(workspace, roomyBin(workspace, 1 + random.below(2)))
    const types = random.shuffle([...taken.map(({ type }) => type), ...(opens ? [random.pick(affordable)] : [])])
    if (types.length && random.chance(0.15)) types[0] = random.below(problem.types.length)
    const most = PIECE_TUNING.mostBorrowed + (opens ? PIECE_TUNING.mostPiecesPerBin : 0)
    workspace.borrow(missing, most)
    workspace.borrow(leftBehind, random.chance(0.5) ? most : 1 + random.below(most))
    const valueOf = ({ pieces, size }: PieceList): number => sumOf(pieces.subarray(0, size), (piece) => value[piece])
    const allowed = valueOf(borrowed) * (1 + 1e-9)
    loose.sortBy(value)
    types.forEach((type, turn) => {
      const mayPrune = turn === types.length - 1 && problem.types.length === 1 && !opens
      this.packer.thoroughness = { width, budget, least: mayPrune ? Math.max(0, valueOf(loose) - allowed) : 0 }
      this.open(type)
    })
    budget.spend(10 + loose.size + this.packer.takeWork())
    const dropped = loose.pieces.subarray(0, loose.size).filter((piece) => problem.profit[piece] === Infinity)
    const extraCost = isSqueezing ? 0 : dropped.length ? Infinity : fleet.cost - spent
    if (valueOf(loose) + extraCost <= allowed) workspace.commit()
    else workspace.rollBack()
    // A compulsory piece must come to outweigh the optional ones that push it out.
    if (!isSqueezing) for (const piece of dropped) value[piece] = Math.min(1.5 * value[piece], problem.costCeiling)
  }

  private open(type: number): void {
    const { workspace, recreator, candidates } = this
    const { loose, fleet } = workspace
    const position = fleet.nextPosition()
    const bin = workspace.newBin(type)
    candidates.size = 0
    for (const piece of loose.pieces.subarray(0, loose.size))
      if (recreator.accepts(type, piece, position) && bin.hasRoomFor(piece)) candidates.push(piece)
    if (candidates.size) this.filler.fill(bin, candidates, this.value)
    recreator.adopt(bin)
  }
}
