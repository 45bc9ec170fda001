import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { mirror, slide } from './arrange'
import { Bin } from './bin'
import type { Filler } from './filler'
import { PieceList } from './piece-list'
import type { SkylineFiller } from './skyline-filler'

/**
 * Fills a floor for several stops, a stop at a time. The pieces that come off earlier are rolled to the door, the stop's
 * pieces go in ahead of them, and they roll forward again. Nothing moves sideways, so the order of stops is kept.
 */
export class StopFiller implements Filler {
  private readonly earlier: Bin
  private readonly forStop: PieceList

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly skyline: SkylineFiller,
  ) {
    this.earlier = new Bin(problem)
    this.forStop = new PieceList(problem.pieceCount)
  }

  fill(bin: Bin, candidates: PieceList): void {
    const { stop } = this.problem
    const { forStop } = this
    const stops: number[] = []
    for (let rank = 0; rank < candidates.size; rank++) {
      if (!stops.includes(stop[candidates.pieces[rank]])) stops.push(stop[candidates.pieces[rank]])
    }
    // From the front wall back, stops interlock. By value, the most wanted get the room.
    if (this.random.chance(0.5)) stops.push(...stops.splice(bin.size ? 0 : 1).sort((a, b) => b - a))
    for (const number of stops) {
      forStop.size = 0
      for (let rank = 0; rank < candidates.size; rank++) {
        const piece = candidates.pieces[rank]
        if (stop[piece] === number && bin.hasRoomFor(piece)) forStop.push(piece)
      }
      if (forStop.size) this.fillStop(bin, number)
    }
  }

  private fillStop(bin: Bin, number: number): void {
    const { earlier, skyline, problem } = this
    const { length } = problem.types[bin.type]
    earlier.reset(bin.type)
    // The bin's totals go on counting these pieces while they are away.
    for (let entry = bin.size - 1; entry >= 0; entry--) {
      if (problem.stop[bin.pieces[entry]] >= number) continue
      earlier.placeAs(bin, entry)
      bin.removeAt(entry)
    }
    mirror(earlier, 1, length)
    slide(earlier, 1)
    const ceiling = length - earlier.extent(1)
    mirror(earlier, 1, length)
    slide(bin, 1)
    skyline.upward = 1
    skyline.fillUpTo(ceiling, bin, this.forStop)
    if (!earlier.size) return
    for (let entry = 0; entry < earlier.size; entry++) bin.placeAs(earlier, entry)
    bin.recount()
    slide(bin, 1)
  }
}
