import type { Placement, PlanBin } from '../model/plan'
import type { Point } from '../model/shipment'

/** The geometry of edits by hand. It proposes where pieces stand, and the rulebook then judges. */
export interface Stowage {
  /** Takes a bin's entries with the last stop first, and puts those of each stop into a loading order. */
  sequence(items: readonly Placement[], byStop: number[]): number[]
  /** Ways to add pieces, the likeliest first. Each lists the bin's own pieces in their order, and then the new ones. */
  waysToAdd(bin: PlanBin, pieces: readonly Placement[], near?: Point): Iterable<Placement[]>
  /** For pieces that have no way in: whether only the order of stops is to blame. */
  fitsButForStops(bin: PlanBin, pieces: readonly Placement[]): boolean
  /** A piece, standing where another one stood. */
  inPlaceOf(piece: Placement, other: Placement): Placement
}

/** In 1D a piece has no place. */
export const LIST_STOWAGE: Stowage = {
  sequence: (_, byStop) => byStop,
  waysToAdd: ({ items }, pieces) => [[...items, ...pieces.map(({ id }) => ({ id }))]],
  fitsButForStops: () => false,
  inPlaceOf: ({ id }) => ({ id }),
}
