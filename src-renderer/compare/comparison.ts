import { convert, unitNamed } from '@shared/cells/units'
import type { Evaluation } from '@shared/model/reports'
import { sumOf } from '@shared/basics/numbers'
import { binsByType, fullness, lateItems, lateOrdersOf } from '@shared/model/plan-facts'
import type { LatenessMeasure, Shipment } from '@shared/model/shipment'
import { describeBins, offersPartLoads, wholeVehicles } from '@shared/presentation/carriage'
import { formatNumber, formatPercent, plural, shareOnTime, Wording } from '@shared/presentation/wording'
import { loadingLength, movesBetween, splitOrders, type Move } from '@shared/workbench/compare'

export interface Figure {
  label: string
  /** A part of the figure above it. */
  isPart?: boolean
  texts: string[]
  /** Which plans are best on it, where they differ. */
  best: boolean[]
}

export interface Listing {
  label: string
  cells: { summary: string; lines: string[] }[]
}

function splitsAny(plans: Evaluation[]): boolean {
  return plans.some(({ splits }) => splits > 0)
}

export function compareFigures(shipment: Shipment, plans: Evaluation[]): Figure[] {
  const words = new Wording(shipment)
  const figure = (
    label: string,
    valueOf: (plan: Evaluation) => number,
    say: (value: number) => string,
    kind?: 'ranked' | 'part',
  ): Figure => {
    const values = plans.map(valueOf)
    const best = values.map(
      (value) => kind === 'ranked' && value === Math.min(...values) && say(value) !== say(Math.max(...values)),
    )
    return { label, isPart: kind === 'part', texts: values.map((value) => say(value)), best }
  }
  const money = (amount: number): string => words.money(amount)
  const [unit, metre] = [unitNamed(shipment.units?.length), unitNamed('m')]
  const inMetres = (length: number): number | undefined => unit && metre && convert(length, unit, metre)
  const usedTypes = shipment.binTypes.filter(({ id }) => plans.some(({ bins }) => binsByType(bins).has(id)))
  const onFloor = [
    figure(
      inMetres(1) ? 'Loading metres' : 'Loading length',
      ({ bins }) => loadingLength(wholeVehicles(bins)),
      (length) => formatNumber(inMetres(length) ?? length, 1),
    ),
    figure(
      'Off balance',
      ({ imbalance = 0 }) => imbalance,
      (offset) => words.offset(offset),
      'ranked',
    ),
  ]
  const byMeasure = (measure: LatenessMeasure): Figure =>
    figure(
      measure === words.measure ? words.latenessName : words.measureName(measure),
      ({ latenessBy }) => latenessBy[measure],
      (amount) => (measure === 'worst' ? words.lateness(amount) : words.latenessFigure(amount, measure)),
      'ranked',
    )
  const onTime: Figure = {
    ...figure('Orders on time', ({ lateOrders }) => lateOrders, formatNumber, 'ranked'),
    texts: plans.map(shareOnTime),
  }
  const loads: Figure = offersPartLoads(usedTypes)
    ? { ...figure('Loads', () => 0, String), texts: plans.map(({ bins }) => describeBins(bins, usedTypes)) }
    : figure('Vehicles', ({ bins }) => bins.length, String)
  const averageFill = (bins: Evaluation['bins']): number => sumOf(bins, fullness) / (bins.length || 1)
  const others = (['worst', 'total'] as const).filter((measure) => measure !== words.measure)
  const lateness = [byMeasure(words.measure), ...(words.hasDueTimes ? [onTime, ...others.map(byMeasure)] : [])]
  return [
    figure('Cost', ({ cost }) => cost, money, 'ranked'),
    figure('for vehicles', ({ binCost }) => binCost, money, 'part'),
    figure('profit forgone', ({ forgoneProfit }) => forgoneProfit, money, 'part'),
    ...lateness,
    figure('Late pieces', ({ latePieces }) => latePieces, formatNumber, 'ranked'),
    ...(splitsAny(plans) ? [figure('Split orders', ({ splitOrders }) => splitOrders, formatNumber, 'ranked')] : []),
    loads,
    ...usedTypes.map(({ id }) => figure(id, ({ bins }) => binsByType(bins).get(id) ?? 0, String, 'part')),
    figure('Average fill', ({ bins }) => averageFill(wholeVehicles(bins)), formatPercent),
    ...(shipment.dimensions > 1 ? onFloor : []),
  ]
}

function splitCell({ bins }: Evaluation): Listing['cells'][number] {
  const lines = splitOrders(bins).map(({ name, vehicles }) => `${name}: vehicles ${vehicles.join(', ')}`)
  return { summary: lines.length ? plural(lines.length, 'order') : 'none', lines }
}

function lateOrderCell(bins: Evaluation['bins'], words: Wording): Listing['cells'][number] {
  const lines = lateOrdersOf(bins).map(({ name, items }) => `${name}, ${words.lateness(items[0].lateness)}`)
  return { summary: lines.length ? plural(lines.length, 'order') : 'none', lines }
}

export function compareListings(shipment: Shipment, plans: Evaluation[], firstName: string): Listing[] {
  const words = new Wording(shipment)
  const cell = <Entry extends { count: number }>(
    entries: Entry[],
    say: (entry: Entry) => string,
  ): Listing['cells'][number] => ({
    summary: entries.length
      ? plural(
          sumOf(entries, ({ count }) => count),
          'piece',
        )
      : 'none',
    lines: entries.map((entry) => `${entry.count} × ${say(entry)}`),
  })
  const place = (type: Move['from']): string => type ?? 'left behind'
  return [
    {
      label: 'Late',
      cells: plans.map(({ bins }) =>
        words.measure === 'orders'
          ? lateOrderCell(bins, words)
          : cell(lateItems(bins), ({ item, lateness }) => `${item.id}, ${words.lateness(lateness)}`),
      ),
    },
    ...(splitsAny(plans) ? [{ label: 'Split', cells: plans.map(splitCell) }] : []),
    {
      label: 'Left behind',
      cells: plans.map(({ unpacked }) =>
        cell(
          unpacked.map(({ id, quantity }) => ({ id, count: quantity })),
          ({ id }) => id,
        ),
      ),
    },
    {
      label: `Moved, against ${firstName}`,
      cells: plans.map((plan, index) =>
        index
          ? cell(movesBetween(plans[0], plan), ({ id, from, to }) => `${id}: ${place(from)} → ${place(to)}`)
          : { summary: '', lines: [] },
      ),
    },
  ]
}
