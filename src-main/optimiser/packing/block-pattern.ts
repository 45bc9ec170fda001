import { gridCount } from '../model/footprints'
import { palletLimit } from '../model/pallet-limit'

/** x, y, width and length. */
export type Cell = [number, number, number, number]

const MOST_POSITIONS = 130
/** For the whole floor, and again for all its parts together. */
const MOST_PINWHEEL_STEPS = 1e7

/** Every length up to `span` that pieces of sides a and b add up to. Other positions gain nothing. */
function reachable(span: number, a: number, b: number): number[] {
  const sums = new Set<number>()
  for (let first = 0; first <= span && sums.size <= MOST_POSITIONS; first += a) {
    for (let sum = first; sum <= span && sums.size <= MOST_POSITIONS; sum += b) sums.add(sum)
  }
  return [...sums].sort((low, high) => low - high)
}

/** For positions i ≥ j, the last position within their distance, at `i × positions.length + j`. */
function distances(positions: number[]): Uint8Array {
  const table = new Uint8Array(positions.length ** 2)
  positions.forEach((end, i) => {
    for (let j = i, within = 0; j >= 0; j--) {
      while (positions[within + 1] <= end - positions[j]) within++
      table[i * positions.length + j] = within
    }
  })
  return table
}

function bestGrid(width: number, length: number, a: number, b: number): number {
  return Math.max(gridCount([width, length], [a, b]), gridCount([width, length], [b, a]))
}

function gridCells([left, bottom, width, length]: Cell, a: number, b: number): Cell[] {
  const count = bestGrid(width, length, a, b)
  const [across, along] = gridCount([width, length], [a, b]) === count ? [a, b] : [b, a]
  const columns = Math.floor(width / across)
  return Array.from({ length: count }, (_, cell) => [
    left + (cell % columns) * across,
    bottom + Math.floor(cell / columns) * along,
    across,
    along,
  ])
}

function twoGrids(width: number, length: number, a: number, b: number): Cell[] {
  let best = { count: bestGrid(width, length, a, b), blocks: [[0, 0, width, length] as Cell] }
  const consider = (...blocks: Cell[]): void => {
    const count = bestGrid(blocks[0][2], blocks[0][3], a, b) + bestGrid(blocks[1][2], blocks[1][3], a, b)
    if (count > best.count) best = { count, blocks }
  }
  for (const side of [a, b]) {
    for (let x = side; x < width; x += side) consider([0, 0, x, length], [x, 0, width - x, length])
    for (let y = side; y < length; y += side) consider([0, 0, width, y], [0, y, width, length - y])
  }
  return best.blocks.flatMap((block) => gridCells(block, a, b))
}

/** The best layout known for each rectangle from the origin to a pair of positions, its column and row. */
class Layouts {
  private readonly counts: Int32Array
  /** The smaller rectangles that each is made of. With none, it is one grid. */
  private readonly blocks: (Cell[] | undefined)[]
  private readonly gapX: Uint8Array
  private readonly gapY: Uint8Array
  private readonly limit: (width: number, length: number) => number
  private steps = 0

  constructor(
    private readonly xs: number[],
    private readonly ys: number[],
    private readonly a: number,
    private readonly b: number,
  ) {
    this.counts = Int32Array.from(xs.flatMap((x) => ys.map((y) => bestGrid(x, y, a, b))))
    this.blocks = Array.from(this.counts, () => undefined)
    this.gapX = distances(xs)
    this.gapY = distances(ys)
    this.limit = palletLimit(a, b)
  }

  /** Tries cuts alone, then a pinwheel of those, then pinwheels at every depth, until the limit is reached. */
  solve(): Cell[] {
    const { xs, ys, counts } = this
    const [columns, rows] = [xs.length - 1, ys.length - 1]
    const most = this.limit(xs[columns], ys[rows])
    for (const nested of [false, true]) {
      if (counts[counts.length - 1] >= most) break
      this.steps = nested ? MOST_PINWHEEL_STEPS : 0
      for (let column = 1; column <= columns; column++) {
        for (let row = 1; row <= rows; row++) {
          this.tryCuts(column, row)
          if (this.steps > 0) this.tryPinwheels(column, row)
        }
      }
      this.steps = MOST_PINWHEEL_STEPS
      this.tryPinwheels(columns, rows)
    }
    return this.cellsOf([0, 0, xs[columns], ys[rows]])
  }

