import { exceeds } from '../basics/numbers'
import type { Placement } from './plan'
import type { BinType, Item, Point } from './shipment'

/** x runs along a bin's width and y along its length. */
export interface Rectangle extends Point {
  width: number
  length: number
}

/** A piece's sizes along x, y and z as it stands. */
export function extentsOf(
  { width = 0, length = 0, height = 0 }: Item,
  { up, rotated }: Pick<Placement, 'up' | 'rotated'>,
): [across: number, along: number, tall: number] {
  const [a, b, tall] =
    up === 'width' ? [height, length, width] : up === 'length' ? [width, height, length] : [width, length, height]
  return rotated ? [b, a, tall] : [a, b, tall]
}

export function footprintOf(item: Item, placement: Placement): Rectangle {
  const { x = NaN, y = NaN } = placement
  const [width, length] = extentsOf(item, placement)
  return { x, y, width, length }
}

export function liesOnFloor({ x, y, width, length }: Rectangle, type: BinType): boolean {
  if (!Number.isFinite(x) || !Number.isFinite(y)) return false
  return !exceeds(0, x) && !exceeds(0, y) && !exceeds(x + width, type.width) && !exceeds(y + length, type.length)
}

export function overlap(a: Rectangle, b: Rectangle): boolean {
  return (
    exceeds(Math.min(a.x + a.width, b.x + b.width), Math.max(a.x, b.x)) &&
    exceeds(Math.min(a.y + a.length, b.y + b.length), Math.max(a.y, b.y))
  )
}

/** Index pairs of the rectangles that overlap, found by a sweep along the length. */
export function overlappingPairs(rectangles: Rectangle[]): [number, number][] {
  const order = rectangles.map((_, index) => index).sort((a, b) => rectangles[a].y - rectangles[b].y)
  const pairs: [number, number][] = []
  order.forEach((first, rank) => {
    const end = rectangles[first].y + rectangles[first].length
    for (let next = rank + 1; next < order.length && rectangles[order[next]].y < end; next++) {
      if (overlap(rectangles[first], rectangles[order[next]])) pairs.push([first, order[next]])
    }
  })
  return pairs
}

/** Where nothing has a weight, area stands in for it, or volume where there are heights. */
export function centreOfGravity(rectangles: (Rectangle & { height?: number })[], weights: number[]): Point {
  const weighed = weights.some((weight) => weight > 0)
  const moment = { x: 0, y: 0 }
  let total = 0
  rectangles.forEach(({ x, y, width, length, height = 1 }, index) => {
    const mass = weighed ? weights[index] : width * length * height
    moment.x += mass * (x + width / 2)
    moment.y += mass * (y + length / 2)
    total += mass
  })
  return { x: moment.x / total, y: moment.y / total }
}
