import { minOf, sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import { DECK_SUPPORT } from '@shared/model/pallet'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Way } from '../optimiser/model/stacking'
import type { Cargo, Kind, Rectangle } from './cargo'
import { areaOf, type Layer, type Place } from './layer-patterns'
import type { Block, Stack, Surface } from './stack'

/** What a block is chosen by, besides its value. All but the last three are exponents. */
export interface Style {
  /** Of the share of the room that it uses well, and of its footprint. */
  thrift: number
  breadth: number
  /** Of its density, low on the pallet. */
  heavyLow: number
  /** What a top that is level with a neighbour's, and a whole layer, are worth. */
  levelBonus: number
  layerBonus: number
  mostTiers: number
}

/** The share of the room that is lost above a strip that stays empty, and above a carton that heavier ones would crush. */
const LOST_ABOVE = 0.7
/** In shortest sides, what a strip that can still be filled is likely to waste. */
const STRIP_WASTE = 0.15
/** Of two loads that are about as full, the one with more whole layers is worth more. */
const LAYER_VALUE = 1.01

/** A carton's kind, with what it is worth on this pallet. */
export interface Offer {
  kind: Kind
  value: number
  layers: Layer[]
}

interface Choice {
  score: number
  offer: Offer
  way?: Way
  layer?: Layer
  across: number
  along: number
  tiers: number
  /** The share of a carton's side that may hang over, on each axis. */
  hangX: number
  hangY: number
}

/** One axis of a surface, seen from the end that is nearer to the pallet's edge. */
class Axis {
  start = 0
  span = 0
  /** The free room before its start and beyond its end. */
  before = 0
  beyond = 0
  isMirrored = false

  set(from: number, to: number, freeFrom: number, freeTo: number, whole: number): void {
    this.isMirrored = whole - to < from
    this.start = this.isMirrored ? to : from
    this.span = to - from
    this.before = this.isMirrored ? freeTo - to : from - freeFrom
    this.beyond = this.isMirrored ? from - freeFrom : freeTo - to
  }

  /** How many cartons go side by side, where each end one may hang over by this share. */
  most(side: number, hang: number): number {
    const over = Math.floor(hang * side)
    const both = Math.min(this.before, over) + Math.min(this.beyond, over)
    const count = Math.floor((this.span + both) / side)
    return count === 1 && side > this.span + over ? 0 : count
  }

  /** Where a row begins. It reaches back towards the edge as far as it may, which leaves the most for the next. */
  place(side: number, count: number, hang: number, reachesBack: boolean): number {
    const over = Math.floor(hang * side)
    const needed = Math.max(0, count * side - this.span - Math.min(this.beyond, over))
    const back = reachesBack ? Math.min(this.before, over) : needed
    return this.isMirrored ? this.start + back - count * side : this.start - back
  }
}

/** Ranks the blocks for a surface, after Araya, Guerrero and Nuñez (2017), but with cartons that may hang over. */
export class BlockChooser {
  /** In about microseconds, since it was last set to 0. */
  work = 0
  readonly leastSide: number
  private readonly leastHeight: number
  private readonly density: number
  private readonly usualHeight: number
  /** For each offer, the share of the cargo that would crush it. */
  private readonly crushedBy: number[]
  private readonly heaviness: number[]
  private readonly x = new Axis()
  private readonly y = new Axis()
  private choices: Choice[] = []
  private wanted = 0
  private threshold = 0

  constructor(
    private readonly cargo: Cargo,
    readonly offers: Offer[],
    counts: Int32Array,
    private readonly style: Style,
    private readonly random: Random,
  ) {
    const ways = offers.flatMap(({ kind }) => kind.ways)
    const total = (of: (kind: Kind) => number): number => sumOf(offers, ({ kind }) => counts[kind.index] * of(kind))
    const volume = total((kind) => kind.volume)
    this.leastSide = minOf(ways, ({ width, length }) => Math.min(width, length))
    this.leastHeight = minOf(ways, ({ height }) => height)
    this.density = total(({ weight }) => weight) / volume
    this.usualHeight = total((kind) => kind.volume * kind.ways[0].height) / volume
    this.crushedBy = offers.map(({ kind: { item, weight } }) =>
      item.maxLoad === undefined
        ? total((other) => (other.weight > CRUSHING_RATIO * weight ? other.volume : 0)) / volume
        : 0,
    )
    this.heaviness = offers.map(({ kind }) =>
      this.density ? Math.log(Math.max(0.1, kind.weight / kind.volume / this.density)) : 0,
    )
  }