  private keep(at: number, count: number, ...blocks: Cell[]): void {
    this.counts[at] = count
    this.blocks[at] = blocks
  }

  private tryCuts(column: number, row: number): void {
    const { xs, ys, counts, gapX, gapY } = this
    const [width, length, stride] = [xs[column], ys[row], ys.length]
    const at = column * stride + row
    for (let i = 1; 2 * xs[i] <= width; i++) {
      const count = counts[i * stride + row] + counts[gapX[column * xs.length + i] * stride + row]
      if (count > counts[at]) this.keep(at, count, [0, 0, xs[i], length], [xs[i], 0, width - xs[i], length])
    }
    for (let j = 1; 2 * ys[j] <= length; j++) {
      const count = counts[column * stride + j] + counts[column * stride + gapY[row * stride + j]]
      if (count > counts[at]) this.keep(at, count, [0, 0, width, ys[j]], [0, ys[j], width, length - ys[j]])
    }
  }

  private tryPinwheels(column: number, row: number): void {
    const { xs, ys, counts, gapX, gapY } = this
    const [width, length, stride, area] = [xs[column], ys[row], ys.length, this.a * this.b]
    const at = column * stride + row
    if ((counts[at] + 1) * area > width * length) return
    const most = this.limit(width, length)
    this.steps -= most
    for (let i1 = 1; i1 < column; i1++) {
      for (let i2 = i1 + 1; i2 < column; i2++) {
        if (counts[at] >= most || this.steps <= 0) return
        this.steps -= row
        const [x1, x2] = [xs[i1], xs[i2]]
        const right = gapX[column * xs.length + i2] * stride
        const top = gapX[column * xs.length + i1] * stride
        const middle = gapX[i2 * xs.length + i1] * stride
        for (let j1 = 1; j1 < row; j1++) {
          const y1 = ys[j1]
          const two = counts[i2 * stride + j1] + counts[i1 * stride + gapY[row * stride + j1]]
          // Two blocks may already waste more than a better layout can.
          if ((counts[at] + 1 - two) * area > width * length - x2 * y1 - x1 * (length - y1)) continue
          this.steps -= row - j1
          for (let j2 = j1 + 1; j2 < row; j2++) {
            const count =
              two + counts[right + j2] + counts[top + gapY[row * stride + j2]] + counts[middle + gapY[j2 * stride + j1]]
            if (count <= counts[at]) continue
            const y2 = ys[j2]
            this.keep(
              at,
              count,
              [0, 0, x2, y1],
              [x2, 0, width - x2, y2],
              [x1, y2, width - x1, length - y2],
              [0, y1, x1, length - y1],
              [x1, y1, x2 - x1, y2 - y1],
            )
          }
        }
      }
    }
  }

  private cellsOf(block: Cell): Cell[] {
    const { xs, ys } = this
    const [left, bottom, width, length] = block
    const parts = this.blocks[xs.findLastIndex((x) => x <= width) * ys.length + ys.findLastIndex((y) => y <= length)]
    if (!parts) return gridCells(block, this.a, this.b)
    return parts.flatMap(([x, y, w, l]) => this.cellsOf([left + x, bottom + y, w, l]))
  }
}

/**
 * The most identical a × b pieces on a floor, by recursive cuts and five-block pinwheels (Morabito and Morales 1998).
 * Where there are too many positions to try, the floor is split into two grids.
 */
export function blockPattern(floorWidth: number, floorLength: number, a: number, b: number): Cell[] {
  const [xs, ys] = [reachable(floorWidth, a, b), reachable(floorLength, a, b)]
  const searchable = Math.max(xs.length, ys.length) <= MOST_POSITIONS
  const cells = searchable ? new Layouts(xs, ys, a, b).solve() : twoGrids(floorWidth, floorLength, a, b)
  return cells.sort((p, q) => p[1] - q[1] || p[0] - q[0])
}
