import { DECK_SUPPORT } from '@shared/model/pallet'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Cargo, Kind, Rectangle } from './cargo'
import { areaOf, outlineOf, sharedBy, type Place } from './layer-patterns'

/** Columns of one item, all as high. */
export interface Block extends Rectangle {
  kind: Kind
  places: Place[]
  tiers: number
  isLayer: boolean
  seat: number
  top: number
  /** The weight for each unit of area that its top still bears. Below 0, nothing may stand on it. */
  bearing: number
  /** The tier of its top cartons, and how many more a chain through them may take on. */
  tier: number
  spareTiers: number
}

/** A stretch of one level that is free, and all but level. */
export interface Surface extends Rectangle {
  /** Nothing has been placed on the whole pallet at this level. */
  isWhole: boolean
}

const contains = (a: Rectangle, b: Rectangle): boolean =>
  a.x <= b.x && a.y <= b.y && a.right >= b.right && a.far >= b.far

function largest(surfaces: Surface[]): Surface[] {
  return surfaces.filter(
    (one, at) =>
      !surfaces.some((other, index) => index !== at && contains(other, one) && (index < at || !contains(one, other))),
  )
}

/** The rectangles that span two neighbours, across a gap of up to `gap`. */
function spans(a: Rectangle, b: Rectangle, gap: number): Surface[] {
  const [x, right, y, far] = [
    Math.max(a.x, b.x),
    Math.min(a.right, b.right),
    Math.max(a.y, b.y),
    Math.min(a.far, b.far),
  ]
  const found: Surface[] = []
  if (x - right <= gap && far - y > 2 * gap)
    found.push({ x: Math.min(a.x, b.x), right: Math.max(a.right, b.right), y, far, isWhole: false })
  if (y - far <= gap && right - x > 2 * gap)
    found.push({ x, right, y: Math.min(a.y, b.y), far: Math.max(a.far, b.far), isWhole: false })
  return found
}

/** One pallet as it is built, from the deck up. Each level is finished before the next, so no carton ever goes under another. */
export class Stack {
  blocks: Block[] = []
  level = 0
  /** The blocks whose tops are the level, and those that rise above it. */
  under: Block[] = []
  standing: Block[] = []
  surfaces: Surface[]
  weight = 0
  value = 0

  /** `left` is how many cartons of each kind it may still take, and `least` the shortest side of any. */
  constructor(
    private readonly cargo: Cargo,
    readonly left: Int32Array,
    private readonly least: number,
  ) {
    this.surfaces = [{ ...cargo.deck, isWhole: true }]
  }

  copy(): Stack {
    const copy = new Stack(this.cargo, this.left.slice(), this.least)
    copy.blocks = this.blocks.slice()
    copy.level = this.level
    copy.under = this.under
    copy.standing = this.standing.slice()
    copy.surfaces = this.surfaces.slice()
    copy.weight = this.weight
    copy.value = this.value
    return copy
  }

  /** The lowest surface, and of those the one nearest to a corner. Undefined when the pallet is finished. */
  nextSurface(): Surface | undefined {
    while (!this.surfaces.length) if (!this.rise()) return undefined
    const { right, far } = this.cargo.room
    let [best, least] = [this.surfaces[0], Infinity]
    for (const surface of this.surfaces) {
      const distance = Math.min(surface.x, right - surface.right) + Math.min(surface.y, far - surface.far)
      if (distance < least || (distance === least && areaOf(surface) > areaOf(best)))
        [best, least] = [surface, distance]
    }
    return best
  }

  giveUp(surface: Surface): void {
    this.surfaces = this.surfaces.filter((other) => other !== surface)
  }

