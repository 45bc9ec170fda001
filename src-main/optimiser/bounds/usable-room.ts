import { fullestLoad } from '../model/fullest-load'

/** What pieces of these sizes can use of each room. A room too large for exact sums gets a hair of slack instead. */
export function usableRooms(sizes: Float64Array, rooms: number[]): number[] {
  const counts = new Map<number, number>()
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1)
  const usable = new Map([...new Set(rooms)].map((room) => [room, fullestLoad(counts, room)]))
  return rooms.map((room) => (Number.isSafeInteger(room) ? (usable.get(room) ?? room) : room * (1 + 1e-11)))
}
