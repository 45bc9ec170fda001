import { groupBy } from '@shared/basics/group-by'
import type { BinReport } from '@shared/model/reports'
import { ranges } from '@shared/presentation/captions'
import { binName, isPartLoad } from '@shared/presentation/carriage'
import { describePalletIds, likePallets, type PalletLine } from '@shared/presentation/pallet-wording'
import { roundTotal } from '@shared/presentation/shipment-summary'
import { formatNumber, plural } from '@shared/presentation/wording'
import type { PlannedPallet } from '../../content/built-pallets'
import { laneName } from '../../content/journey'
import { BODY, gap, NOTE, type Flow } from '../flow'
import { careOf, measure, type Report } from '../report'
import { printSection } from '../sections'
import { AMOUNT, Table, type Column } from '../table'
import { titleBar } from '../title-bar'
import { Build } from './build'
import { LayerPanels } from './layer-panels'
import { palletPicture, PICTURE_WIDTH } from './pallet-picture'

const GUTTER = 12
/** In characters. */
const LONGEST = { title: 24, vehicles: 300 }
/** A pick list with more lines is set tightly. */
const SHORT_LIST = 12
const HOW_TO_READ =
  'Build the layers in the order of their numbers. Each is seen from above: shaded cartons go on, white ones are there already, and the deck is dashed.'
const UNEVEN = 'A layer’s cartons may stand at different heights, each on what lies beneath it.'

/** Pallets that are built alike, and share a sheet. */
export type LikePallets = PlannedPallet[]

/** The pallets that these bins carry, in the shipment's order. */
export function palletsToBuild({ pallets }: Report, bins: BinReport[]): LikePallets[] {
  return likePallets(pallets.plannedIn(bins).filter(({ bin }) => bin))
}

function shortIds(like: LikePallets): string {
  const ids = describePalletIds(like)
  return like.length === 1 || ids.length <= LONGEST.title
    ? ids
    : `${like[0].id} and ${formatNumber(like.length - 1)} more`
}

function binNumbers(like: LikePallets): number[] {
  return [...new Set(like.map(({ bin }) => bin!.number))].sort((a, b) => a - b)
}

/** "Vehicle 1: P1–P8 · Vehicle 2: P9", or where that is long, the ids and the vehicles apart. */
function destinations(like: LikePallets): string {
  const byBin = [...groupBy(like, ({ bin }) => bin!)].sort(([a], [b]) => a.number - b.number)
  if (like.length === 1) return `${binName(byBin[0][0])}: ${byBin[0][0].type.id}`
  const each = byBin.map(([bin, own]) => `${binName(bin)}: ${describePalletIds(own)}`).join(' · ')
  if (each.length <= LONGEST.vehicles) return each
  const noun = byBin.some(([bin]) => isPartLoad(bin)) ? 'load' : 'vehicle'
  return `${describePalletIds(like)}, for ${noun}${byBin.length > 1 ? 's' : ''} ${ranges(binNumbers(like))}`
}

function facts(report: Report, like: LikePallets, { type, cartons, lines, layers }: Build): string[] {
  const { wording } = report
  const [{ piece }] = like
  const standsOut = (piece.width ?? 0) > type.width || (piece.length ?? 0) > type.length
  const route = [
    piece.order === undefined ? '' : `Order ${piece.order}`,
    piece.stop === undefined ? '' : `Stop ${piece.stop}`,
    piece.lane === undefined ? '' : laneName(piece.lane),
    ...careOf(report, piece),
    destinations(like),
  ]
  const load = [
    `${type.id} pallet, ${measure(type.width)} × ${wording.length(type.length)}`,
    standsOut ? `${measure(piece.width)} × ${wording.length(piece.length ?? 0)} with overhang` : '',
    `${plural(cartons.length, 'carton')}${lines.length > 1 ? ` of ${formatNumber(lines.length)} items` : ''} in ${plural(layers.length, 'layer')}`,
    `${wording.length(piece.height ?? 0)} high${piece.weight ? ` and ${wording.weight(roundTotal(piece.weight))}` : ''} with the pallet`,
  ]
  return [route, load].map((line) => line.filter(Boolean).join(' · '))
}

