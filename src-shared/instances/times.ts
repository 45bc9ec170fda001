import type { Random } from '../basics/random'

/** The dissertation's due times: whole numbers from 101 to 0.6 × the latest arrival. */
export function drawDue(random: Random, latestArrival: number): number {
  return 101 + random.below(Math.max(1, 0.6 * latestArrival - 100))
}

/** The dissertation's arrivals for so many bin types, the cheapest first: … 1500, 1000, 500, 100. */
export function arrivalsFor(typeCount: number): number[] {
  return Array.from({ length: typeCount }, (_, rank) => 500 * (typeCount - 1 - rank) || 100)
}
