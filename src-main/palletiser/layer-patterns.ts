import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import { DECK_SUPPORT } from '@shared/model/pallet'
import type { Way } from '../optimiser/model/stacking'
import { blockPattern, type Cell } from '../optimiser/packing/block-pattern'
import type { Cargo, Kind, Rectangle } from './cargo'

/** Comparing the patterns of a larger layer takes too long, and such small cartons gain little from binding. */
const MOST_TO_BIND = 80
const MOST_IN_A_LAYER = 5000
const MOST_KNOWN = 2000

export type Place = Rectangle & { way: Way }

/** A whole layer of one item, in the middle of the pallet. */
export interface Layer {
  places: Place[]
  /** The layer that goes on it and binds it. Without one, cartons stand in columns. */
  bound?: Place[]
  height: number
  /** The share of the pallet's room that it covers. */
  cover: number
}

export function areaOf({ x, y, right, far }: Rectangle): number {
  return (right - x) * (far - y)
}

export function sharedBy(a: Rectangle, b: Rectangle): number {
  const across = Math.min(a.right, b.right) - Math.max(a.x, b.x)
  return across > 0 ? across * Math.max(0, Math.min(a.far, b.far) - Math.max(a.y, b.y)) : 0
}

export function outlineOf(parts: Rectangle[]): Rectangle {
  return {
    x: minOf(parts, ({ x }) => x),
    y: minOf(parts, ({ y }) => y),
    right: maxOf(parts, ({ right }) => right),
    far: maxOf(parts, ({ far }) => far),
  }
}

function grid(width: number, length: number, a: number, b: number, y: number): Cell[] {
  const [across, along] = [Math.floor(width / a), Math.floor(length / b)]
  const left = Math.floor((width - across * a) / 2)
  return Array.from({ length: across * along }, (_, at) => [
    left + (at % across) * a,
    y + Math.floor(at / across) * b,
    a,
    b,
  ])
}

/** Some rows lengthwise and the rest crosswise, cut either way. Such a layer differs from its mirror image. */
function twoGrids(width: number, length: number, a: number, b: number): Cell[][] {
  const cut = (across: number, along: number): Cell[][] =>
    Array.from({ length: Math.floor(along / b) + 1 }, (_, rows) => [
      ...grid(across, rows * b, a, b, 0),
      ...grid(across, along - rows * b, b, a, rows * b),
    ])
  return [...cut(width, length), ...cut(length, width).map((cells) => cells.map(([x, y, p, q]): Cell => [y, x, q, p]))]
}

function patternsFor(width: number, length: number, ways: Way[]): Cell[][] {
  const [{ width: a, length: b }] = ways
  if (ways.length < 2) return [grid(width, length, a, b, 0)]
  const plain = twoGrids(width, length, a, b)
  const isBeatable = maxOf(plain, (cells) => cells.length) < Math.floor((width / a) * (length / b))
  return isBeatable ? [...plain, blockPattern(width, length, a, b)] : plain
}

function centred(cells: Cell[], ways: Way[], room: Rectangle): Place[] {
  const places = cells.map(([x, y, width, length]) => ({
    x,
    y,
    right: x + width,
    far: y + length,
    way: ways.find((way) => way.width === width)!,
  }))
  const outline = outlineOf(places)
  const [dx, dy] = [
    Math.floor((room.right - outline.right - outline.x) / 2),
    Math.floor((room.far - outline.far - outline.y) / 2),
  ]
  return places.map(({ x, y, right, far, way }) => ({ x: x + dx, y: y + dy, right: right + dx, far: far + dy, way }))
}

function mirrors(places: Place[], room: Rectangle): Place[][] {
  const across = (own: Place[]): Place[] =>
    own.map((place) => ({ ...place, x: room.right - place.right, right: room.right - place.x }))
  const along = (own: Place[]): Place[] =>
    own.map((place) => ({ ...place, y: room.far - place.far, far: room.far - place.y }))
  return [across(along(places)), across(places), along(places)]
}

/** How much of the upper layer lies across joints, or −1 where one of its cartons lacks support. */
function bindingOf(upper: Place[], lower: Place[], support: number): number {
  let binding = 0
  for (const place of upper) {
    const shares = lower.map((other) => sharedBy(place, other) / areaOf(place))
    const resting = sumOf(shares, Number)
    if (resting < support * (1 - 1e-12)) return -1
    binding += resting - maxOf(shares, Number)
  }
  return binding
}

function layerOf({ room, deck, support }: Cargo, { item }: Kind, ways: Way[]): Layer | undefined {
  if (areaOf(room) > MOST_IN_A_LAYER * ways[0].width * ways[0].length) return undefined
  const onDeck = (place: Place): boolean => sharedBy(place, deck) >= DECK_SUPPORT * areaOf(place)
  // Where a pattern that uses all the overhang hangs too far, one that uses less may do.
  const insets = [...new Set([0, 0.5, 1, 1.5, 2].map((times) => Math.floor(times * deck.x)))]
  const all = insets
    .flatMap((inset) => patternsFor(room.right - inset, room.far - inset, ways))
    .filter(({ length }) => length)
    .map((cells) => centred(cells, ways, room))
    .filter((places) => places.every(onDeck))
  const most = maxOf(all, ({ length }) => length, 0)
  const fullest = all
    .filter(({ length }) => length === most)
    .sort((a, b) => areaOf(outlineOf(a)) - areaOf(outlineOf(b)))
    .slice(0, 5)
  if (!most) return undefined
  let best: { places: Place[]; bound?: Place[]; binding: number } = { places: fullest[0], binding: 0.05 * most }
  for (const places of most <= MOST_TO_BIND && item.stack === undefined ? fullest : []) {
    for (const bound of [...mirrors(places, room), ...fullest]) {
      const binding = bindingOf(bound, places, support)
      if (binding > best.binding && bindingOf(places, bound, support) >= 0) best = { places, bound, binding }
    }
  }
  return {
    places: best.places,
    bound: best.bound,
    height: ways[0].height,
    cover: (most * areaOf(best.places[0])) / areaOf(room),
  }
}

/** Most orders are of the same few products. */
const known = new Map<string, Layer[]>()

/** The fullest layer for each side that may be up. */
export function layersOf(cargo: Cargo, kind: Kind): Layer[] {
  const key = JSON.stringify([cargo.room, cargo.deck, cargo.support, kind.ways, kind.item.stack === undefined])
  if (known.size > MOST_KNOWN) known.clear()
  const sides = [...new Set(kind.ways.map(({ up }) => up))]
  if (!known.has(key))
    known.set(
      key,
      sides.flatMap(
        (side) =>
          layerOf(
            cargo,
            kind,
            kind.ways.filter(({ up }) => up === side),
          ) ?? [],
      ),
    )
  return known.get(key)!
}
