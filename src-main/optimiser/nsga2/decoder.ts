import { tidy } from '@shared/basics/numbers'
import { imbalanceOf } from '../model/locked'
import type { Packing } from '../model/packing'
import type { Problem } from '../model/problem'
import type { BinSupply } from './bin-supply'
import { LEFT_BEHIND, type Genes, type Individual } from './genes'
import { LayoutMemory } from './layout-memory'
import type { Batch, Packer } from './skyline-packer'
import { needsDockOrder, DockOrder } from './dock-order'

const LEFT_BEHIND_VIOLATION = 50
const MISFIT_VIOLATION = 100
const MISSED_DEADLINE_VIOLATION = 100

export type Values = Pick<Individual, 'violation' | 'cost' | 'lateness' | 'imbalance'> & {
  /** On the bins in use. It is not part of `cost`. */
  surcharge: number
}

/** Turns genes into a plan and scores it. */
export class Decoder {
  /** Each piece in each orientation (2 × piece + turned), in the order in which a bin takes them. */
  private readonly order: Int32Array
  /** The pieces of a bin form a chain: `first[bin]`, then `next[piece]`, until −1. */
  private readonly first: Int32Array
  private readonly next: Int32Array
  /** For each bin in use, its earliest due time less its arrival. */
  private readonly slack: Float64Array
  private readonly used: number[] = []
  private readonly members: Int32Array
  private readonly batch: Batch
  private readonly memory: LayoutMemory
  private readonly dockOrder?: DockOrder

  constructor(
    private readonly problem: Problem,
    private readonly supply: BinSupply,
    private readonly packer: Packer,
  ) {
    const { pieceCount, hasFloor } = problem
    const orientations = Array.from({ length: 2 * pieceCount }, (_, at) => at).filter((at) => hasFloor || at % 2 === 0)
    const side = (at: number, across: number): number => ((at & 1) === across ? problem.length : problem.width)[at >> 1]
    this.order = Int32Array.from(orientations.sort((a, b) => side(b, 0) - side(a, 0) || side(b, 1) - side(a, 1)))
    this.first = new Int32Array(supply.types.length)
    this.slack = new Float64Array(supply.types.length)
    this.next = new Int32Array(pieceCount)
    this.members = new Int32Array(pieceCount)
    const column = (): Float64Array => new Float64Array(hasFloor ? pieceCount : 0)
    this.batch = { count: 0, widths: column(), lengths: column(), xs: column(), ys: column() }
    this.memory = new LayoutMemory(pieceCount, problem.types.length)
    if (needsDockOrder(problem)) this.dockOrder = new DockOrder(problem, supply.types, this.first, this.next)
  }

  score(genes: Genes): Values {
    const { problem, first, next, used, slack, memory } = this
    const { profit, types, locked } = problem
    this.chain(genes)
    let violation = 0
    let cost = 0
    for (let piece = first[LEFT_BEHIND]; piece >= 0; piece = next[piece]) {
      if (profit[piece] === Infinity) violation += LEFT_BEHIND_VIOLATION
      else cost += profit[piece]
    }
    let surcharge = 0
    let offsetSum = 0
    let worstOffset = 0
    let lateness = locked.lateness
    used.length = 0
    for (let bin = 1; bin < first.length; bin++) {
      if (first[bin] < 0) continue
      violation += MISFIT_VIOLATION * this.load(bin, used.push(bin) <= problem.maxBins)
      cost += types[this.supply.types[bin]].cost
      surcharge += this.supply.surcharges[bin]
      if (-slack[bin] > lateness) lateness = -slack[bin]
      if (!problem.hasFloor) continue
      const slot = memory.slotOf(this.supply.types[bin], this.members, this.batch.count, genes.turned)
      if (memory.misfits[slot] < 0) {
        memory.misfits[slot] = this.layOut(genes, bin)
        memory.offsets[slot] = this.offsetOf(bin)
      }
      violation += MISFIT_VIOLATION * memory.misfits[slot]
      const offset = memory.offsets[slot]
      offsetSum += offset
      worstOffset = Math.max(worstOffset, offset)
    }
    if (this.dockOrder) {
      const timing = this.dockOrder.arrange(used)
      timing.bins.forEach((bin, at) => (used[at] = bin))
      lateness = timing.lateness
      violation += MISSED_DEADLINE_VIOLATION * timing.missedDeadlines
    } else if (problem.dockTime) {
      used.sort((a, b) => slack[a] - slack[b] || 0)
      lateness = used.reduce(
        (most, bin, index) => Math.max(most, (index + 1) * problem.dockTime - slack[bin]),
        locked.lateness,
      )
    }
    return {
      violation,
      cost: tidy(cost),
      surcharge,
      lateness,
      imbalance: imbalanceOf(locked, problem.imbalance, offsetSum, worstOffset, used.length),
    }
  }

