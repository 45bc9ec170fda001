import type { BinReport, PieceReport } from '@shared/model/reports'
import { sumOf } from '@shared/basics/numbers'
import { isPartLoad } from '@shared/presentation/carriage'
import { loadingSteps } from '@shared/presentation/loading-steps'
import { describeDoor } from '@shared/presentation/shipment-summary'
import { plural } from '@shared/presentation/wording'
import { laneName, laneOf } from '../content/journey'
import { lettersOf } from '../content/letters'
import { palletStacksOf } from '../content/pallet-stacks'
import { doorView } from './door-view'
import { fillBars } from './fill-bars'
import { floorPlan } from './floor-plan'
import { BODY, type Block, type Flow } from './flow'
import { axleTable, piecesToUnload, stepsToUnload, stopTable } from './journey-tables'
import { PalletSheet } from './pallets/pallet-sheet'
import { arrivalOf, floorUsed, handlingOf, itemColumns, measure, timeColumns, volumeUsed, type Report } from './report'
import { blockSection, tableSection, type Section } from './sections'
import { securingNotes, securingOf } from './securing'
import { itemKey } from './stacked/item-key'
import { loadViews } from './stacked/load-views'
import { StepPanels } from './stacked/step-panels'
import { AMOUNT, Table, type Column } from './table'
import { titleBar } from './title-bar'

const SPACE_BETWEEN = 18

interface ChecklistRow extends PieceReport {
  number: number
}

