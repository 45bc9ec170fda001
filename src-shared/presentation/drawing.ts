import type { BinReport, PieceReport } from '../model/reports'
import type { Rectangle } from '../model/floor'
import { balancePointOf, type Point } from '../model/shipment'

/** In drawing units, from the top left corner. */
export interface Box extends Point {
  width: number
  height: number
}

export interface DrawnPiece extends Box {
  /** The piece's place in the loading order, from 1. */
  number: number
  /** Where the box stands for a run of equal pieces, the number of the last. */
  lastNumber?: number
  piece: PieceReport
}

export function labelOf({ number, lastNumber }: DrawnPiece): string {
  return lastNumber ? `${number}–${lastNumber}` : String(number)
}

export interface FloorDrawing {
  width: number
  height: number
  /** Drawing units for one unit of length. */
  scale: number
  /**
   * The bin's length runs along the page, with y = 0 (the front wall) on the left and x = 0 at the bottom. Otherwise
   * the front wall is at the top. Both are views from above, in which x = 0 is the left wall as seen from the door.
   */
  lengthwise: boolean
  pieces: DrawnPiece[]
  centreOfGravity: Point
  balancePoint: Point
}

/** A 2D bin as large as fits the given room, with its longer side along the page. Screen and PDF both draw this. */
export function drawFloor(bin: BinReport, maxWidth: number, maxHeight: number): FloorDrawing {
  const { width = 1, length = 1 } = bin.type
  const lengthwise = length >= width
  const scale = Math.min(maxWidth / Math.max(width, length), maxHeight / Math.min(width, length))
  const project = ({ x, y }: Point): Point =>
    lengthwise ? { x: y * scale, y: (width - x) * scale } : { x: x * scale, y: y * scale }
  const boxOf = ({ x, y, width: across, length: along }: Rectangle): Box =>
    lengthwise
      ? { ...project({ x: x + across, y }), width: along * scale, height: across * scale }
      : { ...project({ x, y }), width: across * scale, height: along * scale }
  const pieces = bin.pieces.flatMap((piece, index) => {
    if (!piece.footprint) return []
    return [{ ...boxOf(piece.footprint), number: index + 1, piece }]
  })
  const outline = boxOf({ x: 0, y: 0, width, length })
  const target = balancePointOf(bin.type)
  return {
    width: outline.width,
    height: outline.height,
    scale,
    lengthwise,
    pieces,
    centreOfGravity: project(bin.floor?.centre ?? target),
    balancePoint: project(target),
  }
}

export interface FillBar {
  measure: 'weight' | 'space'
  used: number
  capacity: number
  pieces: DrawnPiece[]
}

/**
 * One bar for each limit that the bin's type has. The full width is that limit. Neighbouring pieces of one item that
 * are narrower than `narrowest` share a box, since their own numbers could not be read.
 */
export function drawFillBars(bin: BinReport, width: number, height: number, narrowest: number): FillBar[] {
  const limits = [
    ['weight', bin.type.capacity],
    ['space', bin.type.spaceCapacity],
  ] as const
  return limits.flatMap(([measure, capacity]) => {
    if (capacity === undefined) return []
    let end = 0
    const pieces: DrawnPiece[] = []
    bin.pieces.forEach((piece, index) => {
      const share = capacity ? (width * (piece.item[measure] ?? 0)) / capacity : 0
      const before = pieces.at(-1)
      if (share < narrowest && before?.piece.item === piece.item) {
        before.width += share
        before.lastNumber = index + 1
      } else pieces.push({ x: end, y: 0, width: share, height, number: index + 1, piece })
      end += share
    })
    return [{ measure, used: bin[measure], capacity, pieces }]
  })
}
