import type { TreeNode } from '../bounds/branch-and-price'
import type { Packing } from '../model/packing'

/** One level's branch-and-price search, as it passes from task to task. */
export interface Tree {
  nodes: TreeNode[]
  /** How many dock positions the model tells apart. The nodes' limits hold only for the same number. */
  horizon: number
}

export interface LevelJob {
  level: number
  /** The level whose account the time goes to. */
  station: number
  /** The cost to beat, and the cost that cannot be beaten. */
  knownCost: number
  costBound: number
  /** The best plan at this level, or one from a level nearby. */
  start?: Packing
  /** The fleet model was cut short here before, and may now take long. */
  thorough?: boolean
  /** Floors are filled by a beam search of this width. */
  beamWidth?: number
}

/** Levels from `top` down to `bottom`, on which one cost is the best known. */
export interface Stretch {
  top: number
  bottom: number
  knownCost: number
  costBound: number
}

/** What a sweep has found at one level. */
export interface Visit {
  level: number
  bound: number
  packing?: Packing
  milliseconds: number
}

export type Job =
  | (LevelJob & { kind: 'anneal' | 'squeeze' | 'fill-fleet' | 'fleet-bound' | 'own-bound' | 'blocks' | 'bulk' })
  | (LevelJob & { kind: 'patterns'; round: number; tree?: Tree })
  | (LevelJob & { kind: 'reload' })
  | (LevelJob & { kind: 'overload'; resumes: boolean })
  | (LevelJob & { kind: 'repair'; starts: Packing[] })
  | (LevelJob & { kind: 'descend'; usable: number })
  | (LevelJob & { kind: 'sweep'; stretches: Stretch[]; effort: number })
  | { kind: 'balance'; level: number; start: Packing; costLimit: number }
  | { kind: 'tidy'; level: number; start: Packing; regroupShare: number }

export type TimedJob = Job & { milliseconds: number }

export type CostJob = TimedJob & LevelJob

/** With `part`, the task is for that part of the shipment. */
export type Task = TimedJob & { seed: number; part?: number }

/** Whether a job looks for cheaper plans or for bounds, and does not just improve one plan. */
export function isLevelJob<Given extends Job>(job: Given): job is Given & LevelJob {
  return job.kind !== 'balance' && job.kind !== 'tidy'
}

export interface Report {
  packing?: Packing
  /** No plan at the task's level costs less. */
  bound?: number
  tree?: Tree
  /** From the loosest level. Each may rest on the plans of those before it. */
  visits?: Visit[]
  /** Another task of this kind at this level would gain nothing. */
  exhausted?: boolean
  fewestMissing?: number
  milliseconds: number
}

export type Findings = Omit<Report, 'milliseconds'>
