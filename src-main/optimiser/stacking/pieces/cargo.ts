import type { Problem } from '../../model/problem'
import type { Stacking, Way } from '../../model/stacking'

/** Pieces that one bin cannot tell apart. */
export interface Kind {
  /** The most valuable first. */
  pieces: number[]
  ways: Way[]
  /** The index of its stop in `Cargo.stopStarts`. */
  stop: number
  volume: number
  /** What decides which kinds of a stop are tried first. */
  priority: number
}

/** The pieces on offer for one bin, by kind and in the loading order of their stops. */
export class Cargo {
  readonly kinds: Kind[] = []
  /** Stop s has `kinds[stopStarts[s]]` up to `kinds[stopStarts[s + 1]]`. */
  readonly stopStarts: number[] = []
  readonly volume: number = 0
  readonly value: number = 0

  constructor(
    problem: Problem,
    stacking: Stacking,
    readonly pieces: readonly number[],
    value: Float64Array,
    priorityOf: (piece: number) => number,
  ) {
    const { stop, shape, bulk, itemOf } = problem
    const { kinds, stopStarts } = this
    let last = -1
    for (const piece of pieces.toSorted((a, b) => stop[b] - stop[a] || shape[a] - shape[b] || value[b] - value[a])) {
      const isNewStop = last < 0 || stop[piece] !== stop[last]
      if (isNewStop) stopStarts.push(kinds.length)
      if (isNewStop || shape[piece] !== shape[last]) {
        const ways = stacking.ways[itemOf[piece]]
        kinds.push({ pieces: [], ways, stop: stopStarts.length - 1, volume: bulk[piece], priority: 0 })
      }
      const kind = kinds[kinds.length - 1]
      kind.pieces.push(piece)
      kind.priority = Math.max(kind.priority, priorityOf(piece))
      this.volume += bulk[piece]
      this.value += value[piece]
      last = piece
    }
    stopStarts.push(kinds.length)
    kinds.sort((a, b) => a.stop - b.stop || b.priority - a.priority)
  }
}
