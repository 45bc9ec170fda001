import { sumOf } from '@shared/basics/numbers'
import { hasShapes, type Problem } from '../model/problem'
import { arrivalAt, costOf, mayCarry } from '../model/terms'
import type { Bin } from '../packing/bin'
import type { Workspace } from '../search/workspace'
import { Reloader } from './reload'

/** The place of the pieces that stay behind. Bins have the places from 1, in dock order. */
export const YARD = 0
export const CLOSED = -1

/** What one place holds. A load is never changed once it is part of the grouping. */
export interface Load {
  place: number
  type: number
  pieces: number[]
  cost: number
  late: number
  /** A bin's number of orders. In the yard, the number that stay behind whole, which makes the sum the splits plus a constant. */
  orders: number
  layout?: Bin
}

export interface Score {
  cost: number
  late: number
  bins: number
  orders: number
  /** Pieces that stay behind. Other things being equal, the planner would rather see one go, even if it earns nothing. */
  left: number
}

const NOTHING: Score = { cost: 0, late: 0, bins: 0, orders: 0, left: 0 }

export function isTidier(a: Score, b: Score, tolerance: number): boolean {
  if (Math.abs(a.cost - b.cost) > tolerance) return a.cost < b.cost
  return (a.late - b.late || a.bins - b.bins || a.orders - b.orders || a.left - b.left) < 0
}

/** Which pieces share which bin, under the rules. Floors are laid out along the way only where a count cannot stand in for them. */
export class Grouping {
  loads: Load[] = []
  readonly placeOf: Int32Array
  readonly score: Score = { ...NOTHING }
  readonly laysOut: boolean
  private readonly problem: Problem
  private readonly used: Int32Array
  private readonly reloader: Reloader
  private readonly seen: Float64Array
  private readonly counts: Int32Array
  private visit = 0

  /** It starts from the workspace's plan, with a few closed places after the last bin. */
  constructor(
    private readonly workspace: Workspace,
    private readonly level: number,
  ) {
    const { problem, bins, leftBehind } = workspace
    this.problem = problem
    this.laysOut = hasShapes(problem)
    this.placeOf = new Int32Array(problem.pieceCount)
    this.used = new Int32Array(problem.types.length)
    this.reloader = new Reloader(workspace)
    this.seen = new Float64Array(problem.orders.length)
    this.counts = new Int32Array(problem.orders.length)
    const spare = Math.min(problem.maxBins - bins.length, 2 + (bins.length >> 2))
    this.restore([
      this.measure(YARD, CLOSED, [...leftBehind.pieces.subarray(0, leftBehind.size)]),
      ...bins.map((bin, index) => ({
        ...this.measure(index + 1, bin.type, [...bin.pieces.subarray(0, bin.size)]),
        layout: bin,
      })),
      ...Array.from({ length: spare }, (_, index) => this.measure(bins.length + index + 1, CLOSED, [])),
    ])
  }

  allows(place: number, type: number, piece: number): boolean {
    if (place === YARD) return this.problem.profit[piece] < Infinity
    return type !== CLOSED && mayCarry(this.problem, this.level, type, place, piece)
  }

  measure(place: number, type: number, pieces: number[]): Load {
    const { ownDue, order, orders, profit } = this.problem
    const { seen, counts } = this
    const visit = ++this.visit
    const load: Load = {
      place,
      type: pieces.length ? type : CLOSED,
      pieces,
      cost: 0,
      late: 0,
      orders: 0,
      layout: undefined,
    }
    if (place === YARD) {
      for (const piece of pieces) {
        load.cost += profit[piece]
        counts[order[piece]] = seen[order[piece]] === visit ? counts[order[piece]] + 1 : 1
        seen[order[piece]] = visit
        if (counts[order[piece]] === orders[order[piece]].length) load.orders++
      }
    } else if (pieces.length) {
      const arrival = arrivalAt(this.problem, type, place)
      load.cost = costOf(this.problem, load)
      for (const piece of pieces) {
        if (arrival > ownDue[piece]) load.late++
        if (seen[order[piece]] !== visit) load.orders++
        seen[order[piece]] = visit
      }
    }
    return load
  }

  scoreWith(changed: Load[]): Score {
    let { cost, late, bins, orders, left } = this.score
    for (const load of changed) {
      const old = this.loads[load.place]
      cost += load.cost - old.cost
      late += load.late - old.late
      bins += Number(load.type !== CLOSED) - Number(old.type !== CLOSED)
      orders += load.orders - old.orders
      if (load.place === YARD) left += load.pieces.length - old.pieces.length
    }
    return { cost, late, bins, orders, left }
  }

  /** Takes on changed loads, if the fleet, the rules and the floors allow. */
  adopt(changed: Load[]): boolean {
    const { loads, used, problem } = this
    for (const load of changed) {
      const { type, pieces, place } = load
      if (type === CLOSED) continue
      let needed = used[type]
      for (const other of changed) needed += Number(other.type === type) - Number(loads[other.place].type === type)
      const { count, capacity, spaceCapacity } = problem.types[type]
      if (needed > count || !this.workspace.gate.mayShare(type, pieces)) return false
      // A move's running totals lose the small pieces once a huge one has come and gone.
      if (sumOf(pieces, (piece) => problem.weight[piece]) > capacity) return false
      if (sumOf(pieces, (piece) => problem.space[piece]) > spaceCapacity) return false
      if (!this.laysOut) continue
      load.layout = this.reloader.reload(loads[place].layout ?? this.workspace.newBin(type), type, pieces)
      if (!load.layout) return false
    }
    Object.assign(this.score, this.scoreWith(changed))
    for (const load of changed) {
      this.count(loads[load.place], -1)
      this.count((loads[load.place] = load), 1)
    }
    return true
  }

  restore(loads: Load[]): void {
    this.loads = loads.map(({ place }) => this.measure(place, CLOSED, []))
    Object.assign(this.score, NOTHING)
    Object.assign(this.score, this.scoreWith(loads))
    this.loads = [...loads]
    this.used.fill(0)
    for (const load of loads) this.count(load, 1)
  }

  /** In dock order. */
  toBins(): Bin[] {
    const { workspace, problem } = this
    return this.loads.flatMap(({ type, pieces, layout, place }) => {
      if (type === CLOSED) return []
      const bin = layout ?? workspace.newBin(type)
      if (!layout) for (const piece of pieces) bin.add(piece)
      if (!layout && problem.hasFloor)
        workspace.gate.places.lay(bin, workspace.gate.places.cellsFor(pieces[0], type) ?? [])
      bin.position = place
      return [bin]
    })
  }

  private count({ type, pieces, place }: Load, change: number): void {
    if (type !== CLOSED) this.used[type] += change
    if (change > 0) for (const piece of pieces) this.placeOf[piece] = place
  }
}
