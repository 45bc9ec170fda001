import { exceeds, maxOf, sumOf, toleranceAt } from '@shared/basics/numbers'
import { heaviestCargo } from '@shared/model/axle-loads'
import { quantityOf, type BinType, type Item, type Shipment } from '@shared/model/shipment'
import { formatNumber, type Wording } from '@shared/presentation/wording'
import { axles } from '@shared/rules/axles'
import { capacity } from '@shared/rules/capacity'
import { floorPlan } from '@shared/rules/floor-plan'
import { stackedMeasures } from './stacked-measures'
import type { Measure } from './measure'

/** The payload, or the most that the axles allow wherever the cargo stands, rounded up to four digits. */
function weightOnAxles(type: BinType): number {
  const most = type.axles ? heaviestCargo(type) : Infinity
  const step = 10 ** (Math.floor(Math.log10(most)) - 3)
  const rounded = most > 0 && most < Infinity ? Math.ceil((most * (1 + 1e-7)) / step) * step : most
  return Math.min(type.capacity ?? Infinity, rounded)
}

export function measuresOf(shipment: Shipment, words: Wording): Measure[] {
  const unit = shipment.units?.length
  const longest = maxOf(shipment.binTypes, ({ width = 0, length = 0, height = 0 }) => Math.max(width, length, height))
  const weight: Measure = {
    name: 'weight',
    rule: capacity,
    need: (item) => item.weight ?? 0,
    room: (type) => type.capacity ?? Infinity,
    say: (amount) => words.weight(amount),
  }
  const space: Measure = {
    name: 'space',
    rule: capacity,
    need: (item) => item.space ?? 0,
    room: (type) => type.spaceCapacity ?? Infinity,
    say: (amount) => words.space(amount),
  }
  const floorArea: Measure = {
    name: 'floor area',
    rule: floorPlan,
    need: ({ width = 0, length = 0 }) => width * length,
    room: ({ width = 0, length = 0 }) => width * length,
    give: 4 * longest * toleranceAt(longest),
    say: (area) => `${formatNumber(area)}${unit ? ` ${unit}²` : ''}`,
  }
  const measures = [weight, space, ...(shipment.dimensions === 2 ? [floorArea] : [])]
  if (shipment.dimensions === 3) measures.push(...stackedMeasures(shipment, floorArea, longest))
  if (!axles.isUsed(shipment)) return measures
  const limits = new Map(shipment.binTypes.map((type) => [type, weightOnAxles(type)]))
  return [...measures, { ...weight, rule: axles, room: (type) => limits.get(type) ?? Infinity }]
}

/** A sentence on what a measure counts, with a space before it, or nothing. */
export function countingNote({ counted }: Measure): string {
  return counted ? ` That counts ${counted}.` : ''
}

export function needOf(items: readonly Item[], measure: Measure): number {
  return sumOf(items, (item) => quantityOf(item) * measure.need(item))
}

/** Whether the items need more than some room, even if each piece has a bin's whole tolerance to itself. */
export function overfills(items: readonly Item[], { need, give = toleranceAt(0) }: Measure): (room: number) => boolean {
  const least = sumOf(items, (item) => quantityOf(item) * Math.max(0, need(item) - give))
  return (room) => exceeds(least * (1 - 1e-11), room)
}

/** The most room that so many bins of these types have. */
export function roomIn(types: readonly BinType[], roomOf: (type: BinType) => number, maxBins: number): number {
  let left = maxBins
  return sumOf(
    types.toSorted((a, b) => roomOf(b) - roomOf(a) || 0),
    (type) => {
      const count = Math.min(type.count ?? Infinity, left)
      if (left < Infinity) left -= count
      return count && roomOf(type) ? count * roomOf(type) : 0
    },
  )
}
