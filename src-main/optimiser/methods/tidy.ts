import { Arranger } from '../balance/arranger'
import { portion, type Budget } from '../model/budget'
import { arrivalsIn } from '../model/lateness'
import { compareTidiness, type Packing } from '../model/packing'
import { arrivalAt } from '../model/terms'
import { dealOrders } from '../orders/deal-orders'
import { Fleet } from '../search/fleet'
import { snapshot } from '../search/snapshot'
import { balance } from './balance'
import type { Method } from './method'
import type { Toolkit } from './toolkit'

/** The plan's own bins with the orders dealt out afresh, if that is tidier. Annealing would take long to gather so many split ones. */
function redeal(toolkit: Toolkit, plan: Packing, level: number, budget: Budget): Packing {
  const { problem, workspace, timetables, regrouper } = toolkit
  const arrivals = arrivalsIn(problem, plan)
  const slots = Array.from(plan.types, (type, bin) => ({
    type,
    // Each bin keeps its lane, and no piece becomes late or later.
    company: (piece: number) =>
      arrivalAt(problem, type, bin + 1) <= Math.max(problem.ownDue[piece], arrivals[piece]) &&
      workspace.gate.mayShare(type, [plan.pieces[plan.starts[bin]], piece]),
  }))
  const left = [...arrivals.keys()].filter((piece) => arrivals[piece] === -Infinity)
  const timing = { level: timetables.follow(level), lateness: level }
  const dealt = dealOrders(workspace, regrouper.grouping.limits(1), timing.level, { slots, left }, undefined)
  const bins = regrouper.fit(timing, dealt, plan.cost * (1 + 1e-12), false, portion(budget, 0.6))
  const fresh = bins && snapshot(workspace.gate, regrouper.tidy(timing, bins, portion(budget, 1 - budget.used())), true)
  return fresh && (fresh.lateness - Math.min(plan.lateness, level) || compareTidiness(fresh, plan)) < 0 ? fresh : plan
}

/** The same plan for the same money, as a dispatcher would want it. `regroupShare` of the time goes to moving pieces between bins. */
export const tidy: Method<{ level: number; start: Packing; regroupShare: number }> = {
  run(toolkit, { level, start, regroupShare }, budget) {
    const { problem, workspace, timetables } = toolkit
    const isScattered =
      regroupShare &&
      (start.tidiness?.splits ?? 0) > 1.2 * start.types.length &&
      !toolkit.regrouper.grouping.laysOutAtOnce
    if (isScattered) start = redeal(toolkit, start, level, portion(budget, 0.6 * regroupShare))
    const own = timetables.follow(level)
    workspace.load(new Fleet(problem, own), start)
    let { bins } = workspace
    if (regroupShare && bins.length)
      bins = toolkit.regrouper.tidy(
        { level: own, lateness: level },
        bins,
        portion(budget, regroupShare - budget.used()),
      )
    if (!problem.hasFloor) return { packing: snapshot(workspace.gate, bins, true) }

    const arranger = toolkit.keep(Arranger, () => new Arranger(workspace))
    const arranging = portion(budget, 0.6 * (1 - regroupShare))
    for (const [index, bin] of bins.entries()) {
      if (!budget.overdue()) arranger.arrange(bin, portion(arranging, (1 - arranging.used()) / (bins.length - index)))
    }
    const arranged = snapshot(workspace.gate, bins, true)
    const rest = portion(budget, Math.min(1 - regroupShare, 1 - budget.used()))
    return balance.run(toolkit, { level, start: arranged, costLimit: arranged.cost, milliseconds: 0 }, rest)
  },
}
