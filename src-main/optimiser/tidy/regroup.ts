import { sumOf } from '@shared/basics/numbers'
import type { Budget } from '../model/budget'
import { justCheaper } from '../model/problem'
import type { Bin } from '../packing/bin'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { Grouping, isTidier, type Load, type Score } from './grouping'
import { RegroupMoves } from './regroup-moves'

/**
 * Moves pieces between the workspace's bins at no cost and within the level, for fewer late pieces, then fewer bins, then
 * fewer splits. It anneals again and again from the best so far, and stops when that has long gained nothing.
 */
export function regroup(workspace: Workspace, level: number, budget: Budget): Bin[] {
  const { problem, random } = workspace
  const grouping = new Grouping(workspace, level)
  const moves = new RegroupMoves(workspace, grouping)
  const { score } = grouping
  const hasFreeBins = problem.types.some(({ cost }) => !cost)
  const tolerance = score.cost - justCheaper(problem, score.cost)
  const rounds = TUNING.regroupMoves * sumOf(grouping.loads, ({ orders }) => orders)
  let best = { score: { ...score }, loads: [...grouping.loads] }
  let isSaved = true
  // Only a free bin can be emptied without a saving, and its last pieces must be coaxed out one by one.
  const lopsidedness = (load: Load): number =>
    hasFreeBins && !load.cost && load.place ? Math.sqrt(load.pieces.length) : 0
  const fewestSplits = problem.orders.length
  const mayHaveFewerBins = hasFreeBins || problem.types.length > 1
  const isPerfect = (): boolean => !best.score.late && best.score.orders === fewestSplits && !mayHaveFewerBins
  const save = (): void => {
    if (!isSaved) best.loads = [...grouping.loads]
    isSaved = true
  }

  for (let stalled = 0, cycle = 0; stalled < TUNING.regroupPatience && !isPerfect() && budget.used() < 1; cycle++) {
    const start = best.score
    const spentBefore = budget.used()
    const heat = TUNING.regroupHeat * random.between(0.4, 1) * (cycle ? 1 : 0.3)
    // A lenient cycle may trade a late piece or a bin for splits on its way. A strict one holds on to what is gained.
    let isStrict = cycle % 2 === 1
    const lateWeight = random.pick([1, 1.5, 3])
    let progress = 0
    for (let move = 0; progress < 1; move++) {
      if (move % 32 === 0 || grouping.laysOut)
        progress = Math.max(move / rounds, (budget.used() - spentBefore) / (1 - spentBefore) / (cycle ? 1 : 0.4))
      budget.spend(1)
      const changed = moves.propose()
      if (!changed) continue
      const after: Score = grouping.scoreWith(changed)
      if (after.cost > score.cost + tolerance) continue
      const weight = isStrict ? 6 : lateWeight * (1 + 4 * progress ** 3)
      const binWeight = isStrict ? 30 : 2
      let change =
        weight * (after.late - score.late) + binWeight * (after.bins - score.bins) + after.orders - score.orders
      change += 0.05 * (after.left - score.left)
      if (hasFreeBins)
        for (const load of changed) change += lopsidedness(load) - lopsidedness(grouping.loads[load.place])
      const isBest = isTidier(after, best.score, tolerance)
      if (!isBest && change > -heat * (1.3 - progress) * Math.log(random.next())) continue
      if (isTidier(score, after, tolerance)) save()
      if (grouping.laysOut)
        budget.spend(sumOf(changed, ({ pieces }) => pieces.length) + (workspace.packer.takeWork?.() ?? 0))
      if (!grouping.adopt(changed) || !isBest) continue
      if (cycle && (after.late < best.score.late || after.bins < best.score.bins)) isStrict = true
      best = { score: after, loads: best.loads }
      isSaved = false
    }
    save()
    if (isTidier(best.score, score, tolerance)) grouping.restore(best.loads)
    stalled = start === best.score ? stalled + 1 : 0
  }
  return grouping.toBins()
}
