import { sumOf } from '@shared/basics/numbers'
import type { LatenessMeasure } from '@shared/model/shipment'
import type { ProposedBin } from '../model/packing'
import { hasShapes, type Problem } from '../model/problem'
import type { Resource } from '../model/resource'
import { arrivalAt, costOf, mayCarry } from '../model/terms'
import { Bin } from '../packing/bin'
import { goesInRows } from '../packing/pallets/suitability'
import type { Workspace } from '../search/workspace'
import { TUNING } from '../tuning'
import { FloorEstimates, type Estimate } from './floor-estimates'
import { Reloader } from './reloader'

/** The place of the pieces that have no bin. Bins have the places from 1, in dock order. */
export const YARD = 0
export const CLOSED = -1
/** In mean pieces, what any excess counts on top of its size, so that a small one is not lived with. */
export const LEAST_EXCESS = 0.3

/** What one place holds. Its type and pieces never change. */
export interface Load {
  place: number
  type: number
  pieces: number[]
  cost: number
  late: number
  /** Under `total`, its pieces' delays with their penalties. Under `orders`, those of its orders that are late. */
  delay: number
  lateOrders: number[]
  /** A bin's number of orders. In the yard, the number that stay behind whole, which makes the sum the splits plus a constant. */
  orders: number
  companies: number
  /** Pieces that stay behind. Other things being equal, the planner would rather see one go, even if it earns nothing. */
  left: number
  /** In mean pieces, by how much it exceeds its limits. In the yard, the compulsory pieces. */
  excess: number
  /** The part of that which its totals show. */
  plainExcess: number
  /** From 0 to 1 for a floor that is not yet laid out, as its estimate leaves ever less free. */
  risk: number
  estimate?: Estimate
  /** The share of its floor that the estimate leaves free. */
  slack?: number
  layout?: Bin
}

export type Score = Pick<Load, 'cost' | 'late' | 'orders' | 'companies' | 'left' | 'excess' | 'risk'> & {
  /** Only where lateness adds up and counts. */
  lateness: number
  bins: number
  /** How many loads have an excess. Unlike the sum, this is exact. */
  overloaded: number
}

const NO_ORDERS: number[] = []
const NOTHING: Score = {
  cost: 0,
  lateness: 0,
  late: 0,
  bins: 0,
  orders: 0,
  companies: 0,
  left: 0,
  excess: 0,
  risk: 0,
  overloaded: 0,
}

export function isTidier(a: Score, b: Score, tolerance: number): boolean {
  if (Math.abs(a.cost - b.cost) > tolerance) return a.cost < b.cost
  return (
    (a.lateness - b.lateness ||
      a.late - b.late ||
      a.bins - b.bins ||
      a.orders - b.orders ||
      a.left - b.left ||
      a.companies - b.companies) < 0
  )
}

/** The level for the times that are being followed, and the limit on the plan's lateness by the shipment's own measure. */
export interface Timing {
  level: number
  lateness: number
}

/** Which pieces share which bin. Loads keep the level and the rules on company, but may exceed their limits. */
export class Grouping {
  loads: Load[] = []
  readonly placeOf: Int32Array
  score: Score = NOTHING
  /** Nothing tells whether a load fits but to lay it out, so each change must be laid out at once. */
  readonly laysOutAtOnce: boolean
  /** A size for each piece and a room for each type, which stand in for the floor. */
  readonly floor: Resource
  private readonly problem: Problem
  private readonly used: Int32Array
  private readonly reloader: Reloader
  private readonly means: number[]
  private readonly seenOrders: Float64Array
  private readonly seenCompanies: Float64Array
  private readonly counts: Int32Array
  /** For each order, how many bins bring some of it late. */
  private readonly lateIn: Int32Array
  private level = Infinity
  private measures: LatenessMeasure = 'worst'
  private visit = 0
  readonly estimates?: FloorEstimates

  constructor(private readonly workspace: Workspace) {
    const problem = (this.problem = workspace.problem)
    const { pieceCount, types, orders, bulk, byPlaces } = problem
    const estimates = (this.estimates = goesInRows(problem) ? new FloorEstimates(workspace) : undefined)
    this.laysOutAtOnce = hasShapes(problem) && !estimates
    const roomOf = (type: number): number =>
      byPlaces ? (workspace.gate.places.count(type) + 1e-6) * bulk[0] : types[type].bulk
    this.floor = estimates
      ? { size: estimates.share, room: estimates.roomForShares }
      : { size: bulk, room: [...types.keys()].map(roomOf) }
    this.means = [problem.weight, problem.space, this.floor.size].map((sizes) => sumOf(sizes, Number) / pieceCount || 1)
    this.placeOf = new Int32Array(pieceCount)
    this.used = new Int32Array(types.length)
    this.reloader = new Reloader(workspace)
    this.seenOrders = new Float64Array(orders.length)
    this.seenCompanies = new Float64Array(pieceCount)
    this.counts = new Int32Array(orders.length)
    this.lateIn = new Int32Array(orders.length)
  }

