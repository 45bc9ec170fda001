import { Arranger } from '../balance/arranger'
import { portion } from '../model/budget'
import type { Packing } from '../model/packing'
import { Fleet } from '../search/fleet'
import { snapshot } from '../search/snapshot'
import { balance } from './balance'
import type { Method } from './method'

/** The same plan for the same money, as a dispatcher would want it. `regroupShare` of the time goes to moving pieces between bins. */
export const tidy: Method<{ level: number; start: Packing; regroupShare: number }> = {
  run(toolkit, { level, start, regroupShare }, budget) {
    const { problem, workspace, timetables } = toolkit
    const own = timetables.follow(level)
    workspace.load(new Fleet(problem, own), start)
    let { bins } = workspace
    if (regroupShare && bins.length)
      bins = toolkit.regrouper.tidy({ level: own, lateness: level }, bins, portion(budget, regroupShare))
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