  /** Only for genes without violation. */
  toPacking(genes: Genes): Packing {
    const { cost, lateness, imbalance } = this.score(genes)
    const { members, batch, problem } = this
    const pieces: number[] = []
    const boxes: number[] = []
    const starts = [0]
    for (const bin of this.used) {
      this.load(bin, true)
      if (problem.hasFloor) this.layOut(genes, bin)
      for (let entry = 0; entry < batch.count; entry++) {
        pieces.push(members[entry])
        if (problem.hasFloor) boxes.push(batch.xs[entry], batch.ys[entry], batch.widths[entry], batch.lengths[entry])
      }
      starts.push(pieces.length)
    }
    const types = Int32Array.from(this.used, (bin) => this.supply.types[bin])
    return {
      cost,
      lateness,
      imbalance,
      types,
      starts: Int32Array.from(starts),
      pieces: Int32Array.from(pieces),
      boxes: Float64Array.from(boxes),
    }
  }

  private chain({ bins, turned }: Genes): void {
    const { order, first, next } = this
    const { hasFloor } = this.problem
    first.fill(-1)
    for (let rank = order.length - 1; rank >= 0; rank--) {
      const piece = order[rank] >> 1
      if (hasFloor && turned[piece] !== (order[rank] & 1)) continue
      next[piece] = first[bins[piece]]
      first[bins[piece]] = piece
    }
  }

  /** Puts a bin's pieces into `members`, and returns how many it cannot carry. None fits a bin beyond `maxBins`. */
  private load(bin: number, allowed: boolean): number {
    const { problem, next, members, batch } = this
    const { weight, space, due, fits, fitClass } = problem
    const type = problem.types[this.supply.types[bin]]
    let weightLeft = type.capacity
    let spaceLeft = type.spaceCapacity
    let earliest = Infinity
    let misfits = 0
    let count = 0
    for (let piece = this.first[bin]; piece >= 0; piece = next[piece]) {
      if (due[piece] < earliest) earliest = due[piece]
      if (
        !allowed ||
        weight[piece] > weightLeft ||
        space[piece] > spaceLeft ||
        !fits[fitClass[piece]][this.supply.types[bin]]
      ) {
        misfits++
        continue
      }
      weightLeft -= weight[piece]
      spaceLeft -= space[piece]
      members[count++] = piece
    }
    batch.count = count
    this.slack[bin] = earliest - type.arrival
    return misfits
  }

  /** Places the `members` in `batch`, and returns how many find no room on the floor. */
  private layOut({ turned }: Genes, bin: number): number {
    const { problem, members, batch } = this
    const type = problem.types[this.supply.types[bin]]
    for (let entry = 0; entry < batch.count; entry++) {
      const piece = members[entry]
      batch.widths[entry] = turned[piece] ? problem.length[piece] : problem.width[piece]
      batch.lengths[entry] = turned[piece] ? problem.width[piece] : problem.length[piece]
    }
    this.packer(batch, type.width, type.length)
    let misfits = 0
    for (let entry = 0; entry < batch.count; entry++) if (Number.isNaN(batch.xs[entry])) misfits++
    return misfits
  }

  private offsetOf(bin: number): number {
    const { members, problem } = this
    const { count, xs, ys, widths, lengths } = this.batch
    let weighed = false
    for (let entry = 0; entry < count && !weighed; entry++) weighed = problem.weight[members[entry]] > 0
    const masses = weighed ? problem.weight : problem.bulk
    let total = 0
    let x = 0
    let y = 0
    for (let entry = 0; entry < count; entry++) {
      if (Number.isNaN(xs[entry])) continue
      const mass = masses[members[entry]]
      total += mass
      x += mass * (xs[entry] + widths[entry] / 2)
      y += mass * (ys[entry] + lengths[entry] / 2)
    }
    const { balanceX, balanceY } = problem.types[this.supply.types[bin]]
    return total ? Math.sqrt((x / total - balanceX) ** 2 + (y / total - balanceY) ** 2) : 0
  }
}
