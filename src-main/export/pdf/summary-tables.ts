import type { BinReport } from '@shared/model/reports'
import { ranges } from '@shared/presentation/captions'
import { wholeVehicles } from '@shared/presentation/carriage'
import { loadWarnings, WARNING_TITLES } from '@shared/presentation/load-warnings'
import { formatMoney, formatNumber } from '@shared/presentation/wording'
import { largestGap } from '../content/gaps'
import { laneOf, stopList } from '../content/journey'
import { gap, NOTE, type Flow } from './flow'
import { arrivalOf, floorUsed, measure, percentage, roundTotal, volumeUsed, type Report } from './report'
import { printSection } from './sections'
import { AMOUNT, type Column, type FillLastCell } from './table'

const WARNED_VEHICLES = 30
const NO_GAPS = 'Gaps to block are not marked, because the shipment has no length unit such as mm, cm, m, in or ft.'

/** Returns for each vehicle the function that fills in its page number. */
export function printVehicleList(flow: Flow, report: Report): Map<BinReport, FillLastCell> {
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
      text: ({ terms }) => (report.dockCopy ? '' : formatMoney(terms.cost)),
      ...AMOUNT,
    },
    { title: 'Page', text: () => '', align: 'right' },
  ]
  const vehicles = wholeVehicles(evaluation.bins)
  return new Map(printSection(flow, 'Vehicles', columns, vehicles).map((fill, row) => [vehicles[row], fill]))
}

/** What the vehicles' own sheets warn of, or cannot show. */
export function printLoadNotes(flow: Flow, { shipment, evaluation, wording }: Report): void {
  const lines = Object.entries(WARNING_TITLES).flatMap(([kind, title]) => {
    const warned = evaluation.bins.filter((bin) => loadWarnings(bin, wording).some((own) => own.kind === kind))
    if (!warned.length) return []
    const others = warned.length - WARNED_VEHICLES
    const list = ranges(warned.slice(0, WARNED_VEHICLES).map(({ number }) => number))
    return `${title}: ${warned.length > 1 ? 'vehicles' : 'vehicle'} ${list}${others > 0 ? ` and ${formatNumber(others)} more` : ''}.`
  })
  if (lines.length) flow.add(gap(6), flow.warning(`${lines.join(' ')} Each vehicle's sheet says what to do.`))
  if (
    shipment.version > 1 &&
    wholeVehicles(evaluation.bins).some(({ floor }) => floor) &&
    largestGap(shipment) === undefined
  )
    flow.add(gap(4), flow.paragraph(NO_GAPS, NOTE))
}
