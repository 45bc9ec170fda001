import type { ImbalanceMeasure, LatenessMeasure, Shipment } from '@shared/model/shipment'
import type { Locked } from './locked'
import type { Prices } from './prices'
import type { Scale } from './scale'
import type { Scales } from './scales'
import type { Stacking } from './stacking'

/** A bin type in the search's whole numbers. A limit that does not apply is Infinity. */
export interface Vehicle {
  /** The least that any of its loads costs. */
  cost: number
  count: number
  /** The first of the variants that share this count. Mostly that is the type itself. */
  source: number
  arrival: number
  capacity: number
  spaceCapacity: number
  width: number
  length: number
  height: number
  /** In 2D the door's height only narrows the types that a piece may use. */
  doorWidth: number
  doorHeight: number
  /** Its floor area, or in 3D its volume. */
  bulk: number
  balanceX: number
  balanceY: number
}

/** A shipment as flat arrays with one entry for each piece. Sizes and times are whole numbers. */
export interface Problem {
  /** What is still to plan, without the fields that have no effect. Each rule reads its own fields here. */
  shipment: Shipment
  hasFloor: boolean
  /** Only in 3D. */
  stacking?: Stacking
  /**
   * Only in the floor plan of a 3D load, where a column is numbered as its lowest piece and weighs as a whole: the piece on
   * each piece or −1, each piece's own weight, and the stop at which a column's top comes off.
   */
  columns?: { next: Int32Array; ownWeight: Float64Array; firstStop: Float64Array }
  /** Imbalance is an objective, so a load need not stand at the front wall. */
  tradesBalance: boolean
  pieceCount: number
  itemOf: Int32Array
  weight: Float64Array
  space: Float64Array
  width: Float64Array
  length: Float64Array
  /** The floor area, or in 3D the least volume that the piece takes. */
  bulk: Float64Array
  rotatable: Uint8Array
  /** Equal for pieces that can take one another's place, their weights aside. */
  footprint: Int32Array
  /** All pieces have one footprint, so a bin is a number of places. */
  byPlaces: boolean
  /** Infinity for a piece that is never late. */
  ownDue: Float64Array
  /**
   * What a piece's arrival is held against: with the worst delay its due time, and otherwise its deadline. In an order
   * that is kept together, it is the earliest of them all. A task may work to a timetable in its place.
   */
  due: Float64Array
  /** Infinity for none. In an order that is kept together, the earliest. */
  deadline: Float64Array
  measure: LatenessMeasure
  /** Under `orders`, what the piece's order counts when it is late, which is 0 if a locked bin makes it so. */
  penalty: Float64Array
  order: Int32Array
  /** Each order's pieces. */
  orders: number[][]
  /** 1 for a piece that has others in an order that is kept together. */
  together: Uint8Array
  /** Infinity for a piece that has none. */
  stop: Float64Array
  /** The pieces are for more than one stop. */
  hasStops: boolean
  /** Infinity for a compulsory piece. */
  profit: Float64Array
  /** Equal for pieces that may share a bin with the same others. */
  company: Int32Array
  /** Equal for pieces that no bin can tell apart, time aside. */
  shape: Int32Array
  /** All pieces by shape, and within a shape by due time. */
  byShapeAndDue: Int32Array
  /** `fits[fitClass[piece]][type]` is 1 where the piece goes into an empty bin of that type. */
  fitClass: Int32Array
  fits: Uint8Array[]
  types: Vehicle[]
  /** Only where some type has a tariff or a cost for each stop. */
  prices?: Prices
  dockTime: number
  maxBins: number
  imbalance: ImbalanceMeasure
  /** Every plan's cost is a multiple of this, or it is 0. */
  costStep: number
  /** The cheapest bin that is not free: the yardstick for tolerances and penalties. */
  costUnit: number
  /** No plan costs more. */
  costCeiling: number
  scales: Scales
  lengthScale: Scale
  weightScale: Scale
  /** One unit of the problem's lateness, in the shipment's. */
  latenessUnit: number
  /** By how much two equal latenesses can differ here, where times or penalties had to be rounded. */
  latenessError: number
  /** Costs here leave the locked bins out. Lateness and imbalance include them. */
  locked: Locked
}

/** Whether a load can fail for its layout, and not only for its totals. */
export function hasShapes({ hasFloor, byPlaces, shipment }: Problem): boolean {
  return hasFloor && (!byPlaces || shipment.binTypes.some(({ axles }) => axles))
}

/** Whether any pieces that suit a type and are within its totals make a legal load. */
export function goesByTotals({ hasFloor, together, company, prices }: Problem): boolean {
  return !prices && !hasFloor && !together.includes(1) && !company.some(Boolean)
}

/** The dearest cost that still improves on `cost`. */
export function justCheaper({ costStep, costUnit, prices }: Problem, cost: number): number {
  if (cost === Infinity) return cost
  if (costStep) return cost - Math.max(0.5 * costStep, 4e-16 * cost)
  // The bound on a tariff's charges allows for more rounding than that on a sum of costs.
  return cost - Math.max((prices ? 2e-10 : 1e-11) * cost, 1e-13 * Math.min(costUnit, 1000))
}
