import { rebalance } from '../balance/balancer'
import { portion, type Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import { Fleet } from '../search/fleet'
import type { Recreator } from '../search/recreate'
import { snapshot } from '../search/snapshot'
import type { Workspace } from '../search/workspace'
import { OrderArranger } from './arrange-orders'
import { regroup } from './regroup'

/**  `regroupShare` of the budget goes to moving pieces between bins. */
export function tidyUp(
  workspace: Workspace,
  recreator: Recreator,
  start: Packing,
  level: number,
  regroupShare: number,
  budget: Budget,
): Packing {
  const { problem, gate } = workspace
  workspace.load(new Fleet(problem, level), start)
  const bins =
    regroupShare && workspace.bins.length ? regroup(workspace, level, portion(budget, regroupShare)) : workspace.bins
  if (!problem.hasFloor) return snapshot(gate, bins, true)
  const arranger = new OrderArranger(workspace)
  for (const bin of bins) if (!budget.overdue()) arranger.arrange(bin)
  const arranged = snapshot(gate, bins, true)
  const share = Math.min(1 - regroupShare, 1 - budget.used())
  return rebalance(workspace, recreator, arranged, level, arranged.cost, portion(budget, share))
}
