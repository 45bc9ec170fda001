import type { Problem } from '../model/problem'
import type { Bin } from './bin'
import { blockPattern, type Cell } from './block-pattern'

const MOST_PATTERNS = 200

/** Rows of pieces that are all turned alike, from `start` to the door. */
export function rows(
  floorWidth: number,
  floorLength: number,
  width: number,
  length: number,
  start: number,
  most: number,
): Cell[] {
  const cells: Cell[] = []
  for (let y = start; y + length <= floorLength && cells.length < most && width <= floorWidth; y += length) {
    for (let x = 0; x + width <= floorWidth && cells.length < most; x += width) cells.push([x, y, width, length])
  }
  return cells
}

/** Floors that carry pieces of one footprint, such as Euro pallets. Each is a fixed list of places, from the front wall back. */
export class Places {
  private readonly patterns = new Map<number, Cell[]>()

  constructor(private readonly problem: Problem) {}

  /** Undefined once too many different patterns have been asked for. */
  cellsFor(piece: number, type: number): Cell[] | undefined {
    const { footprint, types, width, length, rotatable, pieceCount, byPlaces } = this.problem
    const key = footprint[piece] * types.length + type
    if (!this.patterns.has(key) && (byPlaces || this.patterns.size < MOST_PATTERNS)) {
      const sizes = [types[type].width, types[type].length, width[piece], length[piece]] as const
      const turns = rotatable[piece] && width[piece] !== length[piece]
      const plain = rows(...sizes, 0, pieceCount)
      this.patterns.set(key, turns && plain.length < pieceCount ? blockPattern(...sizes) : plain)
    }
    return this.patterns.get(key)
  }

  /** The most pieces that the search puts on a floor of this type, where that is a fixed number. */
  count(type: number): number {
    return (this.problem.byPlaces && this.cellsFor(0, type)?.length) || Infinity
  }

  /** Stands the bin's pieces on the first cells, the last stop first. */
  lay({ pieces, boxes, size }: Bin, cells: Cell[]): void {
    const { stop, hasStops } = this.problem
    if (hasStops) pieces.subarray(0, size).sort((a, b) => stop[b] - stop[a] || 0)
    for (let entry = 0, at = 0; entry < size; entry++) {
      const cell = cells[entry]
      boxes[at++] = cell[0]
      boxes[at++] = cell[1]
      boxes[at++] = cell[2]
      boxes[at++] = cell[3]
    }
  }
}
