import { binName, isPartLoad } from '@shared/presentation/carriage'
import type { Box } from '@shared/presentation/drawing'
import type { BinReport } from '@shared/model/reports'
import type { Item } from '@shared/model/shipment'
import { loadingSteps, type StackedPiece } from '@shared/presentation/loading-steps'
import { formatNumber } from '@shared/presentation/wording'
import { chosenBins, type Exported, type PlanExport } from '../content/request'
import { laneName } from '../content/journey'
import { lettersOf } from '../content/letters'
import { palletStacksOf } from '../content/pallet-stacks'
import { describeOrientation } from '../content/step-wording'
import { Canvas, INK, type TextStyle } from './canvas'
import { contentsLabels, drawContents, type ContentsLabel } from './label-contents'
import { handlingOf, reportOn, type Report } from './report'

const COLUMNS = 2
const ROWS = 5
const MARGIN = 20
const PADDING = 12
const STOP_WIDTH = 46

/** Lines from the top of `box`, in the largest type up to the style's at which all of them fit. */
function fitText(canvas: Canvas, text: string, box: Box, style: TextStyle): void {
  let { size } = style
  const linesAt = (): string[] => canvas.wrap(text, box.width, { ...style, size })
  const splitsWord = (): boolean =>
    size > 9 && text.split(' ').some((word) => canvas.widthOf(word, { ...style, size }) > box.width)
  while (size > 2 && (linesAt().length * 1.2 * size > box.height || splitsWord())) size *= 0.9
  linesAt().forEach((line, index) => canvas.text(line, box.x, box.y + (index + 0.5) * 1.2 * size, { ...style, size }))
}

function drawStop(canvas: Canvas, stop: number, box: Box): void {
  const middle = box.x + box.width / 2
  const style: TextStyle = { size: 1, weight: 'bold', ink: INK.white, align: 'centre' }
  const size = Math.min(22, (box.width - 6) / canvas.widthOf(String(stop), style))
  canvas.box(box, { fill: INK.black })
  canvas.text('Stop', middle, box.y + 8, { ...style, size: 9 })
  canvas.text(String(stop), middle, box.y + 27, { ...style, size })
}

interface Label {
  bin: BinReport
  entry: number
  /** What the vehicle's sheet knows the piece by: a number, or a step and a letter. */
  title: string
  /** Only in 3D. */
  stance?: string
}

function labelsOf({ shipment, evaluation, units, wording }: Report, bins: BinReport[]): Label[] {
  if (shipment.dimensions < 3)
    return bins.flatMap((bin) => bin.pieces.map((_, entry) => ({ bin, entry, title: `No. ${entry + 1}` })))
  const letterOf = lettersOf(evaluation.bins)
  return bins.flatMap((bin) => {
    if (isPartLoad(bin)) return bin.pieces.map((_, entry) => ({ bin, entry, title: `No. ${entry + 1}` }))
    const stacks = palletStacksOf(bin, units)
    return (stacks ?? loadingSteps(bin)).flatMap(({ number, entries }) =>
      entries.map((entry) => {
        const piece = bin.pieces[entry] as StackedPiece
        const title = stacks ? `No. ${number}` : `Step ${number} · ${letterOf(piece.item)}`
        return { bin, entry, title, stance: describeOrientation([piece], letterOf, wording) }
      }),
    )
  })
}

/** A pallet of one item names it in full. A mixed one has its list. */
function goodsOf({ pallets }: Report, { id, name }: Item): string[] {
  const pallet = pallets.pallets.get(id)
  if (!pallet) return name === undefined ? [] : [name]
  const [{ item, count }, other] = pallets.linesOf(pallet)
  return other ? ['Mixed pallet'] : [`${formatNumber(count)} × ${item.id}`, item.name || []].flat()
}

