import { exceeds } from '@shared/basics/numbers'
import type { Placement } from '@shared/model/plan'
import type { BinType, Item } from '@shared/model/shipment'
import { legalShift } from './floor-oracle'

/** A piece in its place. It takes the space from `seat` to `top`. */
export interface Placed {
  item: Item
  up: NonNullable<Placement['up']>
  rotated: boolean
  x: number
  y: number
  z: number
  width: number
  length: number
  seat: number
  top: number
  /** What it rests on, with the share of its weight that each takes. */
  under: [Placed, number][]
  tier: number
}

type Stance = Pick<Placed, 'up' | 'rotated' | 'width' | 'length'> & { height: number }

const NOISE = 1e-9
const stopOf = ({ item }: Placed): number => item.stop ?? Infinity
const across = (a: Placed, b: Placed): number => Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
const along = (a: Placed, b: Placed): number => Math.min(a.y + a.length, b.y + b.length) - Math.max(a.y, b.y)

function stancesOf(
  { width = 0, length = 0, height = 0, up = ['height'], rotatable = true }: Item,
  { doorWidth = Infinity, doorHeight = Infinity }: BinType,
): Stance[] {
  const sides = { height: [width, length, height], width: [height, length, width], length: [width, height, length] }
  const stances = up.flatMap((side) => {
    const [a, b, tall] = sides[side]
    const plain = { up: side, rotated: false, width: a, length: b, height: tall }
    return rotatable ? [plain, { ...plain, rotated: true, width: b, length: a }] : [plain]
  })
  return [
    ...new Map(
      stances
        .filter(({ width, height }) => width <= doorWidth && height <= doorHeight)
        .map((stance) => [`${stance.width} ${stance.length}`, stance]),
    ).values(),
  ]
}

/** Settles a piece among others, unless it runs into one or may not rest there. */
function rests(piece: Placed, others: Placed[], support: number): boolean {
  let area = 0
  for (const other of others) {
    if (across(piece, other) <= 0 || along(piece, other) <= 0) continue
    if (Math.min(piece.top, other.top) > Math.max(piece.seat, other.seat)) return false
    if (other.top !== piece.seat) continue
    const contact = across(piece, other) * along(piece, other)
    const isSquare = contact === piece.width * piece.length && contact === other.width * other.length
    if (other.item.stack !== piece.item.stack || (piece.item.stack !== undefined && !isSquare)) return false
    piece.under.push([other, contact])
    piece.tier = Math.max(piece.tier, other.tier + 1)
    area += contact
  }
  for (const entry of piece.under) entry[1] /= area
  return !piece.seat || area >= support * piece.width * piece.length - NOISE
}

/** Whether every piece bears what is on it. They are listed from the floor up. */
function bears(load: Placed[]): boolean {
  const [carried, above] = [load.map(() => 0), load.map(() => 0)]
  for (let at = load.length - 1; at >= 0; at--) {
    const { item, tier, under } = load[at]
    const { weight = 0, maxLoad = Infinity, maxStack = Infinity } = item
    if (exceeds(carried[at], maxLoad) || (!maxLoad && above[at]) || tier + above[at] > maxStack) return false
    for (const [lower, share] of under) {
      const index = load.indexOf(lower)
      carried[index] += share * (weight + carried[at])
      above[index] = Math.max(above[index], above[at] + 1)
    }
  }
  return true
}

/** The pieces in an order in which they can go in through the door, if there is one. */
export function inLoadingOrder(load: Placed[]): Placed[] | undefined {
  const mustFollow = (b: Placed, a: Placed): boolean =>
    stopOf(b) < stopOf(a) || (across(a, b) > 0 && b.y + b.length > a.y && b.top > a.seat)
  const [waiting, loaded]: Placed[][] = [[...load], []]
  while (waiting.length) {
    const next = waiting.findIndex((piece) => waiting.every((other) => other === piece || !mustFollow(piece, other)))
    if (next < 0) return undefined
    loaded.push(...waiting.splice(next, 1))
  }
  return loaded
}

/**
 * Every legal place on a grid for one more piece, the axles aside. Pieces join by level, then from the front and then
 * from the left, so that each layout arises once.
 */
export function* placesFor(
  item: Item,
  load: Placed[],
  type: BinType,
  support: number,
  step: number,
): Generator<Placed> {
  const last = load.at(-1) ?? { seat: 0, x: -1, y: 0 }
  const seats = new Set([0, ...(item.floorOnly ? [] : load.map(({ top }) => top))].sort((a, b) => a - b))
  const stances = stancesOf(item, type)
  for (const seat of seats) {
    const z = seat && item.stack !== undefined ? seat - (item.nesting ?? 0) : seat
    if (seat < last.seat || (seat && z <= 0)) continue
    for (const { up, rotated, width, length, height } of stances) {
      if (z + height > type.height!) continue
      for (let y = seat === last.seat ? last.y : 0; y + length <= type.length!; y += step) {
        for (let x = 0; x + width <= type.width!; x += step) {
          if (seat === last.seat && y === last.y && x <= last.x) continue
          const piece: Placed = { item, up, rotated, x, y, z, width, length, seat, top: z + height, under: [], tier: 1 }
          if (rests(piece, load, support) && bears([...load, piece]) && inLoadingOrder([...load, piece])) yield piece
        }
      }
    }
  }
}

export function placementsOf(load: Placed[], shift: number = 0): Placement[] | undefined {
  return inLoadingOrder(load)?.map(({ item, x, y, z, up, rotated }) => ({
    id: item.id,
    x,
    y: y + shift,
    z,
    up,
    rotated,
  }))
}

const known = new Map<string, Placement[] | undefined>()

/**
 * A legal stacked load of a few pieces with whole sides, in loading order. It tries every place on a grid of `step`,
 * and for the axles every shift of the whole load. So a load that it finds is real, and it misses only one that needs a
 * finer overhang or gap. It shares only its tolerance with the product.
 */
export function legalStacking(items: Item[], type: BinType, support = 1, step = 0.5): Placement[] | undefined {
  const search = (waiting: Item[], load: Placed[], grid: number): Placement[] | undefined => {
    if (!waiting.length) {
      const shift = legalShift(load, type)
      return shift === undefined ? undefined : placementsOf(load, shift)
    }
    // A piece that has no place above the last one's level never gets one.
    const level = load.at(-1)?.seat ?? 0
    const lowest = (item: Item): number =>
      Math.min(...stancesOf(item, type).map(({ height }) => height)) - (item.nesting ?? 0)
    if (level && waiting.some((item) => item.floorOnly || level + lowest(item) > type.height!)) return undefined
    for (const item of new Set(waiting)) {
      for (const piece of placesFor(item, load, type, support, grid)) {
        const found = search(waiting.toSpliced(waiting.indexOf(item), 1), [...load, piece], grid)
        if (found) return found
      }
    }
    return undefined
  }
  const key = JSON.stringify([items.map((item) => ({ ...item, optional: undefined })), type, support, step])
  if (known.size > 2000) known.clear()
  if (!known.has(key)) known.set(key, search(items, [], 1) ?? search(items, [], step))
  return known.get(key)
}
