import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Footprint, Sides } from '../../model/footprints'
import { FUNCTIONS } from '../dual-feasible'
import { palletLimits } from '../pallet-resources'
import { columnShares } from './column-shares'
import { HeightSharer, type HeightShares, type Setting } from './height-shares'
import type { Hold } from './holds'

export const STRONGEST = 3
/** With no more kinds than this, shares are fitted on all three axes, and each kind gets a limit on its number. */
export const FEW_KINDS = 8
const FITTING_ROUNDS = 2
/** Among more footprints than this, no few will decide a fleet. */
const MOST_FOOTPRINTS = 300

/** For each kind, the share of a hold that one piece takes. No load adds up to more than 1. */
export type HoldShares = Float64Array

/** A share for each pose across, along and upwards. Their products add up to at most 1 (Fekete and Schepers 2004). */
type Axes = [Float64Array, Float64Array, Float64Array]

interface Ranked {
  limit: HoldShares
  need: number
  /** Missing where the floor's shares are no product. */
  axes?: Axes
}

/** Tries many limits on one hold, and keeps those under which the shipment needs the most such holds. */
export class HoldLimits {
  readonly strongest: Ranked[] = []
  private readonly bestOn = new Map<HeightShares['basis'], Ranked>()
  private readonly largest: Float64Array
  private readonly trial: HoldShares
  private readonly kindOf: Int32Array
  private readonly counts: Float64Array
  private readonly ones: Float64Array
  private readonly sharer: HeightSharer

  constructor(
    readonly hold: Hold,
    private readonly setting: Setting,
    mostEvaluations: number,
  ) {
    const { poses, width, length } = hold
    this.kindOf = Int32Array.from(poses, ({ kind }) => kind)
    this.counts = Float64Array.from(setting.kinds, ({ pieces }) => pieces.length)
    this.largest = this.counts.map(() => 0)
    this.trial = this.largest.slice()
    this.ones = new Float64Array(poses.length).fill(1)
    this.sharer = new HeightSharer(hold, setting)

    const functions = FUNCTIONS.slice(0, Math.max(1, Math.floor(Math.cbrt(mostEvaluations / poses.length))))
    const across = functions.map((f) => Float64Array.from(poses, (pose) => f(pose.width, width)))
    const along = functions.map((f) => Float64Array.from(poses, (pose) => f(pose.length, length)))
    const heights = this.sharer.all(functions)
    const needs = heights.map(({ shares, basis }) =>
      maxOf(across, (x) => maxOf(along, (y) => this.consider([x, y, shares], basis))),
    )
    const bestPlanar = maxOf(heights.keys(), (at) => (heights[at].isPlanar ? needs[at] : 0))
    const leader = needs.indexOf(bestPlanar)
    for (const [at, { shares, basis, isPlanar }] of heights.entries()) {
      if (!isPlanar || (basis === 'heights' && at !== leader) || !needs[at] || setting.allowance.left <= 0) continue
      for (const floor of this.palletFloors(shares)) this.consider([floor, this.ones, shares], basis, false)
    }
    if (new Set(this.kindOf).size <= FEW_KINDS) for (const { axes } of [...this.strongest]) if (axes) this.refit(axes)
    this.considerBearing(across[0].map((share, at) => share * along[0][at]))
  }

  /** The best limit that rests on columns, on the floor or on bare tops. */
  on(basis: HeightShares['basis']): HoldShares | undefined {
    return this.bestOn.get(basis)?.limit
  }

  /** The whole number of pieces of one kind that the hold can take. */
  onNumberOf(kind: number): HoldShares {
    return this.largest.map((share, at) => (at === kind && share ? 1 / Math.floor((1 + 1e-9) / share) : 0))
  }

  /** What no load exceeds, for any sizes. */
  roomFor(sizes: Float64Array): number {
    return minOf([...this.strongest, ...this.bestOn.values()], ({ limit }) =>
      maxOf(this.kindOf, (kind) => sizes[kind] && sizes[kind] / limit[kind], 0),
    )
  }

