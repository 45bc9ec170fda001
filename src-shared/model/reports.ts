import type { Time } from '../basics/time'
import type { Rectangle } from './floor'
import type { ObjectiveValues, Placement, Unpacked } from './plan'
import type { BinType, Item, Point } from './shipment'

export interface PieceReport {
  item: Item
  placement: Placement
  /** Only in 2D. */
  footprint?: Rectangle
  /** 0 when on time. */
  lateness: number
}

export interface BinReport {
  /** The place at the dock, from 1. */
  number: number
  type: BinType
  arrival: Time
  /** In the plan's order, which is the loading order. */
  pieces: PieceReport[]
  weight: number
  space: number
  lateness: number
  /** Only in 2D: the floor area covered, the centre of gravity, and its distance from the balance point. */
  floor?: { area: number; centre: Point; offset: number }
}

export interface Evaluation extends ObjectiveValues {
  binCost: number
  forgoneProfit: number
  bins: BinReport[]
  unpacked: Unpacked[]
  /** Sentences for the planner. The plan is feasible when there are none. */
  faults: string[]
  /** The faults other than compulsory pieces without a bin: those that loading more would not mend. */
  conflicts: string[]
}
