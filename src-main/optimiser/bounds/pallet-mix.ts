import { maxOf, minOf, sumOf } from '@shared/basics/numbers'
import type { Footprint, Sides } from '../model/footprints'
import { maximise } from '../simplex/maximise'

const MOST_ROWS = 3000

/** One direction of a floor. */
interface Axis {
  sides: number[]
  /** How many of each side stand in a row, for all rows that fit and more. Missing where they are too many to list. */
  rows?: number[][]
  /** A share of the span for each side, such that no row adds up to more than 1. */
  plainShares: number[]
}

/** One way for a footprint to stand, as an index into the sides of each axis. */
interface Stance {
  footprint: number
  side: number[]
}

function dot(row: number[], shares: number[]): number {
  let sum = 0
  for (let at = 0; at < row.length; at++) sum += row[at] * shares[at]
  return sum
}

function axisOf(span: number, allSides: number[]): Axis {
  const sides = [...new Set(allSides)].sort((a, b) => b - a)
  const rows: number[][] = []
  const extend = (row: number[], left: number): void => {
    const side = sides[row.length]
    const most = Math.floor(left / side)
    if (row.length === sides.length - 1) rows.push([...row, most])
    else for (let n = 0; n <= most && rows.length <= MOST_ROWS; n++) extend([...row, n], left - n * side)
  }
  if (sides.length && Number.isSafeInteger(span)) extend([], span)
  if (!rows.length || rows.length > MOST_ROWS) return { sides, plainShares: sides.map((side) => side / span) }
  const longest = maxOf(rows, (row) => dot(row, sides))
  return { sides, rows, plainShares: sides.map((side) => side / longest) }
}

/**
 * A few footprints on one floor. A line across it meets a row of pieces that fits the width, and each of those takes
 * length. So if sides get shares that add up to at most 1 in every row, both ways, the pieces' products of shares add
 * up to at most 1 (Fekete and Schepers 2004). The shares are fitted to the shipment, one axis at a time.
 */
export class PalletMix {
  private readonly axes: Axis[]
  private readonly stances: Stance[]
  /** The shares known for each axis. */
  private readonly shares: number[][][]

  constructor(
    private readonly footprints: Footprint[],
    floor: Sides,
  ) {
    const fitting = footprints.flatMap(({ stances }, footprint) =>
      stances.filter(([x, y]) => x <= floor[0] && y <= floor[1]).map((sides) => ({ footprint, sides })),
    )
    this.axes = floor.map((span, axis) =>
      axisOf(
        span,
        fitting.map(({ sides }) => sides[axis]),
      ),
    )
    this.stances = fitting.map(({ footprint, sides }) => ({
      footprint,
      side: sides.map((side, axis) => this.axes[axis].sides.indexOf(side)),
    }))
    this.shares = this.axes.map(({ plainShares }) => [plainShares])
  }

  /** A size for each footprint, under which the shipment needs as many of these floors as can be shown. */
  fitSizes(): number[] {
    let best = { sizes: this.footprints.map(() => 0), need: 0 }
    for (const first of [0, 1]) {
      let given = this.axes[1 - first].plainShares
      for (const axis of [first, 1 - first]) {
        const fitted = this.fitAxis(axis, given)
        if (!fitted) break
        this.shares[axis].push((given = fitted.shares))
        const need = sumOf(this.footprints.entries(), ([at, { count }]) => count * fitted.sizes[at])
        if (need > best.need * (1 + 1e-9)) best = { sizes: fitted.sizes, need }
      }
    }
    return best.sizes
  }

  /** What no layout on this floor exceeds, whatever the sizes are. */
  roomFor(sizes: number[]): number {
    if (!this.stances.length) return 0
    const roomBy = (axis: number, given: number[]): number => {
      const { sides, rows, plainShares } = this.axes[axis]
      const density = sides.map(() => 0)
      for (const { footprint, side } of this.stances)
        if (sizes[footprint])
          density[side[axis]] = Math.max(density[side[axis]], sizes[footprint] / given[side[1 - axis]])
      if (density.includes(Infinity)) return Infinity
      if (rows) return maxOf(rows, (row) => dot(row, density))
      return maxOf(sides.keys(), (at) => density[at] / plainShares[at])
    }
    return minOf([0, 1], (axis) => minOf(this.shares[1 - axis], (given) => roomBy(axis, given)))
  }

  private fitAxis(axis: number, given: number[]): { shares: number[]; sizes: number[] } | undefined {
    const { sides, rows } = this.axes[axis]
    if (!rows) return undefined
    const noSizes = this.footprints.map(() => 0)
    const products = this.stances.map(({ footprint, side }) => [
      ...sides.map((_, at) => (at === side[axis] ? -given[side[1 - axis]] : 0)),
      ...noSizes.with(footprint, 1),
      0,
    ])
    const gains = this.footprints.map(({ count }, at) =>
      this.stances.some(({ footprint }) => footprint === at) ? count : 0,
    )
    const solution = maximise(
      [...sides.map(() => 0), ...gains],
      [...products, ...rows.map((row) => [...row, ...noSizes, 1])],
    )
    const fullest = maxOf(rows, (row) => dot(row, solution))
    if (!(fullest > 0 && fullest < Infinity)) return undefined
    const scaled = solution.map((value) => (value < 1e-9 ? 0 : value / fullest))
    return { shares: scaled.slice(0, sides.length), sizes: scaled.slice(sides.length) }
  }
}
