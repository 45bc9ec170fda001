/** A list of pieces with room for all of them. */
export class PieceList {
  readonly pieces: Int32Array
  size = 0

  constructor(capacity: number) {
    this.pieces = new Int32Array(capacity)
  }

  push(piece: number): void {
    this.pieces[this.size++] = piece
  }

  /** Highest priority first. Lists are mostly short, where insertion beats the built-in sort. */
  sortBy(priority: Float64Array): void {
    const { pieces, size } = this
    if (size > 100) {
      pieces.subarray(0, size).sort((a, b) => priority[b] - priority[a])
      return
    }
    for (let next = 1; next < size; next++) {
      const piece = pieces[next]
      let at = next
      for (; at > 0 && priority[pieces[at - 1]] < priority[piece]; at--) pieces[at] = pieces[at - 1]
      pieces[at] = piece
    }
  }
}

/** A set of pieces with constant-time insertion, removal and random choice. */
export class PieceSet extends PieceList {
  private readonly places: Int32Array

  constructor(capacity: number) {
    super(capacity)
    this.places = new Int32Array(capacity)
  }

  override push(piece: number): void {
    this.places[piece] = this.size
    this.pieces[this.size++] = piece
  }

  has(piece: number): boolean {
    return this.places[piece] < this.size && this.pieces[this.places[piece]] === piece
  }

  remove(piece: number): void {
    const last = this.pieces[--this.size]
    this.pieces[this.places[piece]] = last
    this.places[last] = this.places[piece]
  }
}
