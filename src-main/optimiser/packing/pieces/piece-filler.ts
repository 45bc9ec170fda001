import type { Random } from '@shared/basics/random'
import type { Budget } from '../../model/budget'
import type { Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import { Bin } from '../bin'
import type { Filler } from '../filler'
import type { PieceList } from '../piece-list'
import { Cargo } from './cargo'
import { MOST_PIECES, PieceBeam } from './piece-beam'
import { PIECE_TUNING, drawStyle } from './style'
import { pieceShareOf } from './suitability'

/** How hard a thorough fill tries. It need not take the first candidate. */
export interface Thoroughness {
  width: number
  budget: Budget
  /** A new load that is worth less than this is of no use. */
  least: number
}

/** Fills a 3D bin a piece at a time: with a narrow beam, or with as wide a one as `thoroughness` says. */
export class PieceFiller implements Filler {
  thoroughness?: Thoroughness
  private readonly share: number
  private readonly rebuilt: Bin
  private knownBeam?: PieceBeam

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {
    // A large shipment needs quick moves more than good ones.
    this.share = pieceShareOf(problem) * Math.min(1, PIECE_TUNING.largeShipment / problem.pieceCount)
    this.rebuilt = new Bin(problem)
  }

  /** Whether to use this filler for the next fill. */
  isDrawn(): boolean {
    return this.share > 0.2 && this.random.chance(this.share)
  }

  takeWork(): number {
    const work = this.knownBeam?.work ?? 0
    if (this.knownBeam) this.knownBeam.work = 0
    return work
  }

  fill(bin: Bin, candidates: PieceList, value: Float64Array): void {
    const { problem, random, thoroughness, rebuilt } = this
    if (bin.size >= MOST_PIECES) return
    const offered = this.choose(bin, candidates)
    if (!bin.size) {
      if (thoroughness) return void this.search(bin, offered, [], value, thoroughness)
      if (this.search(bin, offered, [offered[0]], value)) return
      this.search(bin, [offered[0]], [offered[0]], value)
      offered.shift()
    } else if (!thoroughness && random.chance(0.5)) {
      // Only a load that is built anew has room ahead of its pieces, or under them.
      const onBoard = [...bin.pieces.subarray(0, bin.size)]
      const pieces = [...onBoard, ...offered]
      if (this.search(rebuilt.reset(bin.type), pieces, onBoard, value) && rebuilt.size > bin.size)
        return void bin.copy(Object.assign(rebuilt, { position: bin.position }))
    }
    const lastStop = bin.size ? problem.stop[bin.pieces[bin.size - 1]] : Infinity
    const following = offered.filter((piece) => problem.stop[piece] <= lastStop)
    this.search(bin, following, [], value)
  }

  /** The most wanted candidates, with some to spare. */
  private choose(bin: Bin, { pieces, size }: PieceList): number[] {
    const { bulk, types } = this.problem
    const chosen: number[] = []
    let room = (types[bin.type].bulk - bin.bulk) * (this.thoroughness ? 3 : this.random.between(1, 2.5))
    for (let rank = 0; rank < Math.min(size, 2 * MOST_PIECES) && (room > 0 || rank < 8); rank++) {
      chosen.push(pieces[rank])
      room -= bulk[pieces[rank]]
    }
    return chosen
  }

  private search(
    bin: Bin,
    pieces: number[],
    required: number[],
    value: Float64Array,
    thoroughness?: Thoroughness,
  ): boolean {
    const { problem, stacking, random } = this
    if (!pieces.length) return false
    const beam = (this.knownBeam ??= new PieceBeam(problem, stacking, random))
    const cargo = new Cargo(problem, stacking, pieces, value, required, random)
    const style = drawStyle(random, thoroughness ? PIECE_TUNING.thoroughSpread : PIECE_TUNING.quickSpread)
    // Where not all can go, passing a piece over costs little.
    const demand = cargo.volume / (problem.types[bin.type].bulk - bin.bulk)
    if (demand > 0.9) style.skipped *= 0.02 ** (random.next() * Math.min(1, 3 * (demand - 0.9)))
    const width = thoroughness?.width ?? 1 + random.below(3)
    const choices = thoroughness ? 6 + random.below(6) : 3
    beam.work += 10 + pieces.length
    const settings = { width, style, choices, required, least: thoroughness?.least ?? 0, budget: thoroughness?.budget }
    return beam.run(bin, cargo, settings)
  }
}
