import { liesOnFloor, overlap, type Rectangle } from '../model/floor'
import { exceeds, tidy } from '../basics/numbers'
import type { BinType, Point } from '../model/shipment'

type Size = Pick<Rectangle, 'width' | 'length'>

/** The positions along each axis at which a piece touches a wall or lines up with another piece. */
export function alignments(
  { width, length }: Size,
  others: readonly Rectangle[],
  type: BinType,
): { xs: number[]; ys: number[] } {
  const along = (span: number, size: number, edges: number[]): number[] =>
    [...new Set([...new Set([0, span - size, ...edges, ...edges.map((edge) => edge - size)])].map(tidy))].filter(
      (at) => at >= 0 && at <= tidy(span - size),
    )
  return {
    xs: along(
      type.width ?? 0,
      width,
      others.flatMap((other) => [other.x, other.x + other.width]),
    ),
    ys: along(
      type.length ?? 0,
      length,
      others.flatMap((other) => [other.y, other.y + other.length]),
    ),
  }
}

export function isFree(rectangle: Rectangle, others: readonly Rectangle[], type: BinType): boolean {
  return liesOnFloor(rectangle, type) && !others.some((other) => overlap(rectangle, other))
}

/** The most width that is free beside a row of pieces, which are given from the left. */
function widestGap(row: readonly Rectangle[], { width = 0 }: BinType): number {
  let [widest, reached] = [0, 0]
  for (const piece of row) {
    widest = Math.max(widest, piece.x - reached)
    reached = Math.max(reached, piece.x + piece.width)
  }
  return Math.max(widest, width - reached)
}

/** The free place nearest to `near` where the piece stands against something. */
export function nearestSpot(size: Size, others: readonly Rectangle[], type: BinType, near: Point): Point | undefined {
  const { xs, ys } = alignments(size, others, type)
  const fromLeft = others.toSorted((a, b) => a.x - b.x)
  let best: Point | undefined
  let bestDistance = Infinity
  for (const y of ys) {
    const inRow = fromLeft.filter((other) => exceeds(y + size.length, other.y) && exceeds(other.y + other.length, y))
    if (exceeds(size.width, widestGap(inRow, type))) continue
    for (const x of xs) {
      const distance = Math.hypot(x - near.x, y - near.y)
      if (distance < bestDistance && isFree({ ...size, x, y }, inRow, type)) [best, bestDistance] = [{ x, y }, distance]
    }
  }
  return best
}

/** Pulls a dragged piece inside the walls, and on each axis to an alignment within `reach`, else to a round number. */
export function snap(dragged: Rectangle, others: readonly Rectangle[], type: BinType, reach: number): Point {
  const { xs, ys } = alignments(dragged, others, type)
  const step = 10 ** Math.floor(Math.log10(reach / 4))
  const along = (wanted: number, candidates: number[]): number => {
    const inside = Math.max(0, Math.min(wanted, Math.max(0, ...candidates)))
    const [nearest] = candidates.toSorted((a, b) => Math.abs(a - inside) - Math.abs(b - inside))
    return Math.abs(nearest - inside) <= reach ? nearest : tidy(Math.round(inside / step) * step)
  }
  return { x: along(dragged.x, xs), y: along(dragged.y, ys) }
}

/** The next free alignment in a direction, passing over whatever is in the way. */
export function nextSpot(
  from: Rectangle,
  others: readonly Rectangle[],
  type: BinType,
  axis: 'x' | 'y',
  direction: 1 | -1,
): Point | undefined {
  const ahead = alignments(from, others, type)[axis === 'x' ? 'xs' : 'ys'].filter(
    (at) => direction * (at - from[axis]) > 1e-9,
  )
  return ahead
    .sort((a, b) => direction * (a - b))
    .map((at) => ({ x: from.x, y: from.y, [axis]: at }))
    .find((spot) => isFree({ ...from, ...spot }, others, type))
}
