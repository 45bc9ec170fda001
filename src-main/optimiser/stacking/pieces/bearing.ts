import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Step } from './steps'

function contactOf(step: Step, x: number, y: number, right: number, far: number): number {
  const across = Math.min(right, step.right) - Math.max(x, step.x)
  const along = Math.min(far, step.far) - Math.max(y, step.y)
  return across > 0 && along > 0 ? across * along : 0
}

/** Whether one more piece may rest on a partial load. It is `StackCheck`, a piece at a time. */
export class Bearing {
  /** The load's steps, and the weight on each, by their sizes. */
  private readonly path: Step[] = []
  private readonly carried: Float64Array
  private readonly added: Float64Array
  private surveyed?: Step

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    mostPieces: number,
  ) {
    this.carried = new Float64Array(mostPieces + 2)
    this.added = new Float64Array(mostPieces + 2)
  }

  /** Support and codes. The first `count` of `tops` are the pieces whose tops are at the piece's level. */
  supports(tops: Step[], count: number, piece: number, x: number, y: number, right: number, far: number): boolean {
    const { code, support } = this.stacking
    const base = (right - x) * (far - y)
    let resting = 0
    for (let at = 0; at < count; at++) {
      const under = tops[at]
      const contact = contactOf(under, x, y, right, far)
      if (!contact) continue
      if (code[under.piece] !== code[piece]) return false
      if (code[piece] >= 0 && (under.x !== x || under.y !== y || under.right !== right || under.far !== far))
        return false
      resting += contact
    }
    return resting >= support * base * (1 - 1e-12)
  }

  /** Notes what a step rests on, and says whether the chains through it are short enough. */
  link(step: Step, tops: Step[], count: number): boolean {
    const { maxLoad, maxStack } = this.stacking
    const under: Step[] = (step.under = [])
    const shares: number[] = (step.shares = [])
    let resting = 0
    step.tier = 1
    step.spare = Infinity
    for (let at = 0; at < count; at++) {
      const other = tops[at]
      const contact = other.top === step.seat ? contactOf(other, step.x, step.y, step.right, step.far) : 0
      if (!contact) continue
      under.push(other)
      shares.push(contact)
      resting += contact
      step.tier = Math.max(step.tier, other.tier + 1)
      step.spare = Math.min(step.spare, other.spare - 1)
    }
    for (let at = 0; at < shares.length; at++) shares[at] /= resting
    step.spare = Math.min(step.spare, maxStack[step.piece] - step.tier, maxLoad[step.piece] < 0 ? 0 : Infinity)
    return step.spare >= 0
  }

  /** Whether `load` bears the weight of a linked step. */
  bears(load: Step, step: Step): boolean {
    const { path, carried, added } = this
    const { maxLoad } = this.stacking
    if (!step.seat) return true
    if (this.surveyed !== load) this.survey(load)
    added.fill(0, 0, load.size + 1)
    passDown(step, this.problem.weight[step.piece], added)
    for (let size = load.size; size > 0; size--) {
      if (!added[size]) continue
      if (carried[size] + added[size] > maxLoad[path[size].piece] * (1 + 2e-15)) return false
      passDown(path[size], added[size], added)
    }
    return true
  }

  private survey(load: Step): void {
    const { path, carried } = this
    while (path.length <= load.size) path.push(load)
    carried.fill(0, 0, load.size + 1)
    for (let step = load; step.previous; step = step.previous) {
      path[step.size] = step
      passDown(step, carried[step.size] + this.problem.weight[step.piece], carried)
    }
    this.surveyed = load
  }
}

function passDown({ under, shares }: Step, weight: number, onto: Float64Array): void {
  if (under && shares) for (let at = 0; at < under.length; at++) onto[under[at].size] += weight * shares[at]
}
