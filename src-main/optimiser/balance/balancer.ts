import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import { justCheaper } from '../model/problem'
import type { Bin } from '../packing/bin'
import { Fleet } from '../search/fleet'
import type { Recreator } from '../search/recreate'
import { snapshot } from '../search/snapshot'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { BALANCE_MOVES } from './moves'
import { tidyGuard } from './tidy-guard'

const offset = (bin: Bin): number => bin.offset

/** Anneals a feasible 2D plan towards balance, within a level and a limit on its cost. Unless balance is an objective, tidiness comes first. */
export function rebalance(
  workspace: Workspace,
  recreator: Recreator,
  start: Packing,
  level: number,
  costLimit: number,
  budget: Budget,
): Packing {
  const { problem, random, loose, taken, made, gate } = workspace
  const untidiness = problem.tradesBalance ? () => 0 : tidyGuard(workspace)
  const measure = (bin: Bin): void => {
    gate.layout.settle(bin)
    bin.offset = gate.stand(bin)
    bin.untidiness = problem.tradesBalance ? 0 : gate.untidiness(bin)
  }
  workspace.load(new Fleet(problem, level), start)
  const { bins, fleet } = workspace
  fleet.spendingLimit = costLimit * (1 + 1e-12)
  bins.forEach(measure)
  // Spending all that is allowed must buy a tenth of the imbalance, so money goes where it helps most.
  const scale = start.imbalance * (problem.imbalance === 'mean' ? bins.length : 1)
  const price = (0.1 * scale) / Math.max(costLimit - start.cost, 0.1 * problem.costUnit)
  const heat = TUNING.balanceHeat * random.next() * Math.min(1, 200 / problem.pieceCount)
  let mean = 0
  let temperature = 0

  const strain = (changed: Bin[]): number =>
    problem.imbalance === 'worst'
      ? maxOf(changed, offset, 0) + 0.1 * sumOf(changed, offset)
      : sumOf(changed, offset) - (problem.imbalance === 'mean' ? mean * changed.length : 0)

  for (let moves = 0; bins.length; moves++) {
    if (moves % 16 === 0 || problem.stacking || problem.pieceCount > 200 * bins.length) {
      const used = budget.used()
      mean = sumOf(bins, offset) / bins.length
      temperature = heat * mean * Math.max(0, 1 - used / 0.8) ** 2
      if (used >= 1 || mean < 1e-9) break
    }
    let index = random.below(bins.length)
    for (let rivals = random.below(problem.imbalance === 'worst' ? 2 + bins.length : 3); rivals > 0; rivals--) {
      const rival = random.below(bins.length)
      if (bins[rival].offset > bins[index].offset) index = rival
    }
    budget.spend(2 + bins[index].size / (problem.stacking ? 1 : 3) + (workspace.packer.takeWork?.() ?? 0))
    const costBefore = workspace.cost()
    let accepted = random.pick(BALANCE_MOVES)(workspace, recreator, index)
    let cost = fleet.cost + workspace.forgone
    for (let rank = 0; rank < loose.size; rank++) cost += problem.profit[loose.pieces[rank]]
    // A piece without profit may not be dropped for balance: the planner would rather see it go.
    accepted &&= justCheaper(problem, cost) < costLimit && (cost > costBefore || loose.size <= workspace.borrowed.size)
    if (accepted) {
      made.forEach(measure)
      const change = untidiness()
      accepted = change
        ? change < 0
        : strain(made) - strain(taken) + price * (cost - costBefore) <= -temperature * Math.log(random.next())
    }
    if (accepted) workspace.commit()
    else workspace.rollBack()
  }
  return snapshot(gate, bins, !problem.tradesBalance)
}
