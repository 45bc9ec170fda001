import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import type { Bin } from './bin'
import type { Filler } from './filler'
import type { PieceList } from './piece-list'
import { Skyline } from './skyline'

/** 1 for edges that meet, falling to 0 at `close`. Where sizes are all different, a near fit is the best there is. */
function flush(difference: number, close: number): number {
  const distance = Math.abs(difference)
  return distance === 0 ? 1 : distance < close ? 1 - distance / close : 0
}

/** Gap by gap: the lowest gap takes the piece that fits it best (Burke, Kendall and Whitwell 2004). */
export class SkylineFiller implements Filler {
  /** The axis along which the load grows: 0 is x and 1 is y. */
  upward = 1
  private readonly skyline: Skyline
  private readonly waiting: Int32Array
  private readonly wide: Float64Array
  private readonly tall: Float64Array
  private nearFit = 0
  private first = 0
  private count = 0
  private narrowest = 0
  private lowest = 0
  private chosenWidth = 0
  private chosenHeight = 0

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.skyline = new Skyline(problem.pieceCount)
    this.waiting = new Int32Array(problem.pieceCount)
    this.wide = new Float64Array(problem.pieceCount)
    this.tall = new Float64Array(problem.pieceCount)
  }

  fill(bin: Bin, candidates: PieceList): void {
    const type = this.problem.types[bin.type]
    this.fillUpTo(this.upward ? type.length : type.width, bin, candidates)
  }

  fillUpTo(ceiling: number, bin: Bin, candidates: PieceList): void {
    const { skyline, upward } = this
    const type = this.problem.types[bin.type]
    skyline.trace(bin, upward, upward ? type.width : type.length)
    this.queue(candidates)
    while (this.first < this.count) {
      const gap = skyline.lowest()
      const floor = skyline.heights[gap]
      if (ceiling - floor < this.lowest) return
      const leftWall = (gap > 0 ? skyline.heights[gap - 1] : ceiling) - floor
      const rightWall = (gap + 1 < skyline.size ? skyline.heights[gap + 1] : ceiling) - floor
      const width = skyline.edges[gap + 1] - skyline.edges[gap]
      const rank = width < this.narrowest ? -1 : this.choose(bin, width, ceiling - floor, leftWall, rightWall)
      if (rank < 0) {
        if (skyline.size === 1) return
        skyline.raise(gap, skyline.edges[gap], width, floor + Math.min(leftWall, rightWall))
        continue
      }
      const { chosenWidth, chosenHeight } = this
      const onLeft = this.standsLeft(leftWall, rightWall)
      const start = onLeft ? skyline.edges[gap] : skyline.edges[gap + 1] - chosenWidth
      if (upward) bin.place(this.waiting[rank], start, floor, chosenWidth, chosenHeight)
      else bin.place(this.waiting[rank], floor, start, chosenHeight, chosenWidth)
      skyline.raise(gap, start, chosenWidth, floor + chosenHeight)
      this.dequeue(rank)
    }
  }

  /** Against the wall that the chosen piece is level with, else against the taller. */
  private standsLeft(leftWall: number, rightWall: number): boolean {
    const close = this.nearFit * this.lowest
    const preference = flush(this.chosenHeight - leftWall, close) - flush(this.chosenHeight - rightWall, close)
    return preference ? preference > 0 : leftWall >= rightWall
  }

  private queue(candidates: PieceList): void {
    const { width, length, rotatable } = this.problem
    // Each piece has a first orientation, which wins ties: all flat, all upright, or mixed.
    const flatShare = this.random.below(3) / 2
    this.narrowest = this.lowest = Infinity
    // A few candidates are better served by value than by shape, at least half of the time.
    this.nearFit = candidates.size > 40 || this.random.chance(0.4) ? TUNING.nearFit : 0
    this.first = 0
    this.count = candidates.size
    for (let rank = 0; rank < candidates.size; rank++) {
      const piece = candidates.pieces[rank]
      const wide = this.upward ? width[piece] : length[piece]
      const tall = this.upward ? length[piece] : width[piece]
      const turned = rotatable[piece] && wide < tall === this.random.chance(flatShare)
      this.waiting[rank] = piece
      this.wide[rank] = turned ? tall : wide
      this.tall[rank] = turned ? wide : tall
      this.narrowest = Math.min(this.narrowest, wide, rotatable[piece] ? tall : wide)
      this.lowest = Math.min(this.lowest, tall, rotatable[piece] ? wide : tall)
    }
  }

  private dequeue(rank: number): void {
    const { waiting, wide, tall } = this
    for (let at = rank; at > this.first; at--) {
      waiting[at] = waiting[at - 1]
      wide[at] = wide[at - 1]
      tall[at] = tall[at - 1]
    }
    this.first++
  }

  /** The rank of the best piece for a gap, or −1. Flush edges score, and strips that no piece can use cost. */
  private choose(bin: Bin, gap: number, headroom: number, leftWall: number, rightWall: number): number {
    const { waiting, wide, tall, narrowest, lowest } = this
    const { rotatable } = this.problem
    const closeAcross = this.nearFit * narrowest
    const closeAlong = this.nearFit * lowest
    let best = -1
    let bestScore = -Infinity
    let comparisons = bin.size ? TUNING.comparedPieces : 1
    for (let rank = this.first; rank < this.count && comparisons > 0; rank++) {
      const piece = waiting[rank]
      for (let turn = 0; turn <= rotatable[piece]; turn++) {
        const width = turn ? tall[rank] : wide[rank]
        const height = turn ? wide[rank] : tall[rank]
        if (width > gap || height > headroom) continue
        const spare = gap - width
        let score = 2 * flush(spare, closeAcross)
        if (spare > closeAcross) {
          score += Math.max(flush(height - leftWall, closeAlong), flush(height - rightWall, closeAlong))
          if (spare < narrowest) score -= 0.5 + spare / narrowest
        } else score += flush(height - leftWall, closeAlong) + flush(height - rightWall, closeAlong)
        if (headroom - height <= closeAlong) score += flush(headroom - height, closeAlong)
        else if (headroom - height < lowest) score -= (headroom - height) / lowest
        if (score <= bestScore || !bin.hasRoomFor(piece)) continue
        bestScore = score
        best = rank
        this.chosenWidth = width
        this.chosenHeight = height
      }
      if (best >= 0) comparisons--
    }
    return best
  }
}