  /** The best legal blocks, best first, each with its value. */
  choose(stack: Stack, surface: Surface, most: number, noise: number): [Block, number][] {
    const { cargo, offers, style, x, y } = this
    const { level, left } = stack
    this.measure(stack, surface)
    this.choices = []
    this.wanted = most + 5
    this.threshold = 0
    const headroom = cargo.height - level
    const support = level ? cargo.support : DECK_SUPPORT
    const [corner, edge] = [1 - Math.sqrt(support), 1 - support]
    const under = stack.under.filter(
      (block) => block.x < surface.right && block.right > surface.x && block.y < surface.far && block.far > surface.y,
    )
    const bearing = minOf(under, (block) => block.bearing)
    const spareTiers = minOf(under, (block) => block.spareTiers)
    const bearable = minOf(under, ({ kind, places }) =>
      kind.item.maxLoad === undefined && kind.item.stack === undefined
        ? (CRUSHING_RATIO * kind.weight) / areaOf(places[0])
        : Infinity,
    )
    const bearableAlone = minOf(under, ({ kind }) => CRUSHING_RATIO * kind.weight)
    const code = under[0]?.kind.item.stack
    const levels = stack.standing.filter((block) => this.isBeside(block, surface)).map(({ top }) => top)
    const lowness = style.heavyLow * (1 - (2 * level) / cargo.height)

    for (let at = 0; at < offers.length; at++) {
      const offer = offers[at]
      const { kind } = offer
      const { item, weight, nesting } = kind
      if (!left[kind.index] || (level && (item.floorOnly || item.stack !== code))) continue
      const count = Math.min(left[kind.index], Math.floor((cargo.maxWeight - stack.weight) / weight || Infinity))
      if (count < 1) continue
      let liking = 0
      for (const way of kind.ways) {
        const { width, length, height } = way
        if (height - (level && nesting) > headroom || width * support > x.span || length * support > y.span) continue
        const area = width * length
        if (weight > bearableAlone && weight > bearable * area) continue
        const { maxLoad = Infinity, maxStack = Infinity } = item
        const byWeight = weight
          ? Math.floor(1e-9 + Math.min(1 + maxLoad / weight, (bearing * area) / weight))
          : Infinity
        const byHeight = Math.floor((headroom - (level ? 0 : nesting)) / (height - nesting))
        const mostTiers = Math.min(
          byHeight,
          byWeight,
          count,
          spareTiers,
          maxStack,
          item.floorOnly || !maxLoad ? 1 : style.mostTiers,
        )
        if (mostTiers < 1) continue
        liking ||= offer.value * Math.exp(lowness * this.heaviness[at] + (noise && noise * this.random.next()))
        const [hangX, hangY] = item.stack !== undefined && level ? [0, 0] : this.hangsFor(way, corner, edge)
        const [mostAcross, mostAlong] = [x.most(width, hangX), y.most(length, hangY)]
        if (!mostAcross || !mostAlong) continue
        this.work += 0.05 + 0.06 * mostTiers
        const layer = surface.isWhole
          ? offer.layers.find(({ places }) => places[0].way.up === way.up && !way.rotated && places.length <= count)
          : undefined
        for (let tiers = 1; tiers <= mostTiers; tiers++) {
          const tall = tiers * (height - nesting)
          const above = headroom - tall
          const carried = Math.min((maxLoad - (tiers - 1) * weight) / area, bearing - (tiers * weight) / area)
          const usable =
            above < this.leastHeight || !maxLoad
              ? 0
              : Math.min(
                  above * (1 - LOST_ABOVE * this.crushedBy[at]),
                  this.density ? carried / this.density : above,
                  (maxStack - tiers) * this.usualHeight,
                )
          const merit = liking * tiers * (levels.includes(level + tall) ? style.levelBonus : 1)
          const columns = Math.floor(count / tiers)
          if (layer && tiers === 1) {
            const thrift = layer.cover * (tall / (tall + above - usable))
            this.consider(
              merit * layer.places.length * style.layerBonus * thrift ** style.thrift * layer.cover ** style.breadth,
              offer,
              undefined,
              layer,
              0,
              0,
              1,
              0,
              0,
            )
          }
          for (let turn = 0; turn < 2; turn++) {
            const first = Math.min(columns, turn ? mostAlong : mostAcross)
            const second = Math.min(Math.floor(columns / first), turn ? mostAcross : mostAlong)
            const [across, along] = turn ? [second, first] : [first, second]
            const worth = merit * across * along
            if (worth > this.threshold) {
              const [wide, long] = [across * width, along * length]
              const base = wide * long
              const idle = (wide + this.idleBeside(x, wide)) * (long + this.idleBeside(y, long)) - base
              const thrift = (base * tall) / (base * (tall + above - usable) + idle * (tall + LOST_ABOVE * above))
              this.consider(
                worth * Math.exp(style.thrift * Math.log(thrift) + style.breadth * Math.log(base / areaOf(cargo.room))),
                offer,
                way,
                undefined,
                across,
                along,
                tiers,
                hangX,
                hangY,
              )
            }
            if (columns === 1 || columns >= mostAcross * mostAlong) break
          }
        }
      }
    }
    this.work += 2 + 0.01 * offers.length

    const blocks: [Block, number][] = []
    for (const choice of this.choices) {
      const block = this.blockFor(stack, choice)
      if (
        block &&
        blocks.push([
          block,
          choice.offer.value * block.places.length * block.tiers * (block.isLayer ? LAYER_VALUE : 1),
        ]) === most
      )
        break
    }
    return blocks
  }

