import type { BinReport } from '@shared/model/reports'
import { quantityOf, type Item } from '@shared/model/shipment'
import { balanceWarning } from '@shared/presentation/balance-warning'
import { formatNumber } from '@shared/presentation/wording'
import { largestGap } from '../content/gaps'
import { laneOf, ordersOf, stopList } from '../content/journey'
import { BODY, gap, NOTE, type Flow } from './flow'
import { arrivalOf, floorUsed, itemColumns, measure, percentage, roundTotal, volumeUsed, type Report } from './report'
import { AMOUNT, Table, type Column, type FillLastCell } from './table'

/** A table starts on a page only if this many of its rows fit there. */
const KEPT_ROWS = 3
const WARNED_VEHICLES = 30
const NO_GAPS = 'Gaps to block are not marked, because the shipment has no length unit such as mm, cm, m, in or ft.'

function printSection<Row>(
  flow: Flow,
  title: string,
  columns: Column<Row>[],
  rows: Row[],
  ifEmpty: string,
): FillLastCell[] {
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
export function printVehicleList(flow: Flow, report: Report): FillLastCell[] {
  const { units, wording, evaluation } = report
  const load = (used: number, limit: number | undefined): string => {
    if (limit) return `${measure(roundTotal(used))} (${percentage(used, limit)})`
    return used ? measure(roundTotal(used)) : ''
  }
  const columns: Column<BinReport>[] = [
    { title: 'No.', text: ({ number }) => String(number), align: 'right', bold: true },
    { title: 'Vehicle', text: ({ type }) => type.id },
    { title: 'Lane', text: (bin) => laneOf(bin) ?? '', optional: true },
    { title: 'Stops', text: stopList, prose: true, optional: true },
    { title: 'Arrives', text: (bin) => arrivalOf(report, bin), optional: true },
    { title: 'Pieces', text: ({ pieces }) => formatNumber(pieces.length), ...AMOUNT },
    { title: 'Weight', unit: units.weight, text: ({ weight, type }) => load(weight, type.capacity), ...AMOUNT },
    { title: 'Space', unit: units.space, text: ({ space, type }) => load(space, type.spaceCapacity), ...AMOUNT },
    { title: 'Floor', text: floorUsed, ...AMOUNT },
    { title: 'Volume', text: volumeUsed, ...AMOUNT },
    {
      title: 'Late by',
      text: ({ lateness }) => (lateness > 0 ? wording.duration(lateness) : ''),
      bold: true,
      ...AMOUNT,
    },
    {
      title: 'Cost',
      unit: units.currency,
      text: ({ type }) => (report.dockCopy ? '' : formatNumber(type.cost)),
      ...AMOUNT,
    },
    { title: 'Page', text: () => '', align: 'right' },
  ]
  return printSection(flow, 'Vehicles', columns, evaluation.bins, 'This plan uses no vehicles.')
}

/** What the vehicles' own sheets warn of, or cannot show. */
export function printLoadNotes(flow: Flow, { shipment, evaluation, wording }: Report): void {
  const numbers = evaluation.bins.filter((bin) => balanceWarning(bin, wording)).map(({ number }) => number)
  if (numbers.length) {
    const others = numbers.length - WARNED_VEHICLES
    const list = numbers.slice(0, WARNED_VEHICLES).join(', ') + (others > 0 ? ` and ${formatNumber(others)} more` : '')
    const vehicles = `${numbers.length > 1 ? 'vehicles' : 'vehicle'} ${list}`
    flow.add(gap(6), flow.warning(`Check the axle loads of ${vehicles}: a heavy load is far off balance.`))
  }
  if (shipment.version > 1 && evaluation.bins.some(({ floor }) => floor) && largestGap(shipment) === undefined)
    flow.add(gap(4), flow.paragraph(NO_GAPS, NOTE))
}

/** Only for a shipment that names orders. */
export function printSplitOrders(flow: Flow, { shipment, evaluation }: Report): void {
  if (shipment.items.every(({ order }) => order === undefined)) return
  const carriers = new Map<string, number[]>()
  for (const { number, pieces } of evaluation.bins) {
    for (const order of ordersOf(pieces)) carriers.set(order, [...(carriers.get(order) ?? []), number])
  }
  const columns: Column<[string, number[]]>[] = [
    { title: 'Order', text: ([order]) => order },
    { title: 'In vehicles', text: ([, numbers]) => numbers.join(', '), prose: true },
  ]
  const split = [...carriers]
    .filter(([, numbers]) => numbers.length > 1)
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
  printSection(flow, 'Split orders', columns, split, 'No order is split between vehicles.')
}

interface LateItem {
  item: Item
  pieces: number
  vehicles: Set<number>
  /** That of its latest piece. */
  lateness: number
}

function lateItemsOf(bins: BinReport[]): LateItem[] {
  const rows = new Map<Item, LateItem>()
  for (const bin of bins) {
    for (const { item, lateness } of bin.pieces) {
      if (!lateness) continue
      const row = rows.get(item) ?? { item, pieces: 0, vehicles: new Set(), lateness }
      row.pieces++
      row.vehicles.add(bin.number)
      row.lateness = Math.max(row.lateness, lateness)
      rows.set(item, row)
    }
  }
  return [...rows.values()].sort((a, b) => b.lateness - a.lateness)
}

function someOf(item: Item, pieces: number): string {
  return `${formatNumber(pieces)} of ${formatNumber(quantityOf(item))}`
}

export function printLateItems(flow: Flow, { evaluation, wording, time }: Report): void {
  const columns: Column<LateItem>[] = [
    ...itemColumns<LateItem>(),
    { title: 'In vehicles', text: ({ vehicles }) => [...vehicles].join(', '), prose: true },
    { title: 'Pieces', text: ({ item, pieces }) => someOf(item, pieces), ...AMOUNT },
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    { title: 'Late by up to', text: ({ lateness }) => wording.duration(lateness), bold: true, ...AMOUNT },
  ]
  printSection(flow, 'Late items', columns, lateItemsOf(evaluation.bins), 'Nothing is late.')
}

export function printLeftBehind(flow: Flow, { evaluation, items, units, time, dockCopy }: Report): void {
  const rows = evaluation.unpacked.flatMap(({ id, quantity }) => {
    const item = items.get(id)
    return item ? [{ item, quantity }] : []
  })
  const columns: Column<{ item: Item; quantity: number }>[] = [
    ...itemColumns(),
    { title: 'Pieces', text: ({ item, quantity }) => someOf(item, quantity), ...AMOUNT },
    { title: 'Weight each', unit: units.weight, text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    {
      title: 'Profit forgone',
      unit: units.currency,
      text: ({ item, quantity }) => (dockCopy ? '' : formatNumber(quantity * (item.profit ?? 0))),
      ...AMOUNT,
    },
  ]
  printSection(flow, 'Items left behind', columns, rows, 'Nothing is left behind.')
}
