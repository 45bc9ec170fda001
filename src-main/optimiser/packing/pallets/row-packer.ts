import { sumOf } from '@shared/basics/numbers'
import type { Problem } from '../../model/problem'
import { usableSpan } from '../../model/usable-span'
import type { Bin } from '../bin'

const MOST_SEGMENTS = 24
/** So many of the next pieces are taken to be at hand for a gap. */
const LOOKAHEAD = 6

export interface RowStyle {
  /** How many outlines are kept after each piece. */
  width: number
  /** What the floor behind an uneven outline costs, as a share of floor that is lost. */
  roughness: number
  /** What it costs to have the weight to one side. */
  lean: number
}

/** A partly loaded floor, seen from the door. Segment s runs from `edges[s]` to `edges[s + 1]`, at `depths[s]` from the front wall. */
class Outline {
  readonly edges = new Float64Array(MOST_SEGMENTS + 3)
  readonly depths = new Float64Array(MOST_SEGMENTS + 3)
  size = 0
  score = 0
  moment = 0
  /** The last piece's place. */
  placing?: Placing
  x = 0
  y = 0
  across = 0

  /** Adds a segment up to `end`, or lengthens the last one. */
  extend(end: number, depth: number): void {
    if (end <= this.edges[this.size]) return
    if (!this.size || this.depths[this.size - 1] !== depth) this.depths[this.size++] = depth
    this.edges[this.size] = end
  }
}

interface Placing {
  x: number
  y: number
  across: number
  before?: Placing
}

/**
 * Lays out a given list of pallets or columns from the front wall back, so the order of stops is that of the list. It is
 * a dynamic programme over outlines: loads with the same outline are one, and pallets leave few different ones.
 */
export class RowPacker {
  /** In about microseconds. */
  work = 0
  private kept: Outline[] = []
  private next: Outline[] = []
  private readonly spare: Outline[] = []
  private readonly sides: number[] = []
  private span = 0
  private narrowest = 0
  private leanPrice = 0
  private style!: RowStyle

  constructor(private readonly problem: Problem) {}