function checklistColumns(report: Report): Column<ChecklistRow>[] {
  const { shipment, units } = report
  const onFloor: Column<ChecklistRow>[] = [
    {
      title: 'Size',
      unit: units.length,
      text: ({ item }) => `${measure(item.width)} × ${measure(item.length)}`,
      ...AMOUNT,
    },
    { title: 'From', unit: 'front', text: ({ placement }) => measure(placement.y), ...AMOUNT },
    { title: 'From', unit: 'left', text: ({ placement }) => measure(placement.x), ...AMOUNT },
    { title: 'Turn', text: ({ placement }) => (placement.rotated ? '90°' : 'no'), ...AMOUNT },
  ]
  return [
    { title: 'No.', text: ({ number }) => String(number), align: 'right', bold: true },
    ...itemColumns<ChecklistRow>(),
    { title: 'Handling', text: ({ item }) => handlingOf(report, item).join(', '), prose: true, optional: true },
    ...(shipment.dimensions > 1 ? onFloor : []),
    { title: 'Weight', unit: units.weight, text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Space', unit: units.space, text: ({ item }) => measure(item.space), ...AMOUNT },
    ...timeColumns<ChecklistRow>(report),
  ]
}

/** Prices are left out, since these sheets go to the dock and to carriers. */
function facts(report: Report, bin: BinReport): string[] {
  const { wording } = report
  const { type, floor, pieces } = bin
  const load = (kind: 'weight' | 'space', limit: number | undefined): string => {
    if (limit !== undefined) return `${kind} ${measure(bin[kind])} of ${wording[kind](limit)}`
    return bin[kind] ? `${kind} ${wording[kind](bin[kind])}` : ''
  }
  const arrival = arrivalOf(report, bin)
  const late = pieces.filter(({ lateness }) => lateness > 0).length
  const loadFacts = [
    plural(pieces.length, 'piece'),
    load('weight', type.capacity),
    load('space', type.spaceCapacity),
    arrival && `arrives ${arrival}`,
    late ? `${late} late, by up to ${wording.duration(bin.lateness)}` : '',
  ]
  const floorFacts = floor && [
    bin.volume === undefined
      ? `Floor ${measure(type.width)} × ${wording.length(type.length ?? 0)}, ${floorUsed(bin)} covered`
      : `Inside ${measure(type.width)} × ${measure(type.length)} × ${wording.length(type.height ?? 0)}, ${volumeUsed(bin)} of the volume filled`,
    `centre of gravity ${wording.offset(floor.offset)} from the balance point`,
  ]
  const lane = laneOf(bin)
  const ruleFacts = [
    lane === undefined ? '' : laneName(lane),
    type.offers?.length ? `Offers ${type.offers.join(', ')}` : '',
    (floor && describeDoor(type, wording)) ?? '',
    type.departure === undefined ? '' : `Leaves ${report.time(type.departure)}`,
  ]
  return [ruleFacts, loadFacts, floorFacts ?? []].map((line) => line.filter(Boolean).join(' · ')).filter(Boolean)
}

/** The picture of the load with its notes, and enlargements that may follow on other pages. */
function picture(flow: Flow, report: Report, bin: BinReport): { main: Block[]; details: Block[] } {
  if (!bin.floor) return { main: fillBars(flow, bin), details: [] }
  const securing = securingOf(report, bin)
  const { main, details } = floorPlan(flow, bin, securing)
  return { main: [...main, ...securingNotes(flow, report, bin, securing)], details }
}

/** What stands under a vehicle's facts, and what follows that. */
type Sheet = (bin: BinReport, name: string) => { main: Block[]; sections: Section[] }

function checklistSheet(flow: Flow, report: Report, bins: BinReport[]): Sheet {
  const checklists = new Map(
    bins.map((bin) => [bin, bin.pieces.map((piece, index) => ({ ...piece, number: index + 1 }))]),
  )
  const table = new Table(flow, checklistColumns(report), [...checklists.values()].flat(), { tickBoxes: true })
  return (bin, name) => {
    const { main, details } = picture(flow, report, bin)
    // The checklist stays next to the drawing, because the dock reads them together.
    const sections = [
      blockSection(flow, details),
      tableSection(table, checklists.get(bin) ?? [], name),
      ...stopTable(flow, report, bin, piecesToUnload),
      ...axleTable(flow, report, bin),
    ]
    return { main, sections }
  }
}

function stackedSheet(flow: Flow, report: Report): Sheet {
  const letterOf = lettersOf(report.evaluation.bins)
  return (bin, name) => {
    const steps = loadingSteps(bin)
    const securing = securingOf(report, bin)
    return {
      main: [...loadViews(flow, bin, steps, letterOf, securing), ...securingNotes(flow, report, bin, securing)],
      sections: [
        ...doorView(flow, report, bin),
        ...itemKey(flow, report, bin, steps, letterOf),
        ...stopTable(flow, report, bin, (drop) => stepsToUnload(steps, drop)),
        ...axleTable(flow, report, bin),
        new StepPanels(flow, report, bin, letterOf).section(steps, name),
      ],
    }
  }
}

/** A vehicle that fits one page is never split. A longer one starts on this page only if a good part of it fits. */
function keptTogether(flow: Flow, head: Block[], sheet: ReturnType<Sheet>): Section[] {
  const sections = [blockSection(flow, [...head, ...sheet.main]), ...sheet.sections]
  const height = sumOf(sections, (section) => section.height)
  flow.skip(SPACE_BETWEEN)
  flow.reserve(height <= flow.pageRoom ? height : Math.max(flow.pageRoom / 2, sections[0].height + 100))
  return sections
}

/** Drawings, and a checklist or steps, for each of the given vehicles. Returns the number of the page on which each starts. */
export function printVehicles(flow: Flow, report: Report, bins: BinReport[]): number[] {
  const pallets = bins.map((bin) => palletStacksOf(bin, report.units))
  const others = bins.filter((_, index) => !pallets[index])
  const sheetOf = report.shipment.dimensions === 3 ? stackedSheet(flow, report) : checklistSheet(flow, report, others)
  const all = report.evaluation.bins
  const outOf = all.some(isPartLoad) ? '' : ` of ${all.length}`
  return bins.map((bin, index) => {
    const name = `Vehicle ${bin.number}${outOf}`
    const title = `${name}: ${bin.type.id}`
    const head = [titleBar(flow, title, 'Loaded by'), ...facts(report, bin).map((line) => flow.paragraph(line, BODY))]
    const stacks = pallets[index]
    // A pallet sheet travels with its driver, so it shares no page.
    if (!index || stacks || pallets[index - 1]) flow.newPage()
    const sections = stacks
      ? [blockSection(flow, head), new PalletSheet(flow, report, bin, stacks, name)]
      : keptTogether(flow, head, sheetOf(bin, name))
    const page = flow.canvas.page + 1
    flow.canvas.bookmark(title)
    for (const section of sections) section.print()
    return page
  })
}
