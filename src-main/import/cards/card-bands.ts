import { LoadfrontError } from '@shared/basics/errors'
import { groupBy } from '@shared/basics/group-by'
import { tidy } from '@shared/basics/numbers'
import type { Band } from '@shared/model/tariff'
import { formatNumber } from '@shared/presentation/wording'
import { isWeight, UNIT_NAMES, type BillingUnit } from '@shared/rate-cards/card'
import { cellText } from '../sheet'
import { isNoPrice, priceIn, type BandLabel, type Figure } from './card-cells'
import { placeOf } from './card-sheets'
import { cellAt, type PriceTable, type Spot, type ZoneEntry } from './price-table'
import type { Reading } from './reading'

/** A price with its band's limits. Without `value`, the carrier has none for that band. */
interface Step {
  from?: number
  upTo?: number
  value?: number
  /** How many units the price is for, or 0 for the whole. */
  per?: number
  /** `upTo` itself belongs to the next band. */
  endsShort?: boolean
  label: BandLabel
  spot: Spot
}

/** No trailer holds more, so a band beyond this need not be spelt out. */
const MOST_PALLETS = 70

const where = ({ line, column }: Spot): string => placeOf(line, column)
const endOf = ({ upTo, from }: Step): number => upTo ?? (from === undefined ? Infinity : from + 1e-6)

export function readPrice(spot: Spot, reading: Reading): number | undefined {
  const cell = cellAt(spot)
  const figure = priceIn(cell)?.figure
  const value = figure === undefined ? undefined : reading.number(figure)
  if (value === undefined && !isNoPrice(cell)) reading.refuse(`${where(spot)}: "${cellText(cell)}" is not a price.`)
  if (value !== undefined && value < 0)
    reading.refuse(`${where(spot)}: a price must not be negative, and this is ${value}.`)
  return value
}

/** Bare numbers end their bands, since nothing would price the first kilograms otherwise. After a 0 they begin them. */
function bareMeaning({ zones }: PriceTable, reading: Reading): 'upTo' | 'from' {
  const bare = zones[0].prices.flatMap(({ band }) => band.at ?? [])
  if (!bare.length) return 'upTo'
  const hasMinimum = zones[0].minimum.length > 0 && zones[0].prices.every(({ band }) => band.per)
  const question = (): string =>
    reading.ask('bands', `Does the band "${bare[1] ?? bare[0]}" end at that amount, or begin there?`, [
      ['up-to', 'Up to it'],
      ['from', 'From it'],
    ])
  const answer =
    hasMinimum && Number(bare[0]) > 1
      ? question()
      : (reading.choices.bands ?? (Number(bare[0]) === 0 ? 'from' : 'up-to'))
  reading.notes.add(`Each band's number was read as where it ${answer === 'from' ? 'begins' : 'ends'}.`)
  return answer === 'from' ? 'from' : 'upTo'
}

function stepsOf(zone: ZoneEntry, bare: 'upTo' | 'from', isList: boolean, reading: Reading): Step[] {
  const steps = zone.prices.map(({ band, spot }): Step => {
    const limit = (figure: Figure | undefined): number | undefined => {
      const value = figure === undefined ? undefined : reading.number(figure)
      if (figure !== undefined && value === undefined)
        reading.refuse(`${placeOf(spot.line)}: "${band.text}" is not a band.`)
      return value
    }
    const limits = {
      from: limit(band.from),
      upTo: limit(band.upTo),
      ...(band.at !== undefined && { [bare]: limit(band.at) }),
    }
    return {
      ...limits,
      value: readPrice(spot, reading),
      per: priceIn(cellAt(spot))?.per ?? band.per,
      label: band,
      spot,
    }
  })
  const isFalling = steps.every((step, at) => !at || endOf(step) < endOf(steps[at - 1]))
  if (isList || isFalling) steps.sort((a, b) => endOf(a) - endOf(b) || 0)
  return steps.filter((step, at) => {
    const before = steps[at - 1]
    if (!before || endOf(step) > endOf(before)) return true
    const isSame = endOf(step) === endOf(before)
    // A list may give a band a fixed price and one for each unit, or repeat it for each lane of a zone.
    if (isSame && isList && step.spot.line === before.spot.line && (at < 2 || endOf(steps[at - 2]) < endOf(step)))
      return true
    const twin = before.spot.column === step.spot.column ? before : steps[at - 2]
    if (isSame && isList && twin?.value === step.value) return false
    const place = step.spot.line === before.spot.line ? `${step.spot.line.source}` : placeOf(step.spot.line)
    const band = step.label.text ? `the band "${step.label.text}"` : `"${zone.name}"`
    reading.refuse(
      isSame
        ? `${place}: ${band} has two prices.`
        : `${place}: bands are out of order: "${step.label.text}" comes after "${before.label.text}".`,
    )
    return false
  })
}