  /** Cartons may hang over both ways a little, or one way further where that lets more in. */
  private hangsFor({ width, length }: Way, corner: number, edge: number): [number, number] {
    const { x, y } = this
    const usual = x.most(width, corner) * y.most(length, corner)
    if (x.most(width, edge) * y.most(length, 0) > usual) return [edge, 0]
    return x.most(width, 0) * y.most(length, edge) > usual ? [0, edge] : [corner, corner]
  }

  /** How much of the axis a row leaves that no carton can use. */
  private idleBeside({ span, before, beyond }: Axis, row: number): number {
    const reach = (1 - this.cargo.support) * this.leastSide
    const rest = span + Math.min(before, reach) + Math.min(beyond, reach) - row
    return rest <= 0 ? 0 : rest < this.leastSide ? rest : STRIP_WASTE * this.leastSide
  }

  private isBeside(block: Rectangle, surface: Rectangle): boolean {
    const gap = 0.5 * this.leastSide
    return (
      block.x <= surface.right + gap &&
      block.right >= surface.x - gap &&
      block.y <= surface.far + gap &&
      block.far >= surface.y - gap
    )
  }

  /** Finds the free room around a surface. */
  private measure({ standing }: Stack, surface: Surface): void {
    const { room } = this.cargo
    let [left, right, near, far] = [0, room.right, 0, room.far]
    for (const block of standing) {
      if (block.far <= surface.y || block.y >= surface.far) continue
      if (block.right <= surface.x) left = Math.max(left, block.right)
      else right = Math.min(right, block.x)
    }
    for (const block of standing) {
      if (
        block.right <= Math.max(left, surface.x - this.leastSide / 2) ||
        block.x >= Math.min(right, surface.right + this.leastSide / 2)
      )
        continue
      if (block.far <= surface.y) near = Math.max(near, block.far)
      else if (block.y >= surface.far) far = Math.min(far, block.y)
    }
    this.x.set(surface.x, surface.right, left, right, room.right)
    this.y.set(surface.y, surface.far, near, far, room.far)
  }

  private consider(
    score: number,
    offer: Offer,
    way: Way | undefined,
    layer: Layer | undefined,
    across: number,
    along: number,
    tiers: number,
    hangX: number,
    hangY: number,
  ): void {
    if (!(score > this.threshold)) return
    const { choices } = this
    let at = Math.min(choices.length, this.wanted - 1)
    for (; at && choices[at - 1].score < score; at--) choices[at] = choices[at - 1]
    choices[at] = { score, offer, way, layer, across, along, tiers, hangX, hangY }
    if (choices.length === this.wanted) this.threshold = choices[this.wanted - 1].score
  }

  private blockFor(
    stack: Stack,
    { offer: { kind }, way, layer, across, along, tiers, hangX, hangY }: Choice,
  ): Block | undefined {
    if (layer) {
      const { places, bound = places } = layer
      // Cartons in columns bear more.
      const binds = stack.under[0]?.places === places && kind.item.maxLoad === undefined
      this.work += 0.02 * places.length ** 2
      return (
        stack.blockOf(kind, binds ? bound : places, 1, true) ?? stack.blockOf(kind, binds ? places : bound, 1, true)
      )
    }
    const { width, length } = way!
    for (const reachesBack of [true, false]) {
      const [left, near] = [
        this.x.place(width, across, hangX, reachesBack),
        this.y.place(length, along, hangY, reachesBack),
      ]
      const places: Place[] = []
      for (let y = near; y < near + along * length; y += length)
        for (let x = left; x < left + across * width; x += width)
          places.push({ x, y, right: x + width, far: y + length, way: way! })
      this.work += 0.5 + 0.2 * places.length
      const block = stack.blockOf(kind, places, tiers, false)
      if (block) return block
    }
    return undefined
  }
}
