import { nestingOf, type Orientation } from '@shared/model/boxes'
import { extentsOf } from '@shared/model/floor'
import type { Item, Shipment } from '@shared/model/shipment'
import { stancesThroughDoors } from './doors'
import type { Scales } from './scales'

/** One way for a piece to stand: its sizes along x, y and z. */
export interface Way extends Orientation {
  width: number
  length: number
  height: number
}

/** What 3D adds to a problem, with one entry for each piece. */
export interface Stacking {
  support: number
  /** When upright. */
  height: Float64Array
  /** 0 for a piece without a code. */
  nesting: Float64Array
  /** −1 for none. */
  code: Int32Array
  /** Infinity for no limit, and −1 where nothing may go on top, however light. */
  maxLoad: Float64Array
  maxStack: Float64Array
  floorOnly: Uint8Array
  /** Some piece limits the weight or the number of pieces on it. */
  hasLimits: boolean
  /** Equal for pieces that cover the same floor in the same ways when upright. */
  base: Int32Array
  /** `ways[itemOf[piece]]`, no two with the same sizes. */
  ways: Way[][]
}

export function waysOf(item: Item, { lengths }: Scales, shipment: Shipment): Way[] {
  const ways = new Map<string, Way>()
  for (const orientation of stancesThroughDoors(item, shipment)) {
    const [width, length, height] = extentsOf(item, orientation).map((size) => Math.max(1, lengths.size(size)))
    const key = `${width} ${length} ${height}`
    if (!ways.has(key)) ways.set(key, { ...orientation, width, length, height })
  }
  return [...ways.values()]
}

/** Equal for the same ways in any order. */
export function sizesOf(ways: Way[]): string {
  return ways
    .map(({ width, length, height }) => `${width} ${length} ${height}`)
    .sort()
    .join()
}

/** Equal for items that stack alike, their footprints and weights aside. */
export function stackingKey({ height, up, maxLoad, floorOnly, maxStack, stack, nesting }: Item): string {
  return JSON.stringify([height, up, maxLoad, floorOnly ?? false, maxStack, stack, nesting])
}

export function stackingOf(
  { items, support = 1 }: Shipment,
  scales: Scales,
  perPiece: (valueOf: (item: Item) => number) => Float64Array,
  base: Int32Array,
  ways: Way[][],
): Stacking {
  const { lengths, weights } = scales
  const codes = new Map([...new Set(items.flatMap(({ stack }) => stack ?? []))].map((code, number) => [code, number]))
  return {
    support,
    height: perPiece(({ height = 0 }) => Math.max(1, lengths.size(height))),
    nesting: perPiece((item) => lengths.nearest(nestingOf(item))),
    code: new Int32Array(perPiece(({ stack }) => (stack === undefined ? -1 : (codes.get(stack) ?? -1)))),
    maxLoad: perPiece(({ maxLoad }) => (maxLoad === 0 ? -1 : weights.limit(maxLoad))),
    maxStack: perPiece(({ maxStack = Infinity }) => maxStack),
    floorOnly: new Uint8Array(perPiece(({ floorOnly }) => Number(floorOnly ?? false))),
    hasLimits: items.some(({ maxLoad, maxStack }) => maxLoad !== undefined || maxStack !== undefined),
    base,
    ways,
  }
}

/** Nothing is known of what the piece bears, so a far heavier one would crush it. */
export function isUnrated({ maxLoad, code }: Stacking, piece: number): boolean {
  return maxLoad[piece] === Infinity && code[piece] < 0
}
