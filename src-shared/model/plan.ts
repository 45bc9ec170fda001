import type { Pallet } from './pallet'

export const SIDES = ['height', 'width', 'length'] as const
export type Side = (typeof SIDES)[number]

export const OBJECTIVES = ['cost', 'lateness', 'imbalance'] as const
export type Objective = (typeof OBJECTIVES)[number]

/** One piece in a bin. In 1D it has only an id. */
export interface Placement {
  id: string
  x?: number
  y?: number
  /** In 3D, the height of its base, and the side that is vertical. `rotated` turns the footprint that results. */
  z?: number
  up?: Side
  rotated?: boolean
}

export interface PlanBin {
  type: string
  items: Placement[]
}

export interface Unpacked {
  id: string
  quantity: number
}

export interface ObjectiveValues {
  cost: number
  lateness: number
  /** Only in 2D. */
  imbalance?: number
}

export interface Plan extends ObjectiveValues {
  /** No feasible plan that is at most as late costs less. */
  costBound: number
  /** No feasible plan that is less late costs less. It draws the chart's steps, and is not in the result file. */
  boundIfLessLate?: number
  /** In dock order. */
  bins: PlanBin[]
  unpacked: Unpacked[]
}

/** The result file. Plans go cheapest first. */
export interface Result {
  format: 'loadfront-result'
  version: 1
  objectives: Objective[]
  /** Where the shipment has cartons. All plans share them. */
  pallets?: Pallet[]
  plans: Plan[]
}

export function toResult(objectives: Objective[], plans: Plan[], pallets?: Pallet[]): Result {
  return { format: 'loadfront-result', version: 1, objectives, ...(pallets && { pallets }), plans }
}
