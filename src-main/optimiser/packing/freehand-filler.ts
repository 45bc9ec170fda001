import type { Random } from '@shared/basics/random'
import type { Problem } from '../model/problem'
import { Bin } from './bin'
import type { Filler } from './filler'
import type { PieceList } from './piece-list'

/**
 * Lays a few pieces out anew, each turned and set across the floor at random and pushed to the front. Axles can call for
 * layouts that no packer would choose for their density, such as two stops side by side.
 */
export class FreehandFiller implements Filler {
  private readonly trial: Bin

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.trial = new Bin(problem)
  }

  /** It changes nothing unless all that was on board finds a place again. */
  fill(bin: Bin, candidates: PieceList): void {
    const { trial, random } = this
    const { stop } = this.problem
    const onBoard = bin.pieces.subarray(0, bin.size)
    trial.copy(bin)
    for (const piece of candidates.pieces.subarray(0, candidates.size)) if (trial.hasRoomFor(piece)) trial.add(piece)
    const pieces = random.shuffle([...trial.pieces.subarray(0, trial.size)]).sort((a, b) => stop[b] - stop[a] || 0)
    trial.reset(bin.type)
    if (pieces.every((piece) => this.push(piece) || !onBoard.includes(piece))) bin.copy(trial)
  }

  private push(piece: number): boolean {
    const { trial, random, problem } = this
    const floor = problem.types[trial.type]
    for (let tries = 0; tries < 6; tries++) {
      const turned = problem.rotatable[piece] === 1 && random.chance(0.5)
      const width = turned ? problem.length[piece] : problem.width[piece]
      const length = turned ? problem.width[piece] : problem.length[piece]
      const beside = random.below(trial.size + 2)
      const x =
        beside < trial.size
          ? trial.boxes[4 * beside] + trial.boxes[4 * beside + 2]
          : beside === trial.size
            ? 0
            : floor.width - width
      let y = 0
      for (let at = 0; at < 4 * trial.size; at += 4) {
        const { boxes } = trial
        if (boxes[at] < x + width && x < boxes[at] + boxes[at + 2]) y = Math.max(y, boxes[at + 1] + boxes[at + 3])
      }
      if (x < 0 || x + width > floor.width || y + length > floor.length) continue
      trial.place(piece, x, y, width, length)
      return true
    }
    return false
  }
}
