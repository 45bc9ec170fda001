import type { Problem } from './problem'

/** The longest row of pieces that fits along a wall. What lies beyond it can never be covered. */
export function usableSpan(span: number, sides: Set<number>, mostWork: number = 5e6): number {
  if (span * sides.size > mostWork) return span
  const reached = new Uint8Array(span + 1)
  reached[0] = 1
  for (const side of sides) for (let sum = side; sum <= span; sum++) reached[sum] |= reached[sum - side]
  return reached.lastIndexOf(1)
}

/** For each type, the width and length that upright pieces can reach. */
export function usableFloors(problem: Problem): [number, number][] {
  const { width, length, rotatable, types } = problem
  const across = new Set([...width, ...length.filter((_, piece) => rotatable[piece])])
  const along = new Set([...length, ...width.filter((_, piece) => rotatable[piece])])
  return types.map((type) => [usableSpan(type.width, across), usableSpan(type.length, along)])
}
