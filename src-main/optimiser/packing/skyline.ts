import type { Bin } from './bin'

/** The upper outline of a load: segment s runs from `edges[s]` to `edges[s + 1]` at `heights[s]`. */
export class Skyline {
  readonly edges: Float64Array
  readonly heights: Float64Array
  size = 0

  constructor(mostPieces: number) {
    this.edges = new Float64Array(2 * mostPieces + 4)
    this.heights = new Float64Array(2 * mostPieces + 4)
  }

  clear(span: number): void {
    this.size = 1
    this.edges[0] = this.heights[0] = 0
    this.edges[1] = span
  }

  /** Outlines a bin's pieces as seen from the far end of the `upward` axis. */
  trace({ boxes, size }: Bin, upward: number, span: number): void {
    const { edges, heights } = this
    this.clear(span)
    for (let at = 0; at < 4 * size; at += 4) {
      const start = boxes[at + 1 - upward]
      const end = start + boxes[at + 3 - upward]
      const top = boxes[at + upward] + boxes[at + upward + 2]
      for (let segment = 0; segment < this.size && edges[segment] < end; segment++) {
        if (edges[segment + 1] <= start || heights[segment] >= top) continue
        if (edges[segment] < start) this.split(segment++, start)
        if (edges[segment + 1] > end) this.split(segment, end)
        heights[segment] = top
      }
    }
    for (let segment = this.size - 1; segment > 0; segment--) this.joinIfLevel(segment)
  }

  /** The floor beneath it. */
  area(): number {
    const { edges, heights } = this
    let area = 0
    for (let segment = 0; segment < this.size; segment++)
      area += (edges[segment + 1] - edges[segment]) * heights[segment]
    return area
  }

  /** The lowest segment, the leftmost on ties. */
  lowest(): number {
    const { heights } = this
    let lowest = 0
    for (let segment = 1; segment < this.size; segment++) if (heights[segment] < heights[lowest]) lowest = segment
    return lowest
  }

  /** Lifts a part of one segment to a new height. */
  raise(segment: number, start: number, width: number, height: number): void {
    if (start > this.edges[segment]) this.split(segment++, start)
    if (start + width < this.edges[segment + 1]) this.split(segment, start + width)
    this.heights[segment] = height
    if (segment + 1 < this.size) this.joinIfLevel(segment + 1)
    if (segment > 0) this.joinIfLevel(segment)
  }

  private split(segment: number, position: number): void {
    const { edges, heights } = this
    for (let at = this.size++; at > segment; at--) {
      edges[at + 1] = edges[at]
      heights[at] = heights[at - 1]
    }
    edges[segment + 1] = position
  }

  private joinIfLevel(segment: number): void {
    const { edges, heights } = this
    if (heights[segment] !== heights[segment - 1]) return
    this.size--
    for (let at = segment; at <= this.size; at++) {
      edges[at] = edges[at + 1]
      heights[at] = heights[at + 1]
    }
  }
}
