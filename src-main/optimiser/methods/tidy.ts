import { Arranger } from '../balance/arranger'
import { rebalance } from '../balance/balancer'
import { portion } from '../model/budget'
import type { Packing } from '../model/packing'
import { Fleet } from '../search/fleet'
import { snapshot } from '../search/snapshot'
import type { Method } from './method'

/** The same plan for the same money, as a dispatcher would want it. `regroupShare` of the time goes to moving pieces between bins. */
export const tidy: Method<{ level: number; start: Packing; regroupShare: number }> = {
  run(toolkit, { level, start, regroupShare }, budget) {
    const { problem, workspace, recreator } = toolkit
    workspace.load(new Fleet(problem, level), start)
    let { bins } = workspace
    if (regroupShare && bins.length) bins = toolkit.regrouper.tidy(level, bins, portion(budget, regroupShare))
    if (!problem.hasFloor) return { packing: snapshot(workspace.gate, bins, true) }

    const arranger = toolkit.keep(Arranger, () => new Arranger(workspace))
    const arranging = portion(budget, 0.6 * (1 - regroupShare))
    for (const [index, bin] of bins.entries()) {
      if (!budget.overdue()) arranger.arrange(bin, portion(arranging, (1 - arranging.used()) / (bins.length - index)))
    }
    const arranged = snapshot(workspace.gate, bins, true)
    const rest = portion(budget, Math.min(1 - regroupShare, 1 - budget.used()))
    return { packing: rebalance(workspace, recreator, arranged, level, arranged.cost, rest) }
  },
}
