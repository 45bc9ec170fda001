import { exceeds, maxOf, minOf, sumOf, tidy } from '../basics/numbers'
import type { Rectangle } from '../model/floor'
import type { BinType } from '../model/shipment'
import { alignments } from './spots'

/** A footprint, and the stop at which its piece comes off. */
export interface Standing extends Rectangle {
  stop: number
}

/** How many pairs of pieces may be compared in making room, so that a drop never hangs the screen. */
const MOST_COMPARISONS = 2e6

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

/** Pushes pieces, given in loading order, apart along the floor. What would pass the door pushes the rest forward. */
function pushApart(queue: Standing[], length: number): boolean {
  queue.forEach((piece, index) => {
    const ahead = queue.slice(0, index).filter((other) => inLine(piece, other))
    piece.y = tidy(maxOf(ahead, (other) => other.y + other.length, piece.y))
  })
  for (let index = queue.length - 1; index >= 0; index--) {
    const piece = queue[index]
    const behind = queue.slice(index + 1).filter((other) => inLine(piece, other))
    piece.y = tidy(Math.min(piece.y, minOf(behind, ({ y }) => y, length) - piece.length))
  }
  return queue.every(({ y }) => y >= 0)
}

/** Opens a gap for a piece at the end of its stop, moving the others as little as it can. The piece is listed last. */
export function makeRoom(piece: Standing, others: readonly Standing[], type: BinType): Standing[] | undefined {
  const tries = Math.floor(MOST_COMPARISONS / (others.length + 1) ** 2)
  let best: Standing[] | undefined
  let leastMoved = Infinity
  for (const x of alignments(piece, others, type).xs.slice(0, tries)) {
    const load = others.map((other) => ({ ...other }))
    const added = { ...piece, x, y: 0 }
    const queue = load.toSorted((a, b) => b.stop - a.stop || a.y - b.y)
    queue.splice(queue.findLastIndex(({ stop }) => stop >= piece.stop) + 1, 0, added)
    if (!pushApart(queue, type.length ?? 0)) continue
    const moved = sumOf(load.entries(), ([index, { y }]) => Math.abs(y - others[index].y))
    if (moved < leastMoved) [best, leastMoved] = [[...load, added], moved]
  }
  return best
}
