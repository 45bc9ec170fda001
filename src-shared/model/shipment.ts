import { sumOf } from '../basics/numbers'
import type { Pallet, PalletType } from './pallet'
import type { PlanBin, Side } from './plan'
import type { Tariff } from './tariff'
import type { Time } from '../basics/time'

export interface Point {
  x: number
  y: number
}

/** Labels only: nothing is converted. */
export interface Units {
  length?: string
  weight?: string
  space?: string
  currency?: string
}

/** An axle, a group of axles, or a support of a container. */
export interface Axle {
  id: string
  /** Along the length, and negative ahead of the front wall. */
  position: number
  /** Its load with no cargo. */
  empty?: number
  max?: number
  /** Its least share of the load on all axles. */
  minShare?: number
}

/** The loading rules on a bin type. They take effect from version 2. */
export interface BinTypeRules {
  lane?: string
  offers?: string[]
  departure?: Time
  maxStops?: number
  /** Front to rear: two, or three with a kingpin. */
  axles?: Axle[]
  kingpin?: number
  /** They limit each piece's extent across and its height, as it stands. They take effect from version 3. */
  doorWidth?: number
  doorHeight?: number
}

/** The loading rules on an item. They take effect from version 2. */
export interface ItemRules {
  order?: string
  together?: boolean
  lane?: string
  class?: string
  needs?: string[]
  ready?: Time
  /** Stop 1 is unloaded first, and a piece with none last. */
  stop?: number
}

/** How an item may be stacked. These take effect in 3D. */
export interface ItemStacking {
  /** The sides that may be vertical. Without it, only the height. */
  up?: Side[]
  /** The most weight that may rest on a piece. With 0, nothing goes on top. */
  maxLoad?: number
  floorOnly?: boolean
  /** The longest chain of pieces resting on one another that passes through it. */
  maxStack?: number
  /** A code for racks and cages, which stack only squarely, and only with their own code. */
  stack?: string
  /** How far a coded piece sinks into the one under it. */
  nesting?: number
}

/** How much an item's lateness matters. These take effect from version 3. */
export interface ItemUrgency {
  /** What its lateness counts under the measures `orders` and `total`. Without it, 1. */
  penalty?: number
  /** It never arrives later than this, whatever the measure. */
  deadline?: Time
}

/** What makes an item a carton. These take effect from version 3. */
export interface ItemPalletising {
  /** The type of pallet that it travels on. */
  pallet?: string
  /** The most cartons of this item on one pallet. */
  perPallet?: number
}

/** What a plan's lateness is: its largest delay, its late orders, or the sum of its pieces' delays. */
export const LATENESS_MEASURES = ['worst', 'orders', 'total'] as const

export type LatenessMeasure = (typeof LATENESS_MEASURES)[number]

export type Dimensions = 1 | 2 | 3

/** How the bins' distances from balance make a plan's imbalance. */
export type ImbalanceMeasure = 'mean' | 'worst' | 'total'

/** What a bin costs besides its type's `cost`. These take effect from version 3. */
export interface BinTypePrices {
  /** For each stop after the first. */
  stopCost?: number
  tariff?: Tariff
}

export interface BinType extends BinTypeRules, BinTypePrices {
  id: string
  cost: number
  width?: number
  length?: number
  height?: number
  capacity?: number
  spaceCapacity?: number
  count?: number
  arrival?: Time
  balancePoint?: Point
}

export interface Item extends ItemRules, ItemStacking, ItemUrgency, ItemPalletising {
  id: string
  name?: string
  quantity?: number
  width?: number
  length?: number
  height?: number
  weight?: number
  space?: number
  due?: Time
  optional?: boolean
  profit?: number
  rotatable?: boolean
}

/** The shipment file, once `parseShipment` has accepted it. docs/formats.md gives the defaults. */
export interface Shipment {
  format: 'loadfront-shipment'
  version: 1 | 2 | 3
  name: string
  /** 3 needs version 2. */
  dimensions: Dimensions
  binTypes: BinType[]
  items: Item[]
  loadingTime?: number
  maxBins?: number
  imbalance?: ImbalanceMeasure
  units?: Units
  /** Pairs of classes that never share a bin. It takes effect from version 2. */
  apart?: [string, string][]
  /** In 3D, the share of a raised piece's base that must rest on others. */
  support?: number
  /** It takes effect from version 3. Without it, the worst delay. */
  lateness?: LatenessMeasure
  /** Bins that are loaded already. Every plan begins with them, unchanged. */
  locked?: PlanBin[]
  /** These take effect from version 3. */
  palletTypes?: PalletType[]
  /** Those that are built already, and are kept. */
  pallets?: Pallet[]
}

/** A table row while it is edited: a cell may be empty, or hold text that could not be read. */
export type DraftRow<Row> = { [Field in keyof Row]?: Row[Field] | string }

/** A shipment that may still have problems. It is stored as it is, so no typing is ever lost. */
export interface ShipmentDraft extends Omit<Shipment, 'binTypes' | 'items'> {
  binTypes: DraftRow<BinType>[]
  items: DraftRow<Item>[]
}

export function emptyShipment(name: string, dimensions: Dimensions): Shipment {
  return { format: 'loadfront-shipment', version: dimensions === 3 ? 2 : 1, name, dimensions, binTypes: [], items: [] }
}

export function quantityOf(item: Item): number {
  return item.quantity ?? 1
}

export function penaltyOf(item: Item): number {
  return item.penalty ?? 1
}

export function measureOf({ version, lateness }: Pick<Shipment, 'version' | 'lateness'>): LatenessMeasure {
  return (version >= 3 && lateness) || 'worst'
}

export function pieceCount({ items }: ShipmentDraft): number {
  return sumOf(items, ({ quantity }) => (typeof quantity === 'number' ? quantity : 1))
}

/** Whether times are date-times, which makes durations hours. */
export function usesDateTimes({ binTypes }: ShipmentDraft): boolean {
  return binTypes.some(({ arrival }) => typeof arrival === 'string')
}

export function balancePointOf(type: BinType): Point {
  return type.balancePoint ?? { x: (type.width ?? 0) / 2, y: (type.length ?? 0) / 2 }
}
