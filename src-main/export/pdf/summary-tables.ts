import type { BinReport, PieceReport } from '@shared/evaluate'
import { quantityOf, type Item } from '@shared/shipment'
import { formatNumber } from '@shared/wording'
import { BODY, type Flow } from './flow'
import { arrivalOf, floorUsed, itemColumns, measure, percentage, type Report } from './report'
import { Table, type Column } from './table'

const AMOUNT = { align: 'right', optional: true } as const
/** A table starts on a page only if this many of its rows fit there. */
const KEPT_ROWS = 3

function printSection<Row>(
  flow: Flow,
  title: string,
  columns: Column<Row>[],
  rows: Row[],
  ifEmpty: string,
): ReturnType<Table<Row>['print']> {
  if (!rows.length) {
    const note = flow.paragraph(ifEmpty, BODY)
    flow.section(title, note.height)
    flow.add(note)
    return []
  }
  const table = new Table(flow, columns, rows)
  flow.section(title, table.heightOf(rows.slice(0, KEPT_ROWS)))
  return table.print(rows, title)
}

/** Returns for each vehicle the function that fills in its page number. */
export function printVehicleList(flow: Flow, report: Report): ((page: string) => void)[] {
  const { units, wording, evaluation } = report
  const load = (used: number, limit: number | undefined): string => {
    if (limit) return `${measure(used)} (${percentage(used, limit)})`
    return used ? measure(used) : ''
  }
  const columns: Column<BinReport>[] = [
    { title: 'No.', text: ({ number }) => String(number), align: 'right', bold: true },
    { title: 'Vehicle', text: ({ type }) => type.id },
    { title: 'Arrives', text: (bin) => arrivalOf(report, bin), optional: true },
    { title: 'Pieces', text: ({ pieces }) => formatNumber(pieces.length), ...AMOUNT },
    { title: 'Weight', unit: units.weight, text: ({ weight, type }) => load(weight, type.capacity), ...AMOUNT },
    { title: 'Space', unit: units.space, text: ({ space, type }) => load(space, type.spaceCapacity), ...AMOUNT },
    { title: 'Floor', text: floorUsed, ...AMOUNT },
    {
      title: 'Late by',
      text: ({ lateness }) => (lateness > 0 ? wording.duration(lateness) : ''),
      bold: true,
      ...AMOUNT,
    },
    { title: 'Cost', unit: units.currency, text: ({ type }) => formatNumber(type.cost), ...AMOUNT },
    { title: 'Page', text: () => '', align: 'right' },
  ]
  return printSection(flow, 'Vehicles', columns, evaluation.bins, 'This plan uses no vehicles.')
}

/** The pieces of one item in one vehicle. */
interface LateRow extends PieceReport {
  bin: BinReport
  count: number
}

function lateRowsOf(bin: BinReport): LateRow[] {
  const rows = new Map<Item, LateRow>()
  for (const piece of bin.pieces) {
    if (piece.lateness > 0) rows.set(piece.item, { ...piece, bin, count: (rows.get(piece.item)?.count ?? 0) + 1 })
  }
  return [...rows.values()]
}

export function printLateItems(flow: Flow, { evaluation, wording, time }: Report): void {
  const rows = evaluation.bins.flatMap(lateRowsOf).sort((a, b) => b.lateness - a.lateness)
  const columns: Column<LateRow>[] = [
    ...itemColumns<LateRow>(),
    { title: 'Pieces', text: ({ count }) => formatNumber(count), ...AMOUNT },
    { title: 'Vehicle', text: ({ bin }) => String(bin.number), ...AMOUNT },
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    { title: 'Arrives', text: ({ bin }) => time(bin.arrival), ...AMOUNT },
    { title: 'Late by', text: ({ lateness }) => wording.duration(lateness), bold: true, ...AMOUNT },
  ]
  printSection(flow, 'Late items', columns, rows, 'Nothing is late.')
}

export function printLeftBehind(flow: Flow, { evaluation, items, units, time }: Report): void {
  const rows = evaluation.unpacked.flatMap(({ id, quantity }) => {
    const item = items.get(id)
    return item ? [{ item, quantity }] : []
  })
  const columns: Column<{ item: Item; quantity: number }>[] = [
    ...itemColumns(),
    {
      title: 'Pieces',
      text: ({ item, quantity }) => `${formatNumber(quantity)} of ${formatNumber(quantityOf(item))}`,
      ...AMOUNT,
    },
    { title: 'Weight each', unit: units.weight, text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    {
      title: 'Profit forgone',
      unit: units.currency,
      text: ({ item, quantity }) => formatNumber(quantity * (item.profit ?? 0)),
      ...AMOUNT,
    },
  ]
  printSection(flow, 'Items left behind', columns, rows, 'Nothing is left behind.')
}
