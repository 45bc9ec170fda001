import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { isDocked } from '../model/levels'
import type { Problem } from '../model/problem'
import { mayCarry } from '../model/terms'
import { TUNING } from '../tuning'

/** What carrying each piece is worth at one level: the search's estimate of the linear programme's dual prices. */
export interface Valuation {
  /** The piece's share of the cheapest bin that may carry it, and more for a large piece, which is harder to place. */
  worth: Float64Array
  meanWorth: number
  /** The earliest due time among the pieces that have the same choice of bins. Lower is more urgent. */
  urgency: Float64Array
  /** About how many pieces the roomiest bin holds. */
  piecesPerBin: number
  /** For each type, how many bins of it alone would hold everything. */
  binsNeeded: number[]
  /** How many times their worth the optional pieces earn, and at least 1. */
  profitRatio: number
}

export function valuePieces(problem: Problem, level: number): Valuation {
  const { pieceCount, types, due, weight, space, bulk, costUnit } = problem
  const totals = [weight, space, bulk].map((sizes) => sumOf(sizes, Number))
  // A limit counts as much as it binds: for light, bulky goods, weight hardly matters.
  const rates = types.map((type) => {
    const limits = [type.capacity || 1, type.spaceCapacity || 1, type.bulk]
    const bins = limits.map((limit, resource) => totals[resource] / limit)
    const needed = Math.max(...bins, 1e-9)
    const pressures = bins.map((count) => (count / needed) ** 3)
    const pressure = sumOf(pressures, Number) || 1
    return { needed, perUnit: limits.map((limit, resource) => pressures[resource] / pressure / limit) }
  })
  const binsNeeded = rates.map(({ needed }) => needed)
  const piecesPerBin = Math.min(pieceCount, pieceCount / minOf(binsNeeded, Number))
  const price = (type: number): number => types[type].cost || 0.1 * costUnit

  const worth = new Float64Array(pieceCount)
  const urgency = new Float64Array(pieceCount)
  const shares = new Float64Array(pieceCount)
  for (let piece = 0; piece < pieceCount; piece++) {
    let cheapest = Infinity
    let latest = -Infinity
    shares[piece] = Infinity
    for (let type = 0; type < types.length; type++) {
      const { perUnit } = rates[type]
      const share = weight[piece] * perUnit[0] + space[piece] * perUnit[1] + bulk[piece] * perUnit[2] + 1e-7
      shares[piece] = Math.min(shares[piece], share)
      if (!mayCarry(problem, level, type, 1, piece)) continue
      cheapest = Math.min(cheapest, share * price(type))
      latest = Math.max(latest, types[type].arrival)
    }
    worth[piece] = cheapest < Infinity ? cheapest : 0
    urgency[piece] = isDocked(problem, level) ? due[piece] : latest
  }
  const meanShare = sumOf(shares, Number) / pieceCount
  const meanWorth = maxOf([sumOf(worth, Number) / pieceCount], Number, 1e-9 * costUnit)
  let [profits, worths] = [0, 0]
  for (let piece = 0; piece < pieceCount; piece++) {
    worth[piece] *= Math.exp(TUNING.largePieceBias * Math.log(shares[piece] / meanShare))
    if (problem.profit[piece] === Infinity || !(worth[piece] > 0)) continue
    profits += problem.profit[piece]
    worths += worth[piece]
  }
  const profitRatio = Math.max(1, profits / worths || 1)
  return { worth, meanWorth, urgency, piecesPerBin, binsNeeded, profitRatio }
}
