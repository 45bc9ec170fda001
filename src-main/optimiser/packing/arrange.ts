import type { Bin } from './bin'

let order = new Int32Array(64)
let starts = new Float64Array(64)

/** Puts the offsets of the bin's boxes into `order`, by where they start along an axis. */
function sortAlong({ boxes, size }: Bin, axis: number): void {
  if (order.length < size) {
    order = new Int32Array(2 * size)
    starts = new Float64Array(2 * size)
  }
  for (let entry = 0; entry < size; entry++) {
    const at = 4 * entry
    let rank = entry
    if (size <= 200)
      for (; rank > 0 && boxes[order[rank - 1] + axis] > boxes[at + axis]; rank--) order[rank] = order[rank - 1]
    order[rank] = at
  }
  if (size > 200) order.subarray(0, size).sort((a, b) => boxes[a + axis] - boxes[b + axis])
}

/** Slides every piece towards 0 along an axis (0 is x, 1 is y) until it meets another. Says whether any moved. */
export function slide(bin: Bin, axis: number): boolean {
  const { boxes, size } = bin
  sortAlong(bin, axis)
  let longest = 0
  for (let at = axis + 2; at < 4 * size; at += 4) if (boxes[at] > longest) longest = boxes[at]

  const across = 1 - axis
  let moved = false
  for (let rank = 0; rank < size; rank++) {
    const at = order[rank]
    const start = boxes[at + axis]
    starts[rank] = start
    const low = boxes[at + across]
    const high = low + boxes[at + across + 2]
    let stop = 0
    for (let earlier = rank - 1; earlier >= 0 && stop < start && starts[earlier] + longest > stop; earlier--) {
      const other = order[earlier]
      if (boxes[other + across] >= high || boxes[other + across] + boxes[other + across + 2] <= low) continue
      stop = Math.max(stop, boxes[other + axis] + boxes[other + axis + 2])
    }
    if (stop < start) {
      boxes[at + axis] = stop
      moved = true
    }
  }
  return moved
}

/** Like `slide`, but a piece that has grown along the axis pushes those beyond it away. Returns the load's new extent. */
export function settle(bin: Bin, axis: number): number {
  const { boxes, size } = bin
  sortAlong(bin, axis)
  const across = 1 - axis
  let extent = 0
  for (let rank = 0; rank < size; rank++) {
    const at = order[rank]
    const low = boxes[at + across]
    const high = low + boxes[at + across + 2]
    let stop = 0
    for (let earlier = 0; earlier < rank; earlier++) {
      const other = order[earlier]
      if (boxes[other + across] >= high || boxes[other + across] + boxes[other + across + 2] <= low) continue
      stop = Math.max(stop, boxes[other + axis] + boxes[other + axis + 2])
    }
    boxes[at + axis] = stop
    extent = Math.max(extent, stop + boxes[at + axis + 2])
  }
  return extent
}

/** Pushes the load into the corner at the origin, where every piece touches another and they form one block. */
export function compact(bin: Bin): void {
  slide(bin, 0)
  for (let axis = 1; slide(bin, axis);) axis = 1 - axis
}

/** Reflects the load within 0 to `span` along an axis. */
export function mirror({ boxes, size }: Bin, axis: number, span: number): void {
  for (let at = axis; at < 4 * size; at += 4) boxes[at] = span - boxes[at] - boxes[at + 2]
}
