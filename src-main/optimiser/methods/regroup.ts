import type { Budget } from '../model/budget'
import { isSummed } from '../model/lateness'
import type { Packing } from '../model/packing'
import { justCheaper } from '../model/problem'
import { goesInRows } from '../packing/pallets/suitability'
import { snapshot } from '../search/snapshot'
import { binsOf } from '../search/workspace'
import type { LevelMethod } from './method'
import type { Toolkit } from './toolkit'

/** A cheaper plan within the level, by moving this one's orders between bins. */
export function regroupPlan(
  { problem, workspace, regrouper, timetables }: Toolkit,
  start: Packing,
  level: number,
  budget: Budget,
): Packing | undefined {
  const timing = { level: timetables.follow(level), lateness: level }
  const loads = binsOf(workspace, start).map((bin) => ({
    type: bin.type,
    pieces: [...bin.pieces.subarray(0, bin.size)],
    layout: bin,
  }))
  const bins = regrouper.cheapen(timing, loads, budget)
  const packing = bins && snapshot(workspace.gate, bins, true)
  return packing && packing.cost <= justCheaper(problem, start.cost) ? packing : undefined
}

/** Lowers a plan's charges, or its fleet where lateness adds up. Unlike the models, it sees the dock and every rule. */
export const regroup: LevelMethod = {
  appliesTo: (problem) => problem.prices !== undefined || (isSummed(problem) && goesInRows(problem)),
  keepsTime: true,
  isReady: (_, { start, level }) => start !== undefined && start.lateness <= level,
  run: (toolkit, { start, level }, budget) => ({ packing: regroupPlan(toolkit, start!, level, budget) }),
}
