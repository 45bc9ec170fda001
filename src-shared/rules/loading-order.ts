import { exceeds } from '../basics/numbers'
import { topOf, type Box } from '../model/boxes'
import type { Rectangle } from '../model/floor'
import { stopOf } from '../model/orders'
import type { Item } from '../model/shipment'
import type { Rule } from './rule'

/** Whether a piece stands between another and the door. In 3D, one that is loaded higher up can pass over it. */
export function blocks(piece: Rectangle | Box, other: Rectangle | Box): boolean {
  if ('seat' in piece && 'seat' in other && !exceeds(topOf(piece), other.seat)) return false
  const sharedWidth = Math.min(piece.x + piece.width, other.x + other.width) - Math.max(piece.x, other.x)
  return exceeds(sharedWidth, 0) && exceeds(piece.y + piece.length, other.y)
}

function withStop({ id, stop }: Item): string {
  return `${id} (${stop === undefined ? 'no stop, so last' : `stop ${stop}`})`
}

/** A bin's list is an order in which it can be loaded, and each stop comes off without moving the rest. */
export const loadingOrder: Rule = {
  name: 'the order of stops',
  dependsOnLayout: true,
  isUsed: ({ version, dimensions, items }) => version > 1 && (dimensions > 1 || items.some(({ stop }) => stop)),

  *loadFaults({ pieces }) {
    // How far towards the door the pieces up to each one reach, which ends the search for a blocker early.
    const reach: number[] = []
    for (const [index, { item, footprint }] of pieces.entries()) {
      const before = pieces[index - 1]?.item
      if (before && stopOf(item) > stopOf(before))
        yield `${withStop(item)} comes off later than ${withStop(before)}, so it must be loaded first`
      if (!footprint) continue
      for (let at = index - 1; at >= 0 && exceeds(reach[at], footprint.y); at--) {
        const other = pieces[at]
        if (!other.footprint || !blocks(other.footprint, footprint)) continue
        if (stopOf(other.item) > stopOf(item))
          yield `${withStop(other.item)} stands between ${withStop(item)} and the door`
        else yield `${other.item.id} is loaded first, and is then in the way of ${item.id}`
        break
      }
      reach.push(Math.max(reach.at(-1) ?? 0, footprint.y + footprint.length))
    }
  },
}
