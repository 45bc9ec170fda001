import { minOf, sumOf } from '@shared/basics/numbers'
import { horizonFor } from '../bounds/dock-blocks'
import { estimateFleet, type WholeFleet } from '../bounds/fleet-model'
import { slotsAt } from '../bounds/slots'
import { portion } from '../model/budget'
import type { Packing } from '../model/packing'
import { justCheaper } from '../model/problem'
import type { Resource } from '../model/resource'
import { dealOrders } from '../orders/deal-orders'
import { goesInRows } from '../packing/pallets/suitability'
import { snapshot } from '../search/snapshot'
import { TUNING } from '../tuning'
import { descend } from './descend'
import type { LevelMethod } from './method'

/** The estimates of a floor err a little either way, so a fleet may be asked to hold this much more than they allow. */
const MOST_USABLE = 1.07
/** While much is still to be gained, a task may take this many times its budget. */
const OVERDRAFT = 4

/**
 * Plans a day of pallets as a dispatcher does, in orders and loading metres. The fleet model proposes a cheaper fleet by
 * estimates of the floor, and regrouping fits the orders into it. That fleet then goes on to the tightest level that it can serve.
 */
export const orders: LevelMethod = {
  appliesTo: goesInRows,
  // High columns of racks are sooner built a piece at a time.
  sketch: ({ pieceCount, stacking }) =>
    pieceCount <= TUNING.mostDispatchedPieces && (stacking?.code.includes(-1) ?? true) && 1,
  async run({ problem, workspace, random, regrouper }, job, budget) {
    const { types, weight, space, pieceCount } = problem
    let best: Packing | undefined
    let usable = job.round ? random.between(0.96, 1.01) : 0.97
    const resources = (): Resource[] => {
      const byTotals = Math.min(1, usable + 0.02)
      const { size, room } = regrouper.grouping.floor
      return [
        { size, room: room.map((floor) => usable * floor) },
        { size: weight, room: types.map(({ capacity }) => byTotals * capacity) },
        { size: space, room: types.map(({ spaceCapacity }) => byTotals * spaceCapacity) },
      ]
    }
    const fleetAt = async (level: number, atMost?: number): Promise<WholeFleet | undefined> => {
      const slots = slotsAt(problem, level, horizonFor(problem, best ?? job.start), 'restricted')
      const limiting = resources().filter(({ size, room }) => minOf(room, Number) < sumOf(size, Number))
      const anyPiece = { size: weight.map(() => 1), room: types.map(() => pieceCount) }
      return (await estimateFleet(problem, slots, [...limiting, anyPiece], budget, { effort: 0.3, atMost })).fleet
    }
    const fit = (level: number, fleet: WholeFleet, costLimit: number): Packing | undefined => {
      const start = random.chance(0.5) ? (best ?? job.start) : undefined
      const dealt = dealOrders(workspace, resources(), level, fleet, start)
      const bins = regrouper.fit(level, dealt, costLimit, !job.isSketch, portion(budget, job.isSketch ? 0.5 : 1))
      return bins && snapshot(workspace.gate, bins, true)
    }

    for (let [failures, isPromising] = [0, true]; !budget.overdue() && budget.used() < (isPromising ? OVERDRAFT : 1);) {
      const known = best?.cost ?? job.knownCost
      const goal = justCheaper(problem, known)
      if (goal < job.costBound) break
      const fleet = await fleetAt(job.level)
      if (!fleet || fleet.cost > goal) {
        if ((usable += 0.015) > MOST_USABLE) return { packing: best, exhausted: !failures && !best }
        continue
      }
      const packing = fit(job.level, fleet, goal)
      // After a failure, one more bin would still be a gain. After a success, it was more than a few optional pieces.
      isPromising = packing ? packing.cost < 0.98 * known : fleet.cost + problem.costUnit < known
      if (!packing) {
        usable -= 0.02 * 2 ** Math.min(3, failures++)
        continue
      }
      best = packing
      if (!job.later && job.level === Infinity) continue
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
