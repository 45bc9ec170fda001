import { Skyline } from '../packing/skyline'

/** One bin's pieces as they are turned, sorted by length and then width, both falling. */
export interface Batch {
  count: number
  widths: Float64Array
  lengths: Float64Array
  /** Set by the packer. A piece that does not fit gets NaN. */
  xs: Float64Array
  ys: Float64Array
}

export type Packer = (batch: Batch, binWidth: number, binLength: number) => void

/** How well a piece suits a segment, beside the segment's taller wall. */
export function fitScore(width: number, length: number, segmentWidth: number, wall: number): number {
  if (width < segmentWidth) return length === wall ? 1 : 0
  return length === wall ? 4 : length > wall ? 3 : 2
}

/** The skyline heuristic of Leung, Zhang and Sim (2011), as the dissertation uses it. */
export function skylinePacker(mostPieces: number): Packer {
  const skyline = new Skyline(mostPieces)
  const waiting = new Int32Array(mostPieces)
  return ({ count, widths, lengths, xs, ys }, binWidth, binLength) => {
    const { edges, heights } = skyline
    skyline.clear(binWidth)
    for (let entry = 0; entry < count; entry++) waiting[entry] = entry
    xs.fill(NaN, 0, count)
    for (let left = count; left > 0;) {
      const segment = skyline.lowest()
      const floor = heights[segment]
      const gap = edges[segment + 1] - edges[segment]
      const leftWall = (segment > 0 ? heights[segment - 1] : binLength) - floor
      const rightWall = (segment + 1 < skyline.size ? heights[segment + 1] : binLength) - floor
      const wall = Math.max(leftWall, rightWall)
      let best = -1
      for (let rank = 0, bestScore = -1; rank < left && bestScore < 4; rank++) {
        const entry = waiting[rank]
        // Once a piece fits, only an exact width or length can beat it.
        if (best >= 0 && widths[entry] !== gap && lengths[entry] !== wall) continue
        if (widths[entry] > gap || floor + lengths[entry] > binLength) continue
        const score = fitScore(widths[entry], lengths[entry], gap, wall)
        if (score > bestScore) {
          best = rank
          bestScore = score
        }
      }
      if (best < 0) {
        if (skyline.size === 1) return
        skyline.raise(segment, edges[segment], gap, floor + Math.min(leftWall, rightWall))
        continue
      }
      const entry = waiting[best]
      xs[entry] = leftWall >= rightWall ? edges[segment] : edges[segment + 1] - widths[entry]
      ys[entry] = floor
      skyline.raise(segment, xs[entry], widths[entry], floor + lengths[entry])
      for (left--; best < left; best++) waiting[best] = waiting[best + 1]
    }
  }
}
