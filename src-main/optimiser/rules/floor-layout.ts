import { minOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'
import { compact, slide } from '../packing/arrange'
import { Bin } from '../packing/bin'
import { bestStance, shiftStep, takeStance, type Stance } from '../packing/stance'
import { excessLean } from '../packing/steadiness'
import { Axles } from './axles'
import { loadingOrder } from './loading-order'
import type { Layout, LayoutRule } from './rule'

const AT_THE_FRONT: Stance = { mirrored: false, extent: 0, shift: 0 }

/** One layer of pieces, or of columns. */
export class FloorLayout implements Layout {
  readonly axles?: Axles
  private readonly rules: LayoutRule[]
  private readonly steps: number[]
  private readonly before: Bin

  constructor(private readonly problem: Problem) {
    this.axles =
      problem.hasFloor && problem.shipment.binTypes.some(({ axles }) => axles) ? new Axles(problem) : undefined
    this.rules = [loadingOrder(problem), this.axles].filter((rule) => rule !== undefined)
    this.steps = problem.types.map(({ length }) => shiftStep(problem, length))
    this.before = new Bin(problem)
  }

  holds(bin: Bin): boolean {
    return this.rules.every((rule) => rule.holds(bin))
  }

  isFree(bin: Bin): boolean {
    return this.rules.every((rule) => rule.isFree(bin))
  }

  mend(bin: Bin): ((entry: number) => number) | undefined {
    // The packers and removals keep the order of stops, so only the rules that can name a culprit are asked.
    const broken = this.rules.find((rule) => rule.blame && !rule.holds(bin))
    return !broken || broken.rearrange?.(bin) ? undefined : (entry) => broken.blame?.(bin, entry) ?? 0
  }

  settle(bin: Bin): void {
    const { before, problem } = this
    if (this.isFree(bin) && !problem.columns) return compact(bin)
    before.copy(bin)
    compact(bin)
    // Closing the gaps across a stacked load must not cost it its balance.
    const leans = problem.columns && excessLean(problem, bin) > excessLean(problem, before)
    if (!leans && this.holds(bin)) return
    slide(bin.copy(before), 1)
    if (!this.holds(bin)) bin.copy(before)
    if (!leans) return
    const side = minOf(bin.pieces.subarray(0, bin.size).keys(), (entry) => bin.boxes[4 * entry])
    for (let at = 0; at < 4 * bin.size; at += 4) bin.boxes[at] -= side
  }

  standAlong(bin: Bin, ys: Float64Array): void {
    const { axles } = this
    const hasAxles = axles !== undefined && !axles.isFree(bin)
    const stance = this.wantedStance(bin, this.problem.tradesBalance && this.isFree(bin))
    if (hasAxles) axles.stand(bin, ys, stance.shift)
    else takeStance(bin, 1, stance, ys)
  }

  wantedStance(bin: Bin, mayMirror: boolean): Stance {
    const { problem } = this
    return problem.tradesBalance ? bestStance(problem, bin, 1, this.steps[bin.type], mayMirror) : AT_THE_FRONT
  }
}
