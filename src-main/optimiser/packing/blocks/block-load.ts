import type { Bin } from '../bin'
import type { StackCheck } from '../stack-check'
import type { Stock } from './stock'
import { SURFACE, Surfaces, roomy } from './surfaces'

/** A block's numbers begin with x, y, z, far x, far y and top. */
export const BLOCK = 12
/** The weight for each unit of area that its top can still take. */
export const BEARING = 6
/** The longest chain of pieces from the floor to its top, and by how many that may grow. */
export const TIER = 7
export const SPARE_TIERS = 8
export const STOP = 9
export const WAY = 10
/** Where its pieces begin in the stock. */
export const FIRST_PIECE = 11

/** A move's numbers are its score, kind, way, x, y and z, and its pieces across, along and high. */
export const MOVE = 9

/**
 * A partly built load of blocks. Bearing is tracked as pressure, which is safe: a piece spreads its load evenly, so
 * if no spot of a top bears more than its share, the piece does not bear too much (Bischoff 2006).
 */
export class BlockLoad {
  readonly surfaces = new Surfaces()
  blocks = new Float64Array(32 * BLOCK)
  /** The end of the numbers in use, and of those that stand for pieces that were already on board. */
  end = 0
  fixedEnd = 0
  /** For each kind, the place in the stock of its next piece. */
  next = new Int32Array(0)
  phase = 0
  value = 0
  weight = 0
  space = 0
  /** After `feel`: the least bearing, the highest tier and the fewest spare tiers under a rectangle. */
  bearing = 0
  tier = 0
  spareTiers = 0

  constructor(readonly stock: Stock) {}

  /** Begins with what a bin holds. If it holds anything, the stock must be for one stop. */
  start(bin: Bin, check: StackCheck): void {
    const { stock, surfaces } = this
    this.end = surfaces.end = this.value = 0
    this.weight = bin.weight
    this.space = bin.space
    if (this.next.length < stock.kindCount) this.next = new Int32Array(2 * stock.kindCount)
    for (let kind = 0; kind < stock.kindCount; kind++) this.next[kind] = stock.first[kind]
    surfaces.add(0, 0, stock.type.width, stock.type.length, 0)
    this.readEntries(bin, check)
    this.fixedEnd = this.end
    this.enter(0)
  }

  copy(other: BlockLoad): void {
    const { kindCount } = this.stock
    this.surfaces.copy(other.surfaces)
    if (other.end > this.blocks.length) this.blocks = roomy(this.blocks, other.end)
    if (this.next.length < kindCount) this.next = new Int32Array(2 * kindCount)
    const { blocks, next } = this
    const { blocks: from, end } = other
    for (let at = 0; at < end; at++) blocks[at] = from[at]
    for (let kind = 0; kind < kindCount; kind++) next[kind] = other.next[kind]
    this.end = end
    this.fixedEnd = other.fixedEnd
    this.phase = other.phase
    this.value = other.value
    this.weight = other.weight
    this.space = other.space
  }

  /** Turns to a stop. It may stand neither behind a later stop nor in the way of an earlier one. */
  enter(phase: number): void {
    const { stock, blocks, surfaces } = this
    this.phase = phase
    if (!stock.problem.hasStops) return
    const stop = stock.stopOf(phase)
    for (let at = 0; at < this.end; at += BLOCK) {
      if (blocks[at + STOP] > stop) surfaces.cut(blocks[at], 0, blocks[at + 3], blocks[at + 4], blocks[at + 5])
      if (blocks[at + STOP] < stop) surfaces.cut(blocks[at], blocks[at + 1], blocks[at + 3], Infinity, Infinity)
    }
    for (let at = 0; at < surfaces.end; at += SURFACE) surfaces.list[at + 5] = 0
  }

  feel(x: number, y: number, right: number, far: number, z: number): void {
    const { blocks } = this
    this.bearing = this.spareTiers = Infinity
    this.tier = 0
    for (let at = z ? this.end - BLOCK : -1; at >= 0; at -= BLOCK) {
      if (blocks[at + 5] !== z) continue
      if (blocks[at] >= right || blocks[at + 3] <= x || blocks[at + 1] >= far || blocks[at + 4] <= y) continue
      this.bearing = Math.min(this.bearing, blocks[at + BEARING])
      this.tier = Math.max(this.tier, blocks[at + TIER])
      this.spareTiers = Math.min(this.spareTiers, blocks[at + SPARE_TIERS])
    }
  }

  /** After `feel`: how high pieces of a kind may stand there, each on this much area. */
  mostLayers(kind: number, area: number): number {
    const { maxLoad, maxStack } = this.stock.stacking
    const piece = this.stock.sample(kind)
    const weight = this.stock.heaviest[kind]
    const layers = Math.min(this.spareTiers, maxStack[piece] - this.tier, maxLoad[piece] < 0 ? 1 : Infinity)
    if (!weight) return layers
    const borne = Math.floor(((this.bearing * area) / weight) * (1 + 1e-15))
    return Math.min(layers, borne, 1 + Math.floor(Math.max(0, maxLoad[piece]) / weight))
  }

