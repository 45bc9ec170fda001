import { groupBy } from '../basics/group-by'
import { sumOf } from '../basics/numbers'
import { restingOf } from './boxes'
import { orderOf } from './orders'
import type { BinReport, PieceReport } from './reports'
import { penaltyOf, type Item } from './shipment'

/** The pieces of one item that are late in one bin. `entry` is the first of them. */
export interface LateItem {
  bin: BinReport
  item: Item
  entry: number
  count: number
  lateness: number
}

/** What these pieces add to the total delay. */
export function totalDelayOf(late: LateItem[]): number {
  return sumOf(late, ({ item, count, lateness }) => count * lateness * penaltyOf(item))
}

/** The latest first. */
export function lateItems(bins: readonly BinReport[]): LateItem[] {
  return bins
    .flatMap((bin) => {
      const byItem = new Map<Item, LateItem>()
      bin.pieces.forEach(({ item, lateness }, entry) => {
        if (!lateness) return
        const late = byItem.get(item) ?? { bin, item, entry, count: 0, lateness }
        byItem.set(item, late)
        late.count++
      })
      return [...byItem.values()]
    })
    .sort((a, b) => b.lateness - a.lateness)
}

/** An order with a late piece. An item that belongs to none is an order of its own, under its id. */
export interface LateOrder {
  /** As `orderOf` gives it. */
  key: string
  name: string
  /** The latest first. */
  items: LateItem[]
  pieces: number
}

/** The latest first. */
export function lateOrdersOf(bins: readonly BinReport[]): LateOrder[] {
  return [...groupBy(lateItems(bins), ({ item }) => orderOf(item))].map(([key, items]) => ({
    key,
    name: items[0].item.order ?? items[0].item.id,
    items,
    pieces: sumOf(items, ({ count }) => count),
  }))
}

/** The share of each limit that is in use, for the limits that the bin has. */
export function fillOf({
  type,
  weight,
  space,
  floor,
  volume,
}: BinReport): Partial<Record<'weight' | 'space' | 'floor' | 'volume', number>> {
  const area = (type.width ?? 1) * (type.length ?? 1)
  return {
    weight: type.capacity ? weight / type.capacity : undefined,
    space: type.spaceCapacity ? space / type.spaceCapacity : undefined,
    floor: floor && floor.area / area,
    volume: volume === undefined ? undefined : volume / (area * (type.height ?? 1)),
  }
}

/** The share in use of the limit that is nearest to being reached. A covered floor is no limit where pieces stack. */
export function fullness(bin: BinReport): number {
  const { weight = 0, space = 0, floor = 0, volume = floor } = fillOf(bin)
  return Math.max(weight, space, volume)
}

const tiers = new WeakMap<readonly PieceReport[], number[]>()

/** For each piece of a 3D load, 1 on the floor, and else one more than the highest that it rests on. */
export function tiersOf({ pieces }: BinReport): number[] {
  let found = tiers.get(pieces)
  if (!found) {
    const boxes = pieces.flatMap(({ box }) => box ?? [])
    found = restingOf(boxes, Array(boxes.length).fill(0)).map(({ tier }) => tier)
    tiers.set(pieces, found)
  }
  return found
}

/** How many bins of each type, in order of first use. */
export function binsByType(bins: readonly BinReport[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { type } of bins) counts.set(type.id, (counts.get(type.id) ?? 0) + 1)
  return counts
}
