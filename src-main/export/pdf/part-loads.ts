import { groupBy } from '@shared/basics/group-by'
import { maxOf, sumOf } from '@shared/basics/numbers'
import { stopsOf } from '@shared/model/orders'
import type { BinReport, PieceReport } from '@shared/model/reports'
import { ranges } from '@shared/presentation/captions'
import { describeBins, isPartLoad, wholeVehicles } from '@shared/presentation/carriage'
import { invoiceLines, invoiceTotal, type InvoiceLine } from '@shared/presentation/invoice'
import { formatMoney } from '@shared/presentation/wording'
import { isPriced } from '@shared/pricing/terms'
import { laneOf } from '../content/journey'
import type { Flow } from './flow'
import { arrivalOf, careOf, measure, roundTotal, type Report } from './report'
import { printSection } from './sections'
import { AMOUNT, type Column } from './table'

/** A load of more items goes on in further rows, since one row cannot break across pages. */
const ITEMS_IN_A_ROW = 8

/** A row without a line only goes on with the goods of the one above. */
interface Row {
  bin: BinReport
  line?: InvoiceLine
  goods: string
}

function describeGoods(report: Report, pieces: PieceReport[]): string {
  const { item } = pieces[0]
  const remarks = [...(item.order === undefined ? [] : [item.order]), ...careOf(report, item)]
  return `${pieces.length}\u00a0×\u00a0${item.id}${remarks.length ? ` (${remarks.join(', ')})` : ''}`
}

function rowsOf(report: Report, bin: BinReport): Row[] {
  return invoiceLines(bin, report.wording, 'item').flatMap((line) => {
    const goods = [...groupBy(line.pieces, ({ item }) => item.id).values()].map((own) => describeGoods(report, own))
    return Array.from({ length: Math.ceil(goods.length / ITEMS_IN_A_ROW) }, (_, row) => ({
      bin,
      line: row ? undefined : line,
      goods: goods.slice(row * ITEMS_IN_A_ROW, (row + 1) * ITEMS_IN_A_ROW).join(', '),
    }))
  })
}

function columnsOf(report: Report): Column<Row>[] {
  const { units, wording, dockCopy } = report
  const ofLine =
    (text: (line: InvoiceLine, bin: BinReport) => string) =>
    ({ line, bin }: Row): string =>
      line ? text(line, bin) : ''
  const weight = ({ pieces }: InvoiceLine): string =>
    measure(roundTotal(sumOf(pieces, ({ item }) => item.weight ?? 0)) || undefined)
  const delay = ({ pieces }: InvoiceLine): string => {
    const lateness = maxOf(pieces, (piece) => piece.lateness, 0)
    return lateness ? wording.duration(lateness) : ''
  }
  const prices: Column<Row>[] = [
    { title: 'Priced as', text: ofLine(({ text }) => text), prose: true },
    { title: 'Cost', unit: units.currency, text: ofLine(({ cost }) => formatMoney(cost)), ...AMOUNT },
  ]
  return [
    { title: 'No.', text: ({ bin }) => String(bin.number), align: 'right', bold: true },
    { title: 'Lane', text: ofLine((_, bin) => laneOf(bin) ?? ''), optional: true },
    { title: 'Stop', text: ofLine(({ pieces }) => ranges(stopsOf(pieces.map(({ item }) => item)))), optional: true },
    { title: 'Goods', text: ({ goods }) => goods, prose: true },
    { title: 'Weight', unit: units.weight, text: ofLine(weight), ...AMOUNT },
    { title: 'Arrives', text: ofLine((_, bin) => arrivalOf(report, bin)), optional: true },
    { title: 'Late by', text: ofLine(delay), bold: true, ...AMOUNT },
    ...(dockCopy ? [] : prices),
  ]
}

/** A list for each carrier, in place of a sheet for each load. */
export function printPartLoads(flow: Flow, report: Report, bins: BinReport[]): void {
  const { shipment, wording, dockCopy } = report
  for (const [id, own] of groupBy(bins.filter(isPartLoad), ({ type }) => type.id)) {
    const cost = dockCopy ? '' : ` for ${wording.money(sumOf(own, ({ terms }) => terms.cost))}`
    const rows = own.flatMap((bin) => rowsOf(report, bin))
    printSection(flow, `${id}: ${describeBins(own, shipment.binTypes)}${cost}`, columnsOf(report), rows)
  }
}

/** For the whole vehicles whose cost depends on their load. Their own sheets go to the dock, and have no prices. */
export function printVehiclePrices(flow: Flow, { evaluation, wording, units, dockCopy }: Report): void {
  if (dockCopy) return
  const columns: Column<BinReport>[] = [
    { title: 'No.', text: ({ number }) => String(number), align: 'right', bold: true },
    { title: 'Vehicle', text: ({ type }) => type.id },
    { title: 'Priced as', text: (bin) => invoiceTotal(bin, wording).text, prose: true },
    { title: 'Cost', unit: units.currency, text: ({ terms }) => formatMoney(terms.cost), ...AMOUNT },
  ]
  const priced = wholeVehicles(evaluation.bins).filter(({ type }) => isPriced(type))
  printSection(flow, 'What the vehicles cost', columns, priced)
}
