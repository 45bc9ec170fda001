import { maxOf, sumOf } from '@shared/basics/numbers'
import { allowance, type Budget } from '../../model/budget'
import { isSummed } from '../../model/lateness'
import type { Problem } from '../../model/problem'
import { MOST_ROWS } from '../../simplex/simplex'
import { TUNING } from '../../tuning'
import { branchAndBound } from '../branch-and-bound'
import { Programme } from '../programme'
import type { Usage } from './price-model'

export interface Offer {
  usage: Usage
  cost: number
}

export interface Combination<Own> {
  /** No choice within the limits costs less. */
  bound: number
  /** One for each lane. */
  chosen?: Own[]
}

export function isWithin(usage: Usage, limits: Usage): boolean {
  for (let at = 0; at < limits.length; at++) if (usage[at] > limits[at]) return false
  return true
}

/** Those that no other beats, by cost and by the first `shared` entries of their usage. */
function efficient<Own extends Offer>(offers: Own[], shared: number): Own[] {
  const kept: Own[] = []
  for (const offer of offers.sort((a, b) => a.cost - b.cost || sumOf(a.usage, Number) - sumOf(b.usage, Number))) {
    const own = offer.usage.slice(0, shared)
    if (!kept.some(({ usage }) => isWithin(usage, own))) kept.push(offer)
  }
  return kept
}

/**
 * The cheapest choice of one offer for each lane, a multiple-choice knapsack. The lanes share the supplies, and the
 * limit on lateness where that adds up. Each lane's cheapest offer is the starting point, so only lanes with a choice get a row.
 */
export function combineLanes<Own extends Offer>(
  problem: Problem,
  lanes: Own[][],
  limits: Usage,
  effort: number,
  budget: Budget,
): Combination<Own> {
  const shared = limits.length - Number(!isSummed(problem) || limits.at(-1) === Infinity)
  const choices = lanes.map((offers) =>
    efficient(
      offers.filter(({ usage }) => isWithin(usage, limits)),
      shared,
    ),
  )
  if (choices.some(({ length }) => !length)) return { bound: Infinity }
  const cheapest = choices.map(([first]) => first)
  const base = sumOf(cheapest, ({ cost }) => cost)
  const spare = limits.slice(0, shared).map((limit, at) => limit - sumOf(cheapest, ({ usage }) => usage[at]))
  if (spare.every((left) => left >= 0)) return { bound: base * (1 - 1e-14), chosen: cheapest }

  const programme = new Programme(problem)
  const changes = choices.flatMap(([first, ...others], lane) => {
    const own = others.map((offer) => ({ lane, offer, column: programme.column(offer.cost - first.cost, 1, true) }))
    if (own.length > 1) {
      for (const { column } of own) programme.enter(column, 1)
      programme.rows.push({ lower: 0, upper: 1 })
    }
    return own
  })
  spare.forEach((left, at) => {
    const savings = changes.map(({ lane, offer }) => cheapest[lane].usage[at] - offer.usage[at])
    const scale = maxOf(savings, Math.abs, 1)
    changes.forEach(({ column }, change) => savings[change] && programme.enter(column, savings[change] / scale))
    programme.rows.push({ lower: -(left + 1e-14 * (limits[at] + 10 * scale)) / scale, upper: Infinity })
  })
  if (programme.rows.length > MOST_ROWS) return { bound: base * (1 - 1e-14) }
  const columns = changes.map(({ column }) => column)
  const mostNodes = Math.ceil(effort * (40 + TUNING.combiningWork / (10 + columns.length)))
  const { bound, values } = branchAndBound(
    programme.rows,
    columns,
    [],
    { mostNodes, gap: 1e-11 },
    allowance(budget, effort * TUNING.combiningTime),
  )
  const chosen = values && [...cheapest]
  changes.forEach(({ lane, offer }, change) => chosen && values[change] > 0.5 && (chosen[lane] = offer))
  return { bound: (base + bound * problem.costUnit) * (1 - 1e-13), chosen }
}
