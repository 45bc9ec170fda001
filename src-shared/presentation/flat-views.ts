import { topOf, type Box as Solid } from '../model/boxes'
import type { BinReport } from '../model/reports'
import type { BinType, Point } from '../model/shipment'
import type { Box, DrawnPiece } from './drawing'

/** From above and from the left side, both with the front wall on the left, and from the door. */
export type FlatView = 'top' | 'side' | 'door'

export interface SeenPiece extends DrawnPiece {
  /** How far its nearest face lies from the viewer, as a share of the vehicle. */
  depth: number
  /** A part that nothing covers, for its label. */
  clear?: Box
}

/** What is in sight is worked out on a grid with cells of this many drawing units. */
const CELL = 2

/** The vehicle's extents across the drawing and down it. */
export function outlineOf({ width = 1, length = 1, height = 1 }: BinType, view: FlatView): [number, number] {
  return [view === 'door' ? width : length, view === 'top' ? width : height]
}

export function project(box: Solid, type: BinType, view: FlatView, scale: number): Box {
  const [left, across] = view === 'door' ? [box.x, box.width] : [box.y, box.length]
  const [bottom, tall] = view === 'top' ? [box.x, box.width] : [box.z, box.height]
  const top = outlineOf(type, view)[1] - bottom - tall
  return { x: left * scale, y: top * scale, width: across * scale, height: tall * scale }
}

/** The door's opening in the view from the door, on the floor and midway between the walls, if the type gives one. */
export function doorOutline(type: BinType, scale: number): Box | undefined {
  const { width = 1, height = 1, doorWidth, doorHeight } = type
  if (doorWidth === undefined && doorHeight === undefined) return undefined
  const [across, tall] = [Math.min(width, doorWidth ?? width), Math.min(height, doorHeight ?? height)]
  return { x: ((width - across) / 2) * scale, y: (height - tall) * scale, width: across * scale, height: tall * scale }
}

/** The place on the floor that lies under a point of the top view. */
export function floorPointOf({ x, y }: Point, { width = 1 }: BinType, scale: number): Point {
  return { x: width - y / scale, y: x / scale }
}

function depthOf(box: Solid, { width = 1, length = 1, height = 1 }: BinType, view: FlatView): number {
  if (view === 'side') return box.x / width
  return view === 'top' ? 1 - topOf(box) / height : 1 - (box.y + box.length) / length
}

/** The pieces of a 3D load that are in sight, farthest first, which is the order in which to paint them. */
export function drawFlatView(
  { type, pieces }: BinReport,
  view: FlatView,
  scale: number,
  isShown: (entry: number) => boolean = () => true,
): SeenPiece[] {
  const all = pieces.flatMap((piece, entry): SeenPiece[] =>
    piece.box && isShown(entry)
      ? [{ ...project(piece.box, type, view, scale), depth: depthOf(piece.box, type, view), number: entry + 1, piece }]
      : [],
  )
  all.sort((a, b) => a.depth - b.depth || b.number - a.number)
  const [columns, rows] = outlineOf(type, view).map((side) => Math.round((side * scale) / CELL))
  const covered = new Uint8Array(columns * rows)
  return all.filter((seen) => cover(seen, covered, columns)).reverse()
}

/** Marks a piece's cells, notes its tallest run of like uncovered rows, and says whether any of it shows. */
function cover(seen: SeenPiece, covered: Uint8Array, columns: number): boolean {
  const [left, right, top, bottom] = [seen.x, seen.x + seen.width, seen.y, seen.y + seen.height].map((edge) =>
    Math.round(edge / CELL),
  )
  let run = { from: 0, to: 0, top, rows: 0 }
  let best = run
  const areaOf = ({ from, to, rows }: typeof run): number => (to - from) * rows
  for (let row = top; row < bottom; row++) {
    const start = row * columns
    let from = left
    while (from < right && covered[start + from]) from++
    let to = from
    while (to < right && !covered[start + to]) to++
    covered.fill(1, start + from, start + right)
    if (from !== run.from || to !== run.to) run = { from, to, top: row, rows: 0 }
    run.rows++
    if (areaOf(run) > areaOf(best)) best = run
  }
  if (!areaOf(best)) return left === right || top === bottom
  seen.clear = {
    x: best.from * CELL,
    y: best.top * CELL,
    width: (best.to - best.from) * CELL,
    height: best.rows * CELL,
  }
  return true
}

/** The nearest piece at a point of the drawing. */
export function pieceAt(seen: readonly SeenPiece[], { x, y }: Point): SeenPiece | undefined {
  return seen.findLast((box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)
}
