import type { Problem, Vehicle } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import type { PieceList } from '../piece-list'
import { frailtyOf } from './frailty'
import { Reach } from './reach'

/** Pieces whose weights differ by less than this factor may share a block, which then counts each as the heaviest. */
const WEIGHT_CLASS = 1.25

/** Equal for pieces that may share a block. */
function familiesOf({ itemOf, weight, stop }: Problem, stacking: Stacking): Int32Array {
  const { ways, code, nesting, maxLoad, maxStack, floorOnly, hasLimits } = stacking
  const numbers = new Map<string, number>()
  const family = new Int32Array(itemOf.length)
  itemOf.forEach((item, piece) => {
    if (piece && item === itemOf[piece - 1]) return void (family[piece] = family[piece - 1])
    const sizes = ways[item].map(({ width, length, height }) => `${width} ${length} ${height}`).sort()
    const heft = hasLimits ? Math.floor(Math.log1p(weight[piece]) / Math.log(WEIGHT_CLASS)) : 0
    const key = [sizes, heft, ...[stop, code, nesting, maxLoad, maxStack, floorOnly].map((of) => of[piece])].join()
    family[piece] = numbers.get(key) ?? numbers.set(key, numbers.size).size - 1
  })
  return family
}

/**
 * The pieces on offer for one bin, as kinds that make blocks. A kind's pieces are taken in the order in which they
 * were offered, so a load is described by how many of each kind it has used.
 */
export class Stock {
  type!: Vehicle
  kindCount = 0
  /** Kind k has `pieces[first[k]]` up to `pieces[first[k + 1]]`. */
  readonly first: Int32Array
  readonly pieces: Int32Array
  /** The sums over `pieces` before each place. */
  readonly values: Float64Array
  readonly weights: Float64Array
  readonly spaces: Float64Array
  /** For each place in `pieces`, the value for the share of the bin that the piece takes. */
  readonly density: Float64Array
  readonly heaviest: Float64Array
  /** Kind k stands in the ways `firstWay[k]` up to `firstWay[k + 1]`, each three numbers of `sizes`. */
  readonly firstWay: Int32Array
  readonly sizes: Float64Array
  /** The kinds are sorted by stop, the last first. Phase p loads the kinds `phases[p]` up to `phases[p + 1]`. */
  readonly phases: number[] = []
  readonly across = new Reach()
  readonly along = new Reach()
  readonly upward = new Reach()
  weightPerVolume = 0
  /** The weight or the space could run out. */
  isLimited = false
  readonly frailty: Float64Array
  private readonly family: Int32Array
  private readonly counts: Int32Array
  private readonly leaders: number[] = []

  constructor(
    readonly problem: Problem,
    readonly stacking: Stacking,
  ) {
    const { pieceCount } = problem
    this.family = familiesOf(problem, stacking)
    this.frailty = frailtyOf(problem, stacking)
    const families = 1 + this.family.reduce((most, family) => Math.max(most, family), 0)
    this.counts = new Int32Array(families)
    this.first = new Int32Array(families + 1)
    this.firstWay = new Int32Array(families + 1)
    this.heaviest = new Float64Array(families)
    this.sizes = new Float64Array(18 * families)
    this.pieces = new Int32Array(pieceCount)
    this.density = new Float64Array(pieceCount)
    this.values = new Float64Array(pieceCount + 1)
    this.weights = new Float64Array(pieceCount + 1)
    this.spaces = new Float64Array(pieceCount + 1)
  }

  /** One piece that stands for its kind. */
  sample(kind: number): number {
    return this.pieces[this.first[kind]]
  }

  kindOf(piece: number): number {
    return this.leaders.findIndex((leader) => this.family[leader] === this.family[piece])
  }

  stopOf(phase: number): number {
    return this.problem.stop[this.sample(this.phases[phase])]
  }

  /** `weight` and `space` are already on board. */
  offer(type: number, candidates: PieceList, value: Float64Array, weight: number, space: number): void {
    this.type = this.problem.types[type]
    this.sortIntoKinds(candidates)
    this.addUp(value)
    this.listWays()
    const end = candidates.size
    this.isLimited =
      weight + this.weights[end] > this.type.capacity || space + this.spaces[end] > this.type.spaceCapacity
  }

  private sortIntoKinds({ pieces, size }: PieceList): void {
    const { family, counts, leaders, first, phases } = this
    const { stop, hasStops } = this.problem
    leaders.length = phases.length = 0
    for (let rank = 0; rank < size; rank++) if (!counts[family[pieces[rank]]]++) leaders.push(pieces[rank])
    if (hasStops) leaders.sort((a, b) => stop[b] - stop[a] || 0)
    leaders.forEach((leader, kind) => {
      if (!kind || stop[leader] !== stop[leaders[kind - 1]]) phases.push(kind)
      first[kind + 1] = first[kind] + counts[family[leader]]
      counts[family[leader]] = first[kind]
    })
    phases.push((this.kindCount = leaders.length))
    for (let rank = 0; rank < size; rank++) this.pieces[counts[family[pieces[rank]]]++] = pieces[rank]
    for (const leader of leaders) counts[family[leader]] = 0
  }

  private addUp(value: Float64Array): void {
    const { first, pieces, values, weights, spaces, heaviest, type } = this
    const { weight, space, bulk } = this.problem
    let volume = 0
    // A piece whose value vanished in the running sum would never be loaded.
    let least = 1e-30
    for (let at = 0; at < first[this.kindCount]; at++) least = Math.max(least, 1e-9 * value[pieces[at]])
    for (let kind = 0; kind < this.kindCount; kind++) {
      heaviest[kind] = 0
      for (let at = first[kind]; at < first[kind + 1]; at++) {
        const piece = pieces[at]
        const share = Math.max(
          bulk[piece] / type.bulk,
          weight[piece] / (type.capacity || 1),
          space[piece] / (type.spaceCapacity || 1),
          1e-12,
        )
        const worth = Math.max(value[piece], least)
        values[at + 1] = values[at] + worth
        weights[at + 1] = weights[at] + weight[piece]
        spaces[at + 1] = spaces[at] + space[piece]
        this.density[at] = worth / share
        heaviest[kind] = Math.max(heaviest[kind], weight[piece])
        volume += bulk[piece]
      }
    }
    this.weightPerVolume = weights[first[this.kindCount]] / (volume || 1)
  }

  private listWays(): void {
    const { firstWay, sizes, across, along, upward, type } = this
    across.clear(type.width)
    along.clear(type.length)
    upward.clear(type.height)
    for (let kind = 0, way = 0; kind < this.kindCount; kind++) {
      for (const { width, length, height } of this.stacking.ways[this.problem.itemOf[this.sample(kind)]]) {
        if (width > type.width || length > type.length || height > type.height) continue
        across.add((sizes[3 * way] = width))
        along.add((sizes[3 * way + 1] = length))
        upward.add((sizes[3 * way++ + 2] = height))
      }
      firstWay[kind + 1] = way
    }
    across.close()
    along.close()
    upward.close()
  }
}
