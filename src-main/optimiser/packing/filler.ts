import type { Bin } from './bin'
import type { PieceList } from './piece-list'

export interface Filler {
  /**
   * Adds candidates to the bin, aiming at the greatest total value. They come most wanted first, and each fits an empty
   * bin of this type. An empty bin always takes the first.
   */
  fill(bin: Bin, candidates: PieceList, value: Float64Array): void
  /** Above 0, a filler that has a beam search uses it, with this width. */
  beamWidth?: number
  /** The work done since the last call, in about microseconds, where that is far more than a little for each piece. */
  takeWork?(): number
}
