import { sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import type { Problem } from '../../model/problem'
import type { Stacking, Way } from '../../model/stacking'

/** Pieces that one bin cannot tell apart. */
export interface CargoKind {
  /** The required ones first, and then the most valuable. */
  pieces: number[]
  values: number[]
  required: number
  ways: Way[]
  /** The index of its stop in `Cargo.stopStarts`. */
  stop: number
  volume: number
  /** What decides which kinds of a stop are tried first. */
  priority: number
}

/** The pieces on offer for one bin, by kind and in the loading order of their stops. */
export class Cargo {
  readonly kinds: CargoKind[] = []
  /** Stop s has `kinds[stopStarts[s]]` up to `kinds[stopStarts[s + 1]]`. */
  readonly stopStarts: number[] = []
  readonly volume: number = 0
  readonly value: number = 0

  constructor(
    problem: Problem,
    stacking: Stacking,
    readonly pieces: readonly number[],
    wanted: Float64Array,
    readonly required: readonly number[],
    random: Random,
  ) {
    const { stop, shape, bulk, itemOf } = problem
    const { kinds, stopStarts } = this
    const isRequired = new Set(required)
    // The search values only the pieces that it has loosened, so a required one may have no value yet.
    const others = pieces.filter((piece) => !isRequired.has(piece))
    const density = sumOf(others, (piece) => wanted[piece]) / sumOf(others, (piece) => bulk[piece]) || 1
    const valueOf = (piece: number): number => (isRequired.has(piece) ? density * bulk[piece] : wanted[piece])
    const rankOf = (piece: number): number => (isRequired.has(piece) ? Number.MAX_VALUE : wanted[piece])
    let last = -1
    for (const piece of pieces.toSorted((a, b) => stop[b] - stop[a] || shape[a] - shape[b] || rankOf(b) - rankOf(a))) {
      const isNewStop = last < 0 || stop[piece] !== stop[last]
      if (isNewStop) stopStarts.push(kinds.length)
      if (isNewStop || shape[piece] !== shape[last]) {
        const ways = stacking.ways[itemOf[piece]]
        kinds.push({
          pieces: [],
          values: [],
          required: 0,
          ways,
          stop: stopStarts.length - 1,
          volume: bulk[piece],
          priority: 0,
        })
      }
      const kind = kinds[kinds.length - 1]
      kind.pieces.push(piece)
      kind.values.push(valueOf(piece))
      if (isRequired.has(piece)) kind.required++
      kind.priority ||= valueOf(piece) * random.between(1, 2) * (kind.required ? 4 : 1)
      this.volume += bulk[piece]
      this.value += valueOf(piece)
      last = piece
    }
    stopStarts.push(kinds.length)
    kinds.sort((a, b) => a.stop - b.stop || b.priority - a.priority)
  }
}