  /** The block that these columns make at the present level, or undefined where they break a rule or crush a carton. */
  blockOf(kind: Kind, places: Place[], tiers: number, isLayer: boolean): Block | undefined {
    const { cargo, level } = this
    const { item, weight, nesting } = kind
    const { maxLoad = Infinity, maxStack = Infinity } = item
    const outline = outlineOf(places)
    if (this.standing.some((other) => sharedBy(outline, other))) return undefined
    const area = areaOf(places[0])
    let [bearing, tier, spareTiers] = [Infinity, 0, Infinity]
    const near = this.under.filter((other) => sharedBy(outline, other))
    for (const [at, place] of places.entries()) {
      let [resting, beneath, weakest, isUnrated] = [level ? 0 : sharedBy(place, cargo.deck), 0, Infinity, false]
      for (const block of near) {
        if (!sharedBy(place, block)) continue
        for (const lower of this.placesUnder(block, places, at)) {
          const shared = sharedBy(place, lower)
          if (!shared) continue
          const other = block.kind.item
          if (other.stack !== item.stack || (item.stack !== undefined && (shared < area || shared < areaOf(lower))))
            return undefined
          resting += shared
          beneath += block.kind.weight
          weakest = Math.min(weakest, block.bearing)
          isUnrated ||= other.maxLoad === undefined && other.stack === undefined
          tier = Math.max(tier, block.tier)
          spareTiers = Math.min(spareTiers, block.spareTiers)
        }
      }
      if (resting < (level ? cargo.support : DECK_SUPPORT) * area * (1 - 1e-12)) return undefined
      if (weakest < 0 || (isUnrated && weight > CRUSHING_RATIO * beneath)) return undefined
      bearing = Math.min(bearing, (weakest * resting - tiers * weight) / area)
    }
    bearing = Math.min(bearing, (maxLoad - (tiers - 1) * weight) / area)
    spareTiers = Math.min(spareTiers, maxStack - tier) - tiers
    const top = level + tiers * (places[0].way.height - nesting) + (level ? 0 : nesting)
    const isTooHigh = top > cargo.height || spareTiers < 0 || (tiers > 1 && (item.floorOnly || !maxLoad))
    if (isTooHigh || bearing * area < -1e-9 || (level && item.floorOnly)) return undefined
    const { x, y, right, far } = outline
    return {
      x,
      y,
      right,
      far,
      kind,
      places,
      tiers,
      isLayer,
      seat: level,
      top,
      bearing: maxLoad ? Math.max(0, bearing) : -1,
      tier: tier + tiers,
      spareTiers,
    }
  }

  add(block: Block, value: number): void {
    const cartons = block.places.length * block.tiers
    this.blocks.push(block)
    this.standing.push(block)
    this.left[block.kind.index] -= cartons
    this.weight += cartons * block.kind.weight
    this.value += value
    this.surfaces = this.without(this.surfaces, block)
  }

  /** Those of a block's cartons that may be under one of these places. In a large layer that must not mean all. */
  private placesUnder({ places, x, y, right, isLayer }: Block, upper: Place[], at: number): Place[] {
    if (places === upper) return [places[at]]
    if (isLayer || places.length < 30) return places
    const { width, length } = places[0].way
    const across = Math.round((right - x) / width)
    const rowOf = (position: number): number => Math.max(0, Math.floor((position - y) / length))
    return places.slice(across * rowOf(upper[at].y), across * (rowOf(upper[at].far) + 1))
  }

  private without(surfaces: Surface[], block: Rectangle): Surface[] {
    const parts: Surface[] = []
    const narrowest = 0.7 * this.least
    const keep = (x: number, y: number, right: number, far: number): unknown =>
      right - x >= narrowest && far - y >= narrowest && parts.push({ x, y, right, far, isWhole: false })
    for (const surface of surfaces) {
      const { x, y, right, far } = surface
      if (!sharedBy(surface, block)) parts.push(surface)
      else {
        keep(x, y, block.x, far)
        keep(block.right, y, right, far)
        keep(x, y, right, block.y)
        keep(x, block.far, right, far)
      }
    }
    return parts.length > 1 ? largest(parts) : parts
  }

  /** Goes on to the next tops, and says whether there are any. */
  private rise(): boolean {
    if (!this.standing.length) return false
    let level = Infinity
    for (const { top } of this.standing) if (top < level) level = top
    this.level = level
    this.under = this.standing.filter(({ top }) => top === level)
    this.standing = this.standing.filter(({ top }) => top > level)
    const bearers = this.under.filter(({ bearing, spareTiers }) => bearing >= 0 && spareTiers > 0)
    let surfaces: Surface[] = bearers.map(({ x, y, right, far }) => ({
      x,
      y,
      right,
      far,
      isWhole: !this.standing.length,
    }))
    if (bearers.length > 1) {
      const gap = (1 - this.cargo.support) * this.least
      for (let round = 0; round < 3 && surfaces.length < 24; round++)
        surfaces = largest([
          ...surfaces,
          ...surfaces.flatMap((a, at) => surfaces.slice(0, at).flatMap((b) => spans(a, b, gap))),
        ])
      for (const block of this.standing) surfaces = this.without(surfaces, block)
      if (!this.standing.length) surfaces = surfaces.map((surface) => ({ ...surface, isWhole: true }))
    }
    this.surfaces = surfaces
    return true
  }
}