  /** After `feel`: the bearing of the top of so many layers, or −1 if nothing may go there. */
  bearingOver(kind: number, area: number, layers: number): number {
    const { maxLoad, maxStack } = this.stock.stacking
    const piece = this.stock.sample(kind)
    const weight = this.stock.heaviest[kind]
    if (maxLoad[piece] < 0 || layers >= Math.min(this.spareTiers, maxStack[piece] - this.tier)) return -1
    return Math.max(0, Math.min(this.bearing * area - weight, maxLoad[piece]) - (layers - 1) * weight) / area
  }

  play(moves: Float64Array, move: number): void {
    const { stock, next } = this
    const { sizes, stacking } = stock
    const kind = moves[move + 1] | 0
    const way = moves[move + 2] | 0
    const x = moves[move + 3]
    const y = moves[move + 4]
    const z = moves[move + 5]
    const layers = moves[move + 8]
    const piece = stock.sample(kind)
    const right = x + moves[move + 6] * sizes[3 * way]
    const far = y + moves[move + 7] * sizes[3 * way + 1]
    const top = z + layers * sizes[3 * way + 2] - (layers - 1) * stacking.nesting[piece]
    let bearing = Infinity
    if (stacking.hasLimits) {
      this.feel(x, y, right, far, z)
      bearing = this.bearingOver(kind, sizes[3 * way] * sizes[3 * way + 1], layers)
      this.spareTiers = Math.min(this.spareTiers, stacking.maxStack[piece] - this.tier) - layers
      this.tier += layers
    }
    const from = next[kind]
    const to = (next[kind] = from + moves[move + 6] * moves[move + 7] * layers)
    const at = this.put(piece, x, y, z, right, far, top, bearing)
    this.blocks[at + WAY] = way
    this.blocks[at + FIRST_PIECE] = from
    this.value += stock.values[to] - stock.values[from]
    this.weight += stock.weights[to] - stock.weights[from]
    this.space += stock.spaces[to] - stock.spaces[from]
  }

  private put(
    piece: number,
    x: number,
    y: number,
    z: number,
    right: number,
    far: number,
    top: number,
    bearing: number,
  ): number {
    const { stock, surfaces, end: at } = this
    this.end += BLOCK
    if (this.end > this.blocks.length) this.blocks = roomy(this.blocks, this.end)
    const { blocks } = this
    blocks[at] = x
    blocks[at + 1] = y
    blocks[at + 2] = z
    blocks[at + 3] = right
    blocks[at + 4] = far
    blocks[at + 5] = top
    blocks[at + BEARING] = bearing
    blocks[at + TIER] = this.tier
    blocks[at + SPARE_TIERS] = this.spareTiers
    blocks[at + STOP] = stock.problem.stop[piece]
    surfaces.cut(x, y, right, far, top)
    if (bearing >= 0 && stock.stacking.code[piece] < 0 && top + stock.upward.least <= stock.type.height)
      surfaces.add(x, y, right, far, top)
    return at
  }

  /** Each piece on board becomes a block, which can bear what its own load and those of the pieces under it leave. */
  private readEntries(bin: Bin, check: StackCheck): void {
    const { pieces, boxes, levels, size } = bin
    const { hasLimits, maxLoad, maxStack } = this.stock.stacking
    const { firstContact, lower } = check
    const carried = hasLimits && size ? check.carriedBy(bin) : undefined
    for (let entry = 0; entry < size; entry++) {
      const piece = pieces[entry]
      const x = boxes[4 * entry]
      const y = boxes[4 * entry + 1]
      const right = x + boxes[4 * entry + 2]
      const far = y + boxes[4 * entry + 3]
      let bearing = Infinity
      if (carried) {
        const { blocks } = this
        const area = (right - x) * (far - y)
        let resting = 0
        this.tier = 1
        this.spareTiers = Infinity
        for (let contact = firstContact[entry]; contact < firstContact[entry + 1]; contact++) {
          const at = lower[contact] * BLOCK
          resting +=
            (Math.min(right, blocks[at + 3]) - Math.max(x, blocks[at])) *
            (Math.min(far, blocks[at + 4]) - Math.max(y, blocks[at + 1]))
          bearing = Math.min(bearing, blocks[at + BEARING])
          this.tier = Math.max(this.tier, blocks[at + TIER] + 1)
          this.spareTiers = Math.min(this.spareTiers, blocks[at + SPARE_TIERS] - 1)
        }
        this.spareTiers = Math.min(this.spareTiers, maxStack[piece] - this.tier)
        bearing = Math.min(bearing * (resting / area || 1), Math.max(0, maxLoad[piece] - carried[entry]) / area)
        if (maxLoad[piece] < 0 || this.spareTiers < 1) bearing = -1
      }
      this.put(piece, x, y, levels[2 * entry], right, far, levels[2 * entry] + levels[2 * entry + 1], bearing)
    }
  }
}
