import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { slide } from './arrange'
import { SkylineBeam } from './beam/skyline-beam'
import type { Bin } from './bin'
import type { Filler } from './filler'
import { FreehandFiller } from './freehand-filler'
import { KnapsackFiller } from './knapsack-filler'
import { MaximalRectanglesFiller } from './maximal-rectangles'
import { PieceList } from './piece-list'
import type { Places } from './places'
import { SkylineFiller } from './skyline-filler'
import { StopFiller } from './stop-filler'

/** Fills a 2D bin with one of several packers, drawn at random, since each finds layouts that the others miss. */
export class FloorFiller implements Filler {
  beamWidth = 0
  private beam?: SkylineBeam
  private readonly rectangles: MaximalRectanglesFiller
  private readonly skyline: SkylineFiller
  private readonly knapsack: KnapsackFiller
  private readonly byStop: StopFiller
  private readonly freehand: FreehandFiller
  /** How many pieces have each footprint. */
  private readonly equals: Int32Array
  private readonly others: PieceList

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly places: Places,
  ) {
    this.rectangles = new MaximalRectanglesFiller(problem, random)
    this.skyline = new SkylineFiller(problem, random)
    this.knapsack = new KnapsackFiller(problem)
    this.byStop = new StopFiller(problem, random, this.skyline)
    this.freehand = new FreehandFiller(problem, random)
    this.others = new PieceList(problem.pieceCount)
    this.equals = new Int32Array(problem.pieceCount)
    for (const footprint of problem.footprint) this.equals[footprint]++
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { random, problem } = this
    const isFew = bin.size + candidates.size <= TUNING.mostFreehandPieces
    if (isFew && problem.shipment.binTypes[bin.type].axles && random.chance(0.5))
      return this.freehand.fill(bin, candidates)
    const first = candidates.pieces[0]
    const common = this.equals[problem.footprint[first]] >= 4
    const alike = problem.byPlaces || (common && allEqual(problem.footprint, bin, candidates) && random.chance(0.6))
    const cells = alike ? this.places.cellsFor(first, bin.type) : undefined
    const room = problem.stacking ? this.places.count(bin.type) : (cells?.length ?? 0)
    if (cells && room >= bin.size) {
      this.knapsack.fill(bin, candidates, value, room)
      this.places.lay(bin, cells)
    } else if (problem.hasStops && !allEqual(problem.stop, bin, candidates)) this.byStop.fill(bin, candidates)
    else if (!bin.size && common && random.chance(0.6) && this.layPattern(bin, candidates)) {
      if (this.others.size) this.finish(bin, this.others, value)
    } else this.finish(bin, candidates, value)
  }

  takeWork(): number {
    return this.beam?.takeWork() ?? 0
  }

  private finish(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { random } = this
    if (this.beamWidth) return this.fillByBeam(bin, candidates, value)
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

  private fillByBeam(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const beam = (this.beam ??= new SkylineBeam(this.problem))
    const { width, length } = this.problem.types[bin.type]
    // A short skyline leaves fewer ends to close, so a load mostly grows along the longer side.
    const lengthwise = this.random.chance(length ** 2 / (length ** 2 + width ** 2))
    beam.fill(bin, candidates, value, bin.size ? beam.openerAxis(bin) : Number(lengthwise), this.beamWidth)
  }

  /** Lays out the first candidate and its equals as a block pattern, if they would cover most of the floor. */
  private layPattern(bin: Bin, candidates: PieceList): boolean {
    const { problem, others } = this
    const { footprint } = problem
    const first = candidates.pieces[0]
    const type = problem.types[bin.type]
    let equals = 0
    for (let rank = 0; rank < candidates.size; rank++)
      if (footprint[candidates.pieces[rank]] === footprint[first]) equals++
    if (equals < 4 || equals * problem.bulk[first] < 0.6 * type.bulk) return false
    const cells = this.places.cellsFor(first, bin.type)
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

function allEqual(values: Int32Array | Float64Array, bin: Bin, candidates: PieceList): boolean {
  const first = values[candidates.pieces[0]]
  for (let entry = 0; entry < bin.size; entry++) if (values[bin.pieces[entry]] !== first) return false
  for (let rank = 1; rank < candidates.size; rank++) if (values[candidates.pieces[rank]] !== first) return false
  return true
}
