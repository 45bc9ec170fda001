import type { Bin } from '../packing/bin'
import type { Cell } from '../packing/block-pattern'
import { deal } from '../packing/deal'
import { PieceList } from '../packing/piece-list'
import { rows } from '../packing/places'
import { SkylineFiller } from '../packing/skyline-filler'
import type { Workspace } from '../search/workspace'
import { scatterOf } from '../packing/scatter'

const ATTEMPTS = 4

/** Lays out one bin so that each order's pieces stand side by side, and like pieces are turned alike. */
export class OrderArranger {
  private readonly skyline: SkylineFiller
  private readonly batch: PieceList

  constructor(private readonly workspace: Workspace) {
    this.skyline = new SkylineFiller(workspace.problem, workspace.random)
    this.batch = new PieceList(workspace.problem.pieceCount)
  }

  arrange(bin: Bin): void {
    const { workspace } = this
    const { problem, gate, random } = workspace
    const { order, stop, footprint } = problem
    const trial = workspace.newBin(bin.type)
    let least = Infinity
    const { width, length } = problem.types[bin.type]
    // Balance decides only between equally tidy layouts.
    const consider = (): void => {
      if (trial.size < bin.size || !gate.passes(trial)) return
      gate.layout.settle(trial)
      trial.scatter = scatterOf(problem, trial)
      const untidiness = trial.scatter + Math.min(0.9, gate.stand(trial) / (width + length))
      if (untidiness > least) return
      least = untidiness
      bin.copy(trial)
    }
    trial.copy(bin)
    consider()
    const pieces = [...bin.pieces.subarray(0, bin.size)]
    const alike = pieces.every((piece) => footprint[piece] === footprint[pieces[0]])
    const patterns = alike && !problem.stacking ? this.plainPatterns(bin) : []
    for (let attempt = 0; attempt < ATTEMPTS && (!attempt || bin.scatter); attempt++) {
      const ranks = new Map(pieces.map((piece) => [order[piece], attempt ? random.next() : 0]))
      // Light orders first leave the weight over the axles, and heavy ones first keep it off the overhang.
      const lean = attempt === 1 ? 1 : attempt === 2 ? -1 : 0
      if (lean) for (const piece of pieces) ranks.set(order[piece], lean * problem.weight[piece])
      const byOrder = (a: number, b: number): number =>
        (ranks.get(order[a]) ?? 0) - (ranks.get(order[b]) ?? 0) || order[a] - order[b] || a - b
      deal(problem, trial.copy(bin), byOrder)
      consider()
      pieces.sort((a, b) => stop[b] - stop[a] || byOrder(a, b))
      for (const cells of patterns) {
        trial.reset(bin.type)
        pieces.forEach((piece, rank) => trial.place(piece, ...cells[rank]))
        consider()
      }
      if (alike || problem.stacking) continue
      this.fillInTurn(trial.reset(bin.type), pieces)
      consider()
    }
    workspace.recycle(trial)
  }

  /** Rows that are all turned alike, or failing that, some rows one way and the rest the other. Each row starts where the last one ended. */
  private plainPatterns({ pieces, size, type }: Bin): Cell[][] {
    const { width, length, rotatable, types } = this.workspace.problem
    const floor = [types[type].width, types[type].length] as const
    const [a, b] = [width[pieces[0]], length[pieces[0]]]
    const ways = rotatable[pieces[0]]
      ? [
          [a, b],
          [b, a],
        ]
      : [[a, b]]
    const patterns = ways
      .map(([across, along]) => rows(...floor, across, along, 0, size))
      .filter((cells) => cells.length === size)
    for (let count = 1; !patterns.length && ways.length > 1 && count * b < floor[1] && count < size; count++) {
      const first = rows(floor[0], count * b, a, b, 0, size)
      const cells = [...first, ...rows(...floor, b, a, count * b, size - first.length)]
      if (cells.length === size) patterns.push(cells)
    }
    return patterns.map((cells) => {
      const turns = new Map([...new Set(cells.map(([, y]) => y))].map((y, row) => [y, row % 2 ? -1 : 1]))
      return cells.sort((p, q) => p[1] - q[1] || (turns.get(p[1]) ?? 1) * (p[0] - q[0]))
    })
  }

  /** From the front wall back, an order at a time. */
  private fillInTurn(bin: Bin, pieces: number[]): void {
    const { skyline, batch } = this
    const { order, stop } = this.workspace.problem
    skyline.upward = 1
    batch.size = 0
    for (const [rank, piece] of pieces.entries()) {
      batch.push(piece)
      const next = pieces[rank + 1]
      if (order[next] === order[piece] && stop[next] === stop[piece]) continue
      skyline.fill(bin, batch)
      if (bin.size <= rank) return
      batch.size = 0
    }
  }
}
