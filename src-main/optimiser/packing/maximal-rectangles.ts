import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import type { Bin } from './bin'
import type { Filler } from './filler'
import type { PieceList } from './piece-list'

const MOST_RECTANGLES = 2048

/** Piece by piece into the maximal free rectangles (Jylänki 2010). It finds every hole that a ruin leaves. */
export class MaximalRectanglesFiller implements Filler {
  /** Left, bottom, right and top of each free rectangle. */
  private readonly free = new Float64Array(4 * MOST_RECTANGLES)
  private readonly parts = new Float64Array(16 * MOST_RECTANGLES)
  private end = 0
  private partsEnd = 0
  /** A rectangle smaller than every candidate is not worth keeping. */
  private leastWidth = 0
  private leastLength = 0
  private leastArea = 0

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {}

  fill(bin: Bin, candidates: PieceList): void {
    this.findFreeSpace(bin, candidates)
    const rule = this.random.below(4)
    for (let rank = 0; rank < candidates.size && this.end; rank++) {
      const piece = candidates.pieces[rank]
      if (bin.hasRoomFor(piece)) this.insert(bin, piece, rule)
    }
  }

  private findFreeSpace(bin: Bin, candidates: PieceList): void {
    const { width, length, bulk, rotatable, types } = this.problem
    this.leastWidth = this.leastLength = this.leastArea = Infinity
    for (let rank = 0; rank < candidates.size; rank++) {
      const piece = candidates.pieces[rank]
      const shorter = rotatable[piece] ? Math.min(width[piece], length[piece]) : Infinity
      this.leastWidth = Math.min(this.leastWidth, width[piece], shorter)
      this.leastLength = Math.min(this.leastLength, length[piece], shorter)
      this.leastArea = Math.min(this.leastArea, bulk[piece])
    }
    const { free } = this
    free[0] = free[1] = 0
    free[2] = types[bin.type].width
    free[3] = types[bin.type].length
    this.end = 4
    const { boxes } = bin
    for (let at = 0; at < 4 * bin.size && this.end; at += 4) {
      this.occupy(boxes[at], boxes[at + 1], boxes[at] + boxes[at + 2], boxes[at + 1] + boxes[at + 3])
    }
  }

  private insert(bin: Bin, piece: number, rule: number): void {
    const { free, problem } = this
    let width = problem.width[piece]
    let length = problem.length[piece]
    const turns = problem.rotatable[piece] && width !== length ? 2 : 1
    // One orientation is sometimes favoured, or the same pieces would always get the same layout.
    const handicap = turns === 2 && this.random.chance(0.3) ? this.random.below(2) : -1
    let bestScore = Infinity
    let bestAt = -1
    let bestWidth = 0
    let bestLength = 0
    for (let turn = 0; turn < turns; turn++) {
      for (let at = 0; at < this.end; at += 4) {
        const spareX = free[at + 2] - free[at] - width
        const spareY = free[at + 3] - free[at + 1] - length
        if (spareX < 0 || spareY < 0) continue
        let score: number
        if (rule === 0) score = free[at + 1] + length + 1e-3 * free[at]
        else if (rule === 1) score = free[at] + width + 1e-3 * free[at + 1]
        else score = Math.min(spareX, spareY) + 1e-3 * Math.max(spareX, spareY)
        if (turn === handicap) score = (score + 1) * 1e6
        if (score >= bestScore) continue
        bestScore = score
        bestAt = at
        bestWidth = width
        bestLength = length
      }
      width = problem.length[piece]
      length = problem.width[piece]
    }
    if (bestAt < 0) return
    const x = free[bestAt]
    const y = free[bestAt + 1]
    bin.place(piece, x, y, bestWidth, bestLength)
    this.occupy(x, y, x + bestWidth, y + bestLength)
  }

  private occupy(left: number, bottom: number, right: number, top: number): void {
    const { free, parts } = this
    let kept = 0
    this.partsEnd = 0
    for (let at = 0; at < this.end; at += 4) {
      const x0 = free[at]
      const y0 = free[at + 1]
      const x1 = free[at + 2]
      const y1 = free[at + 3]
      if (left >= x1 || right <= x0 || bottom >= y1 || top <= y0) {
        free[kept++] = x0
        free[kept++] = y0
        free[kept++] = x1
        free[kept++] = y1
        continue
      }
      this.addPart(x0, y0, left, y1)
      this.addPart(right, y0, x1, y1)
      this.addPart(x0, y0, x1, bottom)
      this.addPart(x0, top, x1, y1)
    }
    for (let at = 0; at < this.partsEnd && kept < free.length; at += 4) {
      if (this.liesWithin(at, free, 0, kept) || this.liesWithin(at, parts, at + 4, this.partsEnd)) continue
      for (let side = 0; side < 4; side++) free[kept++] = parts[at + side]
    }
    this.end = kept
  }

  private addPart(x0: number, y0: number, x1: number, y1: number): void {
    if (x1 - x0 < this.leastWidth || y1 - y0 < this.leastLength || (x1 - x0) * (y1 - y0) < this.leastArea) return
    const { parts } = this
    parts[this.partsEnd++] = x0
    parts[this.partsEnd++] = y0
    parts[this.partsEnd++] = x1
    parts[this.partsEnd++] = y1
  }

  private liesWithin(part: number, others: Float64Array, from: number, to: number): boolean {
    const { parts } = this
    const x0 = parts[part]
    const y0 = parts[part + 1]
    const x1 = parts[part + 2]
    const y1 = parts[part + 3]
    for (let at = from; at < to; at += 4) {
      if (others[at] <= x0 && others[at + 1] <= y0 && others[at + 2] >= x1 && others[at + 3] >= y1) return true
    }
    return false
  }
}
