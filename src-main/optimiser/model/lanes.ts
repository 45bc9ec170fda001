import { groupBy } from '@shared/basics/group-by'
import { TUNING } from '../tuning'
import { compileProblem } from './compile'
import { NO_LANE } from './prices'
import type { Problem } from './problem'
import { arrivalAt } from './terms'

/** Bins of which there may be too few for all lanes: the variants of one type, or all types under `maxBins`. */
export interface Supply {
  types: number[]
  limit: number
}

/** Pieces that share no bin and no order with the rest. Mostly that is one lane. */
export interface LanePart {
  /** The whole problem's number for each of its pieces. */
  pieces: number[]
  /** It has all the types of the whole, and no dock: each bin arrives as if it were loaded first. */
  compile(): Problem
}

/** A limit that hardly any plan would reach is left out, which can only lower a bound. */
export function suppliesOf({ types, maxBins, pieceCount, shipment }: Problem): Supply[] {
  const plenty = Math.min(pieceCount, TUNING.plentyOfBins * Math.max(10, shipment.items.length))
  const all = [...types.keys()]
  const variants = [...groupBy(all, (type) => types[type].source).values()]
  return [
    ...variants
      .map((own) => ({ types: own, limit: types[own[0]].count }))
      .filter(({ limit }) => limit > 0 && limit < maxBins),
    { types: all, limit: maxBins },
  ].filter(({ limit }) => limit < plenty)
}

function piecesByLane({ prices, orders, together, measure, pieceCount }: Problem): number[][] {
  const { lane } = prices!
  const all = Array.from({ length: pieceCount }, (_, piece) => piece)
  if (lane.includes(NO_LANE)) return [all]
  const joined = new Map<number, number>()
  const rootOf = (own: number): number => (joined.has(own) ? rootOf(joined.get(own)!) : own)
  for (const pieces of orders) {
    for (const piece of measure === 'orders' || together[pieces[0]] ? pieces : []) {
      const [one, other] = [rootOf(lane[piece]), rootOf(lane[pieces[0]])]
      if (one !== other) joined.set(one, other)
    }
  }
  return [...groupBy(all, (piece) => rootOf(lane[piece])).values()]
}

export function lanePartsOf(whole: Problem): LanePart[] {
  const { shipment, itemOf, scales } = whole
  // An item without pieces may be the one that says that its order is kept together.
  const markers = shipment.items.filter(({ quantity, together }) => quantity === 0 && together)
  const compile = (pieces: number[]): Problem => {
    const items = [...new Set(pieces.map((piece) => shipment.items[itemOf[piece]])), ...markers]
    const own = compileProblem({ ...shipment, items }, [], scales)
    return {
      ...own,
      types: own.types.map((type, at) => ({ ...type, arrival: arrivalAt(whole, at, 1) })),
      dockTime: 0,
      penalty: Float64Array.from(pieces, (piece) => whole.penalty[piece]),
      fitClass: Int32Array.from(pieces, (piece) => whole.fitClass[piece]),
      fits: whole.fits,
    }
  }
  return piecesByLane(whole).map((pieces) => ({ pieces, compile: () => compile(pieces) }))
}
