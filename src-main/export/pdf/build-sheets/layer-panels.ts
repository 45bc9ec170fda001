import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import type { Rectangle } from '@shared/model/floor'
import { ranges } from '@shared/presentation/captions'
import type { Box } from '@shared/presentation/drawing'
import type { StackedPiece } from '@shared/presentation/loading-steps'
import { likeLayers, type PalletLayer } from '@shared/presentation/pallet-layers'
import { formatNumber } from '@shared/presentation/wording'
import { TIPPED } from '../../content/step-wording'
import { INK, type TextStyle } from '../canvas'
import type { Block, Flow } from '../flow'
import { SMALLEST_NUMBER } from '../marks'
import type { Build } from './build'

const GUTTER = 10
const FRONT_BAR = 9
const LINE = 9.5
const TITLE: TextStyle = { size: 8.5, weight: 'bold' }
const CAPTION: TextStyle = { size: 7.5 }
const LARGEST_LETTER = 11
/** The longer side of a drawing. Below the readable size, a second page is better. */
const SIDES = { largest: 250, readable: 105, least: 50 }
const SIDE_STEP = 5
const STANCE_MARKS = { height: '', width: '*', length: '**' }

interface Panel {
  /** The first of some like layers. */
  layer: PalletLayer
  title: string
  /** "4 × A," and so on. */
  counts: string[]
}

/** A pallet's layers from above, in rows. Like layers are drawn once. */
export class LayerPanels {
  private readonly panels: Panel[]

  constructor(
    private readonly flow: Flow,
    private readonly build: Build,
  ) {
    this.panels = likeLayers(build.layers).map((like) => this.panelOf(like))
  }

  /** The largest drawings that fit the rest of this page, or else this page and `overleaf` of the next. */
  rowsFor(room: number, overleaf: number): Block[] {
    const fits = (rows: Block[], rooms: number[]): boolean => {
      const left = [...rooms]
      return rows.every(({ height }) => {
        while (left.length && height > left[0]) left.shift()
        return left.length > 0 && (left[0] -= height) >= 0
      })
    }
    const largest = (rooms: number[], least: number): Block[] | undefined => {
      for (let side = SIDES.largest; side >= least; side -= SIDE_STEP) {
        const rows = this.rows(side)
        if (fits(rows, rooms)) return rows
      }
      return undefined
    }
    return largest([room], SIDES.readable) ?? largest([room, overleaf], SIDES.least) ?? this.rows(SIDES.least)
  }

  private rows(side: number): Block[] {
    const { flow, build } = this
    const scale = side / Math.max(build.width, build.length)
    const columns = Math.floor((flow.width + GUTTER) / (Math.max(scale * build.width, SIDES.least) + GUTTER))
    const pitch = (flow.width + GUTTER) / columns
    return Array.from({ length: Math.ceil(this.panels.length / columns) }, (_, row) => {
      const panels = this.panels.slice(row * columns, (row + 1) * columns).map(({ layer, title, counts }) => ({
        layer,
        title: flow.canvas.wrap(title, pitch - GUTTER, TITLE),
        caption: flow.canvas.wrapPhrases(counts, ' ', pitch - GUTTER, CAPTION),
      }))
      const above = 8 + LINE * maxOf(panels, ({ title }) => title.length) + 2
      const drawing = scale * build.length + FRONT_BAR + 3
      const draw = (top: number): void =>
        panels.forEach(({ layer, title, caption }, column) => {
          const x = flow.left + column * pitch
          title.forEach((line, at) => flow.canvas.text(line, x, top + 8 + (at + 0.5) * LINE, TITLE))
          flow.canvas.shifted({ x, y: top + above }, () => this.drawLayer(layer, scale))
          caption.forEach((line, at) => flow.canvas.text(line, x, top + above + drawing + (at + 0.5) * LINE, CAPTION))
        })
      return { height: above + drawing + LINE * maxOf(panels, ({ caption }) => caption.length), draw }
    })
  }

  private markOf({ item, placement: { up = 'height' } }: StackedPiece): string {
    return this.build.letterOf(item) + STANCE_MARKS[up]
  }

  private panelOf(like: PalletLayer[]): Panel {
    const [layer] = like
    const cartons = layer.cartons.toSorted((a, b) => this.build.rankOf(a.item) - this.build.rankOf(b.item))
    const counts = [...groupBy(cartons, (carton) => this.markOf(carton))].map(([mark, own]) => {
      const { up = 'height' } = own[0].placement
      return `${formatNumber(own.length)} × ${mark}${up === 'height' ? '' : ` ${TIPPED[up]}`}`
    })
    const phrases = counts.map((count, at) =>
      at < counts.length - 1 ? `${count},` : like.length > 1 ? `${count} per layer` : count,
    )
    const title = `${like.length > 1 ? 'Layers' : 'Layer'} ${ranges(like.map(({ number }) => number))}`
    return { layer, title, counts: phrases }
  }

  private drawLayer({ number, cartons }: PalletLayer, scale: number): void {
    const { build, flow } = this
    const { canvas } = flow
    const boxOf = ({ x, y, width, length }: Rectangle): Box => ({
      x: scale * x,
      y: scale * y,
      width: scale * width,
      height: scale * length,
    })
    const deck = boxOf(build.deck)
    for (const { box } of build.layers.slice(0, number - 1).flatMap((layer) => layer.cartons))
      canvas.box(boxOf(box), { fill: INK.white, stroke: 0.55, lineWidth: 0.35 })
    canvas.box(deck, { stroke: INK.black, lineWidth: 0.5, dashed: true })
    for (const { item, box } of cartons) {
      const drawn = boxOf(box)
      const lineWidth = Math.min(0.9, drawn.width / 8, drawn.height / 8)
      canvas.box(drawn, { fill: build.shadeOf(item), stroke: INK.black, lineWidth })
    }
    for (const [mark, own] of groupBy(cartons, (carton) => this.markOf(carton)))
      this.drawMarks(
        mark,
        own.map(({ box }) => boxOf(box)),
      )
    const y = scale * build.length + 1.5
    canvas.box({ ...deck, y, height: FRONT_BAR - 1.5 }, { fill: INK.black })
    const style = { size: 5.5, weight: 'bold', ink: INK.white, align: 'centre' } as const
    canvas.text('FRONT', deck.x + deck.width / 2, y + (FRONT_BAR - 1.5) / 2, style)
  }

  /** On each carton, or where they are too small for that, once on the one in their middle. */
  private drawMarks(mark: string, boxes: Box[]): void {
    const { canvas } = this.flow
    const style = { size: 1, weight: 'bold', align: 'centre' } as const
    const length = canvas.widthOf(mark, style)
    const sizeOn = ({ width, height }: Box): number => Math.min(LARGEST_LETTER, (width - 1.5) / length, height - 1.5)
    const middles = boxes.map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))
    if (boxes.every((box) => sizeOn(box) >= SMALLEST_NUMBER))
      return middles.forEach(({ x, y }, at) => canvas.text(mark, x, y, { ...style, size: sizeOn(boxes[at]) }))
    const [meanX, meanY] = (['x', 'y'] as const).map((axis) => sumOf(middles, (point) => point[axis]) / boxes.length)
    const offCentre = (point: { x: number; y: number }): number => Math.hypot(point.x - meanX, point.y - meanY)
    const { x, y } = middles.reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a))
    const size = 6
    const width = size * length + 2
    canvas.box({ x: x - width / 2, y: y - size / 2, width, height: size }, { fill: INK.white })
    canvas.text(mark, x, y, { ...style, size })
  }
}
