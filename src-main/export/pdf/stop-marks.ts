import { groupBy } from '@shared/basics/group-by'
import { maxOf, minOf } from '@shared/basics/numbers'
import type { BinReport, PieceReport } from '@shared/model/reports'
import type { Point } from '@shared/model/shipment'
import type { Box, DrawnPiece } from '@shared/presentation/drawing'
import { dropsOf } from '../content/journey'
import { INK, type Canvas, type TextStyle } from './canvas'
import type { Block, Flow } from './flow'
import { isClearOf, type LegendEntry } from './marks'

const SECOND_SHADE = 0.76
const TAG: TextStyle = { size: 5.5, weight: 'bold', ink: INK.white, align: 'centre' }
const TAG_HEIGHT = 7
/** A tag leaves this much of its piece to the piece's number: below it, or else beside it. */
const ROOM_BELOW = 21
const ROOM_BESIDE = 24
const ROOM_FOR_NUMBER = 10
const BRACKET: TextStyle = { size: 7.5, weight: 'bold', align: 'centre' }
const BRACKET_HEIGHT = 15
const MOST_BRACKET_ROWS = 4

export const tagOf = (stop: number | undefined): string => (stop === undefined ? 'last' : `S${stop}`)

function drawTag(canvas: Canvas, box: Box, text: string): void {
  canvas.box(box, { fill: INK.black })
  canvas.text(text, box.x + box.width / 2, box.y + box.height / 2, TAG)
}

/** A vehicle's stops without colour: a tag on each piece, shades that alternate, and a bracket over each stop. */
export class StopMarks {
  /** Each stop's place in the unloading order. */
  private readonly ranks: Map<number | undefined, number>

  constructor(
    private readonly flow: Flow,
    bin: BinReport,
  ) {
    this.ranks = new Map(dropsOf(bin).map(({ stop }, rank) => [stop, rank]))
  }

  get legend(): LegendEntry[] {
    const [stop] = this.ranks.keys()
    if (stop === undefined) return []
    const symbol = (canvas: Canvas, { x, y }: Point): void => {
      const width = this.tagWidth(stop)
      drawTag(canvas, { x: x + 7 - width, y: y - TAG_HEIGHT / 2, width, height: TAG_HEIGHT }, tagOf(stop))
    }
    return [{ label: `Off at stop ${stop}`, symbol }]
  }

  shadeOf({ piece }: Pick<DrawnPiece, 'piece'>): number {
    return (this.ranks.get(piece.item.stop) ?? 0) % 2 ? SECOND_SHADE : INK.shade
  }

  /** Where that leaves room for a number in the other corner. */
  tagTopRight({ x, y, width, height }: Box, { item }: PieceReport): void {
    const size = { width: this.tagWidth(item.stop), height: TAG_HEIGHT }
    if (this.ranks.size && width >= size.width + ROOM_FOR_NUMBER && height >= TAG_HEIGHT)
      drawTag(this.flow.canvas, { x: x + width - size.width, y, ...size }, tagOf(item.stop))
  }

  /** Tags a corner that no symbol covers, if the piece has the room. Returns the points that its number should avoid. */
  tag({ x, y, width, height, piece: { item } }: DrawnPiece, symbols: Point[] = []): Point[] {
    if (!this.ranks.size) return []
    const size = { width: this.tagWidth(item.stop), height: TAG_HEIGHT }
    const fitsAbove = width >= size.width && height >= TAG_HEIGHT + ROOM_BELOW
    if (!fitsAbove && (height < TAG_HEIGHT || width < 2 * size.width + ROOM_BESIDE)) return []
    const corners = [y, y + height - TAG_HEIGHT].flatMap((top) =>
      [x, x + width - size.width].map((left) => ({ x: left, y: top, ...size })),
    )
    const box = corners.find((corner) => isClearOf(corner, symbols)) ?? corners[0]
    drawTag(this.flow.canvas, box, tagOf(item.stop))
    return [box.x + 5, box.x + box.width - 5].map((along) => ({ x: along, y: box.y + TAG_HEIGHT / 2 }))
  }

  /** To stand above a drawing that begins at `left`. Stops that stand side by side get rows of their own. */
  brackets(pieces: Pick<DrawnPiece, 'piece' | 'x' | 'width'>[], left: number): Block[] {
    if (!this.ranks.size) return []
    const { canvas } = this.flow
    const rowEnds: number[] = []
    const brackets = [...groupBy(pieces, ({ piece }) => piece.item.stop)]
      .map(([stop, own]) => ({
        stop,
        from: left + minOf(own, ({ x }) => x),
        to: left + maxOf(own, ({ x, width }) => x + width),
      }))
      .sort((a, b) => a.from - b.from)
      .map(({ stop, from, to }) => {
        const name = stop === undefined ? 'Last' : `Stop ${stop}`
        const text = canvas.widthOf(name, BRACKET) + 4 <= to - from ? name : tagOf(stop)
        const reach = canvas.widthOf(text, BRACKET) / 2 + 1
        const middle = Math.min(this.flow.right - reach, Math.max(this.flow.left + reach, (from + to) / 2))
        const free = rowEnds.findIndex((end) => end <= Math.min(from, middle - reach) + 0.01)
        const row = free < 0 ? rowEnds.length : free
        rowEnds[row] = Math.max(to, middle + reach)
        const inset = Math.min(1, (to - from) / 4)
        return { text, from: from + inset, to: to - inset, middle, row }
      })
    if (rowEnds.length > MOST_BRACKET_ROWS) return []
    const height = rowEnds.length * BRACKET_HEIGHT + 3
    const draw = (top: number): void => {
      for (const { text, from, to, middle, row } of brackets) {
        const y = top + height - row * BRACKET_HEIGHT - 2
        const corners = [
          { x: from, y: y + 3 },
          { x: from, y },
          { x: to, y },
          { x: to, y: y + 3 },
        ]
        canvas.lines([corners], { stroke: INK.black, lineWidth: 0.8 })
        canvas.text(text, middle, y - 5.5, BRACKET)
      }
    }
    return [{ height, draw }]
  }

  private tagWidth(stop: number | undefined): number {
    return this.flow.canvas.widthOf(tagOf(stop), TAG) + 3
  }
}
