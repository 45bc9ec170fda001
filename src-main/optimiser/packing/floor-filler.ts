import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { slide } from './arrange'
import type { Bin } from './bin'
import { blockPattern, type Cell } from './block-pattern'
import type { Filler } from './filler'
import { MaximalRectanglesFiller } from './maximal-rectangles'
import { PieceList } from './piece-list'
import { SkylineFiller } from './skyline-filler'

const MOST_PATTERNS = 40

/** Fills a 2D bin with one of three packers, drawn at random, since each finds layouts that the others miss. */
export class FloorFiller implements Filler {
  private readonly rectangles: MaximalRectanglesFiller
  private readonly skyline: SkylineFiller
  private readonly patterns = new Map<number, Cell[]>()
  /** Equal for rotatable pieces of the same two sides, and −1 for a piece with few equals. */
  private readonly footprint: Int32Array
  private readonly others: PieceList

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.rectangles = new MaximalRectanglesFiller(problem, random)
    this.skyline = new SkylineFiller(problem, random)
    this.others = new PieceList(problem.pieceCount)
    this.footprint = commonFootprints(problem)
  }

  fill(bin: Bin, candidates: PieceList): void {
    const { random } = this
    if (
      !bin.size &&
      this.footprint[candidates.pieces[0]] >= 0 &&
      random.chance(0.6) &&
      this.layPattern(bin, candidates)
    ) {
      if (this.others.size) this.finish(bin, this.others)
    } else this.finish(bin, candidates)
  }

  private finish(bin: Bin, candidates: PieceList): void {
    const { random } = this
    const upward = random.below(2)
    const crowded = bin.size + candidates.size > TUNING.mostPiecesForRectangles
    if (bin.size && bin.size <= TUNING.mostPiecesToSlide && random.chance(TUNING.slideChance)) {
      slide(bin, 1 - upward)
      slide(bin, upward)
    }
    // Finding the free rectangles takes time that grows with the square of the pieces.
    if (crowded || !random.chance(Math.min(TUNING.rectanglesChance, TUNING.rectanglesPieces / (bin.size + 1)))) {
      this.skyline.upward = upward
      this.skyline.fill(bin, candidates)
    } else this.rectangles.fill(bin, candidates)
  }

  /** Lays out the first candidate and its equals as a block pattern, if they would cover most of the floor. */
  private layPattern(bin: Bin, candidates: PieceList): boolean {
    const { problem, footprint, others } = this
    const first = candidates.pieces[0]
    const type = problem.types[bin.type]
    let equals = 0
    for (let rank = 0; rank < candidates.size; rank++)
      if (footprint[candidates.pieces[rank]] === footprint[first]) equals++
    if (equals < 4 || equals * problem.area[first] < 0.6 * type.area) return false
    const key = footprint[first] * problem.types.length + bin.type
    if (!this.patterns.has(key) && this.patterns.size < MOST_PATTERNS) {
      this.patterns.set(key, blockPattern(type.width, type.length, problem.width[first], problem.length[first]))
    }
    const cells = this.patterns.get(key)
    if (!cells) return false
    others.size = 0
    for (let rank = 0; rank < candidates.size; rank++) {
      const piece = candidates.pieces[rank]
      if (footprint[piece] !== footprint[first]) others.push(piece)
      else if (bin.size < cells.length && bin.hasRoomFor(piece)) bin.place(piece, ...cells[bin.size])
    }
    return true
  }
}

function commonFootprints({ width, length, rotatable, pieceCount }: Problem): Int32Array {
  const groups = new Map<string, number[]>()
  for (let piece = 0; piece < pieceCount; piece++) {
    if (!rotatable[piece] || width[piece] === length[piece]) continue
    const key = `${Math.min(width[piece], length[piece])} ${Math.max(width[piece], length[piece])}`
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(piece)
  }
  const footprint = new Int32Array(pieceCount).fill(-1)
  for (const group of groups.values()) if (group.length >= 4) for (const piece of group) footprint[piece] = group[0]
  return footprint
}
