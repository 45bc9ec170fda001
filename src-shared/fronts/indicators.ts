import { maxOf, minOf, sumOf } from '../basics/numbers'
import { covers, valueOf } from './pareto'
import type { Objective, ObjectiveValues } from '../model/plan'

type Front = readonly ObjectiveValues[]

/** The volume that points dominate, up to `corner`, in slices along the last axis. */
export function hypervolume(points: readonly number[][], corner: readonly number[]): number {
  const axis = corner.length - 1
  const inside = points.filter((point) => point[axis] < corner[axis]).sort((a, b) => a[axis] - b[axis])
  if (!axis) return inside.length ? corner[0] - inside[0][0] : 0
  return sumOf(inside.keys(), (rank) => {
    const depth = (inside[rank + 1]?.[axis] ?? corner[axis]) - inside[rank][axis]
    return depth ? depth * hypervolume(inside.slice(0, rank + 1), corner.slice(0, axis)) : 0
  })
}

/** Measures fronts on one scale: each objective from 0 at its best to 1 at its worst over all of `fronts`. */
export class FrontScale {
  private readonly ranges: { objective: Objective; best: number; span: number }[]

  constructor(fronts: readonly Front[], objectives: readonly Objective[]) {
    const all = fronts.flat()
    this.ranges = objectives.map((objective) => {
      const best = minOf(all, (plan) => valueOf(plan, objective))
      return { objective, best, span: maxOf(all, (plan) => valueOf(plan, objective)) - best || 1 }
    })
  }

  /** As a share of the box from the best values to a tenth beyond the worst, so that a front's ends count. */
  hypervolume(front: Front): number {
    const corner = this.ranges.map(() => 1.1)
    return hypervolume(this.pointsOf(front), corner) / 1.1 ** corner.length
  }

  /** The mean distance from a front's plans to the nearest plan of a reference front. */
  generationalDistance(front: Front, reference: Front): number {
    const targets = this.pointsOf(reference)
    const nearest = (point: number[]): number =>
      minOf(targets, (target) => Math.hypot(...point.map((value, axis) => value - target[axis])))
    return sumOf(this.pointsOf(front), nearest) / front.length
  }

  private pointsOf(front: Front): number[][] {
    return front.map((plan) => this.ranges.map(({ objective, best, span }) => (valueOf(plan, objective) - best) / span))
  }
}

/** The share of `other`'s plans that some plan of `front` is at least as good as (Zitzler and Thiele 1999). */
export function coverage(front: Front, other: Front, objectives: readonly Objective[]): number {
  return other.filter((plan) => front.some((own) => covers(own, plan, objectives))).length / (other.length || 1)
}
