import { MOST_PIECES } from './supply'

export const MOST_SEGMENTS = 40
export const WORDS = MOST_PIECES / 32

/** Partial loads with the same number of pieces, each seen as a skyline. */
export class Layer {
  size = 0
  /** Load l has its segments from `l × MOST_SEGMENTS`. */
  readonly widths: Float64Array
  readonly heights: Float64Array
  readonly segments: Int32Array
  /** The segment that is filled next. */
  readonly gap: Int32Array
  /** A bit for each piece on board. */
  readonly used: Int32Array
  /** Room that is lost, less the pieces' bonuses. The key adds the room that will probably be lost. */
  readonly loss: Float64Array
  readonly key: Float64Array
  readonly value: Float64Array
  readonly weight: Float64Array
  readonly space: Float64Array
  /** The sum of its pieces' `surplus`. */
  readonly surplus: Float64Array
  /** The last piece's place in the trail. */
  readonly step: Int32Array

  constructor(room: number) {
    this.widths = new Float64Array(room * MOST_SEGMENTS)
    this.heights = new Float64Array(room * MOST_SEGMENTS)
    this.segments = new Int32Array(room)
    this.gap = new Int32Array(room)
    this.used = new Int32Array(room * WORDS)
    this.loss = new Float64Array(room)
    this.key = new Float64Array(room)
    this.value = new Float64Array(room)
    this.weight = new Float64Array(room)
    this.space = new Float64Array(room)
    this.surplus = new Float64Array(room)
    this.step = new Int32Array(room)
  }

  /** Adds a segment to the right of a load's skyline. */
  extend(load: number, width: number, height: number): void {
    const end = load * MOST_SEGMENTS + this.segments[load]
    if (this.segments[load] && this.heights[end - 1] === height) this.widths[end - 1] += width
    else if (width) {
      this.widths[end] = width
      this.heights[end] = height
      this.segments[load]++
    }
  }

  /** Gives up a segment's room, up to its lower neighbour. */
  raise(load: number, segment: number, height: number): void {
    const { widths, heights } = this
    const first = load * MOST_SEGMENTS
    const end = first + this.segments[load]
    this.loss[load] += widths[segment] * (height - heights[segment])
    heights[segment] = height
    this.segments[load] = Math.max(0, segment - 1 - first)
    for (let at = first + this.segments[load]; at < end; at++) this.extend(load, widths[at], heights[at])
  }
}
