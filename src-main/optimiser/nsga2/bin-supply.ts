import type { Random } from '@shared/basics/random'
import type { Nsga2Choice } from '@shared/runs/engines'
import type { Problem } from '../model/problem'
import { LEFT_BEHIND, physicalBins } from './genes'
import { surchargesOf } from './surcharge'

/** The physical bins, numbered from 1 to `count`, as the starts and the mutations see them. */
export class BinSupply {
  readonly types: Int32Array
  readonly count: number
  readonly surcharges: Float64Array
  /** For each fit class, the bins that take such a piece when they are empty. */
  private readonly suitable: Int32Array[]

  constructor(
    private readonly problem: Problem,
    private readonly without: readonly Nsga2Choice[] = [],
  ) {
    this.types = physicalBins(problem)
    this.count = this.types.length - 1
    this.surcharges = surchargesOf(problem, this.types)
    if (without.includes('surcharge')) this.surcharges.fill(0)
    const bins = Int32Array.from(this.types.keys()).subarray(1)
    this.suitable = problem.fits.map((fits) => bins.filter((bin) => fits[this.types[bin]]))
  }

  canCarry(piece: number): boolean {
    return this.suitable[this.problem.fitClass[piece]].length > 0
  }

  /** A random bin that suits the piece. An optional piece may also draw "left behind", which no other move would offer it. */
  draw(piece: number, random: Random): number {
    if (!this.canCarry(piece)) return LEFT_BEHIND
    const { problem, without } = this
    const mayStay =
      problem.profit[piece] < Infinity
        ? !without.includes('optional-may-stay')
        : without.includes('compulsory-draw-bins')
    const bins = this.suitable[problem.fitClass[piece]]
    const at = mayStay ? random.below(bins.length + 1) - 1 : random.below(bins.length)
    return at < 0 ? LEFT_BEHIND : bins[at]
  }

  /** Which of two bins takes both loads: the cheaper, unless their totals are too much for it. */
  keeperOf(a: number, b: number, bins: Int32Array): number {
    if (this.without.includes('merge-into-cheaper')) return b
    const [cheaper, dearer] = this.priceOf(a) < this.priceOf(b) ? [a, b] : [b, a]
    const { weight, space, bulk, types } = this.problem
    const type = types[this.types[cheaper]]
    let [weightLeft, spaceLeft, bulkLeft] = [type.capacity, type.spaceCapacity, type.bulk]
    for (let piece = 0; piece < bins.length; piece++) {
      if (bins[piece] !== a && bins[piece] !== b) continue
      weightLeft -= weight[piece]
      spaceLeft -= space[piece]
      bulkLeft -= bulk[piece]
    }
    return Math.min(weightLeft, spaceLeft, bulkLeft) < 0 ? dearer : cheaper
  }

  private priceOf(bin: number): number {
    return this.problem.types[this.types[bin]].cost + this.surcharges[bin]
  }
}
