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

/** Floors that carry pieces of one footprint, such as Euro pallets. Each is a fixed list of places, from the front wall back.  */
export class Places {
  private readonly patterns = new Map<number, Cell[]>()

  constructor(private readonly problem: Problem) {}

  /** Undefined once too many different patterns have been asked for. */
  cellsFor(piece: number, type: number): Cell[] | undefined {
    const { footprint, types, width, length, rotatable, pieceCount, byPlaces } = this.problem
    const key = footprint[piece] * types.length + type
    if (!this.patterns.has(key) && (byPlaces || this.patterns.size < MOST_PATTERNS)) {
      const { doorWidth } = types[type]
      const [a, b] = [width[piece], length[piece]]
      const [across, along] = rotatable[piece] && a > doorWidth ? [b, a] : [a, b]
      const sizes = [types[type].width, types[type].length, across, along] as const
      const turns = rotatable[piece] && a !== b && Math.max(a, b) <= doorWidth
      const plain = rows(...sizes, 0, pieceCount)
      const cells = turns && plain.length < pieceCount ? blockPattern(...sizes) : plain
      this.patterns.set(key, cells.slice(0, pieceCount))
    }
    return this.patterns.get(key)
  }

  /** The most pieces that the search puts on a floor of this type, where that is a fixed number. */
  count(type: number): number {
    return (this.problem.byPlaces && this.cellsFor(0, type)!.length * this.tiers(0, type)) || Infinity
  }

  /** Stands the bin's pieces on the first cells, the last stop first. In 3D the floor is used before a tier. */
  lay({ pieces, boxes, levels, size }: Bin, cells: Cell[]): void {
    const { stop, hasStops, stacking } = this.problem
    if (hasStops) pieces.subarray(0, size).sort((a, b) => stop[b] - stop[a] || 0)
    const [tiers, higher] = [Math.floor(size / cells.length), size % cells.length]
    for (let entry = 0, at = 0, place = 0, tier = 0; entry < size; entry++, tier++) {
      if (tier === tiers + Number(place < higher)) [place, tier] = [place + 1, 0]
      const cell = cells[place]
      boxes[at++] = cell[0]
      boxes[at++] = cell[1]
      boxes[at++] = cell[2]
      boxes[at++] = cell[3]
      if (!stacking) continue
      const height = stacking.height[pieces[entry]]
      levels[2 * entry] = tier ? levels[2 * entry - 2] + height - stacking.nesting[pieces[entry]] : 0
      levels[2 * entry + 1] = height
    }
  }

  /** How many pieces like this one stand on one cell. */
  private tiers(piece: number, type: number): number {
    const { stacking, types, pieceCount } = this.problem
    if (!stacking) return 1
    const { height, nesting, maxStack, maxLoad, floorOnly } = stacking
    const most = floorOnly[piece] || maxLoad[piece] < 0 ? 1 : Math.min(maxStack[piece], pieceCount)
    const headroom = types[type].height - height[piece]
    return headroom < 0 ? 0 : Math.min(most, 1 + Math.floor(headroom / (height[piece] - nesting[piece])))
  }
}
