import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import { Bin } from '../bin'

/** Whether an upright piece has full support on another, long side along long side, whichever way that is turned. */
export function liesWithin({ width, length, rotatable }: Problem, piece: number, under: number): boolean {
  return (
    rotatable[piece] === 1 &&
    Math.min(width[piece], length[piece]) <= Math.min(width[under], length[under]) &&
    Math.max(width[piece], length[piece]) <= Math.max(width[under], length[under])
  )
}

/**
 * A 3D load seen as a floor plan, where every piece stands upright in the middle of one other. Each column is then one
 * piece of a 2D problem, numbered as its lowest piece, so all that works on floors works on it.
 */
export class Columns {
  readonly floorProblem: Problem
  readonly floor: Bin
  /** The piece on each piece, or −1. */
  readonly next: Int32Array
  /** For each column: the level of its top, its highest piece, and the weight and the number of pieces that it can take. */
  readonly top: Float64Array
  /** After `read`: no column has two footprints, and none has two stops. */
  isSquare = true
  isByStop = true
  private readonly firstStop: Float64Array
  private readonly highest: Int32Array
  private readonly bearing: Float64Array
  private readonly tiers: Int32Array
  private readonly mostTiers: Float64Array

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
  ) {
    const { pieceCount, width, length, types } = problem
    this.next = new Int32Array(pieceCount)
    this.firstStop = problem.stop.slice()
    this.floorProblem = {
      ...problem,
      columns: { next: this.next, ownWeight: problem.weight, firstStop: this.firstStop },
      stacking: undefined,
      weight: new Float64Array(pieceCount),
      space: new Float64Array(pieceCount),
      bulk: width.map((side, piece) => side * length[piece]),
      footprint: stacking.base,
      byPlaces: stacking.base.every((base) => !base),
      types: types.map((type) => ({ ...type, bulk: type.width * type.length })),
    }
    this.floor = new Bin(this.floorProblem)
    this.highest = new Int32Array(pieceCount)
    this.top = new Float64Array(pieceCount)
    this.bearing = new Float64Array(pieceCount)
    this.tiers = new Int32Array(pieceCount)
    this.mostTiers = new Float64Array(pieceCount)
  }

  /** Makes `floor` the view of a bin, and says whether the bin is all columns. */
  read({ pieces, boxes, levels, size, type }: Bin): boolean {
    const { floor } = this
    const { base, nesting } = this.stacking
    floor.reset(type)
    this.isSquare = this.isByStop = true
    for (let entry = 0, at = 0; entry < size; entry++, at += 4) {
      const piece = pieces[entry]
      if (levels[2 * entry + 1] !== this.stacking.height[piece] || !this.mayStandUpright(piece, boxes[at + 2]))
        return false
      if (!levels[2 * entry]) {
        this.start(piece)
        floor.place(piece, boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])
        continue
      }
      let under = floor.size - 1
      while (
        under >= 0 &&
        !(isCentred(boxes, at, floor.boxes, 4 * under) && isCentred(boxes, at + 1, floor.boxes, 4 * under + 1))
      )
        under--
      const column = floor.pieces[under]
      if (
        under < 0 ||
        this.top[column] !== levels[2 * entry] + nesting[piece] ||
        boxes[at + 2] !== this.acrossOf(piece, under)
      )
        return false
      if (base[piece] !== base[this.highest[column]] && !liesWithin(this.problem, piece, this.highest[column]))
        return false
      this.isSquare &&= base[piece] === base[column]
      this.isByStop &&= this.problem.stop[piece] === this.problem.stop[column]
      this.put(column, piece)
    }
    floor.recount()
    return true
  }

  /** Makes a bin the load that `floor` stands for, in loading order, and returns each entry's place in `floor`. */
  write(bin: Bin): number[] {
    const { pieces, boxes, size } = this.floor
    const { stop, width, length } = this.problem
    const { height, nesting } = this.stacking
    const entries: [piece: number, place: number, z: number][] = []
    for (let place = 0; place < size; place++) {
      for (let piece = pieces[place], top = 0; piece >= 0; piece = this.next[piece]) {
        const z = top && top - nesting[piece]
        entries.push([piece, place, z])
        top = z + height[piece]
      }
    }
    entries.sort(
      (a, b) =>
        stop[b[0]] - stop[a[0]] || boxes[4 * a[1] + 1] - boxes[4 * b[1] + 1] || boxes[4 * a[1]] - boxes[4 * b[1]],
    )
    bin.reset(bin.type)
    return entries.map(([piece, place, z]) => {
      const at = 4 * place
      const across = this.acrossOf(piece, place)
      const along = width[piece] + length[piece] - across
      const [x, y] = [boxes[at] + (boxes[at + 2] - across) / 2, boxes[at + 1] + (boxes[at + 3] - along) / 2]
      bin.stack(piece, x, y, z, across, along, height[piece])
      return place
    })
  }

  /** Begins a column with one piece. */
  start(piece: number): void {
    const { weight, space } = this.floorProblem
    weight[piece] = space[piece] = this.top[piece] = this.tiers[piece] = 0
    this.bearing[piece] = this.mostTiers[piece] = Infinity
    this.highest[piece] = piece
    this.put(piece, piece)
  }

  /** Whether a piece that is alike may go on top. */
  takes(column: number, piece: number, roof: number): boolean {
    const { height, nesting, maxStack, floorOnly } = this.stacking
    const z = this.top[column] - nesting[piece]
    return (
      z > 0 &&
      z + height[piece] <= roof &&
      !floorOnly[piece] &&
      this.problem.weight[piece] <= this.bearing[column] &&
      this.tiers[column] < Math.min(this.mostTiers[column], maxStack[piece])
    )
  }

  put(column: number, piece: number): void {
    const { height, nesting, maxLoad, maxStack } = this.stacking
    const { weight, space } = this.problem
    this.next[this.highest[column]] = piece
    this.next[piece] = -1
    this.highest[column] = piece
    this.top[column] += height[piece] - (column === piece ? 0 : nesting[piece])
    this.bearing[column] = Math.min(this.bearing[column] - weight[piece], maxLoad[piece])
    this.mostTiers[column] = Math.min(this.mostTiers[column], maxStack[piece])
    this.tiers[column]++
    this.firstStop[column] = this.problem.stop[piece]
    this.floorProblem.weight[column] += weight[piece]
    this.floorProblem.space[column] += space[piece]
  }

  private mayStandUpright(piece: number, across: number): boolean {
    const { itemOf, width, length, rotatable } = this.problem
    if (this.stacking.ways[itemOf[piece]][0].up !== 'height') return false
    return across === width[piece] || (rotatable[piece] === 1 && across === length[piece])
  }

  /** A piece's side across the floor, in the column at this place of `floor`. */
  private acrossOf(piece: number, place: number): number {
    const { pieces, boxes } = this.floor
    const { width, length } = this.problem
    if (this.stacking.base[piece] === this.stacking.base[pieces[place]]) return boxes[4 * place + 2]
    return (boxes[4 * place + 2] <= boxes[4 * place + 3] ? Math.min : Math.max)(width[piece], length[piece])
  }
}

function isCentred(boxes: Float64Array, at: number, others: Float64Array, otherAt: number): boolean {
  return 2 * boxes[at] + boxes[at + 2] === 2 * others[otherAt] + others[otherAt + 2]
}
