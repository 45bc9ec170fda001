import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'

const NONE = new Float64Array(0)

/** One bin during the search. Bins are recycled, so the hot loops allocate nothing. */
export class Bin {
  type = 0
  size = 0
  pieces = new Int32Array(8)
  /** x, y, width and length of each piece. */
  boxes: Float64Array
  /** In 3D, z and height of each piece. The entries are then always in loading order. */
  levels: Float64Array
  weight = 0
  space = 0
  bulk = 0
  /** The earliest due time on board. */
  due = Infinity
  /** Its distance from balance, kept only while balancing. */
  offset = 0
  /** Its place in the packing that it came from, and how untidy its floor is. Both are kept only while balancing. */
  position = 0
  untidiness = 0

  constructor(private readonly problem: Problem) {
    this.boxes = problem.hasFloor ? new Float64Array(32) : NONE
    this.levels = problem.stacking ? new Float64Array(16) : NONE
  }

  reset(type: number): this {
    this.type = type
    this.size = this.weight = this.space = this.bulk = 0
    this.due = Infinity
    return this
  }

  copy(other: Bin): this {
    this.size = 0
    while (this.pieces.length < other.size) this.grow()
    const { pieces, boxes } = this
    for (let entry = 0; entry < other.size; entry++) pieces[entry] = other.pieces[entry]
    if (boxes.length) for (let at = 0; at < 4 * other.size; at++) boxes[at] = other.boxes[at]
    if (this.levels.length) for (let at = 0; at < 2 * other.size; at++) this.levels[at] = other.levels[at]
    this.type = other.type
    this.size = other.size
    this.weight = other.weight
    this.space = other.space
    this.bulk = other.bulk
    this.due = other.due
    this.offset = other.offset
    this.position = other.position
    this.untidiness = other.untidiness
    return this
  }

  /** Whether the totals leave room for a piece. Its place on the floor is another matter. */
  hasRoomFor(piece: number): boolean {
    const { weight, space, bulk, types } = this.problem
    const type = types[this.type]
    return (
      this.bulk + bulk[piece] <= type.bulk * (1 + 1e-12) &&
      this.weight + weight[piece] <= type.capacity &&
      this.space + space[piece] <= type.spaceCapacity
    )
  }

  add(piece: number): void {
    if (this.size === this.pieces.length) this.grow()
    const { problem } = this
    this.pieces[this.size++] = piece
    this.weight += problem.weight[piece]
    this.space += problem.space[piece]
    this.bulk += problem.bulk[piece]
    if (problem.due[piece] < this.due) this.due = problem.due[piece]
  }

  place(piece: number, x: number, y: number, width: number, length: number): void {
    const at = 4 * this.size
    this.add(piece)
    this.boxes[at] = x
    this.boxes[at + 1] = y
    this.boxes[at + 2] = width
    this.boxes[at + 3] = length
  }

  /** `z` is the piece's base, which lies below the top of the piece under it where it nests. */
  stack(piece: number, x: number, y: number, z: number, width: number, length: number, height: number): void {
    const at = 2 * this.size
    this.place(piece, x, y, width, length)
    this.levels[at] = z
    this.levels[at + 1] = height
  }

  /** Adds an entry of another bin or of a packing, in the same place. */
  placeAs({ pieces, boxes, levels }: Pick<Packing, 'pieces' | 'boxes' | 'levels'>, entry: number): void {
    const at = 4 * entry
    if (levels?.length)
      this.stack(
        pieces[entry],
        boxes[at],
        boxes[at + 1],
        levels[2 * entry],
        boxes[at + 2],
        boxes[at + 3],
        levels[2 * entry + 1],
      )
    else if (boxes.length) this.place(pieces[entry], boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])
    else this.add(pieces[entry])
  }

  /** Moves the last entry into the gap, or in 3D all that follow. Call `recount` after the last removal. */
  removeAt(entry: number): number {
    const piece = this.pieces[entry]
    const last = --this.size
    if (this.levels.length) {
      this.pieces.copyWithin(entry, entry + 1, last + 1)
      this.boxes.copyWithin(4 * entry, 4 * entry + 4, 4 * last + 4)
      this.levels.copyWithin(2 * entry, 2 * entry + 2, 2 * last + 2)
      return piece
    }
    this.pieces[entry] = this.pieces[last]
    if (this.boxes.length)
      for (let part = 0; part < 4; part++) this.boxes[4 * entry + part] = this.boxes[4 * last + part]
    return piece
  }

  recount(): void {
    const { size } = this
    this.reset(this.type)
    for (let entry = 0; entry < size; entry++) this.add(this.pieces[entry])
  }

  /** The share of its tightest limit that is in use. */
  fullness(): number {
    const type = this.problem.types[this.type]
    return Math.max(this.bulk / type.bulk, this.weight / (type.capacity || 1), this.space / (type.spaceCapacity || 1))
  }

  /** How far the load reaches along an axis: 0 is x and 1 is y. */
  extent(axis: number): number {
    const { boxes } = this
    let end = 0
    for (let at = axis; at < 4 * this.size; at += 4) end = Math.max(end, boxes[at] + boxes[at + 2])
    return end
  }

  private grow(): void {
    const pieces = new Int32Array(2 * this.pieces.length)
    const boxes = new Float64Array(2 * this.boxes.length)
    const levels = new Float64Array(2 * this.levels.length)
    levels.set(this.levels)
    this.levels = levels
    pieces.set(this.pieces)
    boxes.set(this.boxes)
    this.pieces = pieces
    this.boxes = boxes
  }
}
