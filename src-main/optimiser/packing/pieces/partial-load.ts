import type { Way } from '../../model/stacking'

/** A partial load: one placed piece, and the load that it was added to. */
export class PartialLoad {
  previous: PartialLoad | undefined = undefined
  piece = -1
  /** −1 for a piece that was on board at the start. */
  kind = -1
  stop = 0
  x = 0
  y = 0
  /** The level on which it rests, which is above its base where it nests. */
  seat = 0
  right = 0
  far = 0
  top = 0
  /** Its top, or the roof where the search gives up the room above it. */
  ceiling = 0

  /** Totals of the whole load. */
  size = 0
  value = 0
  weight = 0
  space = 0
  /** The value of the pieces whose stops have passed without them. */
  forgone = 0
  /** The part of the score that the envelope does not show. */
  account = 0
  score = 0
  /** Equal for loads of the same pieces, and for loads of the same pieces in the same places. */
  contentsKey = 0
  layoutKey = 0

  /** The pieces whose tops are still open to the door. It is set when the load is extended. */
  showing: PartialLoad[] | undefined = undefined
  /** Only where pieces limit their loads: what it rests on, with each one's share of its weight. */
  under: PartialLoad[] | undefined = undefined
  shares: number[] | undefined = undefined
  tier = 1
  /** How many more pieces a chain through it may take on. */
  spare = Infinity

  locate(x: number, y: number, seat: number, { width, length }: Pick<Way, 'width' | 'length'>, top: number): void {
    this.x = x
    this.y = y
    this.seat = seat
    this.right = x + width
    this.far = y + length
    this.ceiling = this.top = top
  }
}

/** The best few partial loads by score, in a heap with the worst on top. */
export class BestLoads {
  /** A partial load must score less than this to enter. */
  threshold = Infinity
  private partials: PartialLoad[] = []

  constructor(private readonly width: number) {}

  /** Returns a partial load that is no longer in use, or a new one. */
  add(partial: PartialLoad): PartialLoad {
    const { partials, width } = this
    const dropped = partials.length === width ? partials[0] : undefined
    let at = dropped ? 0 : partials.length
    if (dropped) {
      for (let child = 1; child < width; at = child, child = 2 * at + 1) {
        if (child + 1 < width && partials[child + 1].score > partials[child].score) child++
        if (partials[child].score <= partial.score) break
        partials[at] = partials[child]
      }
    } else
      for (; at && partials[(at - 1) >> 1].score < partial.score; at = (at - 1) >> 1)
        partials[at] = partials[(at - 1) >> 1]
    partials[at] = partial
    if (partials.length === width) this.threshold = partials[0].score
    return dropped ?? new PartialLoad()
  }

  /** Empties the list, and returns its partial loads with the best first. */
  drain(): PartialLoad[] {
    const { partials } = this
    this.partials = []
    this.threshold = Infinity
    return partials.sort((a, b) => a.score - b.score)
  }
}

/** A set of 32-bit keys that is emptied at once, and forgets a key when another takes its slot. */
export class SeenKeys {
  private readonly keys = new Int32Array(1 << 18)
  private mask = 0
  private salt = 0

  /** A narrow beam keeps to a part of the table, which stays in the cache. */
  clear(width: number): void {
    this.mask = Math.min(this.keys.length, 256 << (32 - Math.clz32(width))) - 1
    this.salt = (this.salt + 0x9e3779b9) | 0
  }

  /** Whether the key is new. */
  add(key: number): boolean {
    const slot = key & this.mask
    const isNew = this.keys[slot] !== (key ^ this.salt)
    this.keys[slot] = key ^ this.salt
    return isNew
  }
}

export function mix(key: number, value: number): number {
  const bits = Math.imul((key ^ value) + 0x7f4a7c15, 0x85ebca6b)
  const more = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35)
  return more ^ (more >>> 16)
}
