import type { Packer } from './skyline-packer'

/** Shelves in one pass, each set in the middle of the floor. It is linear in the pieces and does not lean left. */
export const centredPacker: Packer = ({ count, widths, lengths, xs, ys }, binWidth, binLength) => {
  let floor = 0
  for (let first = 0; first < count;) {
    if (widths[first] > binWidth || floor + lengths[first] > binLength) {
      xs[first++] = NaN
      continue
    }
    let end = first
    let used = 0
    while (end < count && used + widths[end] <= binWidth) used += widths[end++]
    for (let entry = first, x = (binWidth - used) / 2; entry < end; x += widths[entry++]) {
      xs[entry] = x
      ys[entry] = floor
    }
    floor += lengths[first]
    first = end
  }
}
