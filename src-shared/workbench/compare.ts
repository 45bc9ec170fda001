import type { BinReport, Evaluation } from '../model/reports'
import { binsByOrder, orderOf } from '../model/orders'
import { maxOf, minOf, sumOf } from '../basics/numbers'

const STAYS_BEHIND = null

/** Pieces of one item that go by another type of vehicle in the second plan. */
export interface Move {
  id: string
  count: number
  from: string | typeof STAYS_BEHIND
  to: string | typeof STAYS_BEHIND
}

/** The length of floor that the loads take up, each from its first piece to its last. */
export function loadingLength(bins: readonly BinReport[]): number {
  return sumOf(bins, ({ pieces }) => {
    const footprints = pieces.flatMap(({ footprint }) => footprint ?? [])
    return footprints.length ? maxOf(footprints, ({ y, length }) => y + length) - minOf(footprints, ({ y }) => y) : 0
  })
}

/** The orders that travel in more than one vehicle, the most scattered first. */
export function splitOrders(bins: readonly BinReport[]): { name: string; vehicles: number[] }[] {
  const names = new Map(bins.flatMap(({ pieces }) => pieces.map(({ item }) => [orderOf(item), item.order ?? item.id])))
  return [...binsByOrder(bins)]
    .filter(([, vehicles]) => vehicles.length > 1)
    .map(([order, vehicles]) => ({ name: names.get(order) ?? order, vehicles }))
    .sort((a, b) => b.vehicles.length - a.vehicles.length)
}

/** Vehicles of one type are interchangeable, so a piece has moved only if its type of vehicle has changed. */
export function movesBetween(first: Evaluation, second: Evaluation): Move[] {
  const surplus = new Map<string, Map<Move['from'], number>>()
  const count = (id: string, place: Move['from'], pieces: number): void => {
    const places = surplus.get(id) ?? new Map()
    surplus.set(id, places.set(place, (places.get(place) ?? 0) + pieces))
  }
  for (const [{ bins, unpacked }, sign] of [
    [first, 1],
    [second, -1],
  ] as const) {
    for (const { type, pieces } of bins) for (const { item } of pieces) count(item.id, type.id, sign)
    for (const { id, quantity } of unpacked) count(id, STAYS_BEHIND, sign * quantity)
  }
  return [...surplus].flatMap(([id, places]) => {
    const moves: Move[] = []
    for (const from of places.keys()) {
      for (const to of places.keys()) {
        const [leaving = 0, arriving = 0] = [places.get(from), places.get(to)]
        const moved = Math.min(leaving, -arriving)
        if (moved <= 0) continue
        places.set(from, leaving - moved).set(to, arriving + moved)
        moves.push({ id, count: moved, from, to })
      }
    }
    return moves
  })
}
