import type { CardChoices, CardPreview } from '@shared/api/card-import'
import { LoadfrontError } from '@shared/basics/errors'
import { maxOf } from '@shared/basics/numbers'
import { markShownBy } from '@shared/cells/numbers'
import { unitNamed } from '@shared/cells/units'
import { LIMITS } from '@shared/model/limits'
import { formatNumber, listed, plural } from '@shared/presentation/wording'
import { isWeight, zoneName, type BillingUnit, type Card, type Zone } from '@shared/rate-cards/card'
import { cardFaults, repeatedLanes } from '@shared/rate-cards/card-faults'
import { cellText, type SourceFile } from '../sheet'
import { readBands, readPrice } from './card-bands'
import { daysIn, priceIn } from './card-cells'
import { withLanes } from './card-lanes'
import { placeOf, readCardFile, textOf, type Line } from './card-sheets'
import { readTerms, type CardTerms } from './card-terms'
import { plainText, splitPer, unitsIn, WORDS } from './card-words'
import { priceTablesIn } from './find-tables'
import { cellAt, type PriceTable, type ZoneEntry } from './price-table'
import { Reading } from './reading'
import { readZoneLists, splitByDays } from './zone-lists'

export interface CardWishes {
  choices?: CardChoices
  currency?: string
  /** The lanes of the one shipment that the card is for. What makes no difference to them is not asked. */
  lanes?: string[]
}

const UNIT_ANSWERS: [BillingUnit, string][] = [
  ['kg', 'Kilograms'],
  ['lb', 'Pounds'],
  ['pallet', 'Pallets'],
  ['m3', 'Cubic metres'],
  ['ldm', 'Loading metres'],
]

/** A table that goes on under a new header, with further bands or further zones, is one table. */
function joined(first: PriceTable, second: PriceTable): PriceTable | undefined {
  if (first.header.source !== second.header.source || first.service || second.service) return undefined
  const bandsOf = ({ zones }: PriceTable): string[] => zones[0].prices.map(({ band }) => band.text)
  const namesOf = ({ zones }: PriceTable): string[] => zones.map(({ name }) => name)
  const isApart = (a: string[], b: string[]): boolean =>
    new Set([...a, ...b]).size === new Set(a).size + new Set(b).size
  const units = new Set([first, second].flatMap(({ bandHeadings }) => unitsIn(bandHeadings)))
  const whole = { ...first, lines: [...first.lines, second.header, ...second.lines] }
  if (units.size > 1) return undefined
  if (
    String(bandsOf(first)) === String(bandsOf(second)) &&
    isApart(namesOf(first), namesOf(second)) &&
    first.zones.length > 1
  )
    return { ...whole, zones: [...first.zones, ...second.zones] }
  if (String(namesOf(first)) !== String(namesOf(second)) || !isApart(bandsOf(first), bandsOf(second))) return undefined
  const zones = first.zones.map((zone, at) => {
    const { prices, minimum, days } = second.zones[at]
    return {
      ...zone,
      prices: [...zone.prices, ...prices],
      minimum: [...zone.minimum, ...minimum],
      days: [...zone.days, ...days],
    }
  })
  return { ...whole, zones }
}

function candidateTables(sheets: Line[][], { layout }: CardChoices): PriceTable[] {
  const found = sheets.flatMap((lines) => priceTablesIn(lines, layout))
  const tables: PriceTable[] = []
  for (const table of found.some(({ isWeak }) => !isWeak) ? found.filter(({ isWeak }) => !isWeak) : found) {
    const whole = tables.length ? joined(tables[tables.length - 1], table) : undefined
    if (whole) tables[tables.length - 1] = whole
    else tables.push(table)
  }
  return tables
}

function chooseTable(tables: PriceTable[], reading: Reading): PriceTable {
  const names = tables
    .slice(0, 50)
    .map(({ service, header }, at): [string, string] => [String(at + 1), service ?? placeOf(header)])
  const number =
    tables.length > 1 ? reading.ask('table', 'There are several tables of prices. Which is this card?', names) : '1'
  const table = tables[Number(number) - 1]
  if (!table)
    throw new LoadfrontError(
      'input',
      `There are ${plural(tables.length, 'table')} of prices, and no table "${number}".`,
    )
  if (table.isSymmetric)
    reading.ask(
      'layout',
      `${placeOf(table.header)}: both the rows and the columns are headed by numbers. Which are the zones?`,
      [
        ['zones-down', 'Each row is a zone'],
        ['zones-across', 'Each column is a zone'],
      ],
    )
  const bands = maxOf(table.zones, ({ prices }) => new Set(prices.map(({ band }) => band.text)).size)
  for (const [count, limit, noun] of [
    [table.zones.length, LIMITS.zones, 'zones'],
    [bands, LIMITS.bands, 'bands'],
  ] as const)
    if (count > limit)
      throw new LoadfrontError(
        'input',
        `${table.header.source} has ${formatNumber(count)} ${noun}, and the limit is ${formatNumber(limit)}.`,
      )
  return table
}

