import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { PartialLoad } from './partial-load'

function contactOf(partial: PartialLoad, x: number, y: number, right: number, far: number): number {
  const across = Math.min(right, partial.right) - Math.max(x, partial.x)
  const along = Math.min(far, partial.far) - Math.max(y, partial.y)
  return across > 0 && along > 0 ? across * along : 0
}

/** Whether one more piece may rest on a partial load. It is `StackCheck`, a piece at a time. */
export class Bearing {
  /** The load's partial loads, and the weight on each, by their sizes. */
  private readonly path: PartialLoad[] = []
  private readonly carried: Float64Array
  private readonly added: Float64Array
  private surveyed?: PartialLoad

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    mostPieces: number,
  ) {
    this.carried = new Float64Array(mostPieces + 2)
    this.added = new Float64Array(mostPieces + 2)
  }

  /** Support and codes. The first `count` of `tops` are the pieces whose tops are at the piece's level. */
  supports(
    tops: PartialLoad[],
    count: number,
    piece: number,
    x: number,
    y: number,
    right: number,
    far: number,
  ): boolean {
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

  /** Notes what a partial load rests on, and says whether the chains through it are short enough. */
  link(partial: PartialLoad, tops: PartialLoad[], count: number): boolean {
    const { maxLoad, maxStack } = this.stacking
    const under: PartialLoad[] = (partial.under = [])
    const shares: number[] = (partial.shares = [])
    let resting = 0
    partial.tier = 1
    partial.spare = Infinity
    for (let at = 0; at < count; at++) {
      const other = tops[at]
      const contact =
        other.top === partial.seat ? contactOf(other, partial.x, partial.y, partial.right, partial.far) : 0
      if (!contact) continue
      under.push(other)
      shares.push(contact)
      resting += contact
      partial.tier = Math.max(partial.tier, other.tier + 1)
      partial.spare = Math.min(partial.spare, other.spare - 1)
    }
    for (let at = 0; at < shares.length; at++) shares[at] /= resting
    partial.spare = Math.min(
      partial.spare,
      maxStack[partial.piece] - partial.tier,
      maxLoad[partial.piece] < 0 ? 0 : Infinity,
    )
    return partial.spare >= 0
  }

  /** Whether `load` bears the weight of a linked partial load. */
  bears(load: PartialLoad, partial: PartialLoad): boolean {
    const { path, carried, added } = this
    const { maxLoad } = this.stacking
    if (!partial.seat) return true
    if (this.surveyed !== load) this.survey(load)
    added.fill(0, 0, load.size + 1)
    passDown(partial, this.problem.weight[partial.piece], added)
    for (let size = load.size; size > 0; size--) {
      if (!added[size]) continue
      if (carried[size] + added[size] > maxLoad[path[size].piece] * (1 + 2e-15)) return false
      passDown(path[size], added[size], added)
    }
    return true
  }

  private survey(load: PartialLoad): void {
    const { path, carried } = this
    while (path.length <= load.size) path.push(load)
    carried.fill(0, 0, load.size + 1)
    for (let partial = load; partial.previous; partial = partial.previous) {
      path[partial.size] = partial
      passDown(partial, carried[partial.size] + this.problem.weight[partial.piece], carried)
    }
    this.surveyed = load
  }
}

function passDown({ under, shares }: PartialLoad, weight: number, onto: Float64Array): void {
  if (under && shares) for (let at = 0; at < under.length; at++) onto[under[at].size] += weight * shares[at]
}
