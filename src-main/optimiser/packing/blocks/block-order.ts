import { Bin } from '../bin'
import { BLOCK, FIRST_PIECE, STOP, WAY, type BlockLoad } from './block-load'
import type { Stock } from './stock'

const OPEN = 1
const LISTED = 2

/** Finds the order in which blocks can be loaded, and writes their pieces into a bin. */
export class BlockOrder {
  private readonly order: number[] = []
  private readonly before: Bin
  private states = new Uint8Array(64)
  private blocks = new Float64Array(0)
  private count = 0
  private fixed = 0
  private firstUnlisted = 0

  constructor(private readonly stock: Stock) {
    this.before = new Bin(stock.problem)
  }

  /** Blocks that bridge others can be in one another's way in a ring, and then there is no order. */
  exists({ blocks, end, fixedEnd }: BlockLoad): boolean {
    const count = (this.count = end / BLOCK)
    const fixed = (this.fixed = fixedEnd / BLOCK)
    this.blocks = blocks
    if (this.states.length < count) this.states = new Uint8Array(2 * count)
    this.states.fill(0, 0, count)
    this.order.length = this.firstUnlisted = 0
    const by = (field: number, a: number, b: number): number => blocks[a * BLOCK + field] - blocks[b * BLOCK + field]
    const added = Array.from({ length: count - fixed }, (_, rank) => fixed + rank).sort(
      (a, b) => by(STOP, b, a) || by(1, a, b) || by(2, a, b) || by(0, a, b),
    )
    let entry = 0
    for (const block of added) {
      for (; entry < fixed && !(by(STOP, entry, block) < 0); entry++) if (!this.visit(entry)) return false
      if (!this.visit(block)) return false
    }
    for (; entry < fixed; entry++) if (!this.visit(entry)) return false
    return true
  }

  /** The bin must hold what the load started from. The last blocks are left out until the rest have an order. */
  write(load: BlockLoad, bin: Bin): void {
    if (load.end === load.fixedEnd) return
    while (!this.exists(load) && load.end > load.fixedEnd) load.end -= BLOCK
    if (load.end === load.fixedEnd) return
    const before = this.before.copy(bin)
    bin.reset(bin.type)
    for (const block of this.order) {
      if (block < this.fixed) bin.placeAs(before, block)
      else this.unfold(block * BLOCK, bin)
    }
  }

  /** Wall by wall from the front, and each wall row by row from the bottom. */
  private unfold(at: number, bin: Bin): void {
    const { blocks } = this
    const { sizes, pieces, stacking } = this.stock
    const way = 3 * blocks[at + WAY]
    const [width, length, height] = [sizes[way], sizes[way + 1], sizes[way + 2]]
    let next = blocks[at + FIRST_PIECE]
    const rise = Math.max(1, height - stacking.nesting[pieces[next]])
    for (let y = blocks[at + 1]; y < blocks[at + 4]; y += length) {
      for (let z = blocks[at + 2]; z + height <= blocks[at + 5]; z += rise) {
        for (let x = blocks[at]; x < blocks[at + 3]; x += width)
          bin.stack(pieces[next++], x, y, z, width, length, height)
      }
    }
  }

  /** Lists a block after all those that it would be in the way of. */
  private visit(block: number): boolean {
    const { states, blocks, fixed } = this
    if (states[block]) return states[block] === LISTED
    states[block] = OPEN
    const at = block * BLOCK
    for (let other = this.firstUnlisted; other < this.count; other++) {
      // The pieces that were on board are in order among themselves.
      if (other === block && block < fixed) other = fixed - 1
      else if (other !== block && states[other] !== LISTED) {
        const to = other * BLOCK
        const isInTheWay =
          blocks[at + 4] > blocks[to + 1] &&
          blocks[at + 5] > blocks[to + 2] &&
          blocks[at] < blocks[to + 3] &&
          blocks[to] < blocks[at + 3]
        if (isInTheWay && !this.visit(other)) return false
      }
    }
    states[block] = LISTED
    this.order.push(block)
    while (this.firstUnlisted < this.count && states[this.firstUnlisted] === LISTED) this.firstUnlisted++
    return true
  }
}
