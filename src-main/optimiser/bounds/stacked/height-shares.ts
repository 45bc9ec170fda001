import type { DualFeasible } from '../dual-feasible'
import type { Tier } from './best-column'
import { columnShares, type Allowance } from './column-shares'
import type { Hold, Kind, Pose } from './holds'

/** For each pose a share of the height, such that the pieces above any point of the floor add up to at most 1. */
export interface HeightShares {
  shares: Float64Array
  /** Every load is then also a blend of legal floor plans, so any limit on a floor applies, and not only areas. */
  isPlanar: boolean
  basis: 'columns' | 'floor' | 'tops' | 'heights'
}

export interface Setting {
  kinds: Kind[]
  hasOverhangs: boolean
  /** Sizes are so fine that the evaluator takes some that differ for equal. */
  isBlurred: boolean
  allowance: Allowance
}

/** More plain poses would have to be merged so coarsely that their volume proves more. */
const MOST_FITTED_POSES = 3000

/** Finds height shares for one hold. */
export class HeightSharer {
  private readonly plain: number[]
  /** The coded pieces' shares of their columns, and 0 for the others. */
  private readonly coded: Float64Array
  /** A plain piece may hang over a column of coded ones. */
  private readonly overhangsColumns: boolean

  constructor(
    private readonly hold: Hold,
    private readonly setting: Setting,
  ) {
    const { poses } = hold
    const { kinds, isBlurred } = setting
    this.plain = [...poses.keys()].filter((at) => kinds[poses[at].kind].code < 0)
    this.overhangsColumns = setting.hasOverhangs && this.plain.length > 0 && this.plain.length < poses.length
    this.coded = new Float64Array(poses.length)
    const columns = new Map<string, number[]>()
    poses.forEach(({ kind, width, length }, at) => {
      const key = `${kinds[kind].code} ${isBlurred ? '' : [Math.min(width, length), Math.max(width, length)]}`
      if (kinds[kind].code >= 0) (columns.get(key) ?? columns.set(key, []).get(key))?.push(at)
    })
    // Pieces that vanish into one another make no columns.
    for (const members of columns.values())
      if (members.every((at) => poses[at].rise > 0)) this.fit(this.coded, members, () => ({}))
  }

  all(functions: DualFeasible[]): HeightShares[] {
    const { poses, height } = this.hold
    const { kinds, hasOverhangs } = this.setting
    const withPlain = (basis: HeightShares['basis'], shareOf: (pose: Pose) => number): HeightShares => {
      const shares = this.coded.slice()
      for (const at of this.plain) shares[at] = shareOf(poses[at])
      return { shares, isPlanar: true, basis }
    }
    if (!this.plain.length) return [withPlain('columns', () => 0)]
    const found = [withPlain('floor', ({ grounded }) => Number(grounded)), this.fitted(true)]
    if (!hasOverhangs && this.plain.some((at) => this.isLimited(kinds[poses[at].kind]))) {
      const isTop = ({ maxLoad, maxStack }: Kind): boolean => maxLoad < 0 || maxStack < 2
      found.push(
        this.fitted(false),
        withPlain('tops', ({ kind }) => Number(isTop(kinds[kind]))),
      )
    }
    for (const f of functions) {
      const shareOf = ({ rise }: Pose): number => f(rise, height)
      const byHeight = withPlain('heights', shareOf)
      found.push(this.overhangsColumns ? { ...byHeight, shares: Float64Array.from(poses, shareOf) } : byHeight)
    }
    return found
  }

  /**
   * Shares for the plain pieces that suit the floor that each takes. With full support, the pieces above a point rest
   * on one another, so their layers and bare tops count, though not in a planar way. Their weight may pass sideways.
   */
  fitted(isPlanar: boolean, floorOf?: (pose: number) => number): HeightShares {
    const { poses } = this.hold
    const isChain = !isPlanar && !this.setting.hasOverhangs
    const shares = this.coded.slice()
    const members = this.overhangsColumns ? [...poses.keys()].filter((at) => poses[at].rise > 0) : this.plain
    if (this.overhangsColumns) shares.fill(0)
    const limitsOf = ({ maxLoad }: Kind): Partial<Tier> =>
      isChain ? { maxLoad: maxLoad < 0 ? -1 : Infinity } : { maxLoad: Infinity, maxStack: Infinity }
    if (members.length <= MOST_FITTED_POSES)
      this.fit(shares, members, (kind, { rise }) => ({ ...limitsOf(kind), height: rise }), floorOf)
    return { shares, isPlanar: !isChain, basis: 'columns' }
  }

  private isLimited({ maxLoad, maxStack }: Kind): boolean {
    return maxLoad < 0 || maxStack < Infinity
  }

  private fit(
    shares: Float64Array,
    members: number[],
    changesOf: (kind: Kind, pose: Pose) => Partial<Tier>,
    floorOf = (at: number): number => this.hold.poses[at].width * this.hold.poses[at].length,
  ): void {
    if (!members.length) return
    const entries = members.map((at) => {
      const pose = this.hold.poses[at]
      const kind = this.setting.kinds[pose.kind]
      const { pieces, weight, maxLoad, maxStack } = kind
      const { height, rise, grounded: floorOnly } = pose
      const tier = { count: pieces.length, height, rise, weight, maxLoad, maxStack, floorOnly }
      return { kind: pose.kind, tier: { ...tier, ...changesOf(kind, pose) }, gain: pieces.length * floorOf(at) }
    })
    columnShares(entries, this.hold.height, this.setting.allowance).forEach(
      (share, at) => (shares[members[at]] = share),
    )
  }
}
