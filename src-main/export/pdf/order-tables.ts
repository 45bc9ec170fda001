import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import { orderOf } from '@shared/model/orders'
import { lateOrdersOf, totalDelayOf, type LateItem } from '@shared/model/plan-facts'
import { penaltyOf, quantityOf, type Item } from '@shared/model/shipment'
import { ranges } from '@shared/presentation/captions'
import { binName, isPartLoad } from '@shared/presentation/carriage'
import { formatNumber } from '@shared/presentation/wording'
import type { Flow } from './flow'
import { itemColumns, measure, type Report } from './report'
import { printSection } from './sections'
import { AMOUNT, type Column } from './table'

const rising = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b)
const someOf = (pieces: number, all: number): string => `${formatNumber(pieces)} of ${formatNumber(all)}`

/** One piece of a named order, and the number of its vehicle. */
type Carried = { item: Item; vehicle: number }

function splitOrdersOf({ evaluation }: Report): Carried[][] {
  const carried = evaluation.bins.flatMap(({ number, pieces }) =>
    pieces.flatMap(({ item }) => (item.order === undefined ? [] : { item, vehicle: number })),
  )
  return [...groupBy(carried, ({ item }) => item.order ?? '')]
    .filter(([, own]) => own.some(({ vehicle }) => vehicle !== own[0].vehicle))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([, own]) => own)
}

/** The lists that would be empty, in one line, so that no heading or page is spent on them. */
export function allClear(report: Report): string {
  const { shipment, evaluation } = report
  const namesOrders = shipment.items.some(({ order }) => order !== undefined)
  return [
    namesOrders && !splitOrdersOf(report).length ? 'No order is split between vehicles.' : '',
    evaluation.latePieces ? '' : 'Nothing is late.',
    evaluation.unpacked.length ? '' : 'Nothing is left behind.',
  ]
    .filter(Boolean)
    .join(' ')
}

export function printSplitOrders(flow: Flow, report: Report): void {
  const nameOf = (vehicle: number): string => binName(report.evaluation.bins[vehicle - 1]).toLowerCase()
  const shares = (order: Carried[]): string =>
    [...groupBy(order, ({ vehicle }) => vehicle)]
      .map(([vehicle, { length }]) => `${formatNumber(length)} in ${nameOf(vehicle)}`)
      .join(', ')
  const columns: Column<Carried[]>[] = [
    { title: 'Order', text: ([{ item }]) => item.order ?? '' },
    { title: 'Stop', text: (order) => ranges(rising(order.flatMap(({ item }) => item.stop ?? []))), optional: true },
    { title: 'Pieces', text: shares, prose: true },
  ]
  printSection(flow, 'Split orders', columns, splitOrdersOf(report))
}

/** The latest first. An item that belongs to no order has a row of its own. */
export function printLateOrders(flow: Flow, { shipment, evaluation, wording, time, dockCopy }: Report): void {
  const orders = lateOrdersOf(evaluation.bins).map(({ items }) => items)
  if (!orders.length) return
  const itemsOf = groupBy(shipment.items, orderOf)
  const alone = ([{ item }]: LateItem[]): Item | undefined => (item.order === undefined ? item : undefined)
  const name = ({ id, name = id }: Item): string => (name === id ? '' : name)
  const pieces = (late: LateItem[]): string =>
    someOf(
      sumOf(late, ({ count }) => count),
      sumOf(itemsOf.get(orderOf(late[0].item)) ?? [], quantityOf),
    )
  const columns: Column<LateItem[]>[] = [
    { title: 'Order', text: ([{ item }]) => item.order ?? '', optional: true },
    { title: 'Item', text: (late) => alone(late)?.id ?? '', optional: true },
    { title: 'Name', text: (late) => (alone(late) ? name(late[0].item) : ''), prose: true, optional: true },
    { title: 'Stop', text: (late) => ranges(rising(late.flatMap(({ item }) => item.stop ?? []))), optional: true },
    {
      title: evaluation.bins.some(isPartLoad) ? 'In loads' : 'In vehicles',
      text: (late) => ranges(rising(late.map(({ bin }) => bin.number))),
      prose: true,
    },
    { title: 'Late pieces', text: pieces, ...AMOUNT },
    // That of the piece which is latest.
    { title: 'Due', text: ([{ item }]) => time(item.due), ...AMOUNT },
    {
      title: 'Late by up to',
      text: (late) => wording.duration(maxOf(late, ({ lateness }) => lateness)),
      bold: true,
      ...AMOUNT,
    },
  ]
  const counted = (late: LateItem[]): number =>
    wording.measure === 'orders' ? maxOf(itemsOf.get(orderOf(late[0].item)) ?? [], penaltyOf) : totalDelayOf(late)
  if (!wording.countsOrders && wording.measure !== 'worst' && !(dockCopy && wording.hasPenalties)) {
    const title = wording.measure === 'orders' ? 'Penalty' : wording.latenessName
    columns.push({ title, text: (late) => wording.latenessFigure(counted(late)), ...AMOUNT })
  }
  printSection(flow, orders.every(alone) ? 'Late items' : 'Late orders', columns, orders)
}

export function printLeftBehind(flow: Flow, { evaluation, items, units, time, dockCopy }: Report): void {
  const rows = evaluation.unpacked.flatMap(({ id, quantity }) => {
    const item = items.get(id)
    return item ? [{ item, quantity }] : []
  })
  const columns: Column<{ item: Item; quantity: number }>[] = [
    ...itemColumns(),
    { title: 'Pieces', text: ({ item, quantity }) => someOf(quantity, quantityOf(item)), ...AMOUNT },
    { title: 'Weight each', unit: units.weight, text: ({ item }) => measure(item.weight), ...AMOUNT },
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    {
      title: 'Profit forgone',
      unit: units.currency,
      text: ({ item, quantity }) => (dockCopy ? '' : formatNumber(quantity * (item.profit ?? 0))),
      ...AMOUNT,
    },
  ]
  printSection(flow, 'Items left behind', columns, rows)
}