  /** Makes the bin hold these pieces, and returns 0. If it cannot, it returns the floor that those without a place would cover. */
  lay(bin: Bin, pieces: readonly number[], style: RowStyle): number {
    const { width, length, rotatable, weight, bulk, stop, types, columns } = this.problem
    const type = types[bin.type]
    const all = new Set<number>()
    const narrowest = new Float64Array(pieces.length + 1).fill(Infinity)
    for (let at = pieces.length - 1; at >= 0; at--) {
      const other = rotatable[pieces[at]] ? length[pieces[at]] : width[pieces[at]]
      all.add(width[pieces[at]]).add(other)
      narrowest[at] = Math.min(narrowest[at + 1], width[pieces[at]], other)
    }
    this.span = usableSpan(type.width, all, 3e4)
    this.style = style
    this.leanPrice = (style.lean * type.length) / (sumOf(pieces, (piece) => weight[piece]) || 1)
    const empty = this.blank()
    empty.extend(this.span, 0)
    empty.moment = 0
    empty.placing = undefined
    this.spare.push(...this.kept.splice(0, Infinity, empty))

    const shared: number[] = []
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at]
      this.narrowest = narrowest[at + 1]
      this.lookAhead(pieces, at + 1)
      // A column that carries an earlier stop than this piece's must not have it between itself and the door.
      const barring = shared
        .filter((earlier) => columns!.firstStop[pieces[earlier]] < stop[piece])
        .map((earlier) => at - earlier)
      for (const outline of this.kept) {
        this.tryAll(outline, piece, width[piece], type.length - length[piece], barring)
        if (rotatable[piece] && width[piece] !== length[piece])
          this.tryAll(outline, piece, length[piece], type.length - width[piece], barring)
      }
      if (!this.next.length) return sumOf(pieces.slice(at), (left) => bulk[left])
      for (const own of this.next) own.placing = { x: own.x, y: own.y, across: own.across, before: own.placing }
      ;[this.kept, this.next] = [this.next, this.kept]
      while (this.next.length) this.spare.push(this.next.pop()!)
      if (columns && columns.firstStop[piece] < stop[piece]) shared.push(at)
    }
    const placings: Placing[] = []
    for (let { placing } = this.kept[0]; placing; placing = placing.before) placings.push(placing)
    bin.reset(bin.type)
    placings.reverse().forEach(({ x, y, across }, at) => {
      bin.place(pieces[at], x, y, across, width[pieces[at]] + length[pieces[at]] - across)
    })
    return 0
  }

  private lookAhead(pieces: readonly number[], from: number): void {
    const { sides } = this
    const { width, length, rotatable } = this.problem
    sides.length = 0
    for (let at = from; at < Math.min(pieces.length, from + LOOKAHEAD); at++) {
      if (!sides.includes(width[pieces[at]])) sides.push(width[pieces[at]])
      if (rotatable[pieces[at]] && !sides.includes(length[pieces[at]])) sides.push(length[pieces[at]])
    }
  }

  /** Against each wall, and against each step in the outline from its lower side. */
  private tryAll(from: Outline, piece: number, across: number, lastY: number, barring: number[]): void {
    const { edges, depths, size } = from
    for (let at = 0; at < size; at++) {
      const [left, right] = [edges[at], edges[at + 1] - across]
      const hasLeft = !at || depths[at - 1] > depths[at]
      if (hasLeft) this.tryAt(from, piece, left, across, lastY, barring)
      if ((at + 1 === size || depths[at + 1] > depths[at]) && !(hasLeft && right === left))
        this.tryAt(from, piece, right, across, lastY, barring)
    }
  }

  private tryAt(from: Outline, piece: number, x: number, across: number, lastY: number, barring: number[]): void {
    const { edges, depths, size } = from
    const { next, span, style } = this
    const { width, length, weight } = this.problem
    const right = x + across
    if (x < 0 || right > span) return
    let y = 0
    for (let at = 0; at < size && edges[at] < right; at++) if (edges[at + 1] > x && depths[at] > y) y = depths[at]
    if (y > lastY) return
    for (const back of barring) {
      let placing = from.placing!
      for (let left = back; left > 1; left--) placing = placing.before!
      if (placing.x < right && x < placing.x + placing.across) return
    }
    const outline = this.blank()
    for (let at = 0; at < size && edges[at] < x; at++) outline.extend(Math.min(x, edges[at + 1]), depths[at])
    outline.extend(right, y + width[piece] + length[piece] - across)
    for (let at = 0; at < size; at++) outline.extend(edges[at + 1], depths[at])
    outline.moment = from.moment + weight[piece] * (x + (across - span) / 2)
    const score = this.lostFloor(outline) + this.leanPrice * Math.abs(outline.moment)
    this.work += 0.1

    let rank = next.length
    while (rank && next[rank - 1].score > score) rank--
    // Outlines that score exactly the same are the same, or mirror images.
    if (rank >= style.width || (rank && next[rank - 1].score === score) || outline.size > MOST_SEGMENTS)
      return void this.spare.push(outline)
    outline.score = score
    outline.placing = from.placing
    outline.x = x
    outline.y = y
    outline.across = across
    next.splice(rank, 0, outline)
    if (next.length > style.width) this.spare.push(next.pop()!)
  }

  /** The floor that an outline closes off, and what the next pieces will leave empty in its gaps. It also fills the gaps that none can use. */
  private lostFloor(outline: Outline): number {
    const { edges, depths } = outline
    const { sides, span } = this
    let [closed, unusable, deepest, isFilled] = [0, 0, 0, false]
    for (let at = 0, { size } = outline; at < size; at++) {
      const depth = depths[at]
      let [first, last] = [at, at]
      while (first && depths[first - 1] < depth) first--
      while (last + 1 < size && depths[last + 1] <= depth) last++
      const wall = Math.min(first ? depths[first - 1] : Infinity, last + 1 < size ? depths[last + 1] : Infinity)
      const gap = edges[last + 1] - edges[first]
      if (gap < this.narrowest && first === last && wall < Infinity && sides.length) {
        depths[at] = wall
        isFilled = true
      } else if (wall < Infinity && sides.length) {
        let rest = gap
        for (let side = 0; side < sides.length; side++)
          rest = Math.min(rest, gap - Math.floor(gap / sides[side]) * sides[side])
        unusable += rest * (wall - depth)
      }
      closed += (edges[at + 1] - edges[at]) * depths[at]
      if (depth > deepest) deepest = depth
    }
    if (isFilled) {
      const { size } = outline
      outline.size = 0
      for (let at = 0; at < size; at++) outline.extend(edges[at + 1], depths[at])
    }
    return closed + unusable + this.style.roughness * (span * deepest - closed)
  }

  private blank(): Outline {
    const outline = this.spare.pop() ?? new Outline()
    outline.size = 0
    return outline
  }
}