  /** Starts from these bins, with a few closed places after the last. */
  start({ level, lateness }: Timing, bins: (ProposedBin & { layout?: Bin })[]): void {
    this.level = level
    this.measures = lateness < Infinity ? this.problem.measure : 'worst'
    const placeOf = this.placeOf.fill(YARD)
    const loads = bins.map(({ type, pieces, layout }, index) => {
      for (const piece of pieces) placeOf[piece] = index + 1
      if (layout && this.estimates) this.estimates.of(type, pieces).layout = new Bin(this.problem).copy(layout)
      return { ...this.measure(index + 1, type, pieces), layout }
    })
    const spare = Math.min(this.problem.maxBins - bins.length, 2 + (bins.length >> 2))
    this.restore([
      this.measure(
        YARD,
        CLOSED,
        [...placeOf.keys()].filter((piece) => placeOf[piece] === YARD),
      ),
      ...loads,
      ...Array.from({ length: spare }, (_, index) => this.measure(bins.length + index + 1, CLOSED, [])),
    ])
  }

  /** Floor, weight and space, for bins whose floors fill to this share. Totals are exact, so they may come a little nearer. */
  limits(usable: number): Resource[] {
    const { types, weight, space } = this.problem
    const byTotals = Math.min(1, usable + 0.02)
    return [
      { size: this.floor.size, room: this.floor.room.map((floor) => usable * floor) },
      { size: weight, room: types.map(({ capacity }) => byTotals * capacity) },
      { size: space, room: types.map(({ spaceCapacity }) => byTotals * spaceCapacity) },
    ]
  }

  allows(place: number, type: number, piece: number): boolean {
    if (place === YARD) return this.problem.profit[piece] < Infinity
    return type !== CLOSED && mayCarry(this.problem, this.level, type, place, piece)
  }

  /** All that the pieces' own numbers tell. A floor of pallets is left to `assess`. */
  measure(place: number, given: number, pieces: number[]): Load {
    const { problem, seenOrders, seenCompanies, counts, means } = this
    const { ownDue, order, orders, company, profit } = problem
    const visit = ++this.visit
    const type = pieces.length ? given : CLOSED
    const load: Load = {
      place,
      type,
      pieces,
      cost: 0,
      late: 0,
      delay: 0,
      lateOrders: NO_ORDERS,
      orders: 0,
      companies: 0,
      left: 0,
      excess: 0,
      plainExcess: 0,
      risk: 0,
      estimate: undefined,
      slack: undefined,
      layout: undefined,
    }
    if (place === YARD) {
      for (const piece of pieces) {
        if (profit[piece] < Infinity) load.cost += profit[piece]
        else load.excess += 1 + LEAST_EXCESS
        counts[order[piece]] = seenOrders[order[piece]] === visit ? counts[order[piece]] + 1 : 1
        seenOrders[order[piece]] = visit
        if (counts[order[piece]] === orders[order[piece]].length) load.orders++
      }
      load.left = pieces.length
    } else if (pieces.length) {
      const arrival = arrivalAt(problem, type, place)
      let [weight, space, floor] = [0, 0, 0]
      for (const piece of pieces) {
        if (arrival > ownDue[piece]) load.late++
        if (seenOrders[order[piece]] !== visit) load.orders++
        if (seenCompanies[company[piece]] !== visit) load.companies++
        seenOrders[order[piece]] = seenCompanies[company[piece]] = visit
        weight += problem.weight[piece]
        space += problem.space[piece]
        floor += this.floor.size[piece]
      }
      const { capacity, spaceCapacity } = problem.types[type]
      const onFloor = this.estimates ? 0 : (floor - this.floor.room[type] * (1 + 1e-12)) / means[2]
      const excess = Math.max((weight - capacity) / means[0], (space - spaceCapacity) / means[1], onFloor)
      load.excess = excess > 0 ? LEAST_EXCESS + excess : 0
      load.cost = costOf(problem, load)
      if (load.late && this.measures !== 'worst') this.measureLateness(load, arrival)
    }
    load.plainExcess = load.excess
    return load
  }

  private measureLateness(load: Load, arrival: number): void {
    const { ownDue, penalty, order } = this.problem
    const visit = ++this.visit
    if (this.measures === 'orders') load.lateOrders = []
    for (const piece of load.pieces) {
      if (arrival <= ownDue[piece]) continue
      if (this.measures === 'total') load.delay += (arrival - ownDue[piece]) * penalty[piece]
      else if (this.seenOrders[order[piece]] !== visit) load.lateOrders.push(order[piece])
      this.seenOrders[order[piece]] = visit
    }
  }

