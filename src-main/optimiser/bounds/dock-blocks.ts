import { maxOf } from '@shared/basics/numbers'
import { isSummed } from '../model/lateness'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { pathsTaken } from './paths'

/** `relaxed` admits every real plan, so it gives bounds. `restricted` admits only real plans. */
export type Side = 'relaxed' | 'restricted'

/** Places at the dock that a model treats as `size` copies of the one at `position`. */
export interface Block {
  position: number
  size: number
}

interface Point {
  due: number
  position: number
  load: number
}

/** How many dock positions a model tells apart, for plans like this one. */
export function horizonFor({ maxBins }: Problem, plan: Packing | undefined): number {
  return Math.ceil(1.2 * (plan?.types.length ?? maxBins)) + 2
}

export function isShortDock({ maxBins }: Problem, horizon: number): boolean {
  return Math.min(horizon, maxBins) <= TUNING.dockStretches
}

/** Twice the area of a triangle, positive where the middle point lies above the others' line. */
function bulge(from: Point, middle: Point, to: Point): number {
  return (
    (middle.load - from.load) * (to.position - from.position) -
    (to.load - from.load) * (middle.position - from.position)
  )
}

/**
 * The due times at which the dock is most pressed: the corners of the concave hull of the load that must have left by each
 * position. A faster pace costs more, so the cheapest plan keeps an even one between them (Yao, Demers and Shenker 1995).
 */
function bottlenecks(problem: Problem, positionOf: (due: number) => number): number[] {
  const { due, types } = problem
  const measures = [
    { sizes: problem.weight, most: maxOf(types, ({ capacity }) => capacity) },
    { sizes: problem.space, most: maxOf(types, ({ spaceCapacity }) => spaceCapacity) },
    { sizes: problem.bulk, most: maxOf(types, ({ bulk }) => bulk) },
  ]
  const loads = new Map<number, Point>()
  for (let piece = 0; piece < problem.pieceCount; piece++) {
    const position = positionOf(due[piece])
    if (position < 1 || position === Infinity) continue
    const point = loads.get(position) ?? { due: due[piece], position, load: 0 }
    point.due = Math.max(point.due, due[piece])
    point.load += maxOf(measures, ({ sizes, most }) => sizes[piece] / most || 0)
    loads.set(position, point)
  }
  const hull: Point[] = [{ due: 0, position: 0, load: 0 }]
  for (const point of [...loads.values()].sort((a, b) => a.position - b.position)) {
    point.load += hull[hull.length - 1].load
    while (hull.length > 1 && bulge(hull[hull.length - 2], hull[hull.length - 1], point) <= 0) hull.pop()
    hull.push(point)
  }
  while (hull.length > TUNING.mostBottlenecks + 1) {
    const bulges = hull.slice(1, -1).map((point, at) => bulge(hull[at], point, hull[at + 2]))
    hull.splice(1 + bulges.indexOf(Math.min(...bulges)), 1)
  }
  return hull.slice(1).map((point) => point.due)
}

/** The last position of each block but the one beyond the horizon. */
function blockEnds(problem: Problem, level: number, horizon: number, side: Side): number[] {
  const { types, dockTime, maxBins } = problem
  const end = Math.min(horizon, maxBins)
  const evenly = (count: number): number[] => {
    const size = Math.ceil(end / count)
    return Array.from({ length: Math.ceil(end / size) }, (_, block) => Math.min(end, (block + 1) * size))
  }
  if (side === 'restricted' || isShortDock(problem, horizon)) return evenly(TUNING.dockStretches)
  pathsTaken.dockStretches++
  const arrivals = [...new Set(types.map(({ arrival }) => arrival))].sort((a, b) => a - b).slice(0, 4)
  const positionBy = (arrival: number, due: number): number => Math.floor((due + level - arrival) / dockTime)
  const dues = bottlenecks(problem, (due) => positionBy(arrivals[0], due))
  const ends = dues.flatMap((due) => arrivals.map((arrival) => positionBy(arrival, due)))
  // Where types arrive at different times, or lateness adds up, places matter all along the dock.
  if (arrivals.length > 1 || isSummed(problem)) ends.push(...evenly(Math.ceil(TUNING.dockStretches / 2)))
  return [...new Set(ends.filter((position) => position >= 1 && position <= maxBins))].sort((a, b) => a - b)
}

/** A relaxed model still sees exactly how many bins must have left by the end of each block. */
export function dockBlocks(problem: Problem, level: number, horizon: number, side: Side): Block[] {
  const ends = blockEnds(problem, level, horizon, side)
  const last = ends.at(-1) ?? 0
  if (last < problem.maxBins) ends.push(problem.maxBins)
  if (side === 'relaxed' && last + 1 < problem.maxBins) pathsTaken.dockHorizon++
  return ends.map((end, block) => {
    const first = (ends[block - 1] ?? 0) + 1
    return { position: side === 'relaxed' ? first : end, size: end - first + 1 }
  })
}

/** Whether a plan has so many places at a dock that the choice of a type for each is the hard part. */
export function isLongDock({ dockTime, types }: Problem, plan: Packing | undefined): boolean {
  return dockTime > 0 && types.length > 1 && (plan?.types.length ?? 0) * types.length > TUNING.longDockSlots
}
