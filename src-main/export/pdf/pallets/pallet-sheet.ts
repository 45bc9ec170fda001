import { sumOf } from '@shared/basics/numbers'
import type { BinReport } from '@shared/model/reports'
import type { PalletStack } from '../../content/pallet-stacks'
import { doorView } from '../door-view'
import { gap, NOTE, type Block, type Flow } from '../flow'
import { axleTable, stopTable } from '../journey-tables'
import { legend } from '../marks'
import type { Report } from '../report'
import { blockSection, tableSection, type Section } from '../sections'
import { securingLegend, securingNotes, securingOf } from '../securing'
import { StopMarks } from '../stop-marks'
import { Table } from '../table'
import { PlaceFloor } from './place-floor'
import { stackColumns, stacksToUnload } from './stack-checklist'

const GUTTER = 9
const NARROWEST_COLUMN = 150
/** The tables take the first size that gives one page, or else the first that gives two. */
const TEXT_SIZES = [8.5, 8, 7.5, 7, 6.5]
/** Only to keep a vehicle from a third page. */
const LAST_SIZE = 6

/** A vehicle's tables at one size of text: those beside the floor, and those that follow it. */
interface Arrangement {
  beside: Section[]
  after: Section[]
}

const heightOf = (parts: { height: number }[]): number => sumOf(parts, ({ height }) => height)

function howToRead(flow: Flow, { units }: Report, stacks: PalletStack[], isToScale: boolean): Block {
  const sentences = [
    `Seen from above, ${isToScale ? 'to scale' : 'and drawn wider than it is'}. Load by the numbers.`,
    stacks.some(({ pieces, restsOn }) => pieces.length > 1 || restsOn.length)
      ? 'The first id in a place stands on the floor, and each + goes on top.'
      : '',
    stacks.some(({ restsOn }) => restsOn.length) ? 'An id with * has a row of its own, which gives its position.' : '',
    `Positions${units.length ? ` are in ${units.length}, and` : ''} run to the front left corner.`,
  ]
  return flow.paragraph(sentences.filter(Boolean).join(' '), NOTE)
}

/** One vehicle of pallets or racks: its floor, and beside it or overleaf the checklist, the stops and the axles. */
export class PalletSheet {
  constructor(
    private readonly flow: Flow,
    private readonly report: Report,
    private readonly bin: BinReport,
    private readonly stacks: PalletStack[],
    private readonly name: string,
  ) {}

  /** It takes the rest of the page, and the next if it must. */
  print(): void {
    const { flow, report, bin, stacks } = this
    const securing = securingOf(report, bin)
    const symbols = [...new StopMarks(flow, bin).legend, ...securingLegend(securing)]
    const key = (isToScale: boolean): Block[] => [
      ...(symbols.length ? [legend(flow, symbols)] : []),
      howToRead(flow, report, stacks, isToScale),
    ]
    flow.add(gap(1), ...securingNotes(flow, report, bin, securing))
    flow.reserve(flow.pageRoom / 2)
    const [top, room] = [flow.y, flow.room - heightOf(key(false)) - 3]
    const floor = new PlaceFloor(flow, bin, stacks, room)
    const indent = floor.width + GUTTER
    const roomAfter = ({ beside }: Arrangement): number => room - Math.max(floor.height, heightOf(beside))
    const arrangements = [...TEXT_SIZES, LAST_SIZE].map((size) => this.arrange(indent, room, size))
    const onePage = arrangements.slice(0, -1).find((own) => heightOf(own.after) <= roomAfter(own))
    const overleaf = flow.paragraph(`${this.name}, continued`, { size: 10, weight: 'bold' })
    const twoPages = arrangements.filter((own) => overleaf.height + 3 + heightOf(own.after) <= flow.pageRoom)
    const { beside, after } = onePage ?? twoPages.find((own) => own.beside.length) ?? twoPages[0] ?? arrangements[0]

    floor.draw({ x: flow.left, y: top }, securing)
    flow.indented(indent, () => beside.forEach((section) => section.print()))
    flow.y = Math.max(flow.y, top + floor.height)
    flow.add(...key(floor.isToScale))
    if (onePage) flow.skip(2)
    else {
      flow.newPage()
      flow.add(overleaf, gap(3))
    }
    for (const section of after) section.print()
  }

  /** As much as fits goes beside the floor, the checklist first. */
  private arrange(indent: number, room: number, size: number): Arrangement {
    const { flow, stacks, name } = this
    const beside: Section[] = []
    let rest = stacks
    let placedTables = 0
    if (flow.width - indent >= NARROWEST_COLUMN)
      flow.indented(indent, () => {
        const table = this.checklist(size)
        const space = blockSection(flow, [gap(4)])
        let count = table.keepsWordsWhole ? stacks.length : 0
        while (count && space.height + table.heightOf(stacks.slice(0, count)) > room) count--
        if (count) beside.push(space, tableSection(table, stacks.slice(0, count), name))
        rest = stacks.slice(count)
        if (count && rest.length) return
        for (const section of this.journey(size)) {
          if (!section.keepsWordsWhole || heightOf(beside) + section.height > room) break
          beside.push(section)
          placedTables++
        }
      })
    const checklist = rest.length ? [tableSection(this.checklist(size), rest, name)] : []
    return { beside, after: [...checklist, ...this.journey(size).slice(placedTables)] }
  }

  private checklist(size: number): Table<PalletStack> {
    return new Table(this.flow, stackColumns(this.report, this.stacks), this.stacks, {
      tickBoxes: true,
      compactSize: size,
    })
  }

  private journey(compactSize: number): Section[] {
    const { flow, report, bin, stacks } = this
    return [
      ...stopTable(flow, report, bin, (drop) => stacksToUnload(stacks, drop), { compactSize, namesItems: false }),
      ...axleTable(flow, report, bin, { compactSize }),
      ...doorView(flow, report, bin),
    ]
  }
}
