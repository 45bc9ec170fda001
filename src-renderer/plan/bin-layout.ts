import type { BinReport } from '@shared/model/reports'
import { maxOf } from '@shared/basics/numbers'

const GAP = 10
/** A card's padding and the scroll bar. */
const SIDE_ROOM = 46
const HEADING_ROOM = 66
const FILL_BAR_GAP = 8
const SECOND_VIEW_GAP = 11
export const CURVE_HEIGHT = 76
/** The load curve, and the line of gauges. */
const AXLE_ROOM = CURVE_HEIGHT + 28

export interface BinLayout {
  columns: number
  rowHeight: number
  /** The room for a bin's drawing. */
  roomFor(bin: BinReport): { width: number; height: number }
}

/** A stacked load always lies with its front wall on the left. */
export function longSide({ type: { width = 1, length = 1 }, volume }: BinReport): number {
  return volume === undefined ? Math.max(width, length) : length
}

/** A stacked load is drawn twice: from above, and from the side. */
function shortSide({ type: { width = 1, length = 1, height = 1 }, volume }: BinReport): number {
  return volume === undefined ? Math.min(width, length) : width + height
}

export function largestSides(bins: readonly BinReport[]): { longest: number; widest: number } {
  return { longest: maxOf(bins, longSide, 0) || 1, widest: maxOf(bins, shortSide, 0) || 1 }
}

/** Vehicles share one scale, so that sizes compare at a glance, unless that would make one too small to read. */
export function binLayout(bins: readonly BinReport[], listWidth: number, hasFloor: boolean): BinLayout {
  if (!hasFloor) {
    const bars = maxOf(
      bins,
      ({ type }) => Number(type.capacity !== undefined) + Number(type.spaceCapacity !== undefined),
      1,
    )
    // A few vehicles leave room for bars that are tall enough to name their items.
    const height = bins.length * bars <= 8 ? 40 : 22
    return {
      columns: 1,
      rowHeight: 54 + bars * (height + FILL_BAR_GAP),
      roomFor: () => ({ width: listWidth - SIDE_ROOM, height }),
    }
  }
  const { longest, widest } = largestSides(bins)
  const axleRoom = bins.some(({ legs }) => legs) ? AXLE_ROOM : 0
  const isStacked = bins.some(({ volume }) => volume !== undefined)
  const columns = longest > 2 * widest ? 1 : Math.max(1, Math.floor(listWidth / 400))
  const width = Math.max(50, (listWidth - (columns - 1) * GAP) / columns - SIDE_ROOM)
  const scale = Math.min(width / longest, ((isStacked ? 380 : 340) - axleRoom) / widest)
  const height = Math.max(40, widest * scale)
  return {
    columns,
    rowHeight: Math.ceil(height) + HEADING_ROOM + axleRoom + GAP + (isStacked ? SECOND_VIEW_GAP : 0),
    roomFor: (bin) => ({ width: Math.max(longSide(bin) * scale, 0.4 * width), height }),
  }
}