  private consider(axes: Axes, basis: HeightShares['basis'], isProduct: boolean = true): number {
    const { kindOf, counts, trial, largest, strongest } = this
    const [x, y, z] = axes
    let need = 0
    for (let at = 0; at < kindOf.length;) {
      const kind = kindOf[at]
      let least = Infinity
      for (; at < kindOf.length && kindOf[at] === kind; at++) least = Math.min(least, x[at] * y[at] * z[at])
      trial[kind] = least
      largest[kind] = Math.max(largest[kind], least)
      need += counts[kind] * least
    }
    const leads = need > (this.bestOn.get(basis)?.need ?? 0) * (1 + 1e-9)
    const ranks =
      need > (strongest[STRONGEST - 1]?.need ?? 0) && strongest.every((one) => Math.abs(one.need - need) > 1e-9 * need)
    if (!leads && !ranks) return need
    const ranked = { limit: trial.slice(), need, axes: isProduct ? axes : undefined }
    if (leads) this.bestOn.set(basis, ranked)
    if (ranks) strongest.push(ranked)
    strongest.sort((a, b) => b.need - a.need).splice(STRONGEST)
    return need
  }

  /** Each pose's share of the floor, under each limit on the commonest footprints. */
  private palletFloors(heightShares: Float64Array): Float64Array[] {
    const { poses, width, length } = this.hold
    const sides = new Set<number>()
    if (poses.some((pose) => sides.add(pose.width * length + pose.length).size > MOST_FOOTPRINTS)) return []
    const footprints = new Map<string, Footprint>()
    const ways = new Map<number, number>()
    for (const { kind } of poses) ways.set(kind, (ways.get(kind) ?? 0) + 1)
    const footprintOf = poses.map((pose, at) => {
      const twins = poses
        .slice(Math.max(0, at - 5), at + 6)
        .filter((p) => p.kind === pose.kind && p.height === pose.height)
      const stances = twins.map((twin): Sides => [twin.width, twin.length]).sort((p, q) => p[0] - q[0])
      const footprint = footprints.get(stances.join()) ?? { stances, count: 0 }
      footprint.count += (this.counts[pose.kind] * heightShares[at]) / (ways.get(pose.kind) ?? 1)
      footprints.set(stances.join(), footprint)
      return footprint
    })
    const limits = palletLimits([...footprints.values()], [[width, length]])
    this.setting.allowance.left -= 20 * poses.length + 1e5 * limits.length
    return limits
      .filter(({ rooms }) => rooms[0] > 0)
      .map(({ sizes, rooms }) => Float64Array.from(footprintOf, (footprint) => (sizes.get(footprint) ?? 0) / rooms[0]))
  }

  /** Fits the shares of one axis at a time to those of the other two. */
  private refit(start: Axes): void {
    const { hold, setting, counts } = this
    let [x, y, z] = start
    const fitRow = (side: 'width' | 'length', first: Float64Array, second: Float64Array): Float64Array => {
      const unlimited = { weight: 0, maxLoad: Infinity, maxStack: Infinity, floorOnly: false }
      const entries = hold.poses.map(({ kind, [side]: size }, at) => ({
        kind,
        tier: { ...unlimited, count: counts[kind], height: size, rise: size },
        gain: counts[kind] * first[at] * second[at],
      }))
      return Float64Array.from(columnShares(entries, hold[side], setting.allowance))
    }
    for (let round = 0; round < FITTING_ROUNDS && setting.allowance.left > 0; round++) {
      x = fitRow('width', y, z)
      y = fitRow('length', x, z)
      this.consider([x, y, z], 'heights')
      z = this.sharer.fitted(false, (at) => x[at] * y[at]).shares
      this.consider([x, y, z], 'heights')
    }
  }

  /** The whole load weighs no more than the pieces on the floor weigh and bear. */
  private considerBearing(area: Float64Array): void {
    const { kinds } = this.setting
    const strengths = this.hold.poses.map(({ kind }) => kinds[kind].weight + Math.max(0, kinds[kind].maxLoad))
    if (
      strengths.includes(Infinity) ||
      this.hold.poses.some(({ rise }) => !rise) ||
      !sumOf(this.kindOf, (kind) => kinds[kind].weight)
    )
      return
    const most = minOf([area, ...this.palletFloors(this.ones)], (floor) =>
      maxOf(strengths.keys(), (at) => strengths[at] && strengths[at] / floor[at]),
    )
    const shares = Float64Array.from(this.kindOf, (kind) => kinds[kind].weight / (most * (1 + 1e-9)))
    this.consider([shares, this.ones, this.ones], 'heights', false)
  }
}
