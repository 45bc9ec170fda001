import type { Vehicle } from '../../model/problem'
import type { Stacking, Way } from '../../model/stacking'
import type { Bearing } from './bearing'
import { Envelope } from './envelope'
import type { PartialLoad } from './partial-load'

type Visit = (way: Way, x: number, y: number, seat: number, top: number) => void

/** The places where the next piece can be brought in from the door and has support. */
export class Spots {
  /** In about microseconds. The caller resets it. */
  work = 0
  readonly envelope: Envelope
  /** During a visit, the first `topCount` are the pieces whose tops are at its level. */
  readonly tops: PartialLoad[] = []
  topCount = 0
  private readonly boxes: Float64Array
  private showing: PartialLoad[] = []

  constructor(
    private readonly stacking: Stacking,
    private readonly bearing: Bearing,
    private type: Vehicle,
    mostPieces: number,
  ) {
    this.envelope = new Envelope(mostPieces)
    this.boxes = new Float64Array(4 * mostPieces)
  }

  /** Builds the load's envelope, and notes which tops it shows. */
  survey(load: PartialLoad, type: Vehicle): void {
    this.type = type
    const { envelope } = this
    const partials = load.showing ?? [...(load.previous?.showing ?? []), load]
    this.enclose(partials)
    const showing = partials.filter(({ x, right, far, ceiling }) => envelope.shows(x, right, far, ceiling))
    if (showing.length < partials.length) this.enclose(showing)
    this.work += 1 + 0.15 * partials.length
    this.showing = load.showing = showing
  }

  private enclose(partials: PartialLoad[]): void {
    const { boxes, type } = this
    for (let at = 0; at < partials.length; at++) {
      boxes[4 * at] = partials[at].x
      boxes[4 * at + 1] = partials[at].right
      boxes[4 * at + 2] = partials[at].far
      boxes[4 * at + 3] = partials[at].ceiling
    }
    this.envelope.build(type.width, type.height, boxes, partials.length)
  }

  /** On each level, a piece goes against each edge of the envelope, from the left and from the right. */
  find(piece: number, way: Way, visit: Visit): void {
    const { xs, zs, depths, strips, bands } = this.envelope
    const { type, tops, stacking, showing } = this
    const { width, length } = way
    const isCoded = stacking.code[piece] >= 0
    if (width > type.width) return
    for (let band = 0; band < (stacking.floorOnly[piece] ? 1 : bands); band++) {
      const seat = zs[band]
      const z = seat && seat - stacking.nesting[piece]
      if (z + way.height > type.height) break
      if (band && (z <= 0 || z + way.height <= seat)) continue
      let count = 0
      let area = 0
      let from = type.width
      let to = 0
      for (let at = 0; band && at < showing.length; at++) {
        const partial = showing[at]
        if (partial.top !== seat) continue
        tops[count++] = partial
        area += (partial.right - partial.x) * (partial.far - partial.y)
        if (partial.x < from) from = partial.x
        if (partial.right > to) to = partial.right
      }
      this.work += 0.04
      if (band && area < stacking.support * width * length * (1 - 1e-12)) continue
      this.topCount = count
      const overhang = (1 - stacking.support) * width + 1e-9
      const least = band ? Math.max(0, from - overhang) : 0
      const most = (band ? Math.min(type.width, to + overhang) : type.width) - width
      const row = band * strips
      for (let edge = 0; edge <= strips; edge++) {
        const cell = row + edge
        const isWall = !edge || edge === strips
        const isFlush = !isWall && depths[cell - 1] === depths[cell] && !(band && isCoded)
        if (isFlush && (!band || depths[cell - strips - 1] === depths[cell - strips])) continue
        for (let x = xs[edge]; x >= xs[edge] - width; x -= width) {
          if (x < least || x > most) continue
          let y = 0
          if (x === xs[edge]) for (let at = edge; xs[at] < x + width; at++) y = Math.max(y, depths[row + at])
          else for (let at = edge; xs[at] > x; at--) y = Math.max(y, depths[row + at - 1])
          if (band) y = this.supportedFrom(piece, x, y, way)
          if (y + length <= type.length) visit(way, x, y, seat, z + way.height)
        }
      }
    }
  }

  /** The first place from `y` on where the tops carry the piece, or Infinity. */
  private supportedFrom(piece: number, x: number, y: number, { width, length }: Way): number {
    const { tops, topCount, bearing } = this
    this.work += 0.05
    if (bearing.supports(tops, topCount, piece, x, y, x + width, y + length)) return y
    const overhang = Math.floor((1 - this.stacking.support) * length + 1e-9)
    let first = Infinity
    for (let at = 0; at < topCount; at++) {
      for (let near = tops[at].y - overhang; near <= tops[at].y; near += overhang || 1) {
        if (near <= y || near >= first) continue
        if (bearing.supports(tops, topCount, piece, x, near, x + width, near + length)) first = near
      }
    }
    return first
  }
}
