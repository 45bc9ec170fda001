import type { Random } from '@shared/basics/random'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { Bin } from '../bin'
import { FloorFiller } from '../floor-filler'
import { pace } from '../pace'
import { PieceList } from '../piece-list'
import { Places } from '../places'
import { Columns } from './columns'

/** How many pieces a column passes over before it counts as full. */
const MOST_MISSES = 60

/** For pallets and racks: tops up the columns that stand, builds new ones, and lays those out with the 2D packers. */
export class ColumnFiller {
  private readonly columns: Columns
  private readonly packer: FloorFiller
  private readonly built: PieceList
  private readonly worth: Float64Array
  private readonly placed: Uint8Array
  /** Equal for pieces that may share a column. */
  private readonly family: Int32Array

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    const { pieceCount, stop } = problem
    this.columns = new Columns(problem, stacking)
    const { floorProblem } = this.columns
    this.packer = new FloorFiller(floorProblem, random, new Places(floorProblem))
    this.built = new PieceList(pieceCount)
    this.worth = new Float64Array(pieceCount)
    this.placed = new Uint8Array(pieceCount)
    const families = new Map<string, number>()
    this.family = stacking.base.map((base, piece) => {
      const key = `${base} ${stacking.code[piece]} ${stop[piece]}`
      return families.get(key) ?? families.set(key, families.size).size - 1
    })
  }

  /** Whether a piece goes upright into an empty bin of this type. */
  suits(piece: number, type: number): boolean {
    const { width, length, height } = this.problem.types[type]
    for (const way of this.stacking.ways[this.problem.itemOf[piece]]) {
      if (way.up === 'height' && way.width <= width && way.length <= length && way.height <= height) return true
    }
    return false
  }

  /** Each candidate must suit the bin. It does nothing, and says so, if the bin holds anything but square columns of one stop each. */
  fill(bin: Bin, candidates: PieceList, value: Float64Array): boolean {
    const { columns, placed } = this
    const { floor } = columns
    if (!columns.read(bin) || !columns.isSquare || !columns.isByStop) return false
    this.topUp(candidates)
    // The best columns get the floor first. What is left over is then built again, to suit the room and the weight that remain.
    for (let round = 0, size = -1; round < 3 && (round < 2 || floor.size > size); round++) {
      size = floor.size
      this.build(candidates, value, round ? Infinity : 1 + 0.3 * this.random.next())
      if (!this.built.size) break
      this.packer.fill(floor, this.built, this.worth)
      for (let entry = 0; entry < floor.size; entry++) {
        for (let piece = floor.pieces[entry]; piece >= 0; piece = columns.next[piece]) placed[piece] = 1
      }
    }
    columns.write(bin)
    for (let entry = 0; entry < bin.size; entry++) placed[bin.pieces[entry]] = 0
    return true
  }

  /** Each piece goes on the highest column that takes it. */
  private topUp(candidates: PieceList): void {
    const { columns, family, problem } = this
    const { floor, top } = columns
    const { height: roof, capacity, spaceCapacity } = problem.types[floor.type]
    for (let rank = 0; rank < candidates.size && floor.size; rank++) {
      const piece = candidates.pieces[rank]
      if (floor.weight + problem.weight[piece] > capacity || floor.space + problem.space[piece] > spaceCapacity)
        continue
      let best = -1
      for (let entry = 0; entry < floor.size; entry++) {
        const column = floor.pieces[entry]
        if (
          family[column] === family[piece] &&
          (best < 0 || top[column] > top[best]) &&
          columns.takes(column, piece, roof)
        )
          best = column
      }
      if (best < 0) continue
      columns.put(best, piece)
      floor.weight += problem.weight[piece]
      floor.space += problem.space[piece]
      this.placed[piece] = 1
    }
  }

  /** Lists new columns in `built`, the most worth for their floor first, up to `share` of the floor that is free. */
  private build(candidates: PieceList, value: Float64Array, share: number): void {
    const { columns, family, built, worth, problem } = this
    const { floor, floorProblem } = columns
    const type = floorProblem.types[floor.type]
    const free = type.bulk - floor.bulk
    const families = new Map<number, number[]>()
    for (let rank = 0; rank < candidates.size; rank++) {
      const piece = candidates.pieces[rank]
      if (this.placed[piece] || floorProblem.bulk[piece] > free) continue
      if (
        floor.weight + problem.weight[piece] > type.capacity ||
        floor.space + problem.space[piece] > type.spaceCapacity
      )
        continue
      if (!families.get(family[piece])?.push(piece)) families.set(family[piece], [piece])
    }
    built.size = 0
    let first = -1
    for (const waiting of families.values()) {
      for (let covered = 0; waiting.length && covered <= free;) {
        const column = this.buildOne(waiting)
        if (first < 0) first = column
        worth[column] = 0
        for (let piece = column; piece >= 0; piece = columns.next[piece])
          worth[column] += value[piece] / floorProblem.bulk[column]
        covered += floorProblem.bulk[column]
        built.push(column)
      }
    }
    if (!built.size) return
    // An empty bin always takes the first candidate.
    const own = worth[first]
    if (!floor.size) worth[first] = Infinity
    built.sortBy(worth)
    worth[first] = own
    if (share < Infinity) pace(floorProblem, floor, built)
    let covered = 0
    for (let rank = 0; rank < built.size; rank++) {
      const column = built.pieces[rank]
      worth[column] *= floorProblem.bulk[column]
      if ((covered += floorProblem.bulk[column]) > share * free) built.size = rank + 1
    }
  }

  /** Takes the first piece and those after it that stack with it, and closes the last gap with the tallest that fits. */
  private buildOne(waiting: number[]): number {
    const { height, nesting } = this.stacking
    const { columns } = this
    const roof = this.problem.types[columns.floor.type].height
    const members = waiting.splice(0, 1)
    let column = this.pile(members)
    let last = -1
    for (let at = 0, misses = 0; at < waiting.length && misses < MOST_MISSES; at++) {
      const piece = waiting[at]
      const isLowEnough = columns.top[column] + height[piece] - Math.max(nesting[piece], nesting[column]) <= roof
      const piled = isLowEnough ? this.pile([...members, piece]) : -1
      if (piled >= 0) {
        members.push((last = piece))
        waiting.splice(at--, 1)
      } else misses += isLowEnough ? 10 : 1
      if (isLowEnough) column = piled >= 0 ? piled : this.pile(members)
    }
    if (last < 0) return column
    const rise = (piece: number): number => height[piece] - nesting[piece]
    const room = roof - columns.top[column] + rise(last)
    let tallest = -1
    for (let at = 0; at < Math.min(waiting.length, MOST_MISSES); at++) {
      if (rise(waiting[at]) <= room && rise(waiting[at]) > rise(tallest < 0 ? last : waiting[tallest])) tallest = at
    }
    if (tallest < 0) return column
    const better = this.pile(members.map((piece) => (piece === last ? waiting[tallest] : piece)))
    if (better < 0) return this.pile(members)
    waiting[tallest] = last
    return better
  }

  /** Stacks these pieces, the strongest lowest, and returns the column. −1 if they do not stack, or are too heavy for the bin. */
  private pile(given: readonly number[]): number {
    const { columns, problem } = this
    const { maxLoad, floorOnly, nesting } = this.stacking
    const { weight } = problem
    const { height: roof } = problem.types[columns.floor.type]
    const strength = (piece: number): number => (maxLoad[piece] < 0 ? -1 : maxLoad[piece] + weight[piece])
    const members = given.toSorted(
      (a, b) =>
        floorOnly[b] - floorOnly[a] || strength(b) - strength(a) || nesting[a] - nesting[b] || weight[b] - weight[a],
    )
    const [column] = members
    columns.start(column)
    for (let at = 1; at < members.length; at++) {
      if (!columns.takes(column, members[at], roof)) return -1
      columns.put(column, members[at])
    }
    return members.length === 1 || columns.floor.hasRoomFor(column) ? column : -1
  }
}