  /** Adds the estimate of the floor, which takes far longer than the rest. */
  assess(load: Load): void {
    const { estimates } = this
    const { type, pieces } = load
    if (!estimates || type === CLOSED) return
    load.slack = estimates.slack(type, pieces, (load.estimate ??= estimates.of(type, pieces)))
    load.risk = load.estimate.layout ? 0 : Math.min(1, Math.max(0, 1 - load.slack / TUNING.safeSlack)) ** 2
    const excess = (-load.slack * this.floor.room[type]) / this.means[2]
    load.excess = Math.max(load.plainExcess, excess > 0 ? LEAST_EXCESS + excess : 0)
  }

  scoreWith(changed: Load[]): Score {
    let { cost, lateness, late, bins, orders, companies, left, excess, risk, overloaded } = this.score
    for (const load of changed) {
      const old = this.loads[load.place]
      cost += load.cost - old.cost
      late += load.late - old.late
      lateness += load.delay - old.delay + this.exchangeLateOrders(old, load)
      bins += Number(load.type !== CLOSED) - Number(old.type !== CLOSED)
      orders += load.orders - old.orders
      companies += load.companies - old.companies
      left += load.left - old.left
      excess += load.excess - old.excess
      risk += load.risk - old.risk
      overloaded += Number(load.excess > 0) - Number(old.excess > 0)
    }
    for (const load of changed) this.exchangeLateOrders(load, this.loads[load.place])
    return { cost, lateness, late, bins, orders, companies, left, excess, risk, overloaded }
  }

  /** Whether the fleet and the rules on company allow these loads. */
  permits(changed: Load[]): boolean {
    const { loads, used, problem } = this
    return changed.every(({ type, pieces }) => {
      if (type === CLOSED) return true
      const { source, count } = problem.types[type]
      let needed = used[source]
      for (const other of changed)
        needed += Number(this.sourceOf(other) === source) - Number(this.sourceOf(loads[other.place]) === source)
      return needed <= count && this.workspace.gate.mayShare(type, pieces)
    })
  }

  adopt(changed: Load[]): void {
    this.score = this.scoreWith(changed)
    for (const load of changed) {
      this.exchangeLateOrders(this.loads[load.place], load)
      this.count(this.loads[load.place], -1)
      this.count((this.loads[load.place] = load), 1)
    }
  }

  /** Lays out changed loads, from the layouts that they replace, and says whether all have one. */
  reload(changed: Load[]): boolean {
    return changed.every((load) => {
      const { type, pieces, place } = load
      return (
        type === CLOSED ||
        (load.layout = this.reloader.reload(this.loads[place].layout ?? this.workspace.newBin(type), type, pieces))
      )
    })
  }

  /** Lays out the loads that have only an estimate, and says whether all have a layout. */
  confirm(): boolean {
    const waiting = this.loads.filter(({ estimate, layout }) => estimate && !layout)
    for (const load of waiting) load.layout = this.estimates?.layOut(load.type, load.pieces, load.estimate!)
    if (waiting.length) this.restore()
    return waiting.every(({ layout }) => layout)
  }

  /** It also brings their estimates up to date. */
  restore(loads: Load[] = this.loads): void {
    for (const load of loads) this.assess(load)
    this.loads = loads.map(({ place }) => this.measure(place, CLOSED, []))
    this.score = { ...NOTHING, lateness: this.measures === 'worst' ? 0 : this.problem.locked.lateness }
    this.used.fill(0)
    this.lateIn.fill(0)
    this.adopt(loads)
  }

  /** In dock order. They must have been laid out. */
  toBins(loads: Load[]): Bin[] {
    const { workspace, problem } = this
    return loads.flatMap(({ type, pieces, layout, place }) => {
      if (type === CLOSED) return []
      const bin = workspace.newBin(type)
      if (layout) bin.copy(layout)
      else for (const piece of pieces) bin.add(piece)
      if (!layout && problem.hasFloor)
        workspace.gate.places.lay(bin, workspace.gate.places.cellsFor(pieces[0], type) ?? [])
      return [Object.assign(bin, { type, position: place, untidiness: problem.hasFloor ? Infinity : 0 })]
    })
  }

  /** Returns what that adds to the lateness. */
  private exchangeLateOrders(going: Load, coming: Load): number {
    const { lateIn } = this
    const { penalty, orders } = this.problem
    let change = 0
    for (const order of going.lateOrders) if (!--lateIn[order]) change -= penalty[orders[order][0]]
    for (const order of coming.lateOrders) if (!lateIn[order]++) change += penalty[orders[order][0]]
    return change
  }

  private sourceOf({ type }: Load): number {
    return type === CLOSED ? CLOSED : this.problem.types[type].source
  }

  private count({ type, pieces, place }: Load, change: number): void {
    if (type !== CLOSED) this.used[this.problem.types[type].source] += change
    if (change > 0) for (const piece of pieces) this.placeOf[piece] = place
  }
}
