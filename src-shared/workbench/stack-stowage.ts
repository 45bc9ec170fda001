import { exceeds } from '../basics/numbers'
import type { Evaluator } from '../evaluation/evaluate'
import { orientationsOf } from '../model/boxes'
import { stopOf } from '../model/orders'
import type { Placement, PlanBin } from '../model/plan'
import type { BinType, Point } from '../model/shipment'
import { passesDoor } from '../rules/door'
import { Cargo, isSameSize, type Hindrance } from './cargo'
import { inLoadingOrder } from './sequence'
import { mayTurn, reoriented, solidOf, stacksAmong, turned, type Solid, type Stack } from './stacks'
import type { Stowage } from './stowage'

/** The rulebook reads a whole load for each place that it is asked about. */
const MOST_PLACES = 4
/** Stacks to add, times the pieces in the load. More would hang the screen, and repacking is offered instead. */
const MOST_WORK = 60_000

/** A stack that has landed, and what speaks against that place. */
export interface Landing {
  stack: Stack
  hindrance?: Hindrance
}

export function entersBy(type: BinType, stack: Stack): boolean {
  return stack.every(({ item, placement }) => passesDoor(item, placement, type))
}

/** A stack as it stands and turned, as far as it then passes the door. A single piece may also be tipped. */
function stancesOf(stack: Stack, type: BinType): Stack[] {
  const all = [stack, ...(mayTurn(stack) ? [turned(stack)] : [])]
  if (stack.length === 1) all.push(...orientationsOf(stack[0].item).map((way) => [reoriented(stack[0], way)]))
  const [{ up = ['height'] }] = stack.map(({ item }) => item)
  const allowed = all.filter((stance) => up.includes(stance[0].placement.up ?? 'height') && entersBy(type, stance))
  return allowed.filter(
    ([{ box }], index) => stack.length > 1 || allowed.findIndex(([other]) => isSameSize(box, other.box)) === index,
  )
}

/** The first few landings that nothing seems to hinder. Failing those, one that lets a refusal name the rule. */
export function* likeliest(landings: Iterable<Landing>): Iterable<Landing> {
  let [found, lastResort]: [number, Landing | undefined] = [0, undefined]
  for (const landing of landings) {
    const { hindrance } = landing
    if (!hindrance) {
      yield landing
      if (++found === MOST_PLACES) return
    } else if (hindrance !== 'room' && (!lastResort || (hindrance === 'stops' && lastResort.hindrance !== 'stops')))
      lastResort = landing
  }
  if (!found && lastResort) yield lastResort
}

export function* landingsAt(cargo: Cargo, stack: Stack, points: Iterable<Point>): Iterable<Landing> {
  for (const point of points) {
    if (!cargo.hasRoomAt(stack, point)) continue
    const landed = cargo.land(stack, point)
    yield { stack: landed, hindrance: cargo.hindrance(landed) }
  }
}

/** For each stance in turn, the places that have room, from the nearest. */
export function* landingsNear(cargo: Cargo, stances: readonly Stack[], near: Point): Iterable<Landing> {
  const distance = ({ x, y }: Point): number => (x - near.x) ** 2 + (y - near.y) ** 2
  for (const stack of stances) {
    const corners = cargo.corners(stack[0].box).sort((a, b) => distance(a) - distance(b))
    yield* landingsAt(cargo, stack, corners)
  }
}

/** Edits to pieces that stand on one another. */
export class StackStowage implements Stowage {
  private readonly cargoes = new WeakMap<PlanBin, Cargo>()

  constructor(private readonly evaluator: Evaluator) {}

  sequence(items: readonly Placement[], byStop: number[]): number[] {
    const solids = this.solidsOf(items)
    const boxes = solids.map(({ box }) => box)
    const stops = new Map<number, number[]>(byStop.map((entry) => [stopOf(solids[entry].item), []]))
    for (const entry of byStop) stops.get(stopOf(solids[entry].item))?.push(entry)
    return [...stops.values()].flatMap((entries) => inLoadingOrder(entries, boxes))
  }

