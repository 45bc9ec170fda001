import type { Random } from '@shared/basics/random'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Problem, Vehicle } from '../../model/problem'
import { isUnrated, type Stacking } from '../../model/stacking'
import { liesWithin } from './columns'

/** What a stack may be: all of one footprint, or with smaller pieces on larger ones, or even with heavy ones that crush light ones. */
export const SQUARE = 0
export const STEPPED = 1
export const CRUSHING = 2
/** A forklift cannot reach over a row, so columns that carry an earlier stop must stand side by side. Two nearly always can. */
const MOST_SHARED = 2

/**
 * Builds the columns of a load of upright pieces, so that they cover little floor. Within a stop that is a matching,
 * found by augmenting paths. A path may also end on the stop that was loaded before.
 */
export class Stacker {
  /** The lowest piece of each column, and the piece on each piece or −1. */
  readonly columns: number[] = []
  readonly above: Int32Array
  readonly area: Float64Array
  /** In any column, ranks rise from the floor: the later stop first, then the larger piece, then the stronger. */
  private readonly rank: Int32Array
  private readonly sorted: Int32Array
  private readonly visited: Float64Array
  private visit = 1
  private roof = 0
  private floorWidth = 0
  /** How much lower a column may be that is of a piece's own order, and still be preferred. */
  private loyalty = 0
  private licence = SQUARE
  /** Where the columns of the stop before begin, while pieces may go on those. */
  private open = 0
  /** The top of the last column that `holds` has passed. */
  private top = 0

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
  ) {
    const { pieceCount, width, length, weight, stop, itemOf } = problem
    const { maxLoad, code, floorOnly, nesting, base, height } = stacking
    const area = (this.area = width.map((side, piece) => side * length[piece]))
    const strength = maxLoad.map((most, piece) =>
      most < 0 ? -1 : weight[piece] + (most === Infinity && code[piece] < 0 ? CRUSHING_RATIO * weight[piece] : most),
    )
    this.rank = new Int32Array(pieceCount)
    itemOf
      .map((_, piece) => piece)
      .sort(
        (a, b) =>
          stop[b] - stop[a] ||
          area[b] - area[a] ||
          base[a] - base[b] ||
          floorOnly[b] - floorOnly[a] ||
          strength[b] - strength[a] ||
          nesting[a] - nesting[b] ||
          (code[a] < 0 ? 0 : height[a] - height[b]) ||
          weight[b] - weight[a] ||
          a - b,
      )
      .forEach((piece, rank) => (this.rank[piece] = rank))
    this.sorted = new Int32Array(pieceCount)
    this.rank.forEach((rank, piece) => (this.sorted[rank] = piece))
    this.above = new Int32Array(pieceCount)
    this.visited = new Float64Array(pieceCount)
  }

  /** Returns the floor that the columns cover. The same pieces always make the same columns. */
  stack(pieces: readonly number[], { height, width }: Vehicle, licence: number = CRUSHING): number {
    const { columns, above, sorted, rank } = this
    const { stop } = this.problem
    const { base, code } = this.stacking
    const ranks = new Int32Array(pieces.length)
    for (let at = 0; at < ranks.length; at++) ranks[at] = rank[pieces[at]]
    ranks.sort()
    this.roof = height
    this.loyalty = licence < CRUSHING ? height : 0.1 * height
    this.floorWidth = width
    columns.length = 0
    for (let from = 0, to = 0, open = 0; from < ranks.length; from = to) {
      const first = columns.length
      const own = stop[sorted[ranks[from]]]
      // Square stacks come first, a footprint at a time.
      this.licence = SQUARE
      while (to < ranks.length && stop[sorted[ranks[to]]] === own) {
        const [start, footprint] = [columns.length, base[sorted[ranks[to]]]]
        for (
          let piece;
          to < ranks.length && stop[(piece = sorted[ranks[to]])] === own && base[piece] === footprint;
          to++
        ) {
          above[piece] = -1
          columns.push(piece)
        }
        this.match((this.open = start))
      }
      this.licence = licence
      this.open = open
      const isMixed = licence > SQUARE && base[sorted[ranks[from]]] !== base[sorted[ranks[to - 1]]]
      if (open < first || (isMixed && code[sorted[ranks[from]]] < 0)) this.match(first)
      if (columns.length > first) open = first
    }
    let floor = 0
    for (let at = 0; at < columns.length; at++) floor += this.area[columns[at]]
    return floor
  }

  /** Spends so much free floor on setting pieces down: those that crush first, then those that raise the centre of gravity most. */
  spread(floor: number, random: Random): void {
    const { columns, above, area, problem, stacking } = this
    const masses = problem.weight.some(Boolean) ? problem.weight : problem.bulk
    const whim = 0.5 * random.next() ** 2
    for (;;) {
      let [bearer, most] = [-1, -1]
      for (const column of columns) {
        let [under, seat, crushes] = [-1, 0, false]
        for (let piece = column; above[piece] >= 0; piece = above[piece]) {
          seat += stacking.height[(under = piece)]
          crushes ||= this.crushes(above[piece], piece)
        }
        if (under < 0 || area[above[under]] > floor) continue
        const isAwkward =
          stacking.base[under] !== stacking.base[above[under]] || problem.stop[under] !== problem.stop[above[under]]
        const gain =
          ((masses[above[under]] * seat) / area[above[under]]) *
          (crushes ? 1e6 : isAwkward ? 1.5 : 1) *
          (1 + whim * random.next())
        if (gain > most) [bearer, most] = [under, gain]
      }
      if (bearer < 0) return
      floor -= area[above[bearer]]
      columns.push(above[bearer])
      above[bearer] = -1
    }
  }

  /** Finds a place for each piece that stands alone among the columns from `first` on, the weakest first. */
  private match(first: number): void {
    const { columns, above } = this
    this.visit++
    for (let at = columns.length - 1; at >= first; at--) {
      const piece = columns[at]
      if (above[piece] >= 0) continue
      columns[at] = -1
      if (this.place(piece, first, this.area[piece])) this.visit++
      else above[(columns[at] = piece)] = -1
    }
    this.dropEmpty(first)
  }

  /** Adds a piece to a column, or puts it in the place of one that can go elsewhere. In all, that must free some floor. */
  private place(piece: number, first: number, freed: number): boolean {
    const { columns, above, area, visited } = this
    const { order } = this.problem
    let [best, most] = [-1, 0]
    for (let at = first; at < columns.length; at++) {
      const column = columns[at]
      if (column < 0 || area[piece] - area[column] >= freed || !this.holds(column, piece, -1)) continue
      const merit = this.top + (order[column] === order[piece] ? this.loyalty : 0)
      if (merit > most) [best, most] = [at, merit]
    }
    if (best >= 0) columns[best] = this.exchange(columns[best], piece, -1)
    else if (freed > 0 && this.placeOnLaterStop(piece, first)) return true
    for (let at = first; best < 0 && at < columns.length; at++) {
      const column = columns[at]
      // Only pairs are broken up. In higher columns it would take long and gain little.
      if (column < 0 || above[column] < 0 || above[above[column]] >= 0) continue
      for (let other = column; other >= 0; other = above[other]) {
        if (visited[other] === this.visit || !this.holds(column, piece, other)) continue
        visited[other] = visited[piece] = this.visit
        // The column is out of play meanwhile, so that it can be put back as it was.
        const changed = this.exchange(column, piece, other)
        columns[at] = -1
        const isPlaced = this.place(other, first, freed + area[column] - area[changed])
        columns[at] = isPlaced ? changed : this.exchange(changed, other, piece)
        if (isPlaced) return true
      }
    }
    return best >= 0
  }

  /** Sets a piece on the smallest column before `first` that takes it. */
  private placeOnLaterStop(piece: number, first: number): boolean {
    const { columns, above, area } = this
    const { stop, width, length, rotatable } = this.problem
    const narrowest = (one: number): number => (rotatable[one] ? Math.min(width[one], length[one]) : width[one])
    let [shared, taken, best] = [0, 0, -1]
    for (let at = this.open; at < first; at++) {
      if (stop[this.highestOf(columns[at])] === stop[columns[at]]) continue
      shared++
      taken += narrowest(columns[at])
    }
    for (let at = this.open; at < first; at++) {
      const column = columns[at]
      const hasRoom = shared < MOST_SHARED && taken + narrowest(column) <= this.floorWidth
      if (!hasRoom && stop[this.highestOf(column)] === stop[column]) continue
      if ((best < 0 || area[column] < area[best]) && this.holds(column, piece, -1)) best = column
    }
    if (best < 0) return false
    above[this.highestOf(best)] = piece
    above[piece] = -1
    return true
  }

  /** Whether a column is legal with one piece more and, unless that is −1, another less. */
  private holds(column: number, joining: number, leaving: number): boolean {
    const { above, rank, roof } = this
    const { weight } = this.problem
    const { height, nesting, maxLoad, maxStack, floorOnly } = this.stacking
    let top = 0
    let tiers = 0
    let mostTiers = Infinity
    let bearing = Infinity
    for (let next = column, under = -1; ;) {
      if (next === leaving && next >= 0) next = above[next]
      const isJoining = joining >= 0 && (next < 0 || rank[joining] < rank[next])
      const piece = isJoining ? joining : next
      if (piece < 0) break
      if (isJoining) joining = -1
      else next = above[next]
      if (under >= 0 && (weight[piece] > bearing || floorOnly[piece] || (top -= nesting[piece]) <= 0)) return false
      if ((top += height[piece]) > roof || (under >= 0 && !this.mayRest(piece, under))) return false
      if (maxStack[piece] < mostTiers) mostTiers = maxStack[piece]
      if (++tiers > mostTiers) return false
      bearing = Math.min(bearing - weight[piece], maxLoad[piece])
      under = piece
    }
    this.top = top
    return true
  }

  private mayRest(piece: number, under: number): boolean {
    const { base, code } = this.stacking
    if (code[piece] !== code[under] || (this.licence < CRUSHING && this.crushes(piece, under))) return false
    return (
      base[piece] === base[under] ||
      (this.licence > SQUARE && code[piece] < 0 && liesWithin(this.problem, piece, under))
    )
  }

  private crushes(piece: number, under: number): boolean {
    const { weight } = this.problem
    return isUnrated(this.stacking, under) && weight[piece] > CRUSHING_RATIO * weight[under]
  }

  /** Makes the change that `holds` has passed, and returns the column's lowest piece. */
  private exchange(column: number, joining: number, leaving: number): number {
    const { above, rank } = this
    if (column === leaving) column = above[column]
    else if (leaving >= 0) {
      let under = column
      while (above[under] !== leaving) under = above[under]
      above[under] = above[leaving]
    }
    if (rank[joining] < rank[column]) {
      above[joining] = column
      return joining
    }
    let under = column
    while (above[under] >= 0 && rank[above[under]] < rank[joining]) under = above[under]
    above[joining] = above[under]
    above[under] = joining
    return column
  }

  private highestOf(piece: number): number {
    while (this.above[piece] >= 0) piece = this.above[piece]
    return piece
  }

  private dropEmpty(first: number): void {
    const { columns } = this
    let kept = first
    for (let at = first; at < columns.length; at++) if (columns[at] >= 0) columns[kept++] = columns[at]
    columns.length = kept
  }
}
