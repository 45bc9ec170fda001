import { Random } from '@shared/basics/random'

const SLOTS = 2 ** 16

/**
 * Remembers how recent loads fared in the packer, since a child shares most of its loads with its parents.
 * A load is known by 64 bits (Zobrist hashing), and a newer one takes over its slot.
 */
export class LayoutMemory {
  readonly misfits = new Int32Array(SLOTS).fill(-1)
  readonly offsets = new Float64Array(SLOTS)
  private readonly keys = new Int32Array(2 * SLOTS)
  /** Two random words for each piece in each orientation, and then for each bin type. */
  private readonly words: Int32Array

  constructor(
    private readonly pieceCount: number,
    typeCount: number,
  ) {
    const random = new Random(0)
    this.words = new Int32Array(2 * (2 * pieceCount + typeCount)).map(() => random.below(2 ** 32))
  }

  /** Where the first `count` of `pieces` in a bin of this type are filed. A load that is new has −1 misfits there. */
  slotOf(type: number, pieces: Int32Array, count: number, turned: Uint8Array): number {
    const { words, keys } = this
    let low = words[4 * this.pieceCount + 2 * type]
    let high = words[4 * this.pieceCount + 2 * type + 1]
    for (let entry = 0; entry < count; entry++) {
      const at = 4 * pieces[entry] + 2 * turned[pieces[entry]]
      low ^= words[at]
      high ^= words[at + 1]
    }
    const slot = low & (SLOTS - 1)
    if (keys[2 * slot] !== low || keys[2 * slot + 1] !== high) this.misfits[slot] = -1
    keys[2 * slot] = low
    keys[2 * slot + 1] = high
    return slot
  }
}
