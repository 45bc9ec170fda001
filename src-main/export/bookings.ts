import { groupBy } from '@shared/basics/group-by'
import { sumOf, tidy } from '@shared/basics/numbers'
import { timeBetween, type Time } from '@shared/basics/time'
import { stopsOf } from '@shared/model/orders'
import type { BinReport, PieceReport } from '@shared/model/reports'
import type { Item, Shipment } from '@shared/model/shipment'
import { goodsOf, invoiceLines } from '@shared/presentation/invoice'
import { Wording } from '@shared/presentation/wording'
import { timeCell, type OutputTable } from '../files/tables'
import { BuiltPallets } from './content/built-pallets'
import { joined, titled } from './content/cells'
import { laneOf, ordersOf } from './content/journey'

const LONGEST_SHEET_NAME = 31

function sizesOf(pieces: PieceReport[]): string {
  const sizes = groupBy(pieces, ({ item }) => [item.length, item.width, item.height].filter(Boolean).join(' × '))
  return joined([...sizes].flatMap(([size, { length }]) => (size ? `${length} of ${size}` : [])))
}

/** The earliest first. */
function timesOf(items: Item[], field: 'ready' | 'due'): Time[] {
  return items.flatMap((item) => item[field] ?? []).sort((a, b) => timeBetween(b, a))
}

/** A row for each truck, consignment and parcel to book. */
export function bookingTable(shipment: Shipment, bins: BinReport[], dockCopy: boolean = false): OutputTable {
  const words = new Wording(shipment)
  const built = new BuiltPallets(shipment)
  const palletised = <Cell>(cells: Cell[]): Cell[] => (built.pallets.size ? cells : [])
  const priced = <Cell>(cells: Cell[]): Cell[] => (dockCopy ? [] : cells)
  const header = [
    ...['carrier', 'reference', 'lane', 'stops', 'orders', 'goods', 'names', 'pieces'],
    titled(shipment, 'weight', 'weight'),
    titled(shipment, 'space', 'space'),
    titled(shipment, 'sizes', 'length'),
    ...['handling', 'ready', 'departure', 'arrival', 'due'],
    ...priced([titled(shipment, 'price', 'currency'), 'priced as']),
    ...palletised(['cartons on pallets']),
  ]
  const rowsOf = (bin: BinReport): OutputTable['rows'] =>
    invoiceLines(bin, words, 'piece').map(({ pieces, cost, text }, index) => {
      const items = pieces.map(({ item }) => item)
      return [
        bin.type.id,
        bin.type.tariff?.per === 'piece' ? `${bin.number}-P${index + 1}` : String(bin.number),
        laneOf(bin) ?? '',
        joined(stopsOf(items)),
        joined(ordersOf(pieces)),
        joined(goodsOf(pieces)),
        joined(items.flatMap((item) => built.goodsNames(item))),
        pieces.length,
        tidy(sumOf(items, ({ weight = 0 }) => weight)) || '',
        tidy(sumOf(items, ({ space = 0 }) => space)) || '',
        sizesOf(pieces),
        joined(items.flatMap((item) => [item.needs ?? [], item.class ?? []].flat())),
        timeCell(timesOf(items, 'ready').at(-1)),
        timeCell(bin.type.departure),
        timeCell(bin.arrival),
        timeCell(timesOf(items, 'due').at(0)),
        ...priced([Number(cost.toFixed(2)) || cost, text]),
        ...palletised([sumOf(items, (item) => built.cartonsOn(item)) || '']),
      ]
    })
  const byCarrier = [...groupBy(bins, ({ type }) => type.id).values()].flat()
  return { name: 'Bookings', rows: [header, ...byCarrier.flatMap(rowsOf)] }
}

/** Excel refuses a workbook whose sheets have long or equal names, or certain signs in them. */
function sheetName(id: string, taken: Set<string>): string {
  const plain = id.replace(/[\p{Cc}[\]:*?/\\'"<>&]+/gu, ' ').trim() || 'Carrier'
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` ${copy}` : ''
    const name =
      plain
        .slice(0, LONGEST_SHEET_NAME - suffix.length)
        .replace(/\p{Cs}$/u, '')
        .trim() + suffix
    if (taken.has(name.toLowerCase())) continue
    taken.add(name.toLowerCase())
    return name
  }
}

/** A sheet for each carrier, which is to say for each bin type. */
export function bookingSheets(shipment: Shipment, bins: BinReport[], dockCopy?: boolean): OutputTable[] {
  if (!bins.length) return [bookingTable(shipment, bins, dockCopy)]
  // Excel keeps this name for itself.
  const taken = new Set(['history'])
  return [...groupBy(bins, ({ type }) => type.id)].map(([id, own]) => ({
    ...bookingTable(shipment, own, dockCopy),
    name: sheetName(id, taken),
  }))
}