  /** Pieces that rest on one another stay so if they can. */
  *waysToAdd(bin: PlanBin, pieces: readonly Placement[], near?: Point): Iterable<Placement[]> {
    const solids = this.solidsOf(pieces)
    const { length = 0, axles } = this.cargoOf(bin).type
    // Only axles can object to one free place and accept another.
    const starts = [near ?? { x: 0, y: 0 }, ...(axles ? [length / 2, length, 0].map((y) => ({ x: 0, y })) : [])]
    const whole = stacksAmong(solids)
    if (whole.length === 1) {
      const stances = stancesOf(
        whole[0].map((index) => solids[index]),
        this.cargoOf(bin).type,
      )
      for (const start of starts) {
        const landings = [...likeliest(landingsNear(this.cargoOf(bin), stances, start))]
        for (const { stack } of landings)
          yield [...bin.items, ...pieces.map((_, index) => stack[whole[0].indexOf(index)].placement)]
        if (!landings.length || landings[0].hindrance) break
      }
      if (pieces.length === 1) return
    }
    const singly = whole.flat().map((index) => [index])
    for (const groups of whole.length > 1 && whole.length < pieces.length ? [whole, singly] : [singly]) {
      if (groups.length * (bin.items.length + pieces.length) > MOST_WORK) continue
      for (const start of starts) {
        const added = this.addInTurn(bin, solids, groups, start)
        if (!added) break
        yield [...bin.items, ...added]
      }
    }
  }

  /** A place that only its stop forbids is among the ways to add, so the rulebook names that. */
  fitsButForStops(): boolean {
    return false
  }

  inPlaceOf(piece: Placement, other: Placement): Placement {
    const [solid, { box }] = this.solidsOf([piece, other])
    const [{ placement }] = this.linedUp([solid], box)
    return { ...placement, x: box.x, y: box.y }
  }

  /** A stack, turned if its first piece then lies the same way as a footprint. */
  linedUp(stack: Stack, { width, length }: Solid['box']): Stack {
    const own = stack[0].box
    return mayTurn(stack) && (own.width - own.length) * (width - length) < 0 ? turned(stack) : stack
  }

  /** Takes out or replaces some entries. The new pieces, and what stood on the old ones, land from the bottom up. */
  restack(bin: PlanBin, changes: ReadonlyMap<number, Placement | undefined>): (Placement | undefined)[] {
    const before = this.cargoOf(bin)
    const seatOf = (entry: number): number => before.solids[entry].box.seat
    const loose = new Set([...changes.keys(), ...before.ridersOf([...changes.keys()])])
    const fixed = before.solids.filter((_, entry) => !loose.has(entry))
    const after = this.newCargo(bin, fixed)
    const items: (Placement | undefined)[] = [...bin.items]
    for (const entry of [...loose].sort((a, b) => seatOf(a) - seatOf(b))) {
      const piece = changes.has(entry) ? changes.get(entry) : bin.items[entry]
      items[entry] = piece
      if (!piece) continue
      // What hangs over it does not catch it.
      const isBelow = (other: number): boolean =>
        other >= fixed.length || !exceeds(fixed[other].box.seat, seatOf(entry))
      const [landed] = after.land(this.solidsOf([piece]), undefined, isBelow)
      after.add([landed])
      if (changes.has(entry) || exceeds(Math.abs(landed.box.z - (piece.z ?? 0)), 0)) items[entry] = landed.placement
    }
    return items
  }

  /** It is shared, so nothing may be added to it. */
  cargoOf(bin: PlanBin): Cargo {
    const cargo = this.cargoes.get(bin) ?? this.newCargo(bin, this.solidsOf(bin.items))
    this.cargoes.set(bin, cargo)
    return cargo
  }

  solidsOf(pieces: readonly Placement[]): Solid[] {
    return pieces.map((piece) => solidOf(this.evaluator.items.get(piece.id) ?? { id: piece.id }, piece))
  }

  private newCargo({ type }: PlanBin, solids: readonly Solid[]): Cargo {
    const { binTypes, shipment } = this.evaluator
    return new Cargo(binTypes.get(type) ?? { id: type, cost: 0 }, shipment.support ?? 1, solids)
  }

  private addInTurn(bin: PlanBin, solids: Solid[], groups: number[][], near: Point): Placement[] | undefined {
    const cargo = this.newCargo(bin, this.cargoOf(bin).solids)
    const added: Placement[] = []
    const stop = ([index]: number[]): number => stopOf(solids[index].item)
    for (const group of groups.toSorted((a, b) => stop(b) - stop(a) || 0)) {
      const [landing] = likeliest(
        landingsNear(
          cargo,
          stancesOf(
            group.map((index) => solids[index]),
            cargo.type,
          ),
          near,
        ),
      )
      if (!landing || landing.hindrance === 'stacking') return undefined
      cargo.add(landing.stack)
      group.forEach((index, at) => (added[index] = landing.stack[at].placement))
    }
    return added
  }
}
