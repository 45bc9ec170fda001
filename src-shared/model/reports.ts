import type { Time } from '../basics/time'
import type { Terms } from '../pricing/terms'
import type { Box } from './boxes'
import type { Rectangle } from './floor'
import type { ObjectiveValues, Placement, Unpacked } from './plan'
import type { BinType, Item, LatenessMeasure, Point } from './shipment'

export interface PieceReport {
  item: Item
  placement: Placement
  /** Not in 1D. */
  footprint?: Rectangle
  /** Only in 3D. */
  box?: Box
  /** 0 when on time. */
  lateness: number
}

/** A stretch of the journey, with what is on board. */
export interface Leg {
  /** Where it ends. Absent for the pieces that have no stop, which come off last. */
  stop?: number
  weight: number
  /** The cargo's centre of gravity, from the front wall. Absent where it weighs nothing. */
  centre?: number
  /** For each axle, the vehicle's own weight included. */
  loads: number[]
}

export interface BinReport {
  /** The place at the dock, from 1. */
  number: number
  type: BinType
  /** What it costs, and why. */
  terms: Terms
  arrival: Time
  /** In the plan's order, which is the loading order. */
  pieces: PieceReport[]
  weight: number
  space: number
  lateness: number
  /** Only in 3D: the volume that the pieces take. */
  volume?: number
  /** Not in 1D: the floor area covered, the centre of gravity, and its distance from the balance point. */
  floor?: { area: number; centre: Point; offset: number }
  /** Only for a type with axles. The first is the vehicle as loaded. */
  legs?: Leg[]
}

/** A plan's lateness by every measure. */
export interface LatenessFigures {
  /** The objective under each. `orders` and `total` are weighted by the penalties. */
  latenessBy: Record<LatenessMeasure, number>
  /** Plain counts: the orders with a late piece, and those with any piece on board. */
  lateOrders: number
  loadedOrders: number
}

export interface Evaluation extends ObjectiveValues, LatenessFigures {
  binCost: number
  forgoneProfit: number
  bins: BinReport[]
  unpacked: Unpacked[]
  latePieces: number
  /** For each order, the number of bins that carry some of it, less one. */
  splits: number
  splitOrders: number
  /** Sentences for the planner. The plan is feasible when there are none. */
  faults: string[]
  /** The faults other than pieces that still need a bin: those that loading more would not mend. */
  conflicts: string[]
}

export type Tidiness = Pick<Evaluation, 'latePieces' | 'splits' | 'splitOrders'>

/** What is told of every plan in a list, without its bins at hand. */
export type PlanCounts = Tidiness & LatenessFigures
