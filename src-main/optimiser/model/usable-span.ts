/** The longest row of pieces that fits along a wall. What lies beyond it can never be covered. */
export function usableSpan(span: number, sides: Set<number>, mostWork: number = 5e6): number {
  if (span * sides.size > mostWork) return span
  const reached = new Uint8Array(span + 1)
  reached[0] = 1
  for (const side of sides) for (let sum = side; sum <= span; sum++) reached[sum] |= reached[sum - side]
  return reached.lastIndexOf(1)
}
