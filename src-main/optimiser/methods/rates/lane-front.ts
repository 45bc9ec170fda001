import type { Offer } from '../../bounds/prices/combine-lanes'
import type { Usage } from '../../bounds/prices/price-model'
import type { Budget } from '../../model/budget'
import type { Supply } from '../../model/lanes'
import { isSummed } from '../../model/lateness'
import { Levels } from '../../model/levels'
import { justCheaper } from '../../model/problem'
import type { LanePlanner } from './lane-planner'

/** Plans of one lane, none of which costs less than `cost` or uses less than `usage`, the region's low end. */
export interface LaneCell extends Offer {
  high: Usage
  /** How often the model has been solved for it. */
  effort: number
  /** What its solution uses. */
  point?: Usage
}

/**
 * One lane's front over cost, lateness and the scarce bins that it uses. Its cells cover all of the lane's plans. Solving
 * one divides it at the solution: what uses as much is settled, and what uses less of something keeps the bound until its turn.
 */
export class LaneFront {
  cells: LaneCell[]

  constructor(
    readonly planner: LanePlanner,
    supplies: Supply[],
    /** The supplies that have run short. Dividing cells by any other would be work in vain. */
    private readonly contended: ReadonlySet<number>,
  ) {
    const { problem } = planner
    const usage = [...supplies.map(() => 0), planner.hasGuests ? 0 : new Levels(problem).tightest]
    const high = [...supplies.map(({ limit }) => Math.min(limit, problem.pieceCount)), Infinity]
    this.cells = usage.at(-1) === Infinity ? [] : [{ usage, high, cost: 0, effort: 0 }]
  }

  /** The limits within which a plan would do all that the cell promises. */
  cornerOf({ usage, high }: LaneCell, level: number): Usage {
    const corner = usage.map((used, at) => (this.contended.has(at) ? used : high[at]))
    return corner.with(-1, isSummed(this.planner.problem) && level < Infinity ? usage.at(-1)! : level)
  }

  /** Call this when one more supply is contended. */
  redivide(): void {
    for (const cell of [...this.cells]) this.divide(cell)
  }

  /** The lane can be no later than `latest`. */
  async refine(cell: LaneCell, latest: number, level: number, budget: Budget): Promise<void> {
    const { planner } = this
    if (cell.high.at(-1)! > latest && !planner.cheapestWithin(cell.high.with(-1, latest))) this.cutAt(cell, latest)
    const { bound, usage } = await planner.solve({ low: cell.usage, high: cell.high }, cell.effort, budget)
    cell.cost = Math.max(cell.cost, bound)
    if (bound === Infinity) return void (this.cells = this.cells.filter((other) => other !== cell))
    const corner = this.cornerOf(cell, Math.min(level, cell.high.at(-1)!))
    if (cell.effort++ && cell.cost <= justCheaper(planner.problem, planner.cheapestWithin(corner)?.cost ?? 0))
      planner.polish(corner, cell.effort, budget)
    cell.point = usage ?? cell.point
    this.divide(cell)
  }

  /** What is later than `lateness` becomes a cell of its own. */
  private cutAt(cell: LaneCell, lateness: number): void {
    if (lateness < cell.usage.at(-1)!) return
    // Beyond 2^53 the next whole number is not the next level, so both cells have the end.
    this.cells.push({ ...cell, usage: cell.usage.with(-1, lateness + 1), point: undefined })
    cell.high = cell.high.with(-1, lateness)
  }

  private divide(cell: LaneCell): void {
    const point = cell.point?.map((used, at) => Math.min(cell.high[at], Math.max(cell.usage[at], used))) ?? []
    const last = point.length - 1
    for (let at = 0; at <= last; at++) {
      if (point[at] === cell.usage[at] || (at < last && !this.contended.has(at))) continue
      const less = { ...cell, high: cell.high.with(at, point[at] - 1), effort: 0, point: undefined }
      this.cells.push(less)
      cell.usage = cell.usage.with(at, point[at])
      // A front of many small steps is halved, and not walked down.
      const [width, step] = [point[at] - less.usage[at], cell.high[at] - point[at] + 1]
      if (at === last && isSummed(this.planner.problem) && width > 8 * step + 8)
        this.cutAt(less, less.usage[at] + Math.floor(width / 2))
    }
  }
}
