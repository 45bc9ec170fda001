import type { Placement } from './plan'

/** The share of a carton in the lowest layer that must be on the deck. */
export const DECK_SUPPORT = 0.7

export interface PalletType {
  id: string
  /** Of the deck. */
  width: number
  length: number
  /** With the deck. */
  maxHeight: number
  /** Of the empty pallet. */
  height?: number
  weight?: number
  /** Of its cartons. */
  maxWeight?: number
  /** How far cartons may stand out on each side. */
  overhang?: number
  /** Of the built pallet, as a piece. Without them, nothing goes on top, it may stand on another, and it takes 1 of space. */
  maxLoad?: number
  floorOnly?: boolean
  space?: number
}

/** A built pallet. Its cartons are placed from the deck's corner and top, and none is listed after one above it. */
export interface Pallet {
  id: string
  type: string
  items: Placement[]
}