/** A weight without a unit is in kilograms where its heading is not English. */
function unitOf({ bandHeadings, zones }: PriceTable, remarks: string, reading: Reading): BillingUnit {
  const units = unitsIn(bandHeadings)
  const hasBands = zones.some(({ prices }) => prices.some(({ band }) => band.text || band.per))
  const isWeighed = WORDS.weight.test(bandHeadings)
  const implied = !hasBands
    ? 'load'
    : units.length === 1
      ? units[0]
      : !units.length && isWeighed && !/weight/.test(bandHeadings)
        ? 'kg'
        : undefined
  if (implied) return reading.choices.unit ?? implied
  const hinted = unitsIn(remarks)
  const answers = UNIT_ANSWERS.filter(([unit]) => !isWeighed || isWeight(unit)).sort(
    ([a], [b]) => Number(hinted.includes(b)) - Number(hinted.includes(a)),
  )
  return reading.ask('unit', `What do the bands, such as "${zones[0].prices[0].band.text}", count?`, answers)
}

function isPerPiece({ bandHeadings }: PriceTable, unit: BillingUnit, zones: Zone[], reading: Reading): boolean {
  const [isParcel, isConsignment] = [WORDS.parcel.test(bandHeadings), WORDS.consignment.test(bandHeadings)]
  // No parcel service takes this much.
  const isHeavy = zones.some(({ bands }) => bands.some(({ upTo = 0 }) => upTo > 200))
  const implied =
    !isWeight(unit) || isHeavy
      ? 'consignment'
      : isParcel === isConsignment
        ? undefined
        : isParcel
          ? 'piece'
          : 'consignment'
  const answer = implied
    ? (reading.choices.per ?? implied)
    : reading.ask('per', 'Is each piece weighed and billed alone, or all of a consignment together?', [
        ['piece', 'Each piece alone, as parcels'],
        ['consignment', 'The whole consignment'],
      ])
  return answer === 'piece'
}

function extrasOf(entry: ZoneEntry, terms: CardTerms, reading: Reading): Pick<Zone, 'minimum' | 'transitDays'> {
  const minimums = new Set(entry.minimum.flatMap((spot) => readPrice(spot, reading) ?? []))
  if (minimums.size > 1)
    reading.refuse(
      `${placeOf(entry.line)}: "${entry.name}" has several minimums, ${listed([...minimums])}, and a zone has only one.`,
    )
  const days = entry.days.flatMap((spot) => {
    const count = daysIn(cellAt(spot), spot.heading)
    if (count === undefined)
      reading.refuse(`${placeOf(spot.line, spot.column)}: "${cellText(cellAt(spot))}" is not a number of days.`)
    return count ?? []
  })
  if (new Set(days).size > 1) reading.warn(`The transit days within "${entry.name}" differ, and the longest was taken.`)
  const [minimum = terms.minimum] = minimums
  const transitDays = days.length ? maxOf(days, (count) => count) : terms.transitDays
  return { ...(minimum && { minimum }), ...(transitDays !== undefined && { transitDays }) }
}

/** The decimal mark and the currency that the prices show. */
function surveyPrices({ zones, header, lines }: PriceTable, currency: string | undefined, reading: Reading): void {
  const prices = zones.slice(0, 200).flatMap((zone) => zone.prices.flatMap(({ spot }) => priceIn(cellAt(spot)) ?? []))
  const mark = markShownBy(prices.flatMap(({ figure }) => (typeof figure === 'string' ? figure : [])))
  reading.mark = mark === 'both' ? undefined : mark
  const headed = (textOf(header).match(/\p{Sc}|\b[A-Z]{3}\b/gu) ?? [])
    .map(unitNamed)
    .find((unit) => unit?.measure === 'currency')
  const own = prices.find((price) => price.currency)?.currency ?? headed?.label
  if (own && currency && own !== (unitNamed(currency)?.label ?? currency))
    reading.warn(`The card's prices are in ${own}, and the shipment's in ${currency}. They were not converted.`)
  const wide = lines.find(({ cells }) => cells.slice(header.cells.length).some((cell) => priceIn(cell)))
  if (wide)
    reading.refuse(
      `${placeOf(wide)} has more cells than the header in row ${header.number}, so its prices cannot be placed.`,
    )
}

