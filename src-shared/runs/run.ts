import type { Failure } from '../basics/errors'
import { groupBy } from '../basics/group-by'
import { sumOf } from '../basics/numbers'
import type { ObjectiveValues, Plan } from '../model/plan'
import type { PlanCounts } from '../model/reports'
import type { TypeUse } from '../presentation/carriage'
import type { RunSettings } from './settings'
import type { LatenessMeasure } from '../model/shipment'
import type { PalletisedShipment } from '../pallets/palletised'
import type { PalletEdits } from '../workbench/carton-moves'

/** `finished`: the limit was reached. `proved`: nothing better exists. `interrupted`: the app or its workers died. */
export type RunStatus = 'running' | 'finished' | 'proved' | 'stopped' | 'interrupted' | 'failed'

/** How far the first step of a run with cartons has come. Once all are placed, it is looking for fewer pallets. */
export interface BuildProgress {
  cartons: number
  placed: number
  pallets: number
}

/** What a shipment's cartons make. `full` pallets and the rest that are not `mixed` are of one item. */
export interface PalletBuild {
  cartons: number
  pallets: number
  full: number
  mixed: number
  /** "3,766 cartons make 37 pallets: 12 full, 25 mixed". */
  text: string
}

/** A plan with an id that is unique in its run. The bins behind an id never change, though its bound may rise. */
export interface FrontPlan {
  id: number
  plan: Plan
  tidiness: PlanCounts
}

/** What the chart and the list need, without the bins. */
export interface PlanSummary extends ObjectiveValues, PlanCounts {
  id: number
  costBound: number
  boundIfLessLate?: number
  binCount: number
  /** Absent from the runs of releases that had no rate cards. */
  uses?: TypeUse[]
  piecesLeftBehind: number
}

/** What the lateness of a run's plans means. Only runs that agree on it can share a chart. */
export interface RunMeasure {
  measure: LatenessMeasure
  isWeighted: boolean
}

export interface RunSummary extends RunMeasure {
  id: number
  shipmentId: number
  /** ISO 8601, UTC. */
  startedAt: string
  settings: RunSettings
  status: RunStatus
  seconds: number
  /** Only in the events of a run whose pallets are still being built. */
  building?: BuildProgress
  /** Once its pallets are built, with the seconds that this took. */
  build?: PalletBuild & { seconds: number }
  /** Cheapest first. */
  plans: PlanSummary[]
  /** How many plans the front had, if it was thinned. */
  thinnedFrom?: number
  /** Plans that were adjusted by hand. */
  edits: PlanSummary[]
  /** Plans that the planner opened during the search, and that have left the front since. */
  replaced: PlanSummary[]
  chosenPlanId?: number
  /** The shipment has changed since, in more than its name. */
  outOfDate: boolean
  failure?: Failure
}

export interface Run extends RunSummary {
  /** The shipment as it was when the run started. Once there is a `build`, pallets stand in place of its cartons. */
  shipment: PalletisedShipment
  /** Cartons that were moved by hand since. The run's plans do not know of them. */
  palletEdits: PalletEdits
}

/** A run's state at one moment. Only `nsga2` has generations, and a population to take means of. */
export interface RunSample {
  seconds: number
  front: ObjectiveValues[]
  generation?: number
  means?: ObjectiveValues
}

export interface RunAnalysis {
  samples: RunSample[]
  /** Absent where the linear relaxation has no solution. */
  lpBound?: number
}

export function summarisePlan({ id, plan, tidiness }: FrontPlan): PlanSummary {
  const { bins, unpacked, ...values } = plan
  const piecesLeftBehind = sumOf(unpacked, ({ quantity }) => quantity)
  const uses = [...groupBy(bins, ({ type }) => type)].map(([type, own]) => ({
    type,
    bins: own.length,
    pieces: sumOf(own, ({ items }) => items.length),
  }))
  return { id, ...values, binCount: bins.length, uses, piecesLeftBehind, ...tidiness }
}
