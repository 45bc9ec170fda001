export function sumOf<T>(list: Iterable<T>, valueOf: (entry: T) => number): number {
  let sum = 0
  for (const entry of list) sum += valueOf(entry)
  return sum
}

/** Unlike `Math.max(...list)`, this does not overflow the stack on a long list. */
export function maxOf<T>(list: Iterable<T>, valueOf: (entry: T) => number, floor: number = -Infinity): number {
  let most = floor
  for (const entry of list) most = Math.max(most, valueOf(entry))
  return most
}

export function minOf<T>(list: Iterable<T>, valueOf: (entry: T) => number, ceiling: number = Infinity): number {
  let least = ceiling
  for (const entry of list) least = Math.min(least, valueOf(entry))
  return least
}

/** Removes floating-point noise, so that 0.1 + 0.2 and 0.3 are one point of a front. */
export function tidy(value: number): number {
  if (Number.isInteger(value)) return value + 0
  // Twelve digits would drop the cents of a larger amount.
  if (Math.abs(value) >= 1e9) return Number(value.toFixed(3))
  let factor = 1e9
  for (let next = 1000; Math.abs(value) >= next; next *= 10) factor /= 10
  return Math.round(value * factor) / factor + 0
}

/** How far a piece may reach into its neighbour or a wall, so that a row of typed thirds fits however long it is. */
export const OVERLAP = 2e-8

/** The one tolerance. It is a little over `OVERLAP` and no round number, so that noise never decides a typed decimal. */
export function toleranceAt(limit: number): number {
  return 1.01 * OVERLAP + 2 ** -43 * Math.abs(limit)
}

/** What the optimiser uses of the tolerance: all of it up to a limit of 600,000. Another checker may allow only 1e-7. */
export function slackAt(limit: number): number {
  return Math.min(toleranceAt(limit), 9e-8)
}

/** Whether `amount` is over `limit` by more than rounding error. No limit is never exceeded. */
export function exceeds(amount: number, limit: number | undefined): boolean {
  return limit !== undefined && amount > limit + toleranceAt(limit)
}