function warnOfUnread(table: PriceTable, lines: Line[], reading: Reading): void {
  for (const column of table.unreadColumns)
    reading.warn(`${placeOf(table.header, column)}: the column "${cellText(table.header.cells[column])}" was not read.`)
  const unread = lines.filter(
    (line) => !line.isComment && /\d/.test(textOf(line).replace(/\b(\d\d?[./-]){0,2}20\d\d\b(-\d\d){0,2}/g, '')),
  )
  for (const line of unread.slice(0, 3)) reading.warn(`${placeOf(line)} was not read: "${textOf(line).slice(0, 80)}".`)
  if (unread.length > 3) reading.warn(`${plural(unread.length - 3, 'more row')} with numbers went unread.`)
}

function readCard(sheets: Line[][], wishes: CardWishes, reading: Reading): Card | undefined {
  const tables = candidateTables(sheets, reading.choices)
  if (!tables.length)
    throw new LoadfrontError(
      'input',
      'No table of prices was found. It needs a row of headings, and then zones by bands in either direction, or a row for each rate with a column headed "Price".',
    )
  const table = chooseTable(tables, reading)
  if (reading.isWaiting) return undefined
  const taken = new Set(tables.flatMap(({ header, lines }) => [header, ...lines]))
  // What is written beside another sheet's prices is about those.
  const foreign = new Set(tables.map(({ header }) => header.source).filter((source) => source !== table.header.source))
  const outside = sheets.flat().filter((line) => !taken.has(line) && !foreign.has(line.source))
  surveyPrices(table, wishes.currency, reading)
  const listing = readZoneLists(outside, table.zones, reading)
  table.zones = table.zones.flatMap(splitByDays)
  for (const { name, lanes, line } of table.zones)
    if (!name && !lanes.length && table.zones.length > 1)
      reading.refuse(`${placeOf(line)} has prices, but names no zone or lane.`)
  const rest = outside.filter((line) => !listing.has(line))
  const terms = readTerms(
    rest.slice(0, 500),
    table.zones.flatMap(({ surcharge }) => surcharge),
    reading,
  )
  const unread = rest.filter((line) => !terms.read.has(line))
  const remarks = unread.slice(0, 50).map((line) => plainText(textOf(line)))
  const unit = unitOf(table, remarks.join(' '), reading)
  const bands = readBands(table, unit, remarks.map((text) => splitPer(text).per).find(Boolean), reading)
  const priced = table.zones.map((entry, at) => ({
    zone: entry.name.replace(/\s+/g, ' ') || undefined,
    ...extrasOf(entry, terms, reading),
    bands: bands[at],
  }))
  if (reading.problems.size) return undefined
  const perPiece = isPerPiece(table, unit, priced, reading)
  const rates = withLanes(priced, table, wishes.lanes, reading)
  warnOfUnread(
    table,
    unread.filter((line) => !splitPer(plainText(textOf(line))).per),
    reading,
  )
  const { volumetric, perLoadingMetre, perPallet, surcharge } = terms
  const dayWords = [
    ...table.zones[0].days.map((spot) => `${spot.heading} ${plainText(cellAt(spot))}`),
    ...[...terms.read].map((line) => plainText(textOf(line))),
  ].join(' ')
  return {
    billing: { unit, ...(unit === 'kg' && { volumetric, perLoadingMetre, perPallet }) },
    per: perPiece ? 'piece' : undefined,
    surcharge: surcharge || undefined,
    transitCalendar: WORDS.workingDays.test(dayWords)
      ? 'working'
      : WORDS.calendarDays.test(dayWords)
        ? 'calendar'
        : undefined,
    rates,
  }
}

/** Reads a carrier's prices, and its list of zones if that is a file of its own. It throws only where there is nothing to preview. */
export async function importCard(files: SourceFile[], wishes: CardWishes = {}): Promise<CardPreview> {
  const reading = new Reading(wishes.choices ?? {})
  const contents = await Promise.all(files.map((file) => readCardFile(file, reading.choices.encoding)))
  reading.questions.push(...contents.flatMap(({ question }) => question ?? []).slice(0, 1))
  for (const warning of contents.flatMap(({ warnings = [] }) => warnings)) reading.warnings.add(warning)
  const card = readCard(
    contents.flatMap(({ sheets }) => sheets),
    wishes,
    reading,
  )
  for (const { zone, field, fault } of card ? [...cardFaults(card), ...repeatedLanes(card.rates)] : [])
    reading.refuse(`${card && zone !== undefined ? zoneName(card.rates[zone], zone) : 'The card'}: ${field} ${fault}.`)
  const { questions, problems, warnings, notes } = reading
  return {
    card: problems.size ? undefined : card,
    questions,
    problems: [...problems],
    warnings: [...warnings],
    notes: [...notes],
  }
}
