import { groupBy } from '@shared/basics/group-by'
import { maxOf } from '@shared/basics/numbers'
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
  /** Marks those of its pieces that have no lane and are only planned here. They might go with any lane, so its bounds must leave them out. */
  guests?: Uint8Array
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

/** In a large shipment, each piece without a lane is lodged with its order's lane, or else with the busiest. */
function hostLanes({ prices, orders, shipment }: Problem): Int32Array {
  const { lane } = prices!
  const laned = groupBy(
    [...lane.keys()].filter((piece) => lane[piece] !== NO_LANE),
    (piece) => lane[piece],
  )
  if (laned.size < 2 || shipment.items.length <= TUNING.mostItemsJoined) return lane
  const [busiest] = [...laned].reduce((a, b) => (b[1].length > a[1].length ? b : a))
  const hosts = lane.slice()
  for (const pieces of orders) {
    const own = maxOf(pieces, (piece) => lane[piece])
    for (const piece of pieces) if (lane[piece] === NO_LANE) hosts[piece] = own === NO_LANE ? busiest : own
  }
  return hosts
}

function piecesByLane({ orders, together, measure, pieceCount }: Problem, lane: Int32Array): number[][] {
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
  const { lane } = whole.prices!
  const hosts = hostLanes(whole)
  const isTied = (piece: number): boolean =>
    whole.together[piece] === 1 && whole.orders[whole.order[piece]].some((other) => lane[other] !== NO_LANE)
  return piecesByLane(whole, hosts).map((pieces) => {
    const guests = Uint8Array.from(pieces, (piece) => Number(hosts[piece] !== lane[piece] && !isTied(piece)))
    return { pieces, guests: guests.includes(1) ? guests : undefined, compile: () => compile(pieces) }
  })
}
