import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Random } from '@shared/basics/random'
import { CRUSHING_RATIO } from '@shared/model/unsteady-pieces'
import type { Problem } from '../model/problem'
import { isUnrated, type Stacking, type Way } from '../model/stacking'
import type { Bin } from './bin'
import type { Filler } from './filler'
import type { PieceList } from './piece-list'

/** How many of a stretch's first pieces are tried as a tower's base. */
const MOST_BASES = 16
/** Parcels that fill less of a bin than this all go in. */
const ROOMY = 0.3
/** What it costs, as a share of a tower's base, to pass over one tier's part of a stretch. */
const PACE = 0.2
const FEWEST_PER_BIN = 100

/** A piece by its place in the stretch, and how it stands. */
interface Parcel {
  at: number
  way: Way
}

interface Tower {
  tiers: Parcel[]
  width: number
  length: number
  merit: number
}

/** With only a piece or two for each stop, there are no blocks or columns to build. */
export function isParcelRound({ stacking, byPlaces, stop, pieceCount, bulk, types }: Problem): boolean {
  if (!stacking || byPlaces || pieceCount >= 3 * new Set(stop).size) return false
  return (pieceCount * maxOf(types, (type) => type.bulk)) / sumOf(bulk, Number) > FEWEST_PER_BIN
}

/**
 * Loads a round of parcels wall by wall. The round is cut into a stretch of stops for each wall, which is a row of towers.
 * Towers stand side by side, so only within each must the stops come in order. What a stretch leaves over needs another bin.
 */
export class TowerFiller implements Filler {
  private work = 0

  constructor(
    private readonly problem: Problem,
    private readonly stacking: Stacking,
    private readonly random: Random,
  ) {}

  takeWork(): number {
    const { work } = this
    this.work = 0
    return work
  }

  /** The bin must be empty. */
  fill(bin: Bin, { pieces, size }: PieceList): void {
    const { stop, types, width, length, weight, bulk } = this.problem
    const type = types[bin.type]
    const round = [...pieces.subarray(0, size)]
      .filter((piece) => this.stacking.code[piece] < 0)
      .sort((a, b) => stop[b] - stop[a] || 0)
    const depth =
      (this.random.between(0.9, 1.2) * sumOf(round, (piece) => Math.max(width[piece], length[piece]))) / round.length
    let lean = 0
    for (let y = 0, most = Infinity; round.length;) {
      const walls = Math.max(1, Math.floor((type.length - y) / depth))
      const stretch = round.slice(0, Math.min(most, Math.ceil(Math.max(type.width / depth, round.length / walls))))
      const { wall, deepest } = this.buildWall(bin, [...stretch], type.length - y)
      const last = maxOf(wall, ({ at }) => at, wall.length ? 0 : stretch.length - 1)
      // With room to spare, a shorter stretch is better than a piece left over.
      const isRoomy = sumOf(round, (piece) => bulk[piece]) < ROOMY * type.bulk * (1 - y / type.length)
      most = isRoomy && wall.length && wall.length <= last ? wall.length : Infinity
      if (most < Infinity) continue
      const moment = sumOf(wall, ({ at, x, way }) => weight[stretch[at]] * (x + (way.width - type.width) / 2))
      const isMirrored = moment * lean > 0
      lean += isMirrored ? -moment : moment
      for (const { at, x, z, way } of wall.sort((a, b) => a.at - b.at))
        bin.stack(stretch[at], isMirrored ? type.width - x - way.width : x, y, z, way.width, way.length, way.height)
      round.splice(0, last + 1)
      y += deepest
    }
  }

  /** It uses up the stretch, and leaves the bin as it was. */
  private buildWall(
    bin: Bin,
    stretch: number[],
    length: number,
  ): { wall: (Parcel & { x: number; z: number })[]; deepest: number } {
    const { size } = bin
    const { width } = this.problem.types[bin.type]
    const wall: (Parcel & { x: number; z: number })[] = []
    let deepest = 0
    for (
      let x = 0, tower;
      (tower = this.bestTower(bin, stretch, width - x, deepest || length, deepest > 0));
      x += tower.width
    ) {
      deepest ||= tower.length
      let z = 0
      for (const { at, way } of tower.tiers) {
        wall.push({ at, way, x, z })
        bin.add(stretch[at])
        stretch[at] = -1
        z += way.height
      }
    }
    bin.size = size
    bin.recount()
    return { wall, deepest }
  }

  /** The one that best fills its part of the wall. The first of a wall sets its depth. */
  private bestTower(bin: Bin, stretch: number[], room: number, depth: number, isDepthSet: boolean): Tower | undefined {
    const { itemOf, types } = this.problem
    // Every piece of the stretch should have some way to stand in its wall.
    const shallowest = isDepthSet
      ? depth
      : Math.min(
          depth,
          maxOf(stretch, (piece) => minOf(this.stacking.ways[itemOf[piece]], ({ length }) => length)),
        )
    let best: Tower | undefined
    for (let at = 0, bases = 0; at < stretch.length && bases < MOST_BASES; at++) {
      if (stretch[at] < 0 || !bin.hasRoomFor(stretch[at])) continue
      for (const way of this.stacking.ways[itemOf[stretch[at]]]) {
        if (way.width > room || way.length > depth || way.height > types[bin.type].height) continue
        const tower = this.build(bin, stretch, { at, way }, Math.max(shallowest, way.length))
        if (!best || tower.merit > best.merit) best = tower
      }
      if (best) bases++
    }
    return best
  }

  private build(bin: Bin, stretch: number[], base: Parcel, length: number): Tower {
    const { itemOf, weight, space, bulk, types } = this.problem
    const { ways, support, maxLoad, maxStack, floorOnly } = this.stacking
    const { height: roof, capacity, spaceCapacity } = types[bin.type]
    const tower: Tower = { tiers: [], width: base.way.width, length, merit: 0 }
    let [top, bearing, room, mostTiers] = [0, capacity - bin.weight, spaceCapacity - bin.space, Infinity]
    for (tower.tiers.push(base); ;) {
      const { at: from, way: under } = tower.tiers.at(-1)!
      const lower = stretch[from]

      tower.merit += bulk[lower] / (tower.width * length)
      top += under.height
      room -= space[lower]
      bearing = Math.min(bearing - weight[lower], maxLoad[lower])
      mostTiers = Math.min(mostTiers, maxStack[lower])
      const heaviest = Math.min(bearing, isUnrated(this.stacking, lower) ? CRUSHING_RATIO * weight[lower] : Infinity)
      // A piece from far down the stretch leaves few to choose from for the tiers above it.
      const pace = (PACE * Math.max(0, roof - top - under.height)) / under.height / (stretch.length - from)
      let next: Parcel | undefined
      for (let at = from + 1, most = -Infinity; at < stretch.length && 1 - pace * (at - from) > most; at++) {
        const piece = stretch[at]
        if (piece < 0 || floorOnly[piece] || weight[piece] > heaviest || space[piece] > room) continue
        if (tower.tiers.length >= Math.min(mostTiers, maxStack[piece])) continue
        for (const way of ways[itemOf[piece]]) {
          const area = way.width * way.length
          if (way.width > tower.width || way.length > length || top + way.height > roof) continue
          if (Math.min(way.width, under.width) * Math.min(way.length, under.length) < support * area) continue
          const merit = area / (tower.width * length) - pace * (at - from)
          if (merit > most) [next, most] = [{ at, way }, merit]
        }
      }
      this.work += 0.01 * (stretch.length - from)
      if (!next) return tower
      tower.tiers.push(next)
    }
  }
}
