import { isDocked } from '../model/levels'
import type { Bin } from '../packing/bin'
import { TUNING } from '../tuning'
import type { Recreator } from './recreate'
import type { Valuation } from './valuation'
import type { Workspace } from './workspace'

const MOST_TYPES = 6

/** Makes the bins among which a construction chooses its next: which types to try, and which pieces go first. */
export class Trials {
  private readonly planned: number[]
  private readonly inDueOrder: boolean
  /** Lower goes first. */
  private readonly priority: Float64Array
  /** For each type, what carrying everything in it would take, in money or in bins as `thrift` says. */
  private readonly outlay: number[]

  /** The types in `sequence` are opened first, each as soon as the most urgent piece can use it. */
  constructor(
    private readonly workspace: Workspace,
    private readonly recreator: Recreator,
    private readonly valuation: Valuation,
    fillsGaps: (piece: number) => boolean,
    thrift: number,
    sequence: readonly number[],
  ) {
    const { problem, fleet, random } = workspace
    const { dockTime, types, costUnit } = problem
    this.planned = [...sequence]
    this.inDueOrder = isDocked(problem, fleet.level) && (sequence.length > 0 || random.chance(TUNING.dueOrderChance))
    const byValue = dockTime > 0 && !this.inDueOrder
    this.priority = valuation.urgency.map((due, piece) => (fillsGaps(piece) ? Infinity : byValue ? 0 : due))
    this.outlay = types.map(({ cost }, type) => valuation.binsNeeded[type] * (cost + 1e-6 * costUnit) ** thrift)
  }

  /** Each holds the loose piece at `rank`. The caller adopts or recycles them. */
  around(rank: number): Bin[] {
    const { recreator, priority } = this
    const cutoffsOf = this.cutoffsFor(rank)
    return this.typesFor(rank).flatMap((type) =>
      cutoffsOf(type).map((cutoff) =>
        recreator.trial(type, rank, cutoff === undefined ? undefined : (piece) => priority[piece] <= cutoff),
      ),
    )
  }

  /** The planned type, or all that will do, or of many the most promising and a few others. */
  private typesFor(rank: number): number[] {
    const { problem, fleet, loose, random } = this.workspace
    const position = fleet.nextPosition()
    const usable = [...problem.types.keys()].filter((type) =>
      this.recreator.accepts(type, loose.pieces[rank], position),
    )
    const turn = this.planned.findIndex((type) => usable.includes(type))
    if (turn >= 0) return this.planned.splice(turn, 1)
    if (usable.length <= MOST_TYPES) return usable
    const others = usable.sort((a, b) => this.outlay[a] - this.outlay[b]).splice(MOST_TYPES / 2)
    return [...usable, ...random.shuffle(others).slice(0, MOST_TYPES / 2)]
  }

  /** One entry for each trial of a type: the priority up to which pieces go first, or nothing to go by value. */
  private cutoffsFor(rank: number): (type: number) => (number | undefined)[] {
    const { problem, loose } = this.workspace
    const { priority } = this
    const own = priority[loose.pieces[rank]]
    const pieces = loose.pieces.subarray(0, loose.size)
    if (this.inDueOrder) {
      // Each bin delays all that follow, so it must clear most of a bin's worth of the most urgent pieces.
      const sorted = Float64Array.from(pieces, (piece) => priority[piece]).sort()
      return (type) => {
        const perBin = problem.pieceCount / this.valuation.binsNeeded[type]
        return [0.6, 1].map((share) => sorted[Math.min(sorted.length, Math.ceil(share * perBin)) - 1])
      }
    }
    if (problem.hasFloor) return () => (this.workspace.packer.beamWidth ? [own] : [own, own])
    // By value alone, large pieces that could wait crowd out small ones that cannot, each of which then opens a bin.
    const mixed = pieces.some((piece) => priority[piece] > own)
    return () => (mixed ? [undefined, own] : [undefined])
  }
}
