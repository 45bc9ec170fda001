import type { Problem } from '../model/problem'

/** One bin during the search. Bins are recycled, so the hot loops allocate nothing. */
export class Bin {
  type = 0
  size = 0
  pieces = new Int32Array(8)
  /** x, y, width and length of each piece, in 2D. */
  boxes: Float64Array
  weight = 0
  space = 0
  area = 0
  /** The earliest due time on board. */
  due = Infinity
  /** Its distance from balance, kept only while balancing. */
  offset = 0
  /** Its place in the packing that it came from, and how untidy its floor is. Both are kept only while balancing. */
  position = 0
  scatter = 0

  constructor(private readonly problem: Problem) {
    this.boxes = new Float64Array(problem.hasFloor ? 32 : 0)
  }

  reset(type: number): this {
    this.type = type
    this.size = this.weight = this.space = this.area = 0
    this.due = Infinity
    return this
  }

  copy(other: Bin): this {
    this.size = 0
    while (this.pieces.length < other.size) this.grow()
    const { pieces, boxes } = this
    for (let entry = 0; entry < other.size; entry++) pieces[entry] = other.pieces[entry]
    if (boxes.length) for (let at = 0; at < 4 * other.size; at++) boxes[at] = other.boxes[at]
    this.type = other.type
    this.size = other.size
    this.weight = other.weight
    this.space = other.space
    this.area = other.area
    this.due = other.due
    this.offset = other.offset
    this.position = other.position
    this.scatter = other.scatter
    return this
  }

  /** Whether the totals leave room for a piece. Its place on the floor is another matter. */
  hasRoomFor(piece: number): boolean {
    const { weight, space, area, types } = this.problem
    const type = types[this.type]
    return (
      this.area + area[piece] <= type.area * (1 + 1e-12) &&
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
    this.area += problem.area[piece]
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

  /** Adds an entry of another bin, in the same place. */
  placeAs({ pieces, boxes }: Bin, entry: number): void {
    const at = 4 * entry
    if (boxes.length) this.place(pieces[entry], boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])
    else this.add(pieces[entry])
  }

  /** Moves the last entry into the gap. Call `recount` after the last removal. */
  removeAt(entry: number): number {
    const piece = this.pieces[entry]
    const last = --this.size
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
    return Math.max(this.area / type.area, this.weight / (type.capacity || 1), this.space / (type.spaceCapacity || 1))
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
    pieces.set(this.pieces)
    boxes.set(this.boxes)
    this.pieces = pieces
    this.boxes = boxes
  }
}
