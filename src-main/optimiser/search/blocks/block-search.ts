import type { Budget } from '../../model/budget'
import type { Packing } from '../../model/packing'
import { justCheaper, type Problem } from '../../model/problem'
import type { Stacking } from '../../model/stacking'
import { Bin } from '../../packing/bin'
import { hasOneBin } from '../../packing/blocks/suitability'
import { Fleet } from '../fleet'
import type { Aim } from '../level-search'
import { snapshot } from '../snapshot'
import type { Workspace } from '../workspace'
import { Loader } from './loader'
import { OneBinSearch } from './one-bin'
import { Rebuilder } from './rebuilder'

const MOST_LEVELS = 12

interface AtLevel {
  rebuilder: Rebuilder

  oneBin: OneBinSearch
}

/** Carries out the tasks that load bins by beam search. It remembers its work at the last few levels. */
export class BlockSearch {
  private readonly problem: Problem
  private readonly loader: Loader
  private readonly levels = new Map<number, AtLevel>()

  constructor(
    private readonly workspace: Workspace,
    stacking: Stacking,
  ) {
    this.problem = workspace.problem
    this.loader = new Loader(workspace.gate, stacking, workspace.random)
  }

  /** A plan that beats the known cost, if it finds one. */
  run(job: Aim, milliseconds: number, budget: Budget): Packing | undefined {
    const { problem, workspace } = this
    const { rebuilder, oneBin } = this.at(job.level)
    const copies = (bins: Bin[]): Bin[] => bins.map((bin) => new Bin(problem).copy(bin))
    rebuilder.costBound = job.costBound
    if (job.start) {
      workspace.load(new Fleet(problem, job.level), job.start)
      rebuilder.consider(copies(workspace.bins))
    }
    if (hasOneBin(problem)) oneBin.run(milliseconds, budget)
    else while (budget.used() < 1 && !budget.overdue() && !rebuilder.isDone()) rebuilder.rebuild(milliseconds, budget)
    const { bins, missing, cost } = rebuilder.best
    return !missing && cost <= justCheaper(problem, job.knownCost) ? snapshot(workspace.gate, copies(bins)) : undefined
  }

  private at(level: number): AtLevel {
    const { levels, loader } = this
    let known = levels.get(level)
    if (!known) {
      const rebuilder = new Rebuilder(loader, level)
      known = { rebuilder, oneBin: new OneBinSearch(loader, rebuilder) }
    }
    levels.delete(level)
    levels.set(level, known)
    if (levels.size > MOST_LEVELS) levels.delete(levels.keys().next().value!)
    return known
  }
}
