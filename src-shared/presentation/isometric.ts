import { exceeds } from '../basics/numbers'
import type { Point } from '../model/shipment'

/** Across from the left wall, along from the front wall, and up from the floor. */
export type Vector = [x: number, y: number, z: number]
export type Axis = 0 | 1 | 2
export const AXES: readonly Axis[] = [0, 1, 2]

export interface Cuboid {
  low: Vector
  high: Vector
}

/** A solid, or a part of one that had to be cut. */
export interface Part<Solid> extends Cuboid {
  solid: Solid
}

export function withAxis(vector: Vector, axis: Axis, value: number): Vector {
  return vector.with(axis, value) as Vector
}

export function otherAxes(axis: Axis): Axis[] {
  return AXES.filter((other) => other !== axis)
}

/** Where the face that a view shows lies on its axis: the left side, the side towards the door, or the top. */
export function faceLevel({ low, high }: Cuboid, axis: Axis): number {
  return axis ? high[axis] : low[axis]
}

/** In order around the face. */
export function faceCorners(cuboid: Cuboid, axis: Axis): Vector[] {
  const [first, second] = otherAxes(axis)
  const start = withAxis(cuboid.low, axis, faceLevel(cuboid, axis))
  const beside = withAxis(start, first, cuboid.high[first])
  return [start, beside, withAxis(beside, second, cuboid.high[second]), withAxis(start, second, cuboid.high[second])]
}

export function meet(a: Cuboid, b: Cuboid): boolean {
  return AXES.every((axis) => exceeds(Math.min(a.high[axis], b.high[axis]), Math.max(a.low[axis], b.low[axis])))
}

export function cropped<Solid extends Cuboid>(solid: Solid, { low, high }: Cuboid): Solid {
  return {
    ...solid,
    low: solid.low.map((value, axis) => Math.max(value, low[axis])),
    high: solid.high.map((value, axis) => Math.min(value, high[axis])),
  }
}

/** A parallel projection. The eye is turned from the door towards the left wall, and raised, by 0 to 90 degrees each. */
export class View {
  /** The axes whose faces show. */
  readonly faces: Axis[]
  private readonly toEye: Vector
  private readonly right: Vector
  private readonly down: Vector

  constructor(turn: number, rise: number) {
    const sine = (degrees: number): number => Math.sin((degrees * Math.PI) / 180)
    const [sinTurn, cosTurn, sinRise, cosRise] = [turn, 90 - turn, rise, 90 - rise].map(sine)
    this.toEye = [-sinTurn * cosRise, cosTurn * cosRise, sinRise]
    this.right = [cosTurn, sinTurn, 0]
    this.down = [-sinTurn * sinRise, cosTurn * sinRise, -cosRise]
    this.faces = AXES.filter((axis) => this.toEye[axis] !== 0)
  }

  /** y grows down the page. */
  project([x, y, z]: Vector): Point {
    const { right, down } = this
    return { x: x * right[0] + y * right[1], y: x * down[0] + y * down[1] + z * down[2] }
  }

  /** Whether the cuboid lies between the point and the eye. */
  hides({ low, high }: Cuboid, point: Vector): boolean {
    let [enters, leaves] = [0, Infinity]
    for (const axis of AXES) {
      const pace = this.toEye[axis]
      if (pace) {
        const [a, b] = [(low[axis] - point[axis]) / pace, (high[axis] - point[axis]) / pace]
        enters = Math.max(enters, Math.min(a, b))
        leaves = Math.min(leaves, Math.max(a, b))
      } else if (point[axis] < low[axis] || point[axis] > high[axis]) return false
    }
    return exceeds(leaves, enters)
  }
}

export const ISOMETRIC = new View(45, (180 / Math.PI) * Math.atan(Math.SQRT1_2))
export const FROM_ABOVE = new View(90, 90)
export const FROM_THE_LEFT = new View(90, 0)
/** Nothing stands between a new piece and the door, so this view shows it best. */
export const FROM_THE_DOOR = new View(24, 24)

/** The plane with whole parts on both sides that cuts the fewest, for the number that it sets apart. */
function partingPlane(parts: Cuboid[]): { axis: Axis; level: number } | undefined {
  let best: { axis: Axis; level: number; cost: number } | undefined
  for (const axis of AXES) {
    const starts = Float64Array.from(parts, ({ low }) => low[axis]).sort()
    const ends = Float64Array.from(parts, ({ high }) => high[axis]).sort()
    let begun = 0
    for (const [index, level] of ends.entries()) {
      while (begun < parts.length && exceeds(level, starts[begun])) begun++
      if (begun === parts.length) break
      const cost = (begun - index - 1 + 0.01) / Math.min(index + 1, parts.length - begun)
      if (!best || cost < best.cost) best = { axis, level, cost }
    }
  }
  return best
}

/**
 * The order in which to paint solids that do not overlap, for any view. Three can hide each other in a ring, so no
 * order of whole solids will always do: this is a binary space partition (Fuchs, Kedem and Naylor 1980).
 */
export function backToFront<Solid extends Cuboid>(solids: readonly Solid[]): Part<Solid>[] {
  const ordered: Part<Solid>[] = []
  const pending = [solids.map((solid) => ({ low: solid.low, high: solid.high, solid }))]
  for (let parts = pending.pop(); parts; parts = pending.pop()) {
    const plane = parts.length > 1 ? partingPlane(parts) : undefined
    if (!plane) {
      ordered.push(...parts)
      continue
    }
    const { axis, level } = plane
    const lower = parts
      .filter(({ low, high }) => exceeds(level, low[axis]) || !exceeds(high[axis], level))
      .map((part) => (exceeds(part.high[axis], level) ? { ...part, high: withAxis(part.high, axis, level) } : part))
    const upper = parts
      .filter(({ high }) => exceeds(high[axis], level))
      .map((part) => (exceeds(level, part.low[axis]) ? { ...part, low: withAxis(part.low, axis, level) } : part))
    pending.push(...(axis ? [upper, lower] : [lower, upper]))
  }
  return ordered
}
