import { exceeds } from '../basics/numbers'
import type { Box } from '../model/boxes'
import { blocks } from '../rules/loading-order'

/**
 * Puts the entries of one stop into an order in which they can be loaded. A piece that an earlier one is in the way of
 * goes just before that one, with those that it needs. The rest keep their order, as does a piece for which none will do.
 */
export function inLoadingOrder(entries: readonly number[], boxes: readonly Box[]): number[] {
  const order: number[] = []
  // How far towards the door the pieces up to each one reach, which ends the search for a blocker early.
  const reach: number[] = []
  for (const entry of entries) {
    const box = boxes[entry]
    let first = order.length
    for (let at = order.length - 1; at >= 0 && exceeds(reach[at], box.y); at--)
      if (blocks(boxes[order[at]], box)) first = at

    const passed = order.splice(first)
    const early = new Set([entry])
    const needy = [box]
    for (const other of passed.toReversed()) {
      if (!needy.some((later) => blocks(later, boxes[other]))) continue
      early.add(other)
      needy.push(boxes[other])
    }
    const isCircular = needy.slice(1).some((needed) => blocks(needed, box))
    passed.push(entry)
    if (!isCircular) passed.sort((a, b) => Number(early.has(b)) - Number(early.has(a)))
    reach.length = first
    for (const next of passed) {
      order.push(next)
      reach.push(Math.max(reach.at(-1) ?? 0, boxes[next].y + boxes[next].length))
    }
  }
  return order
}

/**
 * A bin's entries, with each moved piece as near to its old turn as the others allow. One that has no such turn goes
 * last, for `inLoadingOrder` to make way for.
 */
export function withNewTurns(moved: readonly number[], boxes: readonly Box[]): number[] {
  const isMoved = new Set(moved)
  const order = [...boxes.keys()].filter((entry) => !isMoved.has(entry))
  for (const entry of moved.toSorted((a, b) => a - b)) {
    const earliest = order.findLastIndex((other) => blocks(boxes[entry], boxes[other])) + 1
    const blocker = order.findIndex((other) => blocks(boxes[other], boxes[entry]))
    const latest = blocker < 0 ? order.length : blocker
    order.splice(earliest > latest ? order.length : Math.max(earliest, Math.min(entry, latest)), 0, entry)
  }
  return order
}
