/** x, y, width and length. */
export type Cell = [number, number, number, number]

const MOST_POSITIONS = 130
const MOST_PINWHEEL_STEPS = 4e6

interface Layout {
  count: number
  /** Smaller rectangles that are laid out on their own. With none, the rectangle is one grid. */
  blocks: Cell[]
}

/** Every length up to `span` that pieces of sides a and b add up to. Other positions gain nothing. */
function reachable(span: number, a: number, b: number): number[] {
  const sums = new Set<number>()
  for (let first = 0; first <= span && sums.size <= MOST_POSITIONS; first += a) {
    for (let sum = first; sum <= span && sums.size <= MOST_POSITIONS; sum += b) sums.add(sum)
  }
  return [...sums].sort((low, high) => low - high)
}

/**
 * The most identical a × b pieces on a floor, by recursive cuts and five-block pinwheels (Morabito and Morales 1998).
 * Where there are too many positions to try, the floor is split into two grids.
 */
export function blockPattern(floorWidth: number, floorLength: number, a: number, b: number): Cell[] {
  const xs = reachable(floorWidth, a, b)
  const ys = reachable(floorLength, a, b)
  const searchable = Math.max(xs.length, ys.length) <= MOST_POSITIONS
  const layouts = new Map<number, Layout>()
  let pinwheelSteps = MOST_PINWHEEL_STEPS

  const grid = (width: number, length: number, across: number, along: number): number =>
    Math.floor(width / across) * Math.floor(length / along)
  const gridCount = (width: number, length: number): number =>
    Math.max(grid(width, length, a, b), grid(width, length, b, a))

  function indexAtMost(positions: number[], span: number): number {
    let low = 0
    for (let step = 128; step; step >>= 1)
      if (low + step < positions.length && positions[low + step] <= span) low += step
    return low
  }

  function solve(spanX: number, spanY: number): Layout {
    if (!searchable) return { count: gridCount(spanX, spanY), blocks: [] }
    const [column, row] = [indexAtMost(xs, spanX), indexAtMost(ys, spanY)]
    const known = layouts.get(column * 256 + row)
    if (known) return known
    const [width, length] = [xs[column], ys[row]]
    const most = Math.floor((width * length) / (a * b))
    const best: Layout = { count: gridCount(width, length), blocks: [] }
    const consider = (...blocks: Cell[]): void => improve(best, blocks)
    for (let i = 1; 2 * xs[i] <= width && best.count < most; i++)
      consider([0, 0, xs[i], length], [xs[i], 0, width - xs[i], length])
    for (let j = 1; 2 * ys[j] <= length && best.count < most; j++)
      consider([0, 0, width, ys[j]], [0, ys[j], width, length - ys[j]])
    const steps = (column * row) ** 2 / 4
    if (best.count < most && steps <= pinwheelSteps / 8) {
      pinwheelSteps -= steps
      for (let i = 1; i < column; i++) {
        for (let j = 1; j < row && best.count < most; j++) pinwheels(best, i, j, column, row)
      }
    }
    layouts.set(column * 256 + row, best)
    return best
  }

  function pinwheels(best: Layout, i: number, j: number, column: number, row: number): void {
    const [x1, y1, width, length] = [xs[i], ys[j], xs[column], ys[row]]
    for (const x2 of xs.slice(i + 1, column)) {
      for (const y2 of ys.slice(j + 1, row)) {
        improve(best, [
          [0, 0, x2, y1],
          [x2, 0, width - x2, y2],
          [x1, y2, width - x1, length - y2],
          [0, y1, x1, length - y1],
          [x1, y1, x2 - x1, y2 - y1],
        ])
      }
    }
  }

  function improve(best: Layout, blocks: Cell[]): void {
    let count = 0
    for (const block of blocks) count += solve(block[2], block[3]).count
    if (count > best.count) Object.assign(best, { count, blocks })
  }

  function cellsOf([left, bottom, width, length]: Cell, { blocks }: Layout): Cell[] {
    if (blocks.length) return blocks.flatMap(([x, y, w, l]) => cellsOf([left + x, bottom + y, w, l], solve(w, l)))
    const [across, along] = grid(width, length, a, b) >= grid(width, length, b, a) ? [a, b] : [b, a]
    const columns = Math.floor(width / across)
    return Array.from({ length: grid(width, length, across, along) }, (_, cell) => [
      left + (cell % columns) * across,
      bottom + Math.floor(cell / columns) * along,
      across,
      along,
    ])
  }

  const whole = { ...solve(floorWidth, floorLength) }
  for (const side of searchable ? [] : [a, b]) {
    for (let x = side; x < floorWidth; x += side)
      improve(whole, [
        [0, 0, x, floorLength],
        [x, 0, floorWidth - x, floorLength],
      ])
    for (let y = side; y < floorLength; y += side)
      improve(whole, [
        [0, 0, floorWidth, y],
        [0, y, floorWidth, floorLength - y],
      ])
  }
  return cellsOf([0, 0, floorWidth, floorLength], whole).sort((p, q) => p[1] - q[1] || p[0] - q[0])
}
