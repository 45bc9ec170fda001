const MOST_ROOM = 5e6
const MOST_WORK = 2e8

/** The largest sum of some of these whole sizes that is at most `room`, or `room` itself where finding it takes too long. */
export function fullestLoad(counts: ReadonlyMap<number, number>, room: number): number {
  if (!Number.isInteger(room) || room > MOST_ROOM) return room
  const bits = room + 1
  const full = 1n << BigInt(room)
  let reached = 1n
  let work = 0
  for (const [size, count] of counts) {
    // Bundles of 1, 2, 4 and so on add up to any number of copies.
    for (let left = size ? Math.min(count, Math.floor(room / size)) : 0, bundle = 1; left > 0; bundle *= 2) {
      reached = BigInt.asUintN(bits, reached | (reached << BigInt(size * Math.min(bundle, left))))
      left -= bundle
      if (reached >= full || (work += bits) > MOST_WORK) return room
    }
  }
  const digits = reached.toString(16)
  return 4 * (digits.length - 1) + 31 - Math.clz32(parseInt(digits[0], 16))
}
