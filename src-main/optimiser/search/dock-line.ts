import { minOf, sumOf } from '@shared/basics/numbers'
import type { Packing, ProposedBin } from '../model/packing'
import type { Problem } from '../model/problem'
import { lastPositionFor } from '../model/terms'

/** The one measure that limits a 1D shipment's bins. Undefined where weight and space both do. */
export function soleMeasure({ weight, space, types }: Problem): { size: Float64Array; room: number[] } | undefined {
  const limiting = [
    { size: weight, room: types.map(({ capacity }) => capacity) },
    { size: space, room: types.map(({ spaceCapacity }) => spaceCapacity) },
  ].filter(({ size, room }) => minOf(room, Number) < sumOf(size, Number))
  return limiting.length === 1 && limiting[0].room.every(Number.isSafeInteger) ? limiting[0] : undefined
}

/** 1D bins in dock order, which may be overloaded. Every piece suits its bin's type, and is in time for one level. */
export class DockLine {
  readonly size: Float64Array
  readonly room: Float64Array
  binCount = 0
  /** How many bins are. */
  overloaded = 0
  readonly type: Int32Array
  /** The load less the room. */
  readonly excess: Float64Array
  /** From 1. */
  readonly position: Int32Array
  readonly binAt: Int32Array
  readonly binOf: Int32Array
  /** Each bin's pieces make a ring. */
  readonly next: Int32Array
  private readonly anyPiece: Int32Array
  /** For each piece and type, the last position that is in time, or 0 if it does not suit. */
  private readonly deadlines: Int32Array
  private readonly typeCount: number

  constructor(
    private readonly problem: Problem,
    level: number,
    sequence: ArrayLike<number>,
  ) {
    const { pieceCount, types, maxBins, fits, fitClass, due } = problem
    const { size, room } = soleMeasure(problem) ?? { size: problem.weight, room: [] }
    this.size = size
    this.room = Float64Array.from(room)
    const typeCount = (this.typeCount = types.length)
    this.type = new Int32Array(maxBins)
    this.excess = new Float64Array(maxBins)
    this.position = new Int32Array(maxBins)
    this.binAt = new Int32Array(maxBins + 1)
    this.anyPiece = new Int32Array(maxBins).fill(-1)
    this.binOf = new Int32Array(pieceCount)
    this.next = new Int32Array(pieceCount)
    this.deadlines = new Int32Array(pieceCount * typeCount).map((_, at) => {
      const [piece, type] = [Math.floor(at / typeCount), at % typeCount]
      const last = lastPositionFor(problem, level, type, due[piece])
      return fits[fitClass[piece]][type] ? Math.max(0, Math.min(maxBins, last)) : 0
    })
    for (const type of Array.from(sequence).slice(0, maxBins)) this.append(type)
  }

  /** Fills the bins evenly, the most urgent pieces first. A piece for which no bin is in time stays out. */
  deal(pieces: number[]): this {
    const { size, binCount, excess } = this
    const { due } = this.problem
    const queue = pieces.toSorted((a, b) => due[a] - due[b] || 0)
    const stretch = sumOf(excess, (amount) => -amount) / sumOf(queue, (piece) => size[piece])
    let [bin, ahead] = [0, -excess[0]]
    for (const piece of queue) {
      for (ahead -= (stretch * size[piece]) / 2; ahead < 0 && bin + 1 < binCount;) ahead -= excess[++bin]
      ahead -= (stretch * size[piece]) / 2
      for (let distance = 0; distance < 2 * binCount; distance++) {
        const near = distance % 2 ? bin - (distance + 1) / 2 : bin + distance / 2
        if (near < 0 || near >= binCount || !this.admits(near, this.type[near], piece)) continue
        this.put(piece, near)
        break
      }
    }
    return this
  }

  /** The plan must have the line's types, and keep its level. */
  copy({ types, starts, pieces }: Packing): this {
    for (let bin = 0; bin < types.length; bin++)
      for (let entry = starts[bin]; entry < starts[bin + 1]; entry++) this.put(pieces[entry], bin)
    return this
  }

  bins(): ProposedBin[] {
    return Array.from(this.binAt.subarray(1, this.binCount + 1), (bin) => {
      const pieces: number[] = []
      for (let piece = this.anyPiece[bin]; piece >= 0 && piece !== pieces[0]; piece = this.next[piece])
        pieces.push(piece)
      return { type: this.type[bin], pieces }
    })
  }

  /** For the pieces that stay, if the bin had this type. */
  lastPosition(bin: number, type: number = this.type[bin], leaving: number = -1, alsoLeaving: number = -1): number {
    const first = this.anyPiece[bin]
    let last = this.problem.maxBins
    for (let piece = first; piece >= 0; piece = this.next[piece] === first ? -1 : this.next[piece]) {
      if (piece !== leaving && piece !== alsoLeaving)
        last = Math.min(last, this.deadlines[piece * this.typeCount + type])
    }
    return last
  }

