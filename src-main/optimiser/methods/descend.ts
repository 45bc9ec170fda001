import type { WholeFleet } from '../bounds/fleet-programme'
import type { Budget } from '../model/budget'
import { Levels, stepAt } from '../model/levels'
import type { Problem } from '../model/problem'

/** Bisects for the tightest level at which some fleet costs no more than this one. */
export async function descend(
  problem: Problem,
  first: { level: number; fleet: WholeFleet },
  fleetAt: (level: number, atMost: number) => Promise<WholeFleet | undefined>,
  budget: Budget,
): Promise<typeof first> {
  const levels = new Levels(problem)
  let best = first
  let low = levels.tightest
  while (best.level < Infinity && levels.below(best.level) >= low && !budget.overdue()) {
    const next = levels.below(best.level)
    // Many steps are a single level, so the next is tried before halving.
    const middle = best === first ? next : Math.ceil((low + next) / 2)
    const level = levels.atMost(middle)
    const fleet = level >= low ? await fleetAt(level, best.fleet.cost) : undefined
    if (fleet) best = { level, fleet }
    else low = middle + stepAt(middle)
  }
  return best
}
