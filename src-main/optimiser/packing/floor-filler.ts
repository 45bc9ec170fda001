import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { TUNING } from '../tuning'
import { slide } from './arrange'
import { SkylineBeam } from './beam/skyline-beam'
import type { Bin } from './bin'
import type { Filler } from './filler'
import { FreehandFiller } from './freehand-filler'
import { KnapsackFiller } from './knapsack-filler'
import type { PieceList } from './piece-list'
import type { Places } from './places'
import { SkylineFiller } from './skyline-filler'
import { StopFiller } from './stop-filler'

/** Fills a 2D bin: like pieces from a pattern of places, several stops one at a time, and all else along a skyline. */
export class FloorFiller implements Filler {
  beamWidth = 0
  private beam?: SkylineBeam
  private readonly skyline: SkylineFiller
  private readonly knapsack: KnapsackFiller
  private readonly byStop: StopFiller
  private readonly freehand: FreehandFiller
  /** How many pieces have each footprint. */
  private readonly equals: Int32Array

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly places: Places,
  ) {
    this.skyline = new SkylineFiller(problem, random)
    this.knapsack = new KnapsackFiller(problem)
    this.byStop = new StopFiller(problem, random, this.skyline)
    this.freehand = new FreehandFiller(problem, random)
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
    else if (this.beamWidth) this.fillByBeam(bin, candidates, value)
    else this.fillBySkyline(bin, candidates)
  }

  takeWork(): number {
    return this.beam?.takeWork() ?? 0
  }

  private fillBySkyline(bin: Bin, candidates: PieceList): void {
    const { random } = this
    const upward = random.below(2)
    if (bin.size && bin.size <= TUNING.mostPiecesToSlide && random.chance(TUNING.slideChance)) {
      slide(bin, 1 - upward)
      slide(bin, upward)
    }
    this.skyline.upward = upward
    this.skyline.fill(bin, candidates)
  }

  private fillByBeam(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const beam = (this.beam ??= new SkylineBeam(this.problem))
    const { width, length } = this.problem.types[bin.type]
    // A short skyline leaves fewer ends to close, so a load mostly grows along the longer side.
    const lengthwise = this.random.chance(length ** 2 / (length ** 2 + width ** 2))
    beam.fill(bin, candidates, value, bin.size ? beam.openerAxis(bin) : Number(lengthwise), this.beamWidth)
  }
}

function allEqual(values: Int32Array | Float64Array, bin: Bin, candidates: PieceList): boolean {
  const first = values[candidates.pieces[0]]
  for (let entry = 0; entry < bin.size; entry++) if (values[bin.pieces[entry]] !== first) return false
  for (let rank = 1; rank < candidates.size; rank++) if (values[candidates.pieces[rank]] !== first) return false
  return true
}