  swapPlaces(one: number, other: number): void {
    const { binAt, position } = this
    const bin = binAt[one]
    position[(binAt[one] = binAt[other])] = one
    position[(binAt[other] = bin)] = other
  }

  /** Moves `piece` and `second`, which may be the same, and brings `other` back unless it is −1. Nothing happens if one would be late. */
  trade(piece: number, second: number, other: number, to: number, swapsTypes: boolean): void {
    const { type, position } = this
    const from = this.binOf[piece]
    const fromType = type[swapsTypes ? to : from]
    const toType = type[swapsTypes ? from : to]
    if (!this.admits(to, toType, piece) || !this.admits(to, toType, second)) return
    if (other >= 0 && !this.admits(from, fromType, other)) return
    if (swapsTypes) {
      if (this.lastPosition(from, fromType, piece, second) < position[from]) return
      if (this.lastPosition(to, toType, other) < position[to]) return
      this.retype(from, fromType)
      this.retype(to, toType)
    }
    this.put(this.take(piece), to)
    if (second !== piece) this.put(this.take(second), to)
    if (other >= 0) this.put(this.take(other), from)
  }

  /** Buys more room: a larger type for a full bin, or one more bin if some pieces can wait for it. */
  upgrade(): void {
    const { types, maxBins } = this.problem
    let need = 0
    for (let bin = 0; bin < this.binCount; bin++) need += Math.max(0, this.excess[bin])
    const change = this.bestChange((bin, type) => {
      const gain = this.room[type] - this.room[this.type[bin]]
      const price = Math.max(types[type].cost - types[this.type[bin]].cost, 1e-9 * this.problem.costUnit)
      return gain > 0 ? (Math.min(gain, need) + 1e-3 * this.excess[bin]) / price : -Infinity
    })
    const [added] = [...types.keys()]
      .filter((type) => this.isInSupply(type) && this.binCount < maxBins && this.hasPiecesFor(type, this.binCount + 1))
      .sort((a, b) => types[a].cost - types[b].cost)
    if (added !== undefined && Math.min(this.room[added], need) > (change?.merit ?? 0) * types[added].cost)
      this.append(added)
    else if (change) this.retype(change.bin, change.type)
  }

  /** Takes the saving that overloads least, and says whether there was one. */
  downgrade(): boolean {
    const { types } = this.problem
    const change = this.bestChange((bin, type) =>
      types[type].cost < types[this.type[bin]].cost
        ? this.room[type] - this.room[this.type[bin]] - this.excess[bin]
        : -Infinity,
    )
    if (change) this.retype(change.bin, change.type)
    return change !== undefined
  }

  private bestChange(
    meritOf: (bin: number, type: number) => number,
  ): { bin: number; type: number; merit: number } | undefined {
    let best: { bin: number; type: number; merit: number } | undefined
    for (let type = 0; type < this.typeCount; type++) {
      for (let bin = this.isInSupply(type) ? this.binCount - 1 : -1; bin >= 0; bin--) {
        const merit = meritOf(bin, type)
        if (merit > (best?.merit ?? -Infinity) && this.lastPosition(bin, type) >= this.position[bin])
          best = { bin, type, merit }
      }
    }
    return best
  }

  private isInSupply(type: number): boolean {
    return sumOf(this.type.subarray(0, this.binCount), (own) => Number(own === type)) < this.problem.types[type].count
  }

  private hasPiecesFor(type: number, position: number): boolean {
    return this.binOf.some((_, piece) => this.deadlines[piece * this.typeCount + type] >= position)
  }

  private admits(bin: number, type: number, piece: number): boolean {
    return this.deadlines[piece * this.typeCount + type] >= this.position[bin]
  }

  private append(type: number): void {
    const bin = this.binCount++
    this.type[bin] = type
    this.excess[bin] = -this.room[type]
    this.binAt[(this.position[bin] = bin + 1)] = bin
  }

  private retype(bin: number, type: number): void {
    this.load(bin, this.room[this.type[bin]] - this.room[type])
    this.type[bin] = type
  }

  private load(bin: number, amount: number): void {
    this.overloaded -= Number(this.excess[bin] > 0)
    this.excess[bin] += amount
    this.overloaded += Number(this.excess[bin] > 0)
  }

  private put(piece: number, bin: number): void {
    const { next, anyPiece } = this
    const before = anyPiece[bin] < 0 ? piece : anyPiece[bin]
    next[piece] = before === piece ? piece : next[before]
    next[before] = anyPiece[bin] = piece
    this.binOf[piece] = bin
    this.load(bin, this.size[piece])
  }

  private take(piece: number): number {
    const { next } = this
    const bin = this.binOf[piece]
    let before = piece
    while (next[before] !== piece) before = next[before]
    next[before] = next[piece]
    this.anyPiece[bin] = before === piece ? -1 : before
    this.load(bin, -this.size[piece])
    return piece
  }
}
