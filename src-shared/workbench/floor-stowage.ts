import type { Evaluator } from '../evaluation/evaluate'
import { footprintOf, type Rectangle } from '../model/floor'
import { stopOf } from '../model/orders'
import type { Placement, PlanBin } from '../model/plan'
import type { BinType, Item, Point } from '../model/shipment'
import { passesDoor } from '../rules/door'
import { nearestSpot, nextSpot } from './spots'
import { barredFloor, makeRoom, type Standing } from './stop-places'
import type { Stowage } from './stowage'

/** What is in a piece's way: the other pieces, and the larger area that their stops bar it from. */
export interface Obstacles {
  others: Rectangle[]
  barred: Rectangle[]
}

/** Edits to one layer of pieces. Where a method takes `rest`, that is the bin without the piece. */
export class FloorStowage implements Stowage {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly heedsStops: boolean = true,
  ) {}

  sequence(items: readonly Placement[], byStop: number[]): number[] {
    const all = items.map((piece) => this.standing(piece))
    return byStop.toSorted((a, b) => all[b].stop - all[a].stop || all[a].y - all[b].y || all[a].x - all[b].x)
  }

  *waysToAdd(bin: PlanBin, pieces: readonly Placement[], near?: Point): Iterable<Placement[]> {
    const { length = 0, axles } = this.typeOf(bin)
    // Only axles can object to one free place and accept another.
    const alongFloor = (axles ? [0, length / 2, length] : [0]).map((y) => ({ x: 0, y }))
    for (const start of near ? [near, ...alongFloor] : alongFloor) {
      for (const turnsFirst of pieces.length > 1 ? [false, true] : [false]) {
        let items: Placement[] | undefined = bin.items
        for (const { id, rotated = false } of pieces)
          items &&= this.add({ ...bin, items }, { id, rotated: rotated !== turnsFirst }, start)
        if (items) yield items
        else if (pieces.length === 1) return
      }
    }
  }

  fitsButForStops(bin: PlanBin, pieces: readonly Placement[]): boolean {
    if (new Set([...bin.items, ...pieces].map((piece) => this.standing(piece).stop)).size < 2) return false
    const [way] = new FloorStowage(this.evaluator, false).waysToAdd(bin, pieces)
    return way !== undefined
  }

  inPlaceOf({ id }: Placement, other: Placement): Placement {
    const { width, length } = this.itemOf(id)
    const across = this.standing(other).width
    return { ...other, id, rotated: width !== across && length === across }
  }

  /** A place that its stop forbids is the last resort, so that the refusal can name that rule. */
  nudged(piece: Placement, rest: PlanBin, axis: 'x' | 'y', direction: 1 | -1): Placement | undefined {
    return this.atSpot(piece, rest, (from, obstacles) => nextSpot(from, obstacles, this.typeOf(rest), axis, direction))
  }

  turned(piece: Placement, rest: PlanBin): Placement | undefined {
    return this.atSpot({ ...piece, rotated: !piece.rotated }, rest, (from, obstacles) =>
      nearestSpot(from, obstacles, this.typeOf(rest), from),
    )
  }

  obstacles(piece: Placement, rest: PlanBin): Obstacles {
    const others = rest.items.map((other) => this.standing(other))
    return { others, barred: barredFloor(this.standing(piece).stop, others, this.typeOf(rest)) }
  }

  private atSpot(
    piece: Placement,
    rest: PlanBin,
    find: (from: Rectangle, obstacles: Rectangle[]) => Point | undefined,
  ): Placement | undefined {
    const { others, barred } = this.obstacles(piece, rest)
    const spot = find(this.standing(piece), barred) ?? find(this.standing(piece), others)
    return spot && { ...piece, ...spot }
  }

  /** At the nearest free place that its stop allows, or else in a gap that is opened for it. */
  private add(bin: PlanBin, { id, rotated }: Placement, near: Point): Placement[] | undefined {
    const type = this.typeOf(bin)
    const turns = this.itemOf(id).rotatable === false ? [false] : [rotated, !rotated]
    const all = turns.map((turn) => ({ id, rotated: turn }))
    const stances = all.filter((stance) => passesDoor(this.itemOf(id), stance, type))
    const { barred } = this.obstacles({ id }, bin)
    for (const stance of stances) {
      const spot = nearestSpot(this.standing(stance), barred, type, near)
      if (spot) return [...bin.items, { id, ...spot, rotated: stance.rotated }]
    }
    const others = bin.items.map((other) => this.standing(other))
    for (const stance of stances) {
      const load = makeRoom(this.standing(stance), others, type)
      if (load) return [...bin.items, stance].map((piece, at) => ({ ...piece, x: load[at].x, y: load[at].y }))
    }
    return undefined
  }

  private standing(placement: Placement): Standing {
    const item = this.itemOf(placement.id)
    return { ...footprintOf(item, placement), stop: this.heedsStops ? stopOf(item) : 0 }
  }

  private itemOf(id: string): Item {
    return this.evaluator.items.get(id) ?? { id }
  }

  private typeOf({ type }: PlanBin): BinType {
    return this.evaluator.binTypes.get(type) ?? { id: type, cost: 0 }
  }
}
