import type { Bin } from './bin'

/** Entry e rests on `lower[firstContact[e]]` up to `lower[firstContact[e + 1]]`. */
export interface Contacts {
  firstContact: number[]
  lower: number[]
}

/** The entries that rest on one another, directly or not, and so can only move together. */
function stacksOf(
  size: number,
  { firstContact, lower }: Contacts,
): { stackOf: Int32Array; stacks: Map<number, number[]> } {
  const stackOf = Int32Array.from({ length: size }, (_, entry) => entry)
  const rootOf = (entry: number): number => {
    while (stackOf[entry] !== entry) entry = stackOf[entry] = stackOf[stackOf[entry]]
    return entry
  }
  for (let entry = 0; entry < size; entry++) {
    for (let contact = firstContact[entry]; contact < firstContact[entry + 1]; contact++)
      stackOf[rootOf(entry)] = rootOf(lower[contact])
  }
  const stacks = new Map<number, number[]>()
  for (let entry = 0; entry < size; entry++) {
    const root = (stackOf[entry] = rootOf(entry))
    if (!stacks.get(root)?.push(entry)) stacks.set(root, [entry])
  }
  return { stackOf, stacks }
}

/** Slides each stack of a 3D load towards the front wall until it meets another, and the whole to the side. Says whether a stack moved. */
export function slideStacks({ boxes, levels, size }: Bin, contacts: Contacts): boolean {
  const { stackOf, stacks } = stacksOf(size, contacts)
  const gapAhead = (entry: number, least: number): number => {
    const at = 4 * entry
    let gap = Math.min(least, boxes[at + 1])
    // What a piece touches was mostly loaded just before it.
    for (let step = 1; step < size && gap > 0; step++) {
      const other = (entry - step + size) % size
      const otherAt = 4 * other
      const distance = boxes[at + 1] - boxes[otherAt + 1] - boxes[otherAt + 3]
      if (distance < 0 || distance >= gap || stackOf[other] === stackOf[entry]) continue
      if (boxes[otherAt] >= boxes[at] + boxes[at + 2] || boxes[at] >= boxes[otherAt] + boxes[otherAt + 2]) continue
      if (
        levels[2 * other] < levels[2 * entry] + levels[2 * entry + 1] &&
        levels[2 * entry] < levels[2 * other] + levels[2 * other + 1]
      )
        gap = distance
    }
    return gap
  }
  let moved = false
  for (let moves = true; moves; moved ||= moves) {
    moves = false
    for (const stack of stacks.values()) {
      const gap = stack.reduce((least, entry) => least && gapAhead(entry, least), Infinity)
      for (const entry of stack) boxes[4 * entry + 1] -= gap
      moves ||= gap > 0
    }
  }
  let side = Infinity
  for (let at = 0; at < 4 * size; at += 4) side = Math.min(side, boxes[at])
  for (let at = 0; at < 4 * size; at += 4) boxes[at] -= side
  return moved
}