/** A band that only says where it begins ends where the next one does. */
function closeBands(steps: Step[], unit: BillingUnit): void {
  steps.forEach((step, at) => {
    const next = steps.slice(at + 1).find((other) => endOf(other) > endOf(step))
    if (step.upTo !== undefined || !next) return
    const start = next.from ?? next.upTo ?? Infinity
    if (start < Infinity)
      Object.assign(step, unit === 'pallet' ? { upTo: start - 1 } : { upTo: start, endsShort: true })
  })
}

/** Carriers end a table with a price that nobody would pay, or with a row that stands for all above it. */
function settleLastBand(zones: Step[][], unit: BillingUnit, reading: Reading): void {
  const priced = zones[0].filter(({ value }) => value !== undefined)
  const [earlier, before, last] = [priced.at(-3), priced.at(-2), priced.at(-1)]
  const amount = (step?: Step): string => `${formatNumber(step?.upTo ?? 0)} ${UNIT_NAMES[unit][1]}`
  let answer = reading.choices.lastBand
  if (before?.value && last?.value && last.upTo !== undefined && before.upTo !== undefined) {
    if (last.per === before.per && last.value > 50 * before.value * Math.max(1, last.upTo / before.upTo / 10))
      answer = reading.ask(
        'lastBand',
        `The last band, "${last.label.text}", costs ${formatNumber(last.value)}. Is that a real price?`,
        [
          ['drop', `No, nothing above ${amount(before)} is carried`],
          ['limit', 'Yes'],
        ],
      )
    else if (
      last.label.at !== undefined &&
      last.upTo - before.upTo <= 1 &&
      before.upTo - (earlier?.upTo ?? Infinity) >= 10
    )
      answer = reading.ask(
        'lastBand',
        `The last band, "${last.label.text}", comes just after "${before.label.text}". What does it cover?`,
        [
          ['limit', `Up to ${amount(last)}, and no more is carried`],
          ['open', `${amount(last)} and above`],
        ],
      )
  }
  for (const steps of zones) {
    const end = steps.at(-1)?.upTo
    for (const step of steps.filter(({ upTo }) => upTo === end)) {
      if (answer === 'drop') step.value = undefined
      if (answer === 'open') step.upTo = undefined
    }
  }
}

/** The first band whose price is too low to be for the whole of it. */
function firstFall(steps: Step[]): number {
  return steps.findIndex(({ value, upTo = Infinity, per }, at) => {
    const before = steps[at - 1]
    if (!value || per !== undefined || !before?.value || before.per) return false
    return value < before.value || (upTo >= 200 && upTo >= 2.5 * (before.upTo ?? 0) && value < 1.1 * before.value)
  })
}

function pricesAnswer(zones: Step[][], unit: BillingUnit, statedPer: number | undefined, reading: Reading): string {
  const open = zones.filter((steps) => steps.some(({ per, value }) => per === undefined && value !== undefined))
  const falling = open.filter((steps) => firstFall(steps) >= 0)
  const isLone = unit !== 'load' && open.length > 0 && open.every(({ length }) => length === 1)
  if (!falling.length && !isLone && !(statedPer && open.length)) return reading.choices.prices ?? 'whole'
  const steps = falling[0] ?? open[0]
  const fall = firstFall(steps)
  const [one, many] = UNIT_NAMES[unit]
  const sizes = statedPer ? [statedPer] : isWeight(unit) ? [100, 1] : [1]
  const each = (size: number): string => `For each ${size === 1 ? one : `${formatNumber(size)} ${many}`}`
  const limits = [steps[fall - 1], ...(isWeight(unit) && fall > 2 ? [steps[fall - 2]] : [])].flatMap(
    (step) => step?.upTo ?? [],
  )
  const above = limits.flatMap((limit, rank) =>
    sizes
      .slice(0, rank ? 1 : 2)
      .map((size): [string, string] => [
        `per-${size}-above-${limit}`,
        `${each(size)}, above ${formatNumber(limit)} ${many}`,
      ]),
  )
  const all = sizes.map((size): [string, string] => [`per-${size}`, `${each(size)}, in every band`])
  const evidence =
    fall > 0
      ? `The band "${steps[fall - 1].label.text}" has the price ${steps[fall - 1].value}, and "${steps[fall].label.text}" only ${steps[fall].value}. `
      : ''
  return reading.ask('prices', `${evidence}What are the prices for?`, [
    ...(fall > 1 ? [...above, ...all] : [...all, ...above]),
    ['whole', 'For the whole consignment, in every band'],
  ])
}

