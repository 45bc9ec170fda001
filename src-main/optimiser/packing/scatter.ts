import type { Problem } from '../model/problem'
import type { Bin } from './bin'

/** Pieces count as side by side across a gap of this share of their sides. */
const NEAR = 0.25
const MOST_PIECES = 150

const roots = new Int32Array(MOST_PIECES)

function rootOf(entry: number): number {
  while (roots[entry] !== entry) entry = roots[entry] = roots[roots[entry]]
  return entry
}

function sideBySide(boxes: Float64Array, at: number, other: number): boolean {
  const across = Math.max(boxes[at] - boxes[other] - boxes[other + 2], boxes[other] - boxes[at] - boxes[at + 2])
  const along = Math.max(
    boxes[at + 1] - boxes[other + 1] - boxes[other + 3],
    boxes[other + 1] - boxes[at + 1] - boxes[at + 3],
  )
  return Math.min(across, along) < 0 && Math.max(across, along) <= NEAR * Math.min(boxes[at + 2], boxes[at + 3])
}

/** How untidy a floor is: 2 for each further patch of an order, and 1 for each footprint that is turned both ways. */
export function scatterOf({ order, orders, footprint, pieceCount }: Problem, { pieces, boxes, size }: Bin): number {
  // Comparing every pair of a crowd would take longer than it is worth, so it stays as it was dealt.
  if (size > MOST_PIECES) return 0
  let [patches, mixed] = [0, 0]
  for (let entry = 0; entry < size; entry++) {
    const piece = pieces[entry]
    const hasMates = orders.length < pieceCount && orders[order[piece]].length > 1
    let isKnown = false
    let alike = false
    let unlike = false
    roots[entry] = entry
    for (let other = 0; other < entry; other++) {
      if (footprint[pieces[other]] === footprint[piece]) {
        if (boxes[4 * other + 2] === boxes[4 * entry + 2]) alike = true
        else unlike = true
      }
      if (!hasMates || order[pieces[other]] !== order[piece]) continue
      isKnown = true
      if (!sideBySide(boxes, 4 * entry, 4 * other) || rootOf(other) === rootOf(entry)) continue
      roots[rootOf(other)] = rootOf(entry)
      patches--
    }
    if (isKnown) patches++
    if (unlike && !alike) mixed++
  }
  return 2 * patches + mixed
}
