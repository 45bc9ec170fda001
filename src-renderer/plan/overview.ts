import { maxOf } from '@shared/basics/numbers'
import type { BinReport } from '@shared/model/reports'
import type { ColourGroup, Colouring } from '@shared/presentation/colouring'
import { drawFillBars, drawFloor, type DrawnPiece } from '@shared/presentation/drawing'
import { drawFlatView, outlineOf, type SeenPiece } from '@shared/presentation/flat-views'
import { largestSides, longSide } from './bin-layout'

const NARROWEST_TILE = 215
/** Around a tile's drawing, the gaps between tiles included. */
const TILE_FRAME = { width: 28, height: 54 }
const SCROLL_BAR = 6
const DRAWING_HEIGHTS = { least: 32, most: 170, bars: 44 }
const BAR_GAP = 3
const VIEW_GAP = 4

export interface OverviewLayout {
  columns: number
  rowHeight: number
  roomFor(bin: BinReport): { width: number; height: number }
}

/** The columns that draw the vehicles largest while all are in view. Where none do, it scrolls. */
export function overviewLayout(bins: readonly BinReport[], listWidth: number, listHeight: number): OverviewLayout {
  const hasFloor = bins.some(({ floor }) => floor)
  const { longest, widest } = largestSides(bins)
  const options = Array.from({ length: Math.max(1, Math.floor(listWidth / NARROWEST_TILE)) }, (_, index) => {
    const columns = index + 1
    const width = Math.max(20, (listWidth - SCROLL_BAR) / columns - TILE_FRAME.width)
    const room = Math.floor(listHeight / Math.ceil((bins.length || 1) / columns)) - TILE_FRAME.height
    const wanted = hasFloor ? Math.min(DRAWING_HEIGHTS.most, (width * widest) / longest) : DRAWING_HEIGHTS.bars
    return { columns, width, fits: room >= DRAWING_HEIGHTS.least, height: Math.min(wanted, room), wanted }
  })
  const fitting = options.filter(({ fits }) => fits)
  const tallest = maxOf(fitting, ({ height }) => height, 0)
  const best = fitting.find(({ height }) => height === tallest) ?? options[options.length - 1]
  const height = best.fits ? best.height : Math.min(best.wanted, 2 * DRAWING_HEIGHTS.least)
  const scale = Math.min(best.width / longest, height / widest)
  return {
    columns: best.columns,
    rowHeight: Math.ceil(height) + TILE_FRAME.height,
    roomFor: (bin) => ({ width: hasFloor ? Math.max(longSide(bin) * scale, 0.3 * best.width) : best.width, height }),
  }
}

export interface Thumbnail {
  /** Paths: the floor or the bars, and all pieces of each group. One for each piece would be slow with thousands. */
  outline: string
  front?: string
  groups: Map<ColourGroup, string>
}

const boxPath = ({ x, y, width, height }: Pick<DrawnPiece, 'x' | 'y' | 'width' | 'height'>): string =>
  `M${x.toFixed(1)} ${y.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}h-${width.toFixed(1)}z`

export function drawThumbnail(bin: BinReport, width: number, height: number, colouring: Colouring): Thumbnail {
  const groups = new Map<ColourGroup, string>()
  const add = (drawn: DrawnPiece): void => {
    const group = colouring.groupOf(drawn.piece)
    groups.set(group, (groups.get(group) ?? '') + boxPath(drawn))
  }
  if (bin.floor) {
    const floor = drawFloor(bin, width, height)
    floor.pieces.forEach(add)
    const front = floor.lengthwise ? `M-1 0V${floor.height}` : `M0 -1H${floor.width}`
    return { outline: boxPath({ ...floor, x: 0, y: 0 }), front, groups }
  }
  const bars = drawFillBars(bin, width, height, Infinity)
  const pitch = (height + BAR_GAP) / (bars.length || 1)
  const outlines = bars.map(({ pieces }, index) => {
    const band = { y: index * pitch, height: pitch - BAR_GAP }
    for (const drawn of pieces) add({ ...drawn, ...band })
    return boxPath({ x: 0, width, ...band })
  })
  return { outline: outlines.join(''), groups }
}

/** A stacked load from above, and from the side, which shows how high its stacks are. */
export function drawStackedThumbnail(
  bin: BinReport,
  maxWidth: number,
  maxHeight: number,
): { pieces: SeenPiece[]; width: number; height: number }[] {
  const { width = 1, length = 1, height = 1 } = bin.type
  const scale = Math.min(maxWidth / length, Math.max(1, maxHeight - VIEW_GAP) / (width + height))
  return (['top', 'side'] as const).map((view) => ({
    pieces: drawFlatView(bin, view, scale),
    width: length * scale,
    height: outlineOf(bin.type, view)[1] * scale,
  }))
}