function pickColumns({ units }: Report, build: Build, copies: number): Column<PalletLine>[] {
  const layersWith = ({ item }: PalletLine): number[] =>
    build.layers.flatMap(({ number, cartons }) => (cartons.some((own) => own.item.id === item.id) ? number : []))
  return [
    { title: '', text: ({ item }) => build.letterOf(item), bold: true },
    {
      title: 'Pick',
      unit: copies > 1 ? 'each' : '',
      text: ({ count }) => `${formatNumber(count)} ×`,
      bold: true,
      ...AMOUNT,
    },
    {
      title: 'For all',
      unit: formatNumber(copies),
      text: ({ count }) => (copies > 1 ? formatNumber(count * copies) : ''),
      ...AMOUNT,
    },
    { title: 'Item', text: ({ item }) => item.id },
    { title: 'Name', text: ({ item: { id, name = id } }) => (name === id ? '' : name), prose: true, optional: true },
    {
      title: 'W × L × H',
      unit: units.length,
      text: ({ item }) => [item.width, item.length, item.height].map(measure).join(' × '),
      ...AMOUNT,
    },
    { title: 'Each', unit: units.weight, text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Layers', text: (line) => ranges(layersWith(line)), prose: true, align: 'right' },
  ]
}

function printBuildSheet(flow: Flow, report: Report, like: LikePallets): void {
  const { canvas } = flow
  const { shipment, pallets } = report
  const [pallet] = like
  const type = shipment.palletTypes!.find(({ id }) => id === pallet.type)!
  const build = new Build(type, pallets.linesOf(pallet), pallets.layersOf(pallet))
  const name = `${like.length > 1 ? 'Pallets' : 'Pallet'} ${shortIds(like)}`
  canvas.bookmark(name)
  flow.add(
    titleBar(flow, like.length > 1 ? `${name}: build × ${formatNumber(like.length)}` : name, 'Built by', 15),
    // Line by line, since the ids of thousands of pallets may fill more than a page.
    ...facts(report, like, build)
      .flatMap((line) => canvas.wrap(line, flow.width, BODY))
      .map((line) => flow.paragraph(line, BODY)),
    gap(6),
  )

  const picture = palletPicture(flow, build)
  flow.reserve(picture.height)
  const [page, top] = [canvas.page, flow.y]
  picture.draw(top)
  flow.indented(PICTURE_WIDTH + GUTTER, () => {
    const look = { tickBoxes: true, compactSize: build.lines.length > SHORT_LIST ? 7.5 : undefined }
    new Table(flow, pickColumns(report, build, like.length), build.lines, look).print(build.lines, name)
  })
  if (canvas.page === page) flow.y = Math.max(flow.y, top + picture.height)

  const isUneven = build.layers.some(({ cartons }) => cartons.some(({ box }) => box.seat !== cartons[0].box.seat))
  flow.add(gap(5), flow.paragraph(isUneven ? `${HOW_TO_READ} ${UNEVEN}` : HOW_TO_READ, NOTE))
  const continued = flow.paragraph(`${name}, continued`, { size: 10, weight: 'bold' })
  const overleaf = canvas.page === page ? flow.pageRoom - continued.height : 0
  for (const row of new LayerPanels(flow, build).rowsFor(flow.room, overleaf)) {
    if (row.height > flow.room) {
      flow.newPage()
      flow.add(continued)
    }
    flow.add(row)
  }
}

/** Lists the pallets, and returns the function that prints their sheets and fills in the list's page numbers. */
export function printPalletList(flow: Flow, report: Report, groups: LikePallets[]): () => void {
  const { units, pallets, evaluation } = report
  const columns: Column<LikePallets>[] = [
    { title: 'Pallets', text: shortIds, bold: true },
    { title: 'Order', text: ([{ piece }]) => piece.order ?? '', optional: true },
    { title: 'Contents', unit: 'of each', text: ([pallet]) => pallets.brief(pallet), prose: true },
    { title: 'Build', text: ({ length }) => `× ${formatNumber(length)}`, align: 'right' },
    { title: 'Height', unit: units.length, text: ([{ piece }]) => measure(piece.height), ...AMOUNT },
    {
      title: 'Weight',
      unit: units.weight,
      text: ([{ piece }]) => measure(roundTotal(piece.weight ?? 0) || undefined),
      ...AMOUNT,
    },
    {
      title: evaluation.bins.some(isPartLoad) ? 'In loads' : 'In vehicles',
      text: (like) => ranges(binNumbers(like)),
      prose: true,
      align: 'right',
    },
    { title: 'Page', text: () => '', align: 'right' },
  ]
  const pageCells = printSection(flow, 'Pallets to build', columns, groups)
  return () => {
    // A sheet goes with its picker, so it shares no page.
    const pages = groups.map((like) => {
      flow.newPage()
      const page = flow.canvas.page + 1
      printBuildSheet(flow, report, like)
      return page
    })
    pages.forEach((page, at) => pageCells[at](String(page)))
  }
}