function drawLabel(
  canvas: Canvas,
  report: Report,
  { bin, entry, title, stance }: Label,
  cell: Box,
  company: string = '',
): void {
  const { shipment, wording, time } = report
  const { item, placement, footprint, box } = bin.pieces[entry]
  const x = cell.x + PADDING
  const width = cell.width - 2 * PADDING
  const band = (top: number, height: number): Box => ({ x, y: cell.y + top, width, height })
  const heading = { size: isPartLoad(bin) ? 14 : 20, weight: 'bold' } as const
  canvas.text(binName(bin), x, cell.y + 21, heading)
  const room = width - canvas.widthOf(`${binName(bin)} `, heading) - 6
  const size = Math.min(20, room / canvas.widthOf(title, { size: 1, weight: 'bold' }))
  canvas.text(title, x + width, cell.y + 21, { size, weight: 'bold', align: 'right' })
  fitText(canvas, `${bin.type.id} · piece ${entry + 1} of ${bin.pieces.length}`, band(34, 12), { size: 9 })
  canvas.rule(x, cell.y + 49, width, INK.black, 1)
  const beside = (top: number, height: number): Box => ({
    ...band(top, height),
    width: item.stop === undefined ? width : width - STOP_WIDTH - 6,
  })
  const route = [
    ...(item.order === undefined ? [] : [`Order ${item.order}`]),
    ...(item.lane === undefined ? [] : [laneName(item.lane)]),
  ].join(' · ')
  const idHeight = route ? 21 : 30
  fitText(canvas, item.id, beside(53, idHeight), { size: 16, weight: 'bold' })
  fitText(canvas, [goodsOf(report, item), handlingOf(report, item)].flat().join(' · '), beside(53 + idHeight, 13), {
    size: 10,
  })
  fitText(canvas, route, beside(87, 14), { size: 10, weight: 'bold' })
  if (item.stop !== undefined)
    drawStop(canvas, item.stop, { x: x + width - STOP_WIDTH, y: cell.y + 55, width: STOP_WIDTH, height: 42 })
  const place =
    footprint && !isPartLoad(bin)
      ? [
          `${wording.length(footprint.y)} from the front`,
          `${wording.length(footprint.x)} from the left`,
          ...(box
            ? [box.seat ? `${wording.length(box.seat)} up` : 'on the floor']
            : placement.rotated
              ? ['turned']
              : []),
        ]
      : []
  fitText(
    canvas,
    [...wording.measuresOf(item), ...(item.due === undefined ? [] : [`due ${time(item.due)}`])].join(' · '),
    band(102, 12),
    { size: 9 },
  )
  fitText(canvas, [...place, ...(stance ? [stance] : [])].join(' · '), band(114, stance ? cell.height - 133 : 12), {
    size: 9,
  })
  fitText(canvas, [company, shipment.name].filter(Boolean).join(' · '), band(cell.height - 19, 12), {
    size: 7.5,
    ink: INK.muted,
  })
}

/** A cell of the sheet: a label, a list of contents, or nothing. */
type Cell = Label | ContentsLabel | undefined

/** A mixed pallet's label starts a row, so that its contents stand beside it, to be cut out as one. */
function cellsOf({ pallets }: Report, labels: Label[]): Cell[] {
  const cells: Cell[] = []
  for (const label of labels) {
    const pallet = pallets.pallets.get(label.bin.pieces[label.entry].item.id)
    const lines = pallet ? pallets.linesOf(pallet) : []
    const contents = pallet && lines.length > 1 ? contentsLabels(pallet.id, lines) : []
    if (contents.length && cells.length % COLUMNS) cells.push(undefined)
    cells.push(label, ...contents)
  }
  return cells
}

/** A label for each piece, ten to a sheet, in loading order. */
export async function renderLabels({ shipment, result, planIndex, options }: PlanExport): Promise<Exported> {
  const report = reportOn(shipment, result, planIndex)
  const canvas = new Canvas(options.paper, `Labels: ${shipment.name}`)
  const width = (canvas.width - 2 * MARGIN) / COLUMNS
  const height = (canvas.height - 2 * MARGIN) / ROWS
  const cells = cellsOf(report, labelsOf(report, chosenBins(report.evaluation, options.bins)))
  const isList = (cell: Cell): cell is ContentsLabel => cell !== undefined && 'lines' in cell
  canvas.addPage()
  cells.forEach((cell, index) => {
    const place = index % (COLUMNS * ROWS)
    if (index && !place) canvas.addPage()
    if (!cell) return
    const column = place % COLUMNS
    const [x, y] = [MARGIN + column * width, MARGIN + Math.floor(place / COLUMNS) * height]
    const span = column ? (isList(cell) ? 0 : 1) : isList(cells[index + 1]) ? 2 : 1
    if (span) canvas.box({ x, y, width: span * width, height }, { stroke: INK.rule, dashed: true })
    const inside = { x: x + PADDING, y: y + PADDING, width: width - 2 * PADDING, height: height - 2 * PADDING }
    if (isList(cell)) drawContents(canvas, cell, inside)
    else drawLabel(canvas, report, cell, { x, y, width, height }, options.company)
  })
  return canvas.finish()
}
