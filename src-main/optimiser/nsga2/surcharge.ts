import { minOf } from '@shared/basics/numbers'
import type { Problem } from '../model/problem'

const PUBLISHED_SURCHARGE = 5

/**
 * What a type's last bin pays. To stay a tie-breaker in any currency, it is no larger against the prices than on the
 * dissertation's instances, where a bin costs at least 60 and two prices are at least 20 apart.
 */
function highestSurcharge(cost: number, { types }: Problem): number {
  const nearestPrice = minOf(types, (other) => Math.abs(other.cost - cost) || Infinity)
  return PUBLISHED_SURCHARGE * Math.min(1, cost / 60, nearestPrice / 20)
}

/** For each physical bin. It rises evenly from 0 over a type's `count`, so that the search prefers the first bins. */
export function surchargesOf(problem: Problem, binTypes: Int32Array): Float64Array {
  const surcharges = new Float64Array(binTypes.length)
  problem.types.forEach(({ cost }, type) => {
    const first = binTypes.indexOf(type)
    const supplied = first < 0 ? 0 : binTypes.lastIndexOf(type) - first + 1
    const count = problem.shipment.binTypes[type].count ?? supplied
    const highest = highestSurcharge(cost, problem)
    for (let copy = 1; copy < supplied; copy++) surcharges[first + copy] = (highest * copy) / (count - 1)
  })
  return surcharges
}
