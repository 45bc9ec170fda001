import { timeBetween } from '@shared/basics/time'
import { maxOf } from '@shared/basics/numbers'
import { orderOf } from '@shared/model/orders'
import type { BinReport, PieceReport } from '@shared/model/reports'
import { usesDateTimes, type Shipment } from '@shared/model/shipment'
import { timeCell, type OutputTable } from '../files/tables'
import { BuiltPallets } from './content/built-pallets'

type Delivery = PieceReport & { bin: BinReport }

/** A longer list would overflow a spreadsheet's cell. */
const MOST_LISTED = 50

function distinct(values: (string | number)[]): string {
  const all = [...new Set(values)]
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : ''
  return `${all.slice(0, MOST_LISTED).join(', ')}${more}`
}

/** What to tell each customer whose order is late, the longest delay first. It has no prices and no penalties. */
export function lateOrderTable(shipment: Shipment, bins: BinReport[]): OutputTable {
  const built = new BuiltPallets(shipment)
  const orders = new Map<string, Delivery[]>()
  for (const bin of bins) {
    for (const piece of bin.pieces) {
      const key = orderOf(piece.item)
      const deliveries = orders.get(key) ?? []
      deliveries.push({ ...piece, bin })
      orders.set(key, deliveries)
    }
  }
  const lateOrders = [...orders.values()].flatMap((all) => {
    const late = all.filter(({ lateness }) => lateness > 0)
    return late.length ? { late, pieces: all.length, delay: maxOf(late, ({ lateness }) => lateness) } : []
  })
  const rows = lateOrders
    .sort((a, b) => b.delay - a.delay)
    .map(({ late, pieces, delay }) => [
      late[0].item.order ?? late[0].item.id,
      timeCell(late.map(({ item }) => item.due ?? 0).reduce((a, b) => (timeBetween(a, b) < 0 ? b : a))),
      timeCell(late.map(({ bin }) => bin.arrival).reduce((a, b) => (timeBetween(a, b) > 0 ? b : a))),
      Number(delay.toFixed(2)) || delay,
      late.length,
      pieces,
      distinct(late.map(({ item }) => item.id)),
      distinct(late.flatMap(({ item }) => built.goodsNames(item))),
      distinct(late.map(({ bin }) => bin.number)),
    ])
  const delay = usesDateTimes(shipment) ? 'delay (hours)' : 'delay'
  const header = ['order', 'due', 'new arrival', delay, 'late pieces', 'pieces', 'late items', 'names', 'vehicles']
  return { name: 'Late orders', rows: [header, ...rows] }
}
