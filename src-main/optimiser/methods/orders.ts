import { minOf, sumOf } from '@shared/basics/numbers'
import type { WholeFleet } from '../bounds/fleet-programme'
import { portion } from '../model/budget'
import { isSummed } from '../model/lateness'
import type { Packing } from '../model/packing'
import { hasShapes, justCheaper, type Problem } from '../model/problem'
import { dealOrders } from '../orders/deal-orders'
import { goesInRows } from '../packing/pallets/suitability'
import { snapshot } from '../search/snapshot'
import { TUNING } from '../tuning'
import { descend } from './descend'
import { sliceOf, type LevelMethod } from './method'

/** The estimates of a floor err a little either way, so a fleet may be asked to hold this much more than they allow. */
const MOST_USABLE = 1.07
/** While much is still to be gained, a task may take this many times its budget. */
const OVERDRAFT = 4

/** In milliseconds. Every bin must be worked on before any plan comes of it. */
const leastTime = ({ pieceCount }: Problem): number => 0.06 * pieceCount

/**
 * Plans a day of pallets as a dispatcher does, in orders and loading metres. The fleet model proposes a cheaper fleet by
 * estimates of the floor, and regrouping fits the orders into it. That fleet then goes on to the tightest level that it can serve.
 */
export const orders: LevelMethod = {
  appliesTo: (problem) =>
    !problem.prices?.hasTariffs && (goesInRows(problem) || (isSummed(problem) && !hasShapes(problem))),
  keepsTime: true,
  // High columns of racks, and bins of single pieces that all differ, are sooner built a piece at a time.
  sketch(problem) {
    const { pieceCount, stacking, hasFloor, orders } = problem
    const suits = stacking?.code.includes(-1) ?? (hasFloor || 2 * orders.length < pieceCount)
    return suits && pieceCount <= TUNING.mostDispatchedPieces && Math.max(1, leastTime(problem) / sliceOf(problem))
  },
  duration: (problem, usual) => Math.max(usual, leastTime(problem)),
  async run(toolkit, job, budget) {
    const { problem, workspace, random, regrouper, timetables } = toolkit
    const { types, weight, pieceCount } = problem
    const isEstimated = regrouper.grouping.estimates !== undefined
    let best: Packing | undefined
    let usable = !isEstimated ? 1 : job.round ? random.between(0.96, 1.01) : 0.97
    // Where lateness adds up, the cheapest fleet at the top of a step may be one that only the model can fill.
    const leaps =
      isSummed(problem) &&
      job.round &&
      job.start &&
      job.start.lateness < job.level &&
      job.level < Infinity &&
      random.chance(0.5)
    const level = leaps ? Math.floor(random.between(job.start!.lateness, job.level)) : job.level
    const fleetAt = async (level: number, atMost?: number): Promise<WholeFleet | undefined> => {
      const limiting = regrouper.grouping
        .limits(usable)
        .filter(({ size, room }) => minOf(room, Number) < sumOf(size, Number))
      const anyPiece = { size: weight.map(() => 1), room: types.map(() => pieceCount) }
      const wishes = { resources: [...limiting, anyPiece], side: 'restricted' as const, effort: 0.3, atMost }
      return (await toolkit.estimateWithin({ level, start: best ?? job.start }, budget, wishes)).fleet
    }
    const fit = (level: number, fleet: WholeFleet, costLimit: number): Packing | undefined => {
      const start = random.chance(0.5) ? (best ?? job.start) : undefined
      const dealt = dealOrders(
        workspace,
        regrouper.grouping.limits(usable),
        timetables.follow(level, fleet.timetable),
        fleet,
        start,
      )
      const timing = { level: timetables.follow(level), lateness: level }
      let bins = regrouper.fit(timing, dealt, costLimit, !job.isSketch, portion(budget, job.isSketch ? 0.5 : 1))
      // The same bins may well be less late.
      if (bins && isSummed(problem))
        bins = regrouper.tidy({ ...timing, lateness: Math.min(level, Number.MAX_VALUE) }, bins, portion(budget, 0.25))
      return bins && snapshot(workspace.gate, bins, true)
    }

    for (let [failures, isPromising] = [0, true]; !budget.overdue() && budget.used() < (isPromising ? OVERDRAFT : 1);) {
      const known = best?.cost ?? job.knownCost
      const goal = justCheaper(problem, known)
      if (goal < job.costBound) break
      const fleet = await fleetAt(level)
      if (!fleet || fleet.cost > goal) {
        if ((usable += 0.015) > (isEstimated ? MOST_USABLE : 1))
          return { packing: best, exhausted: !failures && !best && !leaps && isEstimated }
        continue
      }
      const packing = fit(level, fleet, goal)
      // After a failure, one more bin would still be a gain. After a success, it was more than a few optional pieces.
      isPromising = packing ? packing.cost < 0.98 * known : fleet.cost + problem.costUnit < known
      if (!packing) {
        usable -= 0.02 * 2 ** Math.min(3, failures++)
        continue
      }
      best = packing
      if (!job.later && job.level === Infinity && !isSummed(problem)) continue
      const tightest = await descend(
        problem,
        { level: best.lateness, fleet: { ...fleet, cost: best.cost } },
        fleetAt,
        budget,
      )
      if (tightest.level < best.lateness) best = fit(tightest.level, tightest.fleet, best.cost * (1 + 1e-12)) ?? best
    }
    return { packing: best }
  },
}