function settlePrices(zones: Step[][], answer: string): void {
  const [, size, above = '-1'] = /^per-(\d+(?:\.\d+)?)(?:-above-(\d+(?:\.\d+)?))?$/.exec(answer) ?? []
  if (answer !== 'whole' && !Number(size))
    throw new LoadfrontError('input', `Prices are "whole", or like "per-100" or "per-100-above-500", not "${answer}".`)
  for (const step of zones.flat()) step.per ??= size && (step.upTo ?? Infinity) > Number(above) ? Number(size) : 0
}

/** A higher band bills a load as the end of the band before, so 1 pallet would get the price that is meant for 2. */
function spelledOut(bands: Band[]): Band[] {
  return bands.flatMap((band, at) => {
    const { upTo = Infinity, price = 0, each } = band
    if (!each || bands.length === 1) return band
    const first = Math.floor(bands[at - 1]?.upTo ?? 0) + 1
    const last = upTo > MOST_PALLETS ? first : Math.floor(upTo)
    const counts = Array.from({ length: Math.max(0, last - first + 1) }, (_, step) => first + step)
    return [
      ...counts.map((count) => ({ upTo: count, price: tidy(price + each * count) })),
      ...(upTo > last ? [band] : []),
    ]
  })
}

function toBands(steps: Step[], reading: Reading): Band[] {
  const groups = [...groupBy(steps, ({ upTo }) => upTo)]
  const lastPriced = groups.findLastIndex(([, some]) => some.some(({ value }) => value !== undefined))
  return groups.slice(0, lastPriced + 1).flatMap(([upTo, some], at) => {
    // At its very end a band would still apply, which matters where the next one is a higher price for the whole.
    const shortfall = some[0].endsShort && !groups[at + 1]?.[1].some(({ per }) => per) ? 0.001 : 0
    const band: Band = upTo === undefined ? {} : { upTo: tidy(upTo - shortfall) }
    const priced = some.filter(({ value }) => value !== undefined)
    if (!priced.length) reading.warn(`${where(some[0].spot)} has no price, so the next band's applies.`)
    for (const { value = 0, per } of priced)
      band[per ? 'each' : 'price'] = per ? Number((value / per).toPrecision(12)) : value
    const before = groups[at - 1]?.[1][0]
    if (some[0].label.isAdditional && before) {
      const { value = 0, upTo: end = 0, per } = before
      band.price = tidy((per ? (value * end) / per : value) - (band.each ?? 0) * end)
      if (band.price < 0)
        reading.refuse(
          `${where(some[0].spot)}: "${some[0].label.text}" costs more than the units before it did, which a card can hold only as bands with their own prices.`,
        )
    }
    return priced.length ? band : []
  })
}

/** The bands of each zone of a table. `statedPer` is a size that the file names without saying for which bands. */
export function readBands(
  table: PriceTable,
  unit: BillingUnit,
  statedPer: number | undefined,
  reading: Reading,
): Band[][] {
  const bare = bareMeaning(table, reading)
  const zones = table.zones.map((zone) => stepsOf(zone, bare, Boolean(table.isList), reading))
  if (reading.problems.size) return []
  for (const steps of zones) closeBands(steps, unit)
  settlePrices(zones, pricesAnswer(zones, unit, statedPer, reading))
  settleLastBand(zones, unit, reading)
  return zones.map((steps) => toBands(steps, reading)).map((bands) => (unit === 'pallet' ? spelledOut(bands) : bands))
}
