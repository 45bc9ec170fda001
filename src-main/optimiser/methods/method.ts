import type { TreeNode } from '../bounds/branch-and-price'
import type { Budget } from '../model/budget'
import type { Packing } from '../model/packing'
import { hasShapes, type Problem } from '../model/problem'
import { goesInRows } from '../packing/pallets/suitability'
import type { Aim } from '../search/level-search'
import { TUNING } from '../tuning'
import type { Toolkit } from './toolkit'

/** One level's branch-and-price search, as it passes from task to task. */
export interface Tree {
  nodes: TreeNode[]
  /** How many dock positions the model tells apart. The nodes' limits hold only for the same number. */
  horizon: number
}

/** What tasks at one level leave for those that follow, on any worker. */
export interface Notes {
  tree?: Tree
  /** More effort on the fleet model may raise the bound. */
  isFleetCutShort?: boolean
}

export interface LevelJob extends Aim {
  /** The nearest plan that is too late for this level. It is also the `start` where no plan is in time. */
  later?: Packing
  /** How many tasks the method has had here, and the milliseconds that all methods have. */
  round?: number
  spent?: number
  notes?: Notes
  isSketch?: boolean
}

/** What a task has found at a level other than its own. */
export interface Visit {
  level: number
  bound: number
  packing?: Packing
  milliseconds: number
}

export interface Findings {
  packing?: Packing
  /** No plan at the task's level costs less. */
  bound?: number
  /** From the loosest level. Each may rest on the plans of those before it. */
  visits?: Visit[]
  notes?: Notes
  /** Another task of this method at this level would gain nothing. */
  exhausted?: boolean
  fewestMissing?: number
}

/** A way to better plans or bounds. The schedule chooses it in the main process, and a worker runs it. */
export interface Method<Job> {
  /** It sees to deadlines and to each measure of lateness. Any other method is given a timetable. */
  keepsTime?: boolean
  run(toolkit: Toolkit, job: Job & { milliseconds: number }, budget: Budget): Findings | Promise<Findings>
}

/** A method that works at one level, where it competes with the others for time. */
export interface LevelMethod extends Method<LevelJob> {
  appliesTo(problem: Problem): boolean
  /** Whether it can work on this job. Without this test it always can. */
  isReady?(problem: Problem, job: LevelJob): boolean
  /** Where it is the best first look at a level, how many slices that takes. The `early` ones only show the front's shape. */
  sketch?(problem: Problem, job: LevelJob, early: boolean): number | false
  /** It brings a level's first bound, so it goes before the others. */
  opens?: boolean
  /** Its tasks build on one another, so a level has one at a time. */
  isSerial?: boolean
  /** For a method whose tasks need more or fewer milliseconds than the usual. */
  duration?(problem: Problem, usual: number): number
}

/** In milliseconds, the shortest task that is worth its overhead. */
export function sliceOf(problem: Problem): number {
  const { pieceCount } = problem
  const forFloors = hasShapes(problem) ? TUNING.floorTimePerPiece * Math.min(pieceCount, 200) + 0.02 * pieceCount : 0
  return Math.min(TUNING.shortestTask, pieceCount) + 0.012 * pieceCount + forFloors
}

/** Methods that only fill each bin as far as they can know nothing of stops and bands. Where those are paid for, orders matter more. */
export function gainsByFilling(problem: Problem): boolean {
  const { prices } = problem
  return !prices || (hasShapes(problem) ? !goesInRows(problem) : !prices.hasTariffs)
}
