import { sumOf, tidy } from '@shared/basics/numbers'
import type { BinReport, Leg } from '@shared/model/reports'
import type { Axle } from '@shared/model/shipment'
import { legName } from '@shared/presentation/load-curve'
import type { LoadingStep } from '@shared/presentation/loading-steps'
import { formatNumber } from '@shared/presentation/wording'
import { dropsOf, ordersOf, type Drop } from '../content/journey'
import type { Flow } from './flow'
import { measure, percentage, roundTotal, type Report } from './report'
import { titledTable, type Section } from './sections'
import { AMOUNT, type Column, type TableLook } from './table'

/** The checklist or the key names the rest. */
const LISTED_NAMES = 8

function someNames(names: string[]): string {
  const others = names.length - LISTED_NAMES
  return others > 1 ? `${names.slice(0, LISTED_NAMES).join(', ')} and ${formatNumber(others)} more` : names.join(', ')
}

export function piecesToUnload({ first, last }: Drop): string {
  return first === last ? `No. ${last}` : `No. ${last} to ${first}`
}

export function stepsToUnload(steps: LoadingStep[], { stop }: Drop): string {
  const [{ number }, ...later] = steps.filter(({ tiers }) => tiers[0].item.stop === stop)
  return later.length ? `Steps ${number + later.length} to ${number}` : `Step ${number}`
}

/** What comes off where. `unload` names it by the numbers that the vehicle's sheet uses. */
export function stopTable(
  flow: Flow,
  report: Report,
  bin: BinReport,
  unload: (drop: Drop) => string,
  { namesItems = true, ...look }: TableLook & { namesItems?: boolean } = {},
): Section[] {
  const weightOf = ({ pieces }: Drop): number => sumOf(pieces, ({ item }) => item.weight ?? 0)
  const withoutOrder = ({ pieces }: Drop): string[] => [
    ...new Set(pieces.flatMap(({ item }) => (item.order === undefined ? item.id : []))),
  ]
  const columns: Column<Drop>[] = [
    { title: 'Stop', text: ({ stop }) => (stop === undefined ? 'Last' : `Stop ${stop}`), bold: true },
    { title: 'Unload', text: unload, prose: true },
    { title: 'Orders', text: ({ pieces }) => someNames(ordersOf(pieces)), prose: true, optional: true },
    { title: 'Items', text: (drop) => (namesItems ? someNames(withoutOrder(drop)) : ''), prose: true, optional: true },
    { title: 'Pieces', text: ({ pieces }) => formatNumber(pieces.length), ...AMOUNT },
    {
      title: report.units.weight ? `Weight (${report.units.weight})` : 'Weight',
      text: (drop) => (weightOf(drop) ? measure(roundTotal(weightOf(drop))) : ''),
      ...AMOUNT,
    },
  ]
  return titledTable(flow, `Stops of vehicle ${bin.number}, in unloading order`, columns, dropsOf(bin), look)
}

function axleColumns({ id, max, minShare }: Axle, index: number): Column<Leg>[] {
  const load = ({ loads }: Leg): string => measure(roundTotal(Math.max(0, tidy(loads[index]))))
  const share = ({ loads }: Leg): string => {
    const gross = sumOf(loads, Number)
    return gross ? `${formatNumber((100 * loads[index]) / gross, 1)}%` : ''
  }
  const weight: Column<Leg> = {
    title: id,
    unit: max === undefined ? 'no limit' : `at most ${measure(max)}`,
    text: (leg) => (max ? `${load(leg)} (${percentage(leg.loads[index], max)})` : load(leg)),
    align: 'right',
  }
  if (!minShare) return [weight]
  return [weight, { title: `${id} share`, unit: `at least ${formatNumber(100 * minShare)}%`, text: share, ...AMOUNT }]
}

/** Each axle on each leg, under its limits. */
export function axleTable(flow: Flow, report: Report, bin: BinReport, look?: TableLook): Section[] {
  const { legs = [], type } = bin
  const { axles = [] } = type
  const columns: Column<Leg>[] = [
    { title: 'Leg', text: (leg) => legName(legs, legs.indexOf(leg)), bold: true },
    { title: 'Cargo', text: ({ weight }) => measure(roundTotal(weight)), align: 'right' },
    ...axles.flatMap(axleColumns),
  ]
  const title = [
    `Axle loads of vehicle ${bin.number}${report.units.weight ? ` (${report.units.weight})` : ''}`,
    ...(axles.some(({ empty }) => empty) ? ['its own weight included'] : []),
  ].join(', ')
  return titledTable(flow, title, columns, legs, look)
}
