import { LoadfrontError } from '@shared/basics/errors'
import { Evaluator } from '@shared/evaluation/evaluate'
import type { BinReport, Evaluation } from '@shared/model/reports'
import type { Objective, Plan, Result } from '@shared/model/plan'
import { fillOf } from '@shared/model/plan-facts'
import type { Item, Shipment, Units } from '@shared/model/shipment'
import type { Time } from '@shared/basics/time'
import { formatNumber, formatPercent, plural, Wording } from '@shared/presentation/wording'
import { BuiltPallets, withBriefContents } from '../content/built-pallets'
import { AMOUNT, type Column } from './table'

const LONGEST_UNIT = 16

/** All that the pages say about one checked plan. */
export interface Report {
  /** Without the fields that its version gives no effect. */
  shipment: Shipment
  objectives: Objective[]
  plans: Plan[]
  planIndex: number
  edited?: boolean
  replaced?: boolean
  thinnedFrom?: number
  /** Nothing may tell of costs, profits, bounds or other plans. */
  dockCopy?: boolean
  evaluation: Evaluation
  items: ReadonlyMap<string, Item>
  pallets: BuiltPallets
  units: Units
  wording: Wording
  /** Formats each time once, which matters over thousands of rows. No time gives no text. */
  time(time: Time | undefined): string
}

/** Unit labels stand in column headers and on axes, where a sentence has no room. */
function shortUnits(units: Units = {}): Units {
  const shorten = (label: string = ''): string =>
    label.length > LONGEST_UNIT ? `${label.slice(0, LONGEST_UNIT - 1)}…` : label
  return Object.fromEntries(Object.entries(units).map(([measure, label]) => [measure, shorten(label)]))
}

/** The plan's figures come from the evaluator, never from the result file. It throws unless the plan is feasible. */
export function reportOn(shipment: Shipment, { objectives, plans }: Result, planIndex: number): Report {
  const plan = plans[planIndex]
  if (!plan) {
    throw new LoadfrontError(
      'input',
      `There is no plan ${planIndex + 1}: the result has ${plural(plans.length, 'plan')}.`,
    )
  }
  const evaluator = new Evaluator(withBriefContents(shipment))
  const checked = evaluator.toPlan(plan.bins, plan.costBound)
  const units = shortUnits(shipment.units)
  const wording = new Wording({ ...shipment, units })
  const times = new Map<Time, string>()
  const time = (value: Time | undefined): string => {
    if (value === undefined) return ''
    const text = times.get(value) ?? wording.time(value)
    times.set(value, text)
    return text
  }
  const evaluation = evaluator.evaluate(plan.bins)
  const { items } = evaluator
  return {
    shipment: evaluator.shipment,
    objectives,
    plans: plans.with(planIndex, { ...checked, boundIfLessLate: plan.boundIfLessLate }),
    planIndex,
    evaluation,
    items,
    pallets: new BuiltPallets(shipment),
    units,
    wording,
    time,
  }
}

/** A size or weight for a column whose header has the unit. */
export function measure(amount: number | undefined): string {
  return amount === undefined ? '' : formatNumber(amount, 3)
}

/** Grams are noise in an overview of tonnes. */
export function roundTotal(amount: number): number {
  return amount >= 1000 ? Math.round(amount) : amount
}

export function percentage(used: number, limit: number | undefined): string {
  return limit ? formatPercent(used / limit) : ''
}

export function floorUsed({ floor, type: { width = 0, length = 0 } }: BinReport): string {
  return floor ? percentage(floor.area, width * length) : ''
}

export function volumeUsed(bin: BinReport): string {
  const { volume } = fillOf(bin)
  return volume === undefined ? '' : formatPercent(volume)
}

/** Without times, every vehicle "arrives at 0", which is not worth printing. */
export function arrivalOf({ shipment, time }: Report, bin: BinReport): string {
  return (bin.terms.rate?.arrival ?? bin.type.arrival) !== undefined || shipment.loadingTime ? time(bin.arrival) : ''
}

function stackingOf({ wording }: Report, { floorOnly, maxLoad }: Item): string[] {
  const onTop = maxLoad ? `at most ${wording.weight(maxLoad)} on top` : 'nothing on top'
  return [floorOnly ? 'floor only' : '', maxLoad === undefined ? '' : onTop]
}

/** What a piece needs, its class, when it is ready, and its deadline. */
export function careOf({ time }: Report, { needs = [], class: kind = '', ready, deadline }: Item): string[] {
  return [
    ...needs,
    kind,
    ready === undefined ? '' : `ready ${time(ready)}`,
    deadline === undefined ? '' : `deadline ${time(deadline)}`,
  ].filter(Boolean)
}

/** The same, and how it may be stacked. */
export function handlingOf(report: Report, item: Item): string[] {
  return [...careOf(report, item), ...(report.shipment.dimensions === 3 ? stackingOf(report, item) : [])].filter(
    Boolean,
  )
}

export function itemColumns<Row extends { item: Item }>(): Column<Row>[] {
  return [
    { title: 'Item', text: ({ item }) => item.id },
    { title: 'Name', text: ({ item: { id, name = id } }) => (name === id ? '' : name), prose: true, optional: true },
    { title: 'Order', text: ({ item }) => item.order ?? '', optional: true },
    { title: 'Stop', text: ({ item }) => String(item.stop ?? ''), optional: true },
  ]
}

export function timeColumns<Row extends { item: Item; lateness: number }>({ time, wording }: Report): Column<Row>[] {
  return [
    { title: 'Due', text: ({ item }) => time(item.due), ...AMOUNT },
    {
      title: 'Late by',
      text: ({ lateness }) => (lateness > 0 ? wording.duration(lateness) : ''),
      bold: true,
      ...AMOUNT,
    },
  ]
}
