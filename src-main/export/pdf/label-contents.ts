import { sumOf } from '@shared/basics/numbers'
import type { Box } from '@shared/presentation/drawing'
import type { PalletLine } from '@shared/presentation/pallet-wording'
import { formatNumber, plural } from '@shared/presentation/wording'
import { INK, type Canvas, type TextStyle } from './canvas'

const ROWS = 12
const HEAD = 20
const GUTTER = 8
const SMALLEST = 6

/** A mixed pallet's contents, or as much of them as one label's cell holds. */
export interface ContentsLabel {
  title: string
  lines: PalletLine[]
}

export function contentsLabels(id: string, lines: PalletLine[]): ContentsLabel[] {
  const { compare } = new Intl.Collator('en', { numeric: true })
  const sorted = lines.toSorted((a, b) => compare(a.item.id, b.item.id))
  const parts = Math.ceil(lines.length / (2 * ROWS))
  const size = Math.ceil(lines.length / parts)
  const cartons = plural(
    sumOf(lines, ({ count }) => count),
    'carton',
  )
  return Array.from({ length: parts }, (_, part) => ({
    title: `${id}: ${cartons} of ${plural(lines.length, 'item')}${parts > 1 ? `, list ${part + 1} of ${parts}` : ''}`,
    lines: sorted.slice(part * size, (part + 1) * size),
  }))
}

/** The id is always whole, in smaller type if need be. The name loses its end. */
function drawLine(canvas: Canvas, { item: { id, name = id } }: PalletLine, box: Box, style: TextStyle): void {
  const sizeFor = (text: string): number => Math.min(style.size, (style.size * box.width) / canvas.widthOf(text, style))
  const letters = name === id ? [] : [...name].slice(0, 100)
  let text = [id, ...(letters.length ? [letters.join('')] : [])].join('  ')
  while (letters.pop() && sizeFor(text) < SMALLEST) text = letters.length ? `${id}  ${letters.join('')}…` : id
  canvas.text(text, box.x, box.y + box.height / 2, { ...style, size: sizeFor(text) })
}

export function drawContents(canvas: Canvas, { title, lines }: ContentsLabel, box: Box): void {
  const heading = { size: 1, weight: 'bold' } as const
  canvas.text(title, box.x, box.y + 7, { ...heading, size: Math.min(11, box.width / canvas.widthOf(title, heading)) })
  canvas.rule(box.x, box.y + HEAD - 4, box.width, INK.black, 1)
  const columns = Math.ceil(lines.length / ROWS)
  const rows = Math.ceil(lines.length / columns)
  const width = (box.width + GUTTER) / columns - GUTTER
  const height = Math.min(14, (box.height - HEAD) / rows)
  const size = columns > 1 ? 7 : Math.min(10, 0.85 * height)
  const count = { size, weight: 'bold', align: 'right' } as const
  const indent = Math.max(...lines.map((line) => canvas.widthOf(`${formatNumber(line.count)} ×`, count)))
  lines.forEach((line, at) => {
    const x = box.x + Math.floor(at / rows) * (width + GUTTER) + indent
    const y = box.y + HEAD + (at % rows) * height
    canvas.text(`${formatNumber(line.count)} ×`, x, y + height / 2, count)
    drawLine(canvas, line, { x: x + 3, y, width: width - indent - 3, height }, { size })
  })
}
