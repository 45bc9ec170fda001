import { exceeds, sumOf } from '../basics/numbers'
import { extentsOf, overlap, type Rectangle } from './floor'
import type { Placement } from './plan'
import type { Item } from './shipment'

/** A piece in 3D. */
export interface Box extends Rectangle {
  z: number
  height: number
  /** The level on which it rests, which is above its base where it nests. */
  seat: number
}

export type Orientation = Required<Pick<Placement, 'up' | 'rotated'>>

/** How a piece rests in a load. */
export interface Resting {
  /** The pieces that it rests on, with the area that it shares with each. */
  under: { index: number; area: number }[]
  /** The weight that rests on it. */
  carried: number
  /** 1 on the floor. */
  tier: number
  /** The longest chain of pieces on top of it. */
  above: number
}

/** The ways in which an item may stand, upright and unturned first. */
export function orientationsOf({ up = ['height'], rotatable = true }: Item): Orientation[] {
  const sides = up.toSorted((a, b) => Number(b === 'height') - Number(a === 'height'))
  return sides.flatMap((side) => (rotatable ? [false, true] : [false]).map((rotated) => ({ up: side, rotated })))
}

/** How far a piece sinks into the one under it. */
export function nestingOf({ stack, nesting = 0 }: Item): number {
  return stack === undefined ? 0 : nesting
}

export function isRaised({ z }: Box): boolean {
  return exceeds(z, 0)
}

export function topOf({ z, height }: Box): number {
  return z + height
}

export function boxOf(item: Item, placement: Placement): Box {
  const { x = NaN, y = NaN, z = 0 } = placement
  const [width, length, height] = extentsOf(item, placement)
  return { x, y, z, width, length, height, seat: exceeds(z, 0) ? z + nestingOf(item) : z }
}

export function collide(a: Box, b: Box): boolean {
  return overlap(a, b) && exceeds(Math.min(topOf(a), topOf(b)), Math.max(a.seat, b.seat))
}

/** The area that two footprints share. */
export function sharedArea(a: Rectangle, b: Rectangle): number {
  if (!overlap(a, b)) return 0
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  return across * (Math.min(a.y + a.length, b.y + b.length) - Math.max(a.y, b.y))
}

/** Each piece passes its own weight and its load to those under it, in proportion to the area that they share. */
export function restingOf(boxes: readonly Box[], weights: readonly number[]): Resting[] {
  const resting = boxes.map((): Resting => ({ under: [], carried: 0, tier: 1, above: 0 }))
  const byTop = [...boxes.keys()].sort((a, b) => topOf(boxes[a]) - topOf(boxes[b]))
  const rising = [...boxes.keys()]
    .filter((index) => isRaised(boxes[index]))
    .sort((a, b) => boxes[a].seat - boxes[b].seat)
  let first = 0
  for (const upper of rising) {
    const box = boxes[upper]
    while (first < byTop.length && exceeds(box.seat, topOf(boxes[byTop[first]]))) first++
    for (let at = first; at < byTop.length && !exceeds(topOf(boxes[byTop[at]]), box.seat); at++) {
      const index = byTop[at]
      const area = index === upper ? 0 : sharedArea(box, boxes[index])
      if (!area) continue
      resting[upper].under.push({ index, area })
      resting[upper].tier = Math.max(resting[upper].tier, resting[index].tier + 1)
    }
  }
  for (const upper of rising.reverse()) {
    const { under, carried, above } = resting[upper]
    const base = sumOf(under, ({ area }) => area)
    for (const { index, area } of under) {
      resting[index].carried += ((weights[upper] + carried) * area) / base
      resting[index].above = Math.max(resting[index].above, above + 1)
    }
  }
  return resting
}
