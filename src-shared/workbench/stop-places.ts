import { exceeds, maxOf, minOf, tidy } from '../basics/numbers'
import type { Rectangle } from '../model/floor'
import type { BinType } from '../model/shipment'
import { alignments } from './spots'

/** A footprint, and the stop at which its piece comes off. */
export interface Standing extends Rectangle {
  stop: number
}

/** Making room compares every pair of pieces, so in a larger load a drop would hang the screen. */
const MOST_PIECES = 2000

/** The floor that a piece of this stop may not use: under the others, ahead of later stops and behind earlier ones. */
export function barredFloor(stop: number, others: readonly Standing[], { length = 0 }: BinType): Rectangle[] {
  return others.map((other) => {
    if (other.stop > stop) return { ...other, y: 0, length: other.y + other.length }
    return other.stop < stop ? { ...other, length: length - other.y } : other
  })
}

function inLine(a: Rectangle, b: Rectangle): boolean {
  return exceeds(Math.min(a.x + a.width, b.x + b.width), Math.max(a.x, b.x))
}

/** The stretch of floor for a piece, between those in line with it that are ahead and those that are behind. */
function gapFor(piece: Rectangle, queue: Rectangle[], ahead: number, behind: number, length: number): [number, number] {
  return [
    maxOf(queue.slice(0, ahead), (other) => (inLine(piece, other) ? other.y + other.length : 0), 0),
    minOf(queue.slice(behind), (other) => (inLine(piece, other) ? other.y : length), length),
  ]
}

/** Pushes pieces, given in loading order, towards the door until each is clear of those before it. */
function pushBack(queue: Rectangle[]): void {
  queue.forEach((piece, index) => (piece.y = tidy(Math.max(piece.y, gapFor(piece, queue, index, Infinity, 0)[0]))))
}

/** Pushes them towards the front wall until each is clear of the door and of those after it. */
function pushForward(queue: Rectangle[], length: number): void {
  for (let index = queue.length - 1; index >= 0; index--) {
    const piece = queue[index]
    piece.y = tidy(Math.min(piece.y, gapFor(piece, queue, 0, index + 1, length)[1] - piece.length))
  }
}

/** Opens a gap for a piece at the end of its stop, where the least is lacking. The piece is listed last. */
export function makeRoom(piece: Standing, others: readonly Standing[], type: BinType): Standing[] | undefined {
  if (others.length > MOST_PIECES) return undefined
  const { length = 0 } = type
  const load = others.map((other) => ({ ...other }))
  const queue = load.toSorted((a, b) => b.stop - a.stop || a.y - b.y)
  const place = queue.findLastIndex(({ stop }) => stop >= piece.stop) + 1
  const ahead = queue.slice(0, place).map((other) => ({ ...other, y: 0 }))
  const behind = queue.slice(place).map((other) => ({ ...other, y: length }))
  pushBack(ahead)
  pushForward(behind, length)
  const widestApart = [...ahead, ...behind]
  const lackIn = (pieces: Rectangle[], x: number): number => {
    const [from, to] = gapFor({ ...piece, x }, pieces, place, place, length)
    return tidy(piece.length - (to - from))
  }
  const [best] = alignments(piece, others, type)
    .xs.filter((x) => lackIn(widestApart, x) <= 0)
    .map((x) => ({ x, lack: lackIn(queue, x) }))
    .sort((a, b) => a.lack - b.lack)
  if (!best) return undefined
  const added = { ...piece, x: best.x, y: 0 }
  queue.splice(place, 0, added)
  pushBack(queue)
  pushForward(queue, length)
  return [...load, added]
}
